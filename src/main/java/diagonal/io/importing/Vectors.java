package diagonal.io.importing;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.ExposureData;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values by period, one column for each: exposures and economic series. */
public final class Vectors {
    private Vectors() {}

    /** The text above a column, which may take two rows or stand over a spacer. */
    static String heading(Cells cells, int top, int column) {
        return IntStream.of(top - 2, top - 1)
                .mapToObj(row -> cells.at(row, column) instanceof String text && !NumberText.isNumber(text) ? text : "")
                .collect(joining(" "))
                .strip();
    }

    static Result<Map<Origin, Double>> read(Sheet sheet, Layout.Vector vector, @Nullable Character statedMark) {
        Cells cells = vector.originsAcross() ? sheet.transposed() : sheet;
        CellRange range = vector.originsAcross() ? vector.range().transposed() : vector.range();
        int column = range.left();
        int last = Math.min(range.bottom(), Math.max(sheet.height(), sheet.width()));
        int[] rows = IntStream.rangeClosed(range.top(), last)
                .filter(row -> !NumberText.isMissing(cells.at(row, column)))
                .toArray();
        List<PeriodLabel> labels = new ArrayList<>();
        DecimalMarks marks = new DecimalMarks(sheet);
        for (int row : rows) {
            Optional<PeriodLabel> label = Surroundings.period(cells, row, vector.labels());
            if (label.isEmpty()) {
                return Result.failure(BlockEntries.badOrigin(cells, row, vector.labels()));
            }
            labels.add(label.orElseThrow());
            // The columns beside it are written the same way, and may settle what this one leaves open.
            IntStream.rangeClosed(vector.labels() + 1, column + 1)
                    .forEach(beside -> marks.see(cells.at(row, beside), () -> cells.address(row, beside)));
        }
        return Result.of(PeriodLabel.periods(labels), ImportNotice.NO_VALUES.with())
                .flatMap(periods -> marks.decide(statedMark, new ArrayList<>())
                        .flatMap(mark -> values(cells, rows, column, periods, mark)));
    }

    private static Result<Map<Origin, Double>> values(
            Cells cells, int[] rows, int column, List<Origin> periods, char mark) {
        Map<Origin, Double> values = new HashMap<>();
        for (int k = 0; k < rows.length; k++) {
            String address = cells.address(rows[k], column);
            Result<Double> value = DecimalMarks.read(cells.at(rows[k], column), mark, () -> address);
            if (!value.succeeded()) {
                return value.propagate();
            } else if (values.put(periods.get(k), value.orElseThrow()) != null) {
                String earlier = cells.address(rows[periods.indexOf(periods.get(k))], column);
                return Result.failure(ImportNotice.DUPLICATE_CELL.with(earlier, address, periods.get(k)));
            }
        }
        return Result.success(values);
    }

    /** A single column or row, labelled by the nearest one before it that holds periods. */
    public static Layout.Vector at(Sheet sheet, CellRange range) {
        boolean across = range.height() == 1;
        Cells cells = across ? sheet.transposed() : sheet;
        CellRange down = across ? range.transposed() : range;
        int labels = IntStream.iterate(down.left() - 1, column -> column >= 0, column -> column - 1)
                .filter(column -> holdsPeriods(cells, down, column))
                .findFirst()
                .orElse(Math.max(0, down.left() - 1));
        return new Layout.Vector(range, labels, across);
    }

    private static boolean holdsPeriods(Cells cells, CellRange beside, int column) {
        int bottom = Math.min(beside.bottom(), beside.top() + Axes.MOST_PERIODS);
        List<PeriodLabel> found = IntStream.rangeClosed(beside.top(), bottom)
                .mapToObj(row -> Surroundings.period(cells, row, column))
                .flatMap(Optional::stream)
                .toList();
        return 2 * found.size() > beside.height() && Surroundings.areClose(found);
    }

