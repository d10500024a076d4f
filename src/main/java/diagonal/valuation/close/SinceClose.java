package diagonal.valuation.close;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Origin;
import diagonal.study.CellChange;
import diagonal.study.Close;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.SegmentValuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Today's study against its last close, or its last year end. */
public final class SinceClose {
    public enum Explained {
        RESERVE(Booked.Item.RESERVE),
        NET(Booked.Item.NET),
        PRESENT_VALUE(Booked.Item.PRESENT_VALUE),
        RISK_ADJUSTMENT(Booked.Item.RISK_ADJUSTMENT),
        CEDED_VALUE(Booked.Item.CEDED_VALUE),
        CEDED_RISK_ADJUSTMENT(Booked.Item.CEDED_RISK_ADJUSTMENT);

        private final Booked.Item item;

        Explained(Booked.Item item) {
            this.item = item;
        }

        public Booked.Item item() {
            return item;
        }

        public boolean isRiskAdjustment() {
            return this == RISK_ADJUSTMENT || this == CEDED_RISK_ADJUSTMENT;
        }
    }

    private final Valuation valuation;
    private final Close close;

    private SinceClose(Valuation valuation, Close close) {
        this.valuation = valuation;
        this.close = close;
    }

    public static Result<SinceClose> of(Valuation valuation) {
        return Result.of(valuation.study().history().compared(), CloseNotice.NO_EARLIER_CLOSE.with())
                .map(close -> new SinceClose(valuation, close));
    }

    public Close close() {
        return close;
    }

    public LocalDate date() {
        return close.date();
    }

    /** As booked; nil for a segment that is new. */
    public double opening(Segment segment, Booked.Item item) {
        return close.results().containsKey(segment.id())
                ? close.resultsOf(segment).get(item)
                : 0;
    }

    private Optional<Stages> stages(Segment segment) {
        Kept kept = valuation.risk(segment).attachments().get(Kept.class, Kept::new);
        return atClose(segment)
                .map(then -> kept.stages.get(
                        then.valuation(), () -> Stages.of(then.valuation(), valuation.segment(segment))));
    }

    private static final class Kept {
        private final Memo<SegmentValuation, Stages> stages = new Memo<>();
    }

    /** Valued again from that close's data and judgements. */
    public Optional<SegmentFigures> atClose(Segment segment) {
        List<Close> later = valuation.study().history().closes().stream()
                .dropWhile(one -> !one.equals(close))
                .filter(one -> one.results().containsKey(segment.id()))
                .toList();
        return close.results().containsKey(segment.id())
                ? Optional.of(valuation.figures(segment).closes().get(later.size() - 1))
                : Optional.empty();
    }

    public List<CellChange> restated(Segment segment) {
        return Continuity.restated(close.study().segment(segment.id()), segment);
    }

    public Result<Experience> experience(Segment segment) {
        return Result.of(stages(segment), CloseNotice.NEW_SINCE_CLOSE.with()).flatMap(Stages::experience);
    }

    public Waterfall waterfall(Segment segment, Explained figure) {
        return waterfall(segment, figure, Progress.IGNORED);
    }

    public Waterfall waterfall(Segment segment, Explained figure, Progress progress) {
        Optional<Stages> found = stages(segment);
        if (found.isEmpty()) {
            return asNew(segment, figure, progress);
        }
        Stages stages = found.orElseThrow();
        Booked booked = close.resultsOf(segment);
        SegmentFigures figures = valuation.figures(segment);
        Movement.Curves curves = new Movement.Curves(
                atClose(segment).orElseThrow().inputs().ifrs17().curve(),
                figures.inputs().ifrs17().curve());
        double opening = booked.get(figure.item());
        boolean cedes = stages.then().booked().uses(BookedLine.CEDED)
                || stages.now().booked().uses(BookedLine.CEDED);
        Waterfall nothing = new Waterfall(0, Map.of(), 0, Map.of());
        return switch (figure) {
            case RESERVE -> new Movement(stages, Side.GROSS, null).waterfall(booked, opening);
            case NET ->
                waterfall(segment, Explained.RESERVE)
                        .minus(
                                cedes
                                        ? new Movement(stages, Side.CEDED, null)
                                                .waterfall(booked, booked.get(Booked.Item.CEDED))
                                        : nothing);
            case PRESENT_VALUE -> new Movement(stages, Side.GROSS, curves).waterfall(booked, opening);
            case CEDED_VALUE -> cedes ? new Movement(stages, Side.CEDED, curves).waterfall(booked, opening) : nothing;
            case RISK_ADJUSTMENT ->
                waterfall(segment, Explained.PRESENT_VALUE).ofAdjustment(opening, today(segment, figure, progress));
            case CEDED_RISK_ADJUSTMENT ->
                waterfall(segment, Explained.CEDED_VALUE).ofAdjustment(opening, today(segment, figure, progress));
        };
    }

    private double today(Segment segment, Explained figure, Progress progress) {
        SegmentFigures figures = valuation.figures(segment);
        return (figure.isRiskAdjustment() ? figures.booked(progress) : figures.bestEstimate()).get(figure.item());
    }

    /** What limits a segment's analysis of change. */
    public List<Notice> notices(Segment segment) {
        List<Notice> notices = new ArrayList<>(
                stages(segment).flatMap(Stages::problem).stream().toList());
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
                : within.applyAsDouble(atClose(segment).orElseThrow().valuation());
        return new CatchUps(
                opening,
                valuation.study().segment(segment.id()).isEmpty()
                        ? 0
                        : within.applyAsDouble(valuation.segment(segment)));
    }

    /** How many of a segment's origins came after the close's newest. */
    public int newOrigins(Segment segment) {
        List<Origin> origins = valuation.segment(segment).axes().origins();
        return stages(segment)
                .map(since -> Lists.filter(origins, since::isNew))
                .orElse(origins)
                .size();
    }

    public Waterfall asNew(Segment segment, Explained figure, Progress progress) {
        return Waterfall.ofWholeSegment(0, today(segment, figure, progress));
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
