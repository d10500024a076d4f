package diagonal.io.importing.series;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.AgePattern;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark pattern as a file gives it: figures beside their ages, down a column or across a row.
 *
 * @param ages in months, or else numbered 1, 2, 3
 */
public record BenchmarkTable(String name, Doubles ages, Doubles figures) {

    /** Every one on every sheet. */
    public static Result<List<BenchmarkTable>> read(Book book) {
        List<BenchmarkTable> all = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            List<BenchmarkTable> down =
                    columns(sheet, sheet, Math.min(sheet.height(), 2000), Math.min(sheet.width(), 700));
            all.addAll(
                    down.isEmpty()
                            ? columns(
                                    sheet,
                                    sheet.transposed(),
                                    Math.min(sheet.width(), 700),
                                    Math.min(sheet.height(), 700))
                            : down);
        }
        return all.isEmpty() ? Result.failure(ImportNotice.NO_BENCHMARK.with(book.name())) : Result.success(all);
    }

    /** "12" or "12-24". */
    private static double age(Cells cells, int row, int column) {
        Matcher match = Pattern.compile("(\\d{1,4})(\\s*[-–:/]\\s*\\w+|\\s*m\\w*)?")
                .matcher(cells.text(row, column).strip());
        return match.matches() ? Double.parseDouble(match.group(1)) : Double.NaN;
    }

    private static List<BenchmarkTable> columns(Sheet sheet, Cells cells, int height, int width) {
        for (int labels = 0; labels < width; labels++) {
            int column = labels;
            List<Integer> rows = IntStream.range(0, height)
                    .filter(row -> !Double.isNaN(age(cells, row, column)))
                    .boxed()
                    .toList();
            Doubles ages = Doubles.of(rows, row -> age(cells, row, column));
            double gap = ages.getOr(1, 0) - ages.getOr(0, 0);
            if (rows.size() > 1
                    && gap > 0
                    && gap <= 12
                    && IntStream.range(1, ages.size()).allMatch(k -> ages.get(k) - ages.get(k - 1) == gap)) {
                return IntStream.range(labels + 1, width)
                        .mapToObj(beside -> table(sheet, cells, rows, ages, beside))
                        .flatMap(Optional::stream)
                        .toList();
            }
        }
        return List.of();
    }

    /** A column may stop before the last age, but has no gap. */
    private static Optional<BenchmarkTable> table(
            Sheet sheet, Cells cells, List<Integer> rows, Doubles ages, int column) {
        List<Double> figures = Lists.map(rows, row -> figure(cells.at(row, column)));
        Doubles known =
                Doubles.of(figures.stream().takeWhile(figure -> !figure.isNaN()).toList());
        String heading = Captions.heading(cells, rows.get(0), column);
        boolean whole = known.size() > 1
                && figures.stream().filter(figure -> !figure.isNaN()).count() == known.size();
        return whole
                ? Optional.of(new BenchmarkTable(
                        heading.isEmpty() ? sheet.name() : heading, ages.slice(0, known.size()), known))
                : Optional.empty();
    }

    /** No factor or share has thousands, so a comma is a decimal mark. */
    private static double figure(@Nullable Object cell) {
        if (cell instanceof String text) {
            return NumberText.value(text.replace("%", "").replace(',', '.').strip(), '.')
                    / (text.contains("%") ? 100 : 1);
        }
        return NumberText.value(cell, '.');
    }

    /** A guess, for the analyst to confirm: shares rise, and factors fall. */
    public AgePattern.Stated stated() {
        if (figures.get(0) < figures.last() && figures.get(0) < 1) {
            return AgePattern.Stated.SHARES;
        }
        return Vocabulary.says(name, Term.CUMULATIVE, Term.TO_ULTIMATE)
                ? AgePattern.Stated.TO_ULTIMATE
                : AgePattern.Stated.FACTORS;
    }

    /** Empty where the ages are only numbered. */
    public Optional<Grain> step() {
        return Grain.ofMonths((int) (ages.get(1) - ages.get(0))).filter(grain -> grain != Grain.MONTH);
    }
}
