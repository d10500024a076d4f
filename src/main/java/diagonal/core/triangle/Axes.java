package diagonal.core.triangle;

import diagonal.core.Doubles;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The origins and ages of a triangle. Origins rise and may have gaps; ages rise from the first in equal steps.
 *
 * @param valuationMonth the first month after the valuation date, counted as {@link Origin#startMonth} is
 */
public record Axes(List<Origin> origins, Age firstAge, Grain step, int ages, int valuationMonth) {
    public static final int MOST_PERIODS = 600;

    public Axes {
        origins = List.copyOf(origins);
        if (origins.isEmpty() || origins.size() > MOST_PERIODS || ages < 1 || ages > MOST_PERIODS) {
            throw new IllegalArgumentException("A triangle has 1 to 600 origins and ages");
        }
        if (firstAge.months() < 1) {
            throw new IllegalArgumentException("The first age must be positive");
        }
        for (int i = 1; i < origins.size(); i++) {
            Origin earlier = origins.get(i - 1);
            if (origins.get(i).grain() != earlier.grain() || origins.get(i).startMonth() < earlier.endMonth()) {
                throw new IllegalArgumentException("Origins must rise, in periods of one length");
            }
        }
    }

    /** Consecutive origins, valued at the end of the newest. */
    public static Axes regular(Origin first, int origins, Grain step, int ages) {
        List<Origin> all = IntStream.range(0, origins).mapToObj(first::plus).toList();
        return new Axes(
                all, new Age(step.months()), step, ages, first.plus(origins - 1).endMonth());
    }

    /** The first month after the month of a date. */
    public static int monthAfter(LocalDate date) {
        return 12 * date.getYear() + date.getMonthValue();
    }

    /** The last day before a month. */
    public static LocalDate dayBefore(int month) {
        return LocalDate.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1)
                .minusDays(1);
    }

    public int size() {
        return origins.size();
    }

    public Origin origin(int i) {
        return origins.get(i);
    }

    public Origin newest() {
        return origin(size() - 1);
    }

    public Grain originGrain() {
        return origin(0).grain();
    }

    /** How many steps of development an origin's period spans; one where the steps are longer. */
    public int stepsPerOrigin() {
        return Math.max(1, originGrain().months() / step.months());
    }

    /** The age of column j, which may lie beyond the last column. */
    public Age age(int j) {
        return new Age(firstAge.months() + j * step.months());
    }

    public Place place(int i, int j) {
        return new Place(origin(i), age(j));
    }

    /** The row of an origin, or −1. */
    public int row(Origin origin) {
        return Math.max(-1, Collections.binarySearch(origins, origin));
    }

    /** The column of an age, or −1. */
    public int column(Age age) {
        int offset = age.months() - firstAge.months();
        return offset >= 0 && offset % step.months() == 0 && offset / step.months() < ages
                ? offset / step.months()
                : -1;
    }

    /** The first month after the date at which a cell is observed. */
    public int month(int i, int j) {
        return origin(i).startMonth() + firstAge.months() + j * step.months();
    }

    /** The development period t in which a cell falls: 0 on the latest diagonal, 1 on the next, negative before. */
    public int period(int i, int j) {
        return -Math.floorDiv(valuationMonth - month(i, j), step.months());
    }

    public boolean isPast(int i, int j) {
        return month(i, j) <= valuationMonth;
    }

    /** The calendar period that stands for period t, named by its last month. */
    public Origin calendar(int t) {
        return Origin.containing(valuationMonth + t * step.months() - 1, step);
    }

    public LocalDate valuationDate() {
        return dayBefore(valuationMonth);
    }

    public Map<Origin, Double> byOrigin(Doubles values) {
        return IntStream.range(0, size()).boxed().collect(Collectors.toMap(this::origin, values::get));
    }

    /** The origins after the first that would have a cell by the valuation date, and have no row. */
    public List<Origin> missingOrigins() {
        return Stream.iterate(
                        origin(0),
                        origin -> origin.startMonth() + firstAge.months() <= valuationMonth,
                        origin -> origin.plus(1))
                .filter(origin -> row(origin) < 0)
                .toList();
    }
}
