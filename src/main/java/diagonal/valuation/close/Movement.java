package diagonal.valuation.close;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.triangle.Origin;
import diagonal.study.Earning;
import diagonal.study.history.Booked;
import diagonal.valuation.close.Waterfall.Cause;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.Cession;
import diagonal.valuation.segment.SegmentValuation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a segment at each of its {@link Stages}, whose differences add up to its change. Experience, selections and inflation
 * are discounted at the close's forward rates, and the new origin on today's curve.
 */
final class Movement {
    private final Stages stages;
    private final Side side;
    private final @Nullable Curves curves;
    private final double years;
    private final Map<Stage, Double> amounts = new EnumMap<>(Stage.class);

    record Curves(DiscountCurve then, DiscountCurve now) {}

    private enum Discounted {
        AT_CLOSE,
        FORWARD,
        TODAY
    }

    /** @param curves null for a figure that is not discounted */
    Movement(Stages stages, Side side, @Nullable Curves curves) {
        this.stages = stages;
        this.side = side;
        this.curves = curves;
        this.years = stages.months() / 12.0;
    }

    private Result<Doubles> figure(SegmentValuation stage, Piece piece, Discounted when) {
        if (curves == null) {
            return stage.booked().amounts(side, piece);
        }
        DiscountCurve curve = when == Discounted.TODAY ? curves.now() : curves.then();
        double period = stage.axes().step().years();
        return stage.booked().flows(side, piece).map(flows -> {
            Doubles factors = Doubles.tabulate(
                    flows.periods(),
                    t -> curve.forwardFactor(when == Discounted.FORWARD ? years : 0, (t + 0.5) * period));
            return flows.times((i, t) -> factors.get(t)).byOrigin();
        });
    }

    private double whole(SegmentValuation stage, Discounted when) {
        return Doubles.of(pieces(), piece -> figure(stage, piece, when).orNaN(Doubles::sum))
                .sum();
    }

    private List<Piece> pieces() {
        Predicate<BookedLine> used = line ->
                stages.then().booked().uses(line) || stages.now().booked().uses(line);
        return Lists.filter(
                List.of(Piece.values()),
                piece -> piece == Piece.CLAIMS
                        || (piece == Piece.ADJUSTMENTS
                                ? used.test(BookedLine.ADJUSTMENTS)
                                : side == Side.GROSS && used.test(BookedLine.HANDLING)));
    }

    private double sum(SegmentValuation stage, boolean ofNew, Result<Doubles> byOrigin) {
        return byOrigin.orNaN(all -> IntStream.range(0, all.size())
                .filter(i -> stages.isNew(stage.axes().origin(i)) == ofNew
                        && !stages.isDropped(stage.axes().origin(i)))
                .mapToDouble(all::get)
                .sum());
    }

    private double paid(SegmentValuation stage, boolean ofNew) {
        return sum(stage, ofNew, stage.booked().paid(side, Piece.CLAIMS));
    }

    /** The share of each origin that had been earned at the close, by the stage's own basis. */
    private Doubles earnedAtClose(SegmentValuation stage) {
        SegmentValuation then = stages.then();
        Earning own = stage.segment().earning();
        boolean sameBasis = own.basis() == then.segment().earning().basis()
                && own.termMonths() == then.segment().earning().termMonths();
        Map<Origin, Double> shares =
                sameBasis ? then.axes().byOrigin(then.data().earnedShares()) : Map.of();
        return stages.months() == 0
                ? stage.data().earnedShares()
                : Doubles.of(
                        stage.axes().origins(),
                        origin -> shares.getOrDefault(
                                origin, own.byBasis(origin, then.axes().valuationMonth())));
    }

    /** Of the close's origins, for the exposure earned by then: e × (paid + the whole origin's figure) − paid. */
    private double onOldExposure(SegmentValuation stage, Discounted when) {
        Doubles earned = earnedAtClose(stage);
        SegmentValuation whole = stage.wholeOrigins();
        return sum(
                stage,
                false,
                figure(whole, Piece.CLAIMS, when)
                        .flatMap(unpaid -> whole.booked()
                                .paid(side, Piece.CLAIMS)
                                .map(paid -> unpaid.times(earned).plus(paid.times(earned.map(share -> share - 1))))));
    }

    private double unwinding(SegmentValuation stage, Piece piece, Doubles weights) {
        return curves == null
                ? 0
                : stage.booked()
                        .flows(side, piece)
                        .map(flows -> new PresentValue(
                                flows.times((i, t) ->
                                                stages.isDropped(stage.axes().origin(i)) ? 0 : weights.get(i))
                                        .byPeriod(),
                                stage.axes().step(),
                                requireNonNull(curves).then()))
                        .orNaN(value -> value.unwound(stages.months()) - value.total());
    }

    private double unwinding(SegmentValuation stage, Piece piece) {
        return unwinding(stage, piece, Doubles.tabulate(stage.axes().size(), i -> 1));
    }