    /** Every column of numbers beside the first column of periods; failing that, every row under a row of periods. */
    static List<Layout.Vector> table(Sheet sheet) {
        List<Layout.Vector> down = table(sheet, sheet.height(), sheet.width(), false);
        List<Layout.Vector> across = table(sheet.transposed(), sheet.width(), sheet.height(), true);
        ToIntFunction<List<Layout.Vector>> length = all -> all.isEmpty()
                ? 0
                : all.get(0).range().height() * all.get(0).range().width();
        return length.applyAsInt(down) >= length.applyAsInt(across) ? down : across;
    }

    private static List<Layout.Vector> table(Cells cells, int height, int width, boolean across) {
        for (int labels = 0; labels < Math.min(width, 10); labels++) {
            int at = labels;
            int[] rows = IntStream.range(0, height)
                    .filter(row -> Surroundings.period(cells, row, at).isPresent())
                    .filter(row -> IntStream.rangeClosed(at + 1, Math.min(width, at + 50))
                            .anyMatch(column -> NumberText.isNumber(cells.at(row, column))))
                    .toArray();
            List<PeriodLabel> periods = Lists.tabulate(
                    rows.length, k -> Surroundings.period(cells, rows[k], at).orElseThrow());
            if (rows.length >= 2 && Surroundings.areClose(periods)) {
                IntToLongFunction numbersIn = column -> Arrays.stream(rows)
                        .filter(row -> NumberText.isNumber(cells.at(row, column)))
                        .count();
                return IntStream.range(labels + 1, width)
                        .filter(column -> numbersIn.applyAsLong(column) >= 2)
                        .mapToObj(column -> new CellRange(rows[0], column, rows[rows.length - 1], column))
                        .map(range -> new Layout.Vector(across ? range.transposed() : range, at, across))
                        .toList();
            }
        }
        return List.of();
    }

    static String heading(Sheet sheet, Layout.Vector vector) {
        CellRange range = vector.originsAcross() ? vector.range().transposed() : vector.range();
        Cells cells = vector.originsAcross() ? sheet.transposed() : sheet;
        String nearest = cells.text(range.top() - 1, range.left());
        return nearest.isEmpty() ? heading(cells, range.top(), range.left()) : nearest;
    }

    /** A table of origin and value: its first column of numbers. */
    public static Result<ExposureData> exposure(Book book, @Nullable Character mark) {
        for (Sheet sheet : book.sheets()) {
            for (Layout.Vector vector : table(sheet)) {
                Reading reading = Reading.of(sheet.name(), heading(sheet, vector), vector, Measure.PAID)
                        .withDecimalMark(mark);
                return Importer.located(book, reading, read(sheet, vector, mark))
                        .map(values -> ExposureData.of(new Exposure(values), Importer.source(book, reading)));
            }
        }
        return Result.failure(ImportNotice.AT_PLACE.with(book.name(), ImportNotice.NO_VALUES.with()));
    }

    /** The series of every sheet, each named by its heading. */
    public static Result<List<EconomicSeries>> series(Book book, @Nullable Character mark) {
        List<EconomicSeries> all = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            for (Layout.Vector vector : table(sheet)) {
                Reading reading = Reading.of(sheet.name(), "", vector, Measure.PAID);
                Result<Map<Origin, Double>> levels = Importer.located(
                        book, reading, read(sheet, vector, mark).flatMap(Vectors::positive));
                if (!levels.succeeded()) {
                    return levels.propagate();
                }
                String heading = heading(sheet, vector);
                List<String> taken = Lists.map(all, EconomicSeries::name);
                String name = Study.unusedName(heading.isBlank() ? sheet.name() : heading, taken);
                all.add(new EconomicSeries(name, levels.orElseThrow()));
            }
        }
        return all.isEmpty()
                ? Result.failure(ImportNotice.AT_PLACE.with(book.name(), ImportNotice.NO_SERIES.with()))
                : Result.success(all);
    }

    private static Result<Map<Origin, Double>> positive(Map<Origin, Double> levels) {
        return Maps.sorted(levels).entrySet().stream()
                .filter(level -> level.getValue() <= 0)
                .map(level -> Result.<Map<Origin, Double>>failure(ImportNotice.NOT_POSITIVE.with(level.getKey())))
                .findFirst()
                .orElse(Result.success(levels));
    }
}
