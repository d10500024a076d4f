package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.Entries.Entry;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** From labelled cells to a triangle: settles the valuation date, the decimal mark and the kind, or asks. */
final class TriangleAssembly {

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

    /** @param names of the sheet and the file, which may tell the kind when no title does */
    static Result<ReadTriangle> assemble(Sheet sheet, Reading reading, Entries entries, List<String> names) {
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
                    : whole(sheet, reading, entries, names);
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
        return whole(sheet, reading.withValuation(Axes.dayBefore(end)), entries, names)
                .map(read ->
                        end == month || read.triangle().axes().valuationMonth() != end ? read : read.datedAt(month));
    }

    /** With every diagonal at the end of its step. */
    private static Result<ReadTriangle> whole(Sheet sheet, Reading reading, Entries entries, List<String> names) {
        TriangleAssembly assembly = new TriangleAssembly(sheet, reading, entries);
        List<Entry> all = assembly.dated();
        return assembly.valuationMonth(all)
                .flatMap(month -> assembly.amounts(all, month))
                .flatMap(grid -> assembly.cumulate(grid, names));
    }

    /** A stated valuation date gives numbered origins their dates, and places counted ages within the year. */
    private List<Entry> dated() {
        LocalDate valuation = reading.valuation();
        if (valuation == null) {
            return entries.all();
        }
        int month = Axes.monthAfter(valuation);
        Origin newest = entries.all().stream()
                .map(Entry::origin)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Origin last = Origin.containing(month - 1, newest.grain());
        int later = !newest.isDated() && last.isDated() ? last.startMonth() - newest.startMonth() : 0;
        int ahead = entries.all().get(0).month() + later - month;
        int younger = entries.counted() ? Math.floorMod(ahead, entries.step().months()) : 0;
        return Lists.map(entries.all(), entry -> {
            Origin origin = new Origin(entry.origin().startMonth() + later, newest.grain());
            return new Entry(origin, entry.age() - younger, entry.cell(), entry.source(), entry.row(), entry.column());
        });
    }

