package diagonal.io.importing.assembly;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.Entries.Entry;
import diagonal.io.importing.decision.ImportNotice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The amounts as the sheet has them, before anyone has decided whether they are cumulative.
 *
 * @param valuationMonth the month after the true date of the last diagonal, which may come before the end of its step
 * @param uneven the triangle is monthly, and only some of the months were observed
 */
public record WrittenTriangle(
        Triangle triangle, Map<Place, Entry> cells, List<Notice> notices, int valuationMonth, boolean uneven) {

    WrittenTriangle datedAt(int month) {
        return new WrittenTriangle(triangle, cells, notices, month, uneven);
    }

    /** The cumulative triangle, or that of balances, that these amounts make under a basis. */
    public Result<ReadTriangle> read(Measure measure, Basis written) {
        Basis basis = measure.isBalance() ? Basis.BALANCE : written;
        if (uneven) {
            return thinned(written)
                    .map(even -> new ReadTriangle(
                            even,
                            basis,
                            written,
                            Lists.append(
                                    notices,
                                    ImportNotice.DATES_THINNED.with(
                                            even.axes().step().months(),
                                            even.axes().valuationDate()))));
        }
        List<Notice> all = new ArrayList<>(notices);
        boolean increments = written == Basis.INCREMENTAL;
        List<Place> gaps = gaps(increments ? triangle : ShortDiagonals.settled(triangle), written);
        if (!gaps.isEmpty()) {
            Entry cell = cells.get(gaps.get(0));
            all.add((increments ? ImportNotice.BLANK_INCREMENTS : ImportNotice.MISSING_CELL)
                    .with(cell == null ? gaps.get(0) : cell.address(), gaps.size()));
        }
        Set<Origin> labelled = cells.keySet().stream().map(Place::origin).collect(Collectors.toSet());
        List<Origin> empty = Lists.filter(triangle.axes().missingOrigins(), labelled::contains);
        if (!increments && !empty.isEmpty()) {
            all.add(ImportNotice.EMPTY_ORIGIN.with(empty.get(0)));
        }
        Triangle cumulated =
                increments ? NilOrigins.padded(Triangle.incremental(triangle.axes(), triangle::at), empty) : triangle;
        ReadTriangle read = new ReadTriangle(cumulated, basis, written, List.copyOf(all));
        return Result.success(valuationMonth == triangle.axes().valuationMonth() ? read : read.datedAt(valuationMonth));
    }

    /** Keeps the dates that lie whole periods before the last. Increments are added up over each period. */
    private Result<Triangle> thinned(Basis written) {
        Axes monthly = triangle.axes();
        Set<Integer> months = cells.values().stream().map(Entry::month).collect(Collectors.toSet());
        int first = Collections.min(months);
        Predicate<Grain> observed =
                step -> IntStream.iterate(valuationMonth, month -> month >= first, month -> month - step.months())
                        .allMatch(months::contains);
        Optional<Grain> step = written == Basis.INCREMENTAL
                ? Optional.of(monthly.originGrain())
                : Lists.first(List.of(Grain.values()), observed);
        Triangle cumulated = written == Basis.INCREMENTAL ? Triangle.incremental(monthly, triangle::at) : triangle;
        return Result.of(
                step.flatMap(length -> {
                    int firstAge =
                            Math.floorMod(valuationMonth - monthly.origin(0).startMonth() - 1, length.months()) + 1;
                    int ages = Math.max(1, (monthly.age(monthly.ages() - 1).months() - firstAge) / length.months() + 1);
                    Axes even = new Axes(monthly.origins(), new Age(firstAge), length, ages, valuationMonth);
                    return Triangle.trimmed(even, (i, j) -> cumulated.at(even.place(i, j)));
                }),
                ImportNotice.UNEVEN_DATES.with(monthly.valuationDate()));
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
}
