package diagonal.study;

import diagonal.core.Code;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.study.history.Acceptance;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.SignOff;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The record of a study's reviews.
 *
 * @param closes oldest first
 * @param signOffs by segment id
 * @param testedDiagonals how far back the back-test goes
 * @param returnYears how far back S.19.01 goes: 10 or 15
 */
@RecordBuilder
public record History(
        List<Close> closes,
        Map<Integer, SignOff> signOffs,
        List<JournalEntry> journal,
        int testedDiagonals,
        int returnYears,
        Since since,
        List<Acceptance> accepted)
        implements HistoryBuilder.With {
    public static final int MOST_TESTED = 40;
    public static final History NONE = new History(List.of(), Map.of(), List.of(), 5, 10, Since.LAST_CLOSE, List.of());

    /** From where change and experience are measured. */
    public enum Since {
        @Code("last-close")
        LAST_CLOSE,
        @Code("year-end")
        YEAR_END
    }

    public History {
        closes = List.copyOf(closes);
        signOffs = Maps.sorted(signOffs);
        journal = List.copyOf(journal);
        accepted = List.copyOf(accepted);
        if (returnYears != 10 && returnYears != 15) {
            throw new IllegalArgumentException("S.19.01 covers 10 or 15 years");
        }
        if (testedDiagonals < 1 || testedDiagonals > MOST_TESTED) {
            throw new IllegalArgumentException("A back-test covers 1 to 40 diagonals");
        }
    }

    public Optional<Close> lastClose() {
        return closes.isEmpty() ? Optional.empty() : Optional.of(closes.get(closes.size() - 1));
    }

    public Optional<SignOff> signOff(Segment segment) {
        return Optional.ofNullable(signOffs.get(segment.id()));
    }

    public History signing(Segment segment, SignOff signOff) {
        return withSignOffs(Maps.with(signOffs, segment.id(), signOff));
    }

    public History reopening(Segment segment) {
        return withSignOffs(Maps.without(signOffs, segment.id()));
    }

    /** The sign-offs go with the close that they were given for. */
    public History after(Close close) {
        return with().closes(Stream.concat(closes.stream(), Stream.of(close)).toList())
                .signOffs(Map.of())
                .accepted(Lists.filter(accepted, one -> !one.reason().isOfOneClose()))
                .build();
    }

    /** Closes know their segments by id, so a new segment must not take one of these. */
    public IntStream closedIds() {
        return closes.stream()
                .flatMap(close -> close.results().keySet().stream())
                .mapToInt(Integer::intValue);
    }

    /** The last close, or the last at a year end if that is asked for and there is one. */
    public Optional<Close> compared() {
        Predicate<Close> atYearEnd = close -> close.study().segments().stream().anyMatch(Segment::isAtYearEnd);
        return closes.stream()
                .filter(close -> since == Since.YEAR_END && atYearEnd.test(close))
                .reduce((earlier, later) -> later)
                .or(this::lastClose);
    }

    public Optional<Acceptance> acceptance(int segment, Acceptance.Reason reason) {
        return Lists.first(accepted, one -> one.segment() == segment && one.reason() == reason);
    }

    public History withdrawing(int segment, Acceptance.Reason reason) {
        return withAccepted(Lists.filter(accepted, one -> one.segment() != segment || one.reason() != reason));
    }

    public History accepting(Acceptance acceptance) {
        return withAccepted(Lists.append(withdrawing(acceptance.segment(), acceptance.reason()).accepted, acceptance));
    }
}
