package diagonal.io.importing.assembly;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.Entries.Entry;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.NumberText;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts labelled cells on the axes of a triangle, with their amounts as they are written. */
public final class TriangleAssembly {

    private final Sheet sheet;
    private final Reading reading;
    private final Entries entries;
    private final List<Notice> notices;

    private TriangleAssembly(Sheet sheet, Reading reading, Entries entries) {
        this.sheet = sheet;
        this.reading = reading;
        this.entries = entries;
        this.notices = new ArrayList<>(entries.notices());
    }

    public static Result<WrittenTriangle> assemble(Sheet sheet, Reading reading, Entries entries) {
        if (entries.all().stream().noneMatch(entry -> NumberText.isNumber(entry.cell()))) {
            Optional<Entry> faulty = Lists.first(entries.all(), entry -> entry.cell() instanceof Sheet.ErrorValue);
            return Result.failure(faulty.flatMap(entry ->
                            DecimalMarks.read(entry.cell(), '.', entry::address).problem())
                    .orElse(ImportNotice.NO_AMOUNTS.with()));
        }
        LocalDate date = entries.stub() != null ? entries.stub() : reading.shortDiagonal() ? reading.valuation() : null;
        if (date == null) {
            return reading.shortDiagonal()
                    ? Result.failure(ImportNotice.SHORT_DIAGONAL_NEEDS_DATE.with())
                    : whole(sheet, reading, entries);
        }
        int month = Axes.monthAfter(date);
        int end = month
                + Math.floorMod(
                        entries.all().get(0).month() - month, entries.step().months());
        // A diagonal that others follow is complete, whatever date it is given.
        Optional<Entry> later = Lists.first(
                entries.all(),
                entry -> entry.origin().isDated()
                        && entry.month() > end
                        && NumberText.isNumber(entry.cell())
                        && entry.showsLife());
        if (end != month && entries.stub() == null && later.isPresent()) {
            return Result.failure(ImportNotice.DIAGONAL_IS_NOT_SHORT.with(
                    date, Axes.dayBefore(end), later.orElseThrow().address()));
        }
        return whole(sheet, reading.withValuation(Axes.dayBefore(end)), entries)
                .map(read ->
                        end == month || read.triangle().axes().valuationMonth() != end ? read : read.datedAt(month));
    }

    /** With every diagonal at the end of its step. */
    private static Result<WrittenTriangle> whole(Sheet sheet, Reading reading, Entries entries) {
        TriangleAssembly assembly = new TriangleAssembly(sheet, reading, entries);
        LastDiagonal end = new LastDiagonal(reading, entries, assembly.notices);
        List<Entry> all = end.dated();
        return end.valuationMonth(all)
                .flatMap(month -> assembly.amounts(all, month))
                .map(grid -> new WrittenTriangle(
                        Triangle.cumulative(grid.axes(), grid::at),
                        grid.cells(),
                        List.copyOf(assembly.notices),
                        grid.axes().valuationMonth(),
                        entries.uneven()));
    }

    private record Grid(Axes axes, List<Doubles> rows, Map<Place, Entry> cells) {
        double at(int i, int j) {
            return rows.get(i).get(j);
        }
    }

    private Result<Grid> amounts(List<Entry> all, int valuationMonth) {
        List<Entry> past = Lists.filter(all, entry -> entry.month() <= valuationMonth);
        List<Entry> filled = Lists.filter(past, entry -> !NumberText.isMissing(entry.cell()));
        if (filled.isEmpty()) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        List<Origin> origins =
                filled.stream().map(Entry::origin).distinct().sorted().toList();
        int firstAge = filled.stream().mapToInt(Entry::age).min().orElseThrow();
        int step = entries.step().months();
        int ages = (filled.stream().mapToInt(Entry::age).max().orElseThrow() - firstAge) / step + 1;
        Optional<Entry> offGrid = Lists.first(filled, entry -> (entry.age() - firstAge) % step != 0 || entry.age() < 1);
        if (origins.size() > Axes.MOST_PERIODS || ages > Axes.MOST_PERIODS) {
            return Result.failure(ImportNotice.TOO_MANY_PERIODS.with());
        } else if (offGrid.isPresent()) {
            return Result.failure(
                    ImportNotice.BAD_AGES.with(offGrid.orElseThrow().address()));
        }
        Axes axes = new Axes(origins, new Age(firstAge), entries.step(), ages, valuationMonth);
        DecimalMarks marks = new DecimalMarks(sheet);
        filled.forEach(entry -> marks.see(entry.cell(), entry::address));
        boolean percentages = 2
                        * Lists.filter(filled, entry -> NumberText.isPercentage(entry.cell()))
                                .size()
                > filled.size();
        return marks.decide(reading.decimalMark(), notices).flatMap(mark -> fill(axes, past, mark, percentages));
    }

    private static Result<Grid> fill(Axes axes, List<Entry> past, char mark, boolean percentages) {
        double[][] amounts = new double[axes.size()][axes.ages()];
        Arrays.stream(amounts).forEach(row -> Arrays.fill(row, Double.NaN));
        Map<Place, Entry> cells = new HashMap<>();
        for (Entry entry : past) {
            Place place = new Place(entry.origin(), new Age(entry.age()));
            Entry twin = cells.put(place, entry);
            double share = percentages ? NumberText.figure(entry.cell(), mark) : Double.NaN;
            Result<Double> amount =
                    DecimalMarks.read(Double.isNaN(share) ? entry.cell() : Double.valueOf(share), mark, entry::address);
            if (twin != null) {
                return Result.failure(ImportNotice.DUPLICATE_CELL.with(twin.address(), entry.address(), place));
            } else if (!amount.succeeded()) {
                return amount.propagate();
            } else if (!Double.isNaN(amount.orElseThrow())) {
                amounts[axes.row(place.origin())][axes.column(place.age())] = amount.orElseThrow();
            }
        }
        return Result.success(
                new Grid(axes, Arrays.stream(amounts).map(Doubles::of).toList(), cells));
    }
}
