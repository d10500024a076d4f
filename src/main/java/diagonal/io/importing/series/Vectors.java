package diagonal.io.importing.series;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.text.Places;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values by period, one column for each: exposures and economic series. */
public final class Vectors {

    private Vectors() {}

    public static Result<Map<Origin, Double>> read(Sheet sheet, Layout.Vector vector, @Nullable Character statedMark) {
        return read(sheet, vector, statedMark, false);
    }

    private static Result<Map<Origin, Double>> read(
            Sheet sheet, Layout.Vector vector, @Nullable Character statedMark, boolean mixed) {
        Cells cells = vector.originsAcross() ? sheet.transposed() : sheet;
        CellRange range = vector.originsAcross() ? vector.range().transposed() : vector.range();
        int column = range.left();
        int last = Math.min(range.bottom(), Math.max(sheet.height(), sheet.width()));
        // A series may have its quarters between its years.
        IntFunction<Optional<PeriodLabel.Form>> form =
                row -> PeriodLabel.at(cells, row, vector.labels()).map(PeriodLabel::form);
        IntPredicate finer = row -> form.apply(range.top()).equals(Optional.of(PeriodLabel.Form.YEAR))
                && form.apply(row)
                        .filter(own -> own != PeriodLabel.Form.YEAR && own != PeriodLabel.Form.NUMBER)
                        .isPresent();
        int[] rows = IntStream.rangeClosed(range.top(), last)
                .filter(row -> !NumberText.isMissing(cells.at(row, column)) && !(mixed && finer.test(row)))
                .toArray();
        List<PeriodLabel> labels = new ArrayList<>();
        DecimalMarks marks = new DecimalMarks(sheet);
        for (int row : rows) {
            Optional<PeriodLabel> label = PeriodLabel.at(cells, row, vector.labels());
            if (label.isEmpty()) {
                return Result.failure(PeriodLabel.badOrigin(cells, row, vector.labels()));
            }
            labels.add(label.orElseThrow());
            // The columns beside it are written the same way, and may settle what this one leaves open.
            IntStream.rangeClosed(Math.min(vector.labels() + 1, column), column + 1)
                    .filter(beside -> beside != vector.labels())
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
                .mapToObj(row -> PeriodLabel.at(cells, row, column))
                .flatMap(Optional::stream)
                .toList();
        return 2 * found.size() > beside.height() && PeriodLabel.areClose(found);
    }

    /** Every column of numbers beside the first column of periods; failing that, every row under a row of periods. */
    public static List<Layout.Vector> table(Sheet sheet) {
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
            IntPredicate valued = row -> IntStream.rangeClosed(0, Math.min(width, at + 50))
                    .anyMatch(column -> column != at && NumberText.isNumber(cells.at(row, column)));
            Map<PeriodLabel.Form, List<Integer>> byForm = IntStream.range(0, height)
                    .filter(row -> PeriodLabel.at(cells, row, at).isPresent() && valued.test(row))
                    .boxed()
                    .collect(Collectors.groupingBy(
                            row -> PeriodLabel.at(cells, row, at).orElseThrow().form(),
                            TreeMap::new,
                            Collectors.toList()));
            // Offices publish years, quarters and months in one column. The longest periods are taken.
            Optional<List<Integer>> found = Lists.first(
                    byForm.values(),
                    rows -> rows.size() >= (byForm.size() > 1 ? 3 : 2)
                            && PeriodLabel.areClose(Lists.map(
                                    rows, row -> PeriodLabel.at(cells, row, at).orElseThrow())));
            if (found.isPresent()) {
                List<Integer> rows = found.orElseThrow();
                IntPredicate numeric = column -> rows.stream()
                                .filter(row -> NumberText.isNumber(cells.at(row, column)))
                                .count()
                        >= 2;
                int[] after = IntStream.range(labels + 1, width).filter(numeric).toArray();
                return (after.length > 0
                                ? Arrays.stream(after)
                                : IntStream.range(0, labels).filter(numeric))
                        .mapToObj(column -> new CellRange(rows.get(0), column, rows.get(rows.size() - 1), column))
                        .map(range -> new Layout.Vector(across ? range.transposed() : range, at, across))
                        .toList();
            }
        }
        return List.of();
    }

