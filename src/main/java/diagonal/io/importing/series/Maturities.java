package diagonal.io.importing.series;

import diagonal.core.Doubles;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.Side;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The maturities beside a table of spot rates.
 *
 * @param column of the labels; −1 for a lone column of rates, which are for 1, 2, 3 years
 */
record Maturities(int top, int column, Doubles years) {
    private static final Pattern TENOR = Pattern.compile("(?:(years?|annees?|y) ?)?(\\d+(?:[.,]\\d+)?) ?([a-z]*)");
    private static final int SEARCHED = 50;

    /** The first run of rising maturities down a column that starts within two years and goes beyond one. */
    static Optional<Maturities> on(Side side, char mark) {
        Cells cells = side.cells();
        for (int column = 0; column < Math.min(side.width() - 1, 5); column++) {
            for (int top = 0; top < Math.min(side.height(), SEARCHED); top++) {
                Doubles years = rising(cells, top, column, mark);
                if (years.size() > 1 && years.get(0) >= 0 && years.get(0) <= 2 && years.last() > 1) {
                    return Optional.of(new Maturities(top, column, years));
                }
            }
        }
        int[] rows = IntStream.range(0, side.height())
                .filter(row -> !Double.isNaN(NumberText.figure(cells.at(row, 0), mark)))
                .toArray();
        return !side.turned() && side.width() == 1 && rows.length > 0
                ? Optional.of(new Maturities(rows[0], -1, Doubles.tabulate(side.height() - rows[0], k -> k + 1)))
                : Optional.empty();
    }

    private static Doubles rising(Cells cells, int top, int column, char mark) {
        List<Double> values = new ArrayList<>(List.of(tenor(cells, top, column, mark)));
        while (tenor(cells, top + values.size(), column, mark) > values.get(values.size() - 1)) {
            values.add(tenor(cells, top + values.size(), column, mark));
        }
        Doubles run = Doubles.of(values);
        double first = run.get(0);
        if (first > 1900 && first < 2200) {
            return run.map(year -> year - first + 1);
        }
        boolean bare = NumberText.isNumber(cells.at(top, column));
        return bare
                        && (namesMonths(cells.text(top - 1, column))
                                || (first > 2 && first <= 12 && run.stream().allMatch(months -> months % 3 == 0)))
                ? run.map(months -> months / 12)
                : run;
    }

    /** A number as it stands, or "6M" and "10Y" in years. NaN for anything else. */
    private static double tenor(Cells cells, int row, int column, char mark) {
        Object cell = cells.at(row, column);
        Matcher match =
                TENOR.matcher(Cells.textOf(cell).toLowerCase(Locale.ROOT).replace('é', 'e'));
        if (NumberText.isNumber(cell) || !match.matches()) {
            return NumberText.value(cell, mark);
        }
        double count = Double.parseDouble(match.group(2).replace(',', '.'));
        String unit = match.group(3);
        return namesMonths(unit)
                ? count / 12
                : unit.matches("w|weeks?") ? count / 52 : unit.matches("|y|yrs?|years?|a|ans?") ? count : Double.NaN;
    }

    private static boolean namesMonths(String text) {
        return Vocabulary.says(text, Term.MONTH)
                || List.of(Spelling.fold(text).split(" ")).contains("m");
    }
}
