package diagonal.io.importing.listing;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.io.FileNames;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.HeadingRow;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Cumulative amounts by opening year, occurrence year and closing year, from which all of a building cover's triangles follow. */
public final class ThreeWayTable {
    private static final int OPENING = 0;
    private static final int OCCURRENCE = 1;
    private static final int CLOSE = 2;
    private static final int INCURRED = 3;
    private static final int PAID = 4;
    private static final List<Predicate<String>> HEADINGS = List.of(
            text -> Vocabulary.says(text, Term.SITE_OPENING),
            text -> Vocabulary.says(text, Term.ACCIDENT),
            text -> Vocabulary.says(text, Term.VALUATION),
            text -> Vocabulary.read(text).quantity() == Quantity.INCURRED,
            text -> Vocabulary.read(text).quantity() == Quantity.PAID);

    private ThreeWayTable() {}

    public static Result<Segment> read(Book book) {
        return HeadingRow.all(book)
                .filter(ThreeWayTable::hasEveryColumn)
                .findFirst()
                .map(headings -> rows(headings.sheet(), headings.row() + 1, columns(headings))
                        .flatMap(rows -> segment(FileNames.stem(book.name()), rows)))
                .orElse(Result.failure(ImportNotice.NO_THREE_WAY_TABLE.with()))
                .explained(problem -> ImportNotice.AT_PLACE.with(book.name(), problem));
    }

    private static boolean hasEveryColumn(HeadingRow headings) {
        IntStream found = IntStream.of(columns(headings)).filter(column -> column >= 0);
        return found.distinct().count() == HEADINGS.size();
    }

    private static int[] columns(HeadingRow headings) {
        return HEADINGS.stream()
                .mapToInt(heading ->
                        headings.columns(heading).stream().findFirst().orElse(-1))
                .toArray();
    }

    private static Result<List<Doubles>> rows(Sheet sheet, int top, int[] columns) {
        return DecimalMarks.ofColumns(sheet, top, columns).flatMap(mark -> {
            Map<Doubles, Doubles> rows = new LinkedHashMap<>();
            for (int row = top; row < sheet.height(); row++) {
                int at = row;
                if (IntStream.of(columns).allMatch(column -> sheet.at(at, column) == null)
                        || Vocabulary.says(sheet.text(row, columns[OPENING]), Term.SUMMARY)) {
                    continue;
                }
                Doubles cells = Doubles.tabulate(columns.length, k -> NumberText.value(sheet.at(at, columns[k]), mark));
                OptionalInt bad = IntStream.range(0, columns.length)
                        .filter(k -> Double.isNaN(cells.get(k)) || (k <= CLOSE && !isYearInOrder(cells, k)))
                        .findFirst();
                if (bad.isPresent() || rows.put(cells.slice(0, INCURRED), cells) != null) {
                    return Result.failure(
                            ImportNotice.BAD_THREE_WAY_CELL.with(sheet.address(row, columns[bad.orElse(CLOSE)])));
                }
            }
            return Result.success(List.copyOf(rows.values()));
        });
    }

    private static boolean isYearInOrder(Doubles cells, int k) {
        double year = cells.get(k);
        return year == Math.rint(year) && year >= (k == OPENING ? 1900 : cells.get(k - 1)) && year < 2200;
    }

    /** Sites opened before the first occurrence year are the older sites. Amounts with no later row stay as last seen. */
    private static Result<Segment> segment(String name, List<Doubles> rows) {
        if (rows.isEmpty()) {
            return Result.failure(ImportNotice.NO_THREE_WAY_TABLE.with());
        }
        int first = (int)
                rows.stream().mapToDouble(row -> row.get(OCCURRENCE)).min().orElseThrow();
        int size = (int) rows.stream().mapToDouble(row -> row.get(CLOSE)).max().orElseThrow() - first + 1;
        double[][][] byOccurrence = new double[2][size][size];
        double[][][] byOpening = new double[2][size][size];
        Map<Doubles, Doubles> seen = new HashMap<>();
        for (Doubles row : rows.stream()
                .sorted(Comparator.comparingDouble(one -> one.get(CLOSE)))
                .toList()) {
            Doubles before = seen.put(row.slice(0, CLOSE), row);
            int occurred = (int) row.get(OCCURRENCE) - first;
            int opened = (int) row.get(OPENING) - first;
            for (int measure = 0; measure < 2; measure++) {
                double change = row.get(INCURRED + measure) - (before == null ? 0 : before.get(INCURRED + measure));
                byOccurrence[measure][occurred][(int) row.get(CLOSE) - first - occurred] += change;
                if (opened >= 0) {
                    byOpening[measure][opened][occurred - opened] += change;
                }
            }
        }
        Axes axes = Axes.regular(Origin.year(first), size, Grain.YEAR, size);
        // What stood before the first valuation is unknown, not nil. The opening triangles are today's, and lack
        // nothing.
        int unseen =
                (int) rows.stream().mapToDouble(row -> row.get(CLOSE)).min().orElseThrow() - first;
        BiFunction<double[][], Integer, Dataset> data = (increments, diagonals) -> {
            Triangle sums = Triangle.incremental(axes, (i, j) -> increments[i][j]);
            return Dataset.of(
                    Triangle.cumulative(axes, (i, j) -> i + j < diagonals ? Double.NaN : sums.at(i, j)),
                    Basis.CUMULATIVE,
                    null);
        };
        return Result.success(Segment.of(name, Measure.INCURRED, data.apply(byOccurrence[0], unseen))
                .withTriangle(Measure.PAID, data.apply(byOccurrence[PAID - INCURRED], unseen))
                .withTriangle(Measure.BY_OPENING, data.apply(byOpening[0], 0))
                .withTriangle(Measure.PAID_BY_OPENING, data.apply(byOpening[PAID - INCURRED], 0)));
    }
}