    /** The two offsets tie the close's exposure to the figures as booked. Both are nil unless an origin was part earned. */
    private void claims() {
        SegmentValuation restated = stages.restated();
        SegmentValuation now = stages.now();
        double offset = sum(stages.then(), false, figure(stages.then(), Piece.CLAIMS, Discounted.AT_CLOSE))
                - onOldExposure(stages.then(), Discounted.AT_CLOSE);
        double unwinding = unwinding(restated, Piece.CLAIMS);
        double offsetToday = offset
                + (restated.data().isPartEarned()
                        ? unwinding - unwinding(restated.wholeOrigins(), Piece.CLAIMS, earnedAtClose(restated))
                        : 0);
        ToDoubleFunction<SegmentValuation> today = stage -> onOldExposure(stage, Discounted.FORWARD) + offsetToday;
        double asRestated = onOldExposure(restated, Discounted.AT_CLOSE) + offset;
        // Nothing is expected of ceded triangles, or of a net segment's.
        boolean follows = side == Side.GROSS || Cession.basis(restated.segment()) == Cession.Way.QUOTA_SHARE;
        Optional<Double> drift = stages.expected()
                .filter(stage -> follows)
                .map(stage -> today.applyAsDouble(stage)
                        + paid(stage, false)
                        - paid(restated, false)
                        - asRestated
                        - unwinding);
        double inflated = today.applyAsDouble(stages.inflated());
        double earnedSince = sum(now, false, figure(now, Piece.CLAIMS, Discounted.FORWARD)) - inflated;
        amounts.put(Stage.RESTATED, asRestated);
        amounts.put(Stage.DRIFT, drift.filter(Double::isFinite).orElse(0.0));
        amounts.put(Stage.UPDATED, today.applyAsDouble(stages.updated()));
        amounts.put(Stage.RESELECTED, today.applyAsDouble(stages.reselected()));
        amounts.put(Stage.INFLATED, inflated);
        amounts.put(Stage.NEW_ORIGINS, sum(now, true, figure(now, Piece.CLAIMS, Discounted.TODAY)) + earnedSince);
        amounts.put(Stage.PAID_AT_CLOSE, paid(restated, false));
        amounts.put(Stage.PAID_ON_OLD, paid(now, false));
        amounts.put(Stage.PAID_ON_NEW, paid(now, true));
        if (curves != null) {
            amounts.put(Stage.UNWINDING, unwinding);
            amounts.put(
                    Stage.CURVE,
                    Doubles.of(
                                    pieces(),
                                    piece -> sum(now, false, figure(now, piece, Discounted.TODAY))
                                            - sum(now, false, figure(now, piece, Discounted.FORWARD)))
                            .sum());
        }
    }

    private void line(Piece piece, Stage atClose, Stage unwinding, Stage today) {
        if (!pieces().contains(piece)) {
            return;
        }
        SegmentValuation now = stages.now();
        Result<Doubles> forward = figure(now, piece, Discounted.FORWARD);
        double onNew = sum(now, true, figure(now, piece, Discounted.TODAY));
        Doubles sinceClose = earnedAtClose(now)
                .times(now.data().earnedShares().map(share -> 1 / share))
                .map(share -> Math.max(0, 1 - share));
        amounts.put(atClose, figure(stages.then(), piece, Discounted.AT_CLOSE).orNaN(Doubles::sum));
        amounts.put(today, sum(now, false, forward) + onNew);
        amounts.merge(Stage.LINES_ON_NEW, onNew + sum(now, false, forward.map(sinceClose::times)), Double::sum);
        if (curves != null) {
            amounts.put(unwinding, unwinding(stages.then(), piece));
        }
    }

    /** @param opening as it was booked */
    Waterfall waterfall(Booked booked, double opening) {
        double recalculated = whole(stages.then(), Discounted.AT_CLOSE);
        amounts.put(Stage.OPENING, opening);
        amounts.put(Stage.RECALCULATED, recalculated);
        claims();
        line(Piece.ADJUSTMENTS, Stage.ADJUSTMENTS_AT_CLOSE, Stage.ADJUSTMENTS_UNWINDING, Stage.ADJUSTMENTS);
        line(Piece.HANDLING, Stage.HANDLING_AT_CLOSE, Stage.HANDLING_UNWINDING, Stage.HANDLING);
        if (amounts.containsKey(Stage.ADJUSTMENTS)) {
            ToDoubleFunction<SegmentValuation> apart = stage -> {
                Result<Doubles> paid = stage.booked().paid(side, Piece.ADJUSTMENTS);
                return sum(stage, false, paid) + sum(stage, true, paid);
            };
            amounts.put(Stage.PAID_APART, apart.applyAsDouble(stages.now()) - apart.applyAsDouble(stages.restated()));
            amounts.merge(
                    Stage.LINES_ON_NEW,
                    sum(stages.now(), true, stages.now().booked().paid(side, Piece.ADJUSTMENTS)),
                    Double::sum);
        }
        Map<Cause, Double> steps = new EnumMap<>(Cause.class);
        for (Cause cause : Cause.values()) {
            Stage.sum(cause)
                    .filter(sum -> amounts.containsKey(sum.added().get(0)))
                    .ifPresent(sum -> steps.put(cause, sum.of(amounts)));
        }
        if (booked.agrees(opening, recalculated)) {
            steps.remove(Cause.RECALCULATION);
        }
        double end = whole(stages.now(), Discounted.TODAY);
        if (steps.values().removeIf(amount -> !Double.isFinite(amount))) {
            steps.put(
                    Cause.NOT_ANALYSED,
                    end - opening - Doubles.of(steps.values()).sum());
        }
        // A difference of two valuations that agree is rounding, and would print as a cause.
        steps.replaceAll((cause, amount) -> Math.abs(amount) < 1e-11 * Math.abs(opening) ? 0 : amount);
        return new Waterfall(opening, steps, end, amounts);
    }
}
