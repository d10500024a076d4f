package diagonal.study.valuation;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.study.history.Close;
import diagonal.study.history.CloseNotice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Today's study against its last close. */
public final class SinceClose {
    public enum Explained {
        RESERVE,
        PRESENT_VALUE
    }

    /** A segment of today, of the close or of both. */
    public record Part(String name, Waterfall waterfall) {}

    private final Valuation valuation;
    private final Close close;

    private SinceClose(Valuation valuation, Close close) {
        this.valuation = valuation;
        this.close = close;
    }

    public static Result<SinceClose> of(Valuation valuation) {
        return Result.of(valuation.study().history().lastClose(), CloseNotice.NO_EARLIER_CLOSE.with())
                .map(close -> new SinceClose(valuation, close));
    }

    public Close close() {
        return close;
    }

    /** The latest valuation date among the close's segments. */
    public LocalDate date() {
        return Axes.dayBefore(valuation.lastClose().orElseThrow().segments().stream()
                .mapToInt(segment -> segment.axes().valuationMonth())
                .max()
                .orElseThrow());
    }

    /** As booked; nil for a segment that is new. */
    public double opening(Segment segment, Booked.Item item) {
        return close.results().containsKey(segment.id())
                ? close.resultsOf(segment).get(item)
                : 0;
    }

    public double opening(Booked.Item item) {
        return close.results().values().stream()
                .mapToDouble(results -> results.get(item))
                .sum();
    }

    private Optional<Movement> movement(Segment segment) {
        return valuation
                .atLastClose(segment)
                .map(then -> valuation
                        .risk(segment)
                        .remember("movement", () -> new Movement(then, valuation.segment(segment))));
    }

    public Result<Experience> experience(Segment segment) {
        return Result.of(movement(segment), CloseNotice.NEW_SINCE_CLOSE.with()).flatMap(Movement::experience);
    }

    public Waterfall waterfall(Segment segment, Explained figure) {
        return movement(segment)
                .map(movement -> figure == Explained.RESERVE
                        ? movement.ofReserve(close.resultsOf(segment))
                        : movement.ofPresentValue(
                                close.resultsOf(segment),
                                close.study().ifrs17().curve(),
                                valuation.study().ifrs17().curve()))
                .orElseGet(() -> Waterfall.ofWholeSegment(
                        0,
                        figure == Explained.RESERVE
                                ? valuation.segment(segment).reserve().figure(total -> total)
                                : valuation
                                        .liability(
                                                segment,
                                                valuation.study().runs().runs(),
                                                Progress.IGNORED)
                                        .total()));
    }

    /** Today's segments, then those that have gone. */
    public List<Part> parts(Explained figure, Progress progress) {
        List<Segment> segments = valuation.study().segments();
        List<Part> parts = new ArrayList<>();
        for (Segment segment : segments) {
            progress.report((double) parts.size() / segments.size());
            parts.add(new Part(segment.name(), waterfall(segment, figure)));
        }
        Booked.Item item = figure == Explained.RESERVE ? Booked.Item.RESERVE : Booked.Item.PRESENT_VALUE;
        new Continuity(valuation)
                .gone()
                .forEach(gone -> parts.add(new Part(gone.name(), Waterfall.ofWholeSegment(opening(gone, item), 0))));
        return parts;
    }

    public Waterfall total(Explained figure, Progress progress) {
        return Waterfall.sum(
                parts(figure, progress).stream().map(Part::waterfall).toList());
    }

    /** What limits a segment's analysis of change. */
    public List<Notice> notices(Segment segment) {
        List<Notice> notices = new ArrayList<>(
                movement(segment).flatMap(Movement::problem).stream().toList());
        double gap = waterfall(segment, Explained.RESERVE).step(Waterfall.Cause.RECALCULATION);
        if (gap != 0) {
            notices.add(CloseNotice.CLOSE_NOT_REPRODUCED.with(gap));
        }
        return notices;
    }
}
