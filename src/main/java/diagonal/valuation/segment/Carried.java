package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.reserving.ChainLadder;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices.Hold;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What a segment takes from its last close: the figures that it holds, and a start for an origin that has no whole step yet. */
public final class Carried {
    private Carried() {}

    /** As if the held ultimates had been typed, or the held pattern borrowed. A judgement that is new since the close comes first. */
    public static Result<Segment> holding(Segment segment, SegmentValuation close) {
        Hold hold = segment.ultimates().hold();
        Result<Segment> held = switch (hold) {
            case NOTHING -> Result.success(segment);
            case FACTORS -> Result.success(onPatterns(segment, close));
            case RUN_OFF, ULTIMATES ->
                ultimates(segment, close).map(kept -> {
                    Map<Origin, Selection> all =
                            new HashMap<>(segment.ultimates().byOrigin());
                    kept.forEach((origin, ultimate) -> {
                        if (!all.containsKey(origin)
                                || Objects.equals(
                                        all.get(origin),
                                        close.stated().ultimates().byOrigin().get(origin))) {
                            all.put(origin, new Selection.Typed(ultimate, true, label(close)));
                        }
                    });
                    return segment.withUltimates(segment.ultimates().withByOrigin(all));
                });
        };
        return held.explained(ValuationNotice.NOTHING_TO_HOLD::with);
    }

    private static String label(SegmentValuation close) {
        return close.axes().valuationDate().toString();
    }

    /** With their load. */
    private static Result<Map<Origin, Double>> ultimates(Segment segment, SegmentValuation close) {
        BookedFigure whole = close.wholeOrigins().booked();
        int months = Math.max(0, segment.valuationMonth() - close.axes().valuationMonth());
        boolean runOff = segment.ultimates().hold() == Hold.RUN_OFF;
        Result<Doubles> unpaid = whole.amounts(Side.GROSS, Piece.CLAIMS)
                .flatMap(all -> !runOff
                        ? Result.success(all)
                        : Expected.within(close, close.data().main(), months).map(all::minus));
        return unpaid.flatMap(left -> segment.prepared(segment.main()).map(today -> {
            Doubles paid = close.selected().orElseThrow().latest();
            Map<Origin, Double> ultimates = new HashMap<>();
            for (Origin origin :
                    Lists.filter(close.axes().origins(), one -> today.axes().row(one) >= 0)) {
                int i = close.axes().row(origin);
                double paidOut = takenOutSince(segment, close, close.data().main(), i);
                double heldOut = takenOutSince(segment, close, Measure.INCURRED, i) - paidOut;
                double rest = left.get(i) - Math.min(heldOut, Math.max(0, left.get(i)));
                ultimates.put(origin, rest + (runOff ? today.latest(today.axes().row(origin)) : paid.get(i) - paidOut));
            }
            return ultimates;
        }));
    }

    /** What the close still had in an origin of the claims that have since been taken out of it, and are now booked apart. */
    private static double takenOutSince(Segment segment, SegmentValuation close, Measure measure, int row) {
        Axes axes = close.axes();
        ToDoubleFunction<Segment> out = state -> Doubles.of(
                        state.booking().adjustments(),
                        one -> one.liesIn(axes) && one.row(axes) == row
                                ? one.takenOut(measure, axes.valuationMonth())
                                : 0)
                .sum();
        return out.applyAsDouble(segment) - out.applyAsDouble(close.stated());
    }

    private static Segment onPatterns(Segment segment, SegmentValuation close) {
        Segment held = segment;
        for (Measure measure : Lists.filter(segment.developable(), close.data().developable()::contains)) {
            Borrowing loan = new Borrowing(
                    null,
                    label(close),
                    0,
                    true,
                    Set.of(),
                    true,
                    close.data().settled().development(measure).flatMap(Carried::pattern));
            held = held.withChoices(
                    measure,
                    own -> onLoan(
                            own,
                            close.stated().choices(measure),
                            loan,
                            () -> new PreparedData(segment).settled().axes()));
        }
        return held;
    }

