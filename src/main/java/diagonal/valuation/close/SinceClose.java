package diagonal.valuation.close;

import diagonal.core.Attachments;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.study.Close;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.SegmentValuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Today's study against its last close. */
public final class SinceClose {
    public enum Explained {
        RESERVE,
        PRESENT_VALUE;

        public Booked.Item item() {
            return this == RESERVE ? Booked.Item.RESERVE : Booked.Item.PRESENT_VALUE;
        }
    }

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
        return Axes.dayBefore(close.study().segments().stream()
                .mapToInt(Segment::valuationMonth)
                .max()
                .orElseThrow());
    }

    /** As booked; nil for a segment that is new. */
    public double opening(Segment segment, Booked.Item item) {
        return close.results().containsKey(segment.id())
                ? close.resultsOf(segment).get(item)
                : 0;
    }

    private Optional<Movement> movement(Segment segment) {
        Attachments kept = valuation.risk(segment).attachments();
        return valuation
                .atLastClose(segment)
                .map(then -> kept.get(Movement.class, () -> new Movement(then, valuation.segment(segment))));
    }

    public Result<Experience> experience(Segment segment) {
        return Result.of(movement(segment), CloseNotice.NEW_SINCE_CLOSE.with()).flatMap(Movement::experience);
    }

    public Waterfall waterfall(Segment segment, Explained figure) {
        Optional<Movement> movement = movement(segment);
        if (movement.isEmpty()) {
            return asNew(segment, figure);
        }
        Booked booked = close.resultsOf(segment);
        SegmentFigures figures = valuation.figures(segment);
        DiscountCurve then = figures.closes().get(0).inputs().ifrs17().curve();
        DiscountCurve now = figures.inputs().ifrs17().curve();
        return switch (figure) {
            case RESERVE -> movement.orElseThrow().ofReserve(booked);
            case PRESENT_VALUE -> movement.orElseThrow().ofPresentValue(booked, then, now);
        };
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

    /** The catch-up within a reserve, at the close and today. */
    public record CatchUps(double opening, double closing) {
        public boolean isNil() {
            return opening == 0 && closing == 0;
        }
    }

    public CatchUps catchUps(Segment segment) {
        ToDoubleFunction<SegmentValuation> within =
                own -> own.load().orNaN(load -> load.catchUp().total());
        double opening = close.study().segment(segment.id()).isEmpty()
                ? 0
                : within.applyAsDouble(valuation.atLastClose(segment).orElseThrow());
        return new CatchUps(
                opening,
                valuation.study().segment(segment.id()).isEmpty()
                        ? 0
                        : within.applyAsDouble(valuation.segment(segment)));
    }

    /** How many of a segment's origins came after the close's newest. */
    public int newOrigins(Segment segment) {
        List<Origin> origins = valuation.segment(segment).axes().origins();
        return movement(segment)
                .map(since -> Lists.filter(origins, since::isNew))
                .orElse(origins)
                .size();
    }

    public Waterfall asNew(Segment segment, Explained figure) {
        return Waterfall.ofWholeSegment(
                0, valuation.figures(segment).bestEstimate().get(figure.item()));
    }

    private record Closed(Valuation valuation) {}

    /** Of the close's own study. */
    public Valuation valuation() {
        return valuation
                .attachments()
                .get(Closed.class, () -> new Closed(Valuation.of(close.study())))
                .valuation();
    }
}