    /**
     * The last date with a figure other than zero. Beyond the newest origin's own period, that is believed only where
     * the unfinished origins all stop on one diagonal, as in a run-off; anything else may be projections.
     */
    private Result<Integer> valuationMonth(List<Entry> all) {
        List<Entry> numbers = Lists.filter(all, entry -> NumberText.isNumber(entry.cell()));
        List<Entry> alive =
                numbers.stream().anyMatch(Entry::showsLife) ? Lists.filter(numbers, Entry::showsLife) : numbers;
        LocalDate stated = reading.valuation();
        if (stated != null) {
            int month = Axes.monthAfter(stated);
            long ignored = alive.stream().filter(entry -> entry.month() > month).count();
            if (ignored > 0) {
                notices.add(ImportNotice.FUTURE_IGNORED.with((int) ignored, stated));
            }
            OptionalInt last = all.stream()
                    .mapToInt(Entry::month)
                    .filter(one -> one <= month)
                    .max();
            return last.isPresent() ? Result.success(last.getAsInt()) : Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        Origin newest = numbers.stream()
                .map(Entry::origin)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        int firstAge = all.stream().mapToInt(Entry::age).min().orElseThrow();
        int lastAge = numbers.stream().mapToInt(Entry::age).max().orElseThrow();
        int natural = newest.startMonth()
                + firstAge
                + Math.max(0, newest.grain().months() - entries.step().months());
        int last = lastObserved(
                numbers,
                alive.stream().mapToInt(Entry::month).max().orElseThrow(),
                natural,
                newest.startMonth() + firstAge);
        Map<Origin, Entry> ends = new HashMap<>();
        numbers.stream()
                .filter(entry -> entry.month() <= last)
                .forEach(entry ->
                        ends.merge(entry.origin(), entry, (one, other) -> one.age() > other.age() ? one : other));
        List<Entry> unfinished = Lists.filter(ends.values(), entry -> entry.age() < lastAge);
        Set<Place> filled = numbers.stream()
                .map(entry -> new Place(entry.origin(), new Age(entry.age())))
                .collect(Collectors.toSet());
        boolean stray = alive.stream()
                .anyMatch(entry -> entry.month() > natural
                        && entry.age() > firstAge
                        && !filled.contains(new Place(
                                entry.origin(),
                                new Age(entry.age() - entries.step().months()))));
        boolean oneDiagonal =
                unfinished.stream().mapToInt(Entry::month).distinct().count() == 1;
        if (last <= natural
                || (oneDiagonal
                        && !stray
                        && (unfinished.get(0).month() == last || unfinished.size() == ends.size() - 1))) {
            return Result.success(last);
        }
        Entry beyond = Lists.first(alive, entry -> entry.month() > natural).orElseThrow();
        return Result.failure(ImportNotice.ASK_VALUATION.with(beyond.address(), Axes.dayBefore(natural)));
    }

    /** Zeros after a diagonal that is mostly zeros are data. After a full one they only hold a place, which is said if an origin is lost with them. */
    private int lastObserved(List<Entry> numbers, int lastAlive, int natural, int newestFirstCell) {
        List<Entry> diagonal = Lists.filter(numbers, entry -> entry.month() == lastAlive);
        List<Entry> later = Lists.filter(numbers, entry -> entry.month() > lastAlive && entry.month() <= natural);
        if (later.isEmpty()) {
            return lastAlive;
        } else if (2 * Lists.filter(diagonal, Entry::showsLife).size() <= diagonal.size()) {
            return later.stream().mapToInt(Entry::month).max().orElseThrow();
        }
        if (newestFirstCell > lastAlive && later.get(0).origin().isDated()) {
            notices.add(ImportNotice.ZERO_DIAGONAL.with(later.get(0).address(), Axes.dayBefore(lastAlive)));
        }
        return lastAlive;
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

    private Result<ReadTriangle> cumulate(Grid grid, List<String> names) {
        Triangle asWritten = Triangle.cumulative(grid.axes(), grid::at);
        return basis(asWritten, names).map(basis -> {
            List<Place> gaps = gaps(basis == Basis.INCREMENTAL ? asWritten : ShortDiagonals.settled(asWritten), basis);
            if (!gaps.isEmpty()) {
                Entry cell = grid.cells().get(gaps.get(0));
                notices.add((basis == Basis.INCREMENTAL ? ImportNotice.BLANK_INCREMENTS : ImportNotice.MISSING_CELL)
                        .with(cell == null ? gaps.get(0) : cell.address(), gaps.size()));
            }
            List<Origin> empty = Lists.filter(
                    grid.axes().missingOrigins(),
                    grid.cells().keySet().stream().map(Place::origin).collect(Collectors.toSet())::contains);
            if (basis != Basis.INCREMENTAL) {
                empty.stream().findFirst().ifPresent(origin -> notices.add(ImportNotice.EMPTY_ORIGIN.with(origin)));
            }
            Triangle triangle = basis == Basis.INCREMENTAL
                    ? NilOrigins.padded(Triangle.incremental(grid.axes(), grid::at), empty)
                    : asWritten;
            return new ReadTriangle(
                    triangle, reading.measure().isBalance() ? Basis.BALANCE : basis, basis, List.copyOf(notices));
        });
    }

    /** Every empty past increment; of cumulative amounts, only the holes, since early history may be missing. */
    private static List<Place> gaps(Triangle triangle, Basis basis) {
        List<Place> gaps = new ArrayList<>();
        for (int i = 0; i < triangle.origins(); i++) {
            boolean begun = false;
            for (int j = 0; j < triangle.ages() && triangle.axes().isPast(i, j); j++) {
                begun |= triangle.has(i, j);
                if (!triangle.has(i, j) && (basis == Basis.INCREMENTAL || (begun && j < triangle.latestColumn(i)))) {
                    gaps.add(triangle.axes().place(i, j));
                }
            }
        }
        return gaps;
    }

    private Result<Basis> basis(Triangle asWritten, List<String> names) {
        Basis stated = reading.basis();
        if (reading.measure().isBalance()) {
            Basis said = stated != null
                    ? stated
                    : reading.layout() instanceof Layout.Rows rows
                            ? Vocabulary.basisOfColumn(rows.amount()).orElse(Basis.BALANCE)
                            : Basis.BALANCE;
            return Result.success(said == Basis.INCREMENTAL ? said : Basis.BALANCE);
        } else if (stated != null && stated != Basis.BALANCE) {
            return Result.success(stated);
        }
        double share = DataChecks.finalShareOfPeak(asWritten);
        Optional<Basis> shape = BasisEvidence.byShape(reading.measure(), share);
        Optional<Basis> worded = Stream.concat(entries.words().stream(), names.stream())
                .map(Vocabulary::basis)
                .flatMap(Optional::stream)
                .findFirst();
        // Words that contradict a clear shape may belong to another block, or be out of date.
        if (worded.isPresent() && (shape.isEmpty() || shape.equals(worded) || asWritten.ages() < 4)) {
            return Result.success(worded.orElseThrow());
        } else if (shape.isEmpty() || worded.isPresent()) {
            return Result.failure(ImportNotice.ASK_BASIS.with());
        }
        boolean evident = BasisEvidence.isPlain(share)
                && asWritten.ages() >= 4
                && 2
                                * asWritten.row(0).stream()
                                        .filter(amount -> Math.abs(amount) > 0)
                                        .count()
                        > asWritten.ages();
        if (!evident) {
            notices.add(ImportNotice.BASIS_ASSUMED.with(shape.orElseThrow()));
        }
        return Result.success(shape.orElseThrow());
    }
}
