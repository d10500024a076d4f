package diagonal.io.importing.assembly;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.io.importing.assembly.Entries.Entry;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.NumberText;
import diagonal.study.source.Assumption;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides where the data ends, since the future of a sheet may be empty, zeros or somebody's projections.
 *
 * @param notices receives what is assumed or passed over
 */
record LastDiagonal(Reading reading, Entries entries, List<Notice> notices) {
    /** A stated valuation date gives numbered origins their dates, and places counted ages within the year. */
    List<Entry> dated() {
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
    Result<Integer> valuationMonth(List<Entry> all) {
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
            int lastZero = later.stream().mapToInt(Entry::month).max().orElseThrow();
            notices.add(Assumption.ofDate(
                            Assumption.Question.ZERO_DIAGONAL,
                            later.get(0).address(),
                            Axes.dayBefore(lastAlive),
                            Axes.dayBefore(lastZero))
                    .notice());
        }
        return lastAlive;
    }
}