    /** Above a published series stand its title, its code, its unit and the day of its update, each on a labelled row. */
    private static String name(Sheet sheet, Layout.Vector vector) {
        CellRange range = vector.originsAcross() ? vector.range().transposed() : vector.range();
        Cells cells = vector.originsAcross() ? sheet.transposed() : sheet;
        List<Integer> worded = IntStream.iterate(range.top() - 1, row -> row >= 0, row -> row - 1)
                .filter(row -> cells.at(row, range.left()) instanceof String text
                        && !NumberText.isNumber(text)
                        && !NumberText.isMissing(text)
                        && PeriodLabel.of(text).isEmpty())
                .boxed()
                .toList();
        Optional<Integer> titled =
                Lists.first(worded, row -> Vocabulary.says(cells.text(row, vector.labels()), Term.TITLE));
        return titled.or(() -> worded.stream().findFirst())
                .map(row -> cells.text(row, range.left()))
                .orElse(sheet.name());
    }

    /** The series of every sheet, each named by its heading. Columns of rates beside the levels are passed over. */
    public static Result<List<EconomicSeries>> series(Book book, @Nullable Character mark) {
        List<EconomicSeries> all = new ArrayList<>();
        List<Notice> problems = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            Map<Layout.Vector, Result<Map<Origin, Double>>> columns = new LinkedHashMap<>();
            table(sheet).forEach(vector -> columns.put(vector, read(sheet, vector, mark, true)));
            List<Map<Origin, Double>> readable = columns.values().stream()
                    .flatMap(column -> column.toOptional().stream())
                    .toList();
            for (Map.Entry<Layout.Vector, Result<Map<Origin, Double>>> column : columns.entrySet()) {
                String name = name(sheet, column.getKey());
                Reading reading = Reading.of(sheet.name(), "", column.getKey(), Measure.PAID);
                Result<Map<Origin, Double>> levels =
                        Places.located(book, reading, column.getValue().flatMap(Vectors::positive));
                boolean rates = column.getValue()
                        .map(values -> IndexRates.areRates(values, readable))
                        .orElse(Vocabulary.says(name, Term.PERCENT, Term.MOVEMENT)
                                || NumberText.isPercentage(sheet.at(
                                        reading.layout().range().bottom(),
                                        reading.layout().range().right())));
                if (rates) {
                    levels.problem().ifPresent(problems::add);
                } else if (!levels.succeeded()) {
                    return levels.propagate();
                } else {
                    all.add(new EconomicSeries(
                            Study.unusedName(name, Lists.map(all, EconomicSeries::name)), levels.orElseThrow()));
                }
            }
        }
        Notice why = problems.isEmpty()
                ? ImportNotice.AT_PLACE.with(book.name(), ImportNotice.NO_SERIES.with())
                : problems.get(0);
        return all.isEmpty() ? Result.failure(why) : Result.success(all);
    }

    /** Levels that read both ways, as 100,586 does, are read with the usual mark. An index's changes are the same under either. */
    public static Result<List<EconomicSeries>> seriesUsually(Book book, char usual) {
        Result<List<EconomicSeries>> plain = series(book, null);
        return plain.succeeded() ? plain : series(book, usual);
    }

    private static Result<Map<Origin, Double>> positive(Map<Origin, Double> levels) {
        return Maps.sorted(levels).entrySet().stream()
                .filter(level -> level.getValue() <= 0)
                .map(level -> Result.<Map<Origin, Double>>failure(ImportNotice.NOT_POSITIVE.with(level.getKey())))
                .findFirst()
                .orElse(Result.success(levels));
    }
}