    /** The loan reaches the tail and the columns on which no judgement has changed since the close. */
    private static DevelopmentChoices onLoan(
            DevelopmentChoices own, DevelopmentChoices old, Borrowing loan, Supplier<Axes> axes) {
        Map<Age, FactorChoice> columns = new HashMap<>(own.columns());
        columns.entrySet().removeAll(old.columns().entrySet());
        boolean sameTail = own.tail().equals(old.tail());
        Borrowing reach =
                loan.withTail(sameTail).withEveryColumn(own.averaging().equals(old.averaging()));
        Stream<Age> excluded = Stream.concat(own.exclusions().keySet().stream(), old.exclusions().keySet().stream())
                .filter(ratio ->
                        own.exclusions().containsKey(ratio) != old.exclusions().containsKey(ratio))
                .map(Place::age);
        for (Age from : Stream.concat(
                        excluded, columns.keySet().stream().filter(age -> own.choice(age) instanceof Averaging))
                .toList()) {
            reach = reach.reaching(from, false, axes.get());
        }
        Borrowing reached = reach;
        own.columns().forEach((age, choice) -> {
            if (!reached.reaches(age)) {
                columns.put(age, choice);
            }
        });
        return own.withBorrowing(reached)
                .withTail(sameTail ? TailChoice.NONE : own.tail())
                .withColumns(columns);
    }

    static Result<AgePattern> pattern(Development development) {
        return AgePattern.of(development.axes().firstAge(), development.axes().step(), development.steps());
    }

    /** The origin that began after the last whole step, if it would be on the chain ladder for want of any other choice. */
    public static Optional<Origin> extended(PreparedData data) {
        Origin newest = data.axes().newest();
        boolean ladder = data.selection(newest) instanceof Selection.Weighted weighted
                && weighted.weights().keySet().stream().allMatch(key -> key.id().equals(ChainLadder.ID));
        return data.interim()
                .filter(interim -> ladder
                        && data.settled().axes().row(newest) < 0
                        && !data.segment().ultimates().byOrigin().containsKey(newest))
                .map(interim -> newest);
    }

    /** The pattern's extension to so young an age is poor. Bornhuetter-Ferguson takes its place, at the loss ratio selected for the origin before. */
    public static Optional<Segment> started(SegmentValuation valuation) {
        Segment segment = valuation.segment();
        return extended(valuation.data())
                .flatMap(newest -> valuation
                        .premium()
                        .flatMap(premium -> valuation.selected().map(selected -> {
                            Doubles ratios = selected.ultimates().times(premium.map(amount -> 1 / amount));
                            MethodOptions options = valuation.options();
                            Map<Origin, Double> priors = new HashMap<>(options.lossRatios());
                            // The method wants an a priori for every origin, though it has weight in only one.
                            if (options.lossRatio() == null) {
                                valuation.axes().byOrigin(ratios).forEach(priors::putIfAbsent);
                            }
                            priors.put(
                                    newest, options.lossRatios().getOrDefault(newest, ratios.get(ratios.size() - 2)));
                            Measure measure = ((Selection.Weighted)
                                            valuation.data().selection(newest))
                                    .weights()
                                    .keySet()
                                    .iterator()
                                    .next()
                                    .measure();
                            return segment.withUltimates(segment.ultimates()
                                    .withOptions(options.withLossRatios(priors))
                                    .selecting(
                                            newest,
                                            Selection.of(new MethodKey(BornhuetterFerguson.PLAIN.id(), measure))));
                        }))
                        .toOptional());
    }

    public static List<Notice> notices(SegmentValuation valuation) {
        List<Notice> notices =
                new ArrayList<>(extended(valuation.data()).map(ValuationNotice.NEW_ORIGIN_EXTENDED::with).stream()
                        .toList());
        if (valuation.segment().ultimates().hold() != Hold.NOTHING) {
            valuation.selected().ifSucceeded(selected -> {
                Doubles known = selected.incurred().isEmpty() ? selected.latest() : selected.incurred();
                List<Origin> below = Lists.filter(
                        selected.axes().origins(),
                        origin -> selected.ultimates().get(selected.axes().row(origin))
                                < known.get(selected.axes().row(origin))
                                        - 1e-9
                                                * Math.abs(known.get(
                                                        selected.axes().row(origin))));
                if (!below.isEmpty()) {
                    notices.add(ValuationNotice.HELD_BELOW_INCURRED.with(
                            new Notice.Names(Lists.map(below, Origin::label))));
                }
            });
        }
        return notices;
    }
}
