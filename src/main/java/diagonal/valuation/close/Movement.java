package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.Booked;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.close.Waterfall.Cause;
import diagonal.valuation.segment.Restatements;
import diagonal.valuation.segment.SegmentValuation;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One segment from the last close to today. It is valued in stages, each changing one thing, so that their differences
 * add up: the close; its history as now stated; today's data; today's selections; today's inflation.
 */
final class Movement {
    private final SegmentValuation then;
    private final SegmentValuation now;
    private final int months;
    private final SegmentValuation restated;
    private final SegmentValuation updated;
    private final SegmentValuation reselected;
    private final Optional<SegmentValuation> expected;

    Movement(SegmentValuation then, SegmentValuation now) {
        this.then = then;
        this.now = now;
        this.months = Math.max(0, Continuity.elapsed(then.segment(), now.segment()));
        Segment today = now.segment();
        Segment carried = then.segment()
                .with()
                .triangles(today.triangles())
                .exposures(today.exposures())
                .ultimates(withPriorsOfNewOrigins())
                .inflation(then.inflationAfter(months))
                .build();
        // An index that deflates the past is data, and the new diagonal needs its new level.
        Economy economy =
                then.inflation().economy().adding(now.inflation().economy().series());
        restated = then.holdingOutlook(
                withDroppedOrigins(Restatements.monthsAgo(carried, months).orElse(carried)),
                then.inflation().economy(),
                0);
        updated = then.holdingOutlook(carried, economy, months);
        reselected = then.holdingOutlook(today.withInflation(carried.inflation()), economy, months);
        expected = months == 0
                ? Optional.empty()
                : ExpectedData.of(restated, updated).map(segment -> then.holdingOutlook(segment, economy, months));
    }

    /** A moving window has lost its oldest origins, and with them the close's last factors. That is no restatement. */
    private Segment withDroppedOrigins(Segment shortened) {
        Segment whole = shortened;
        for (Map.Entry<Measure, Dataset> entry : then.segment().triangles().entrySet()) {
            Triangle old = entry.getValue().current();
            Dataset data = shortened.triangles().get(entry.getKey());
            if (data != null && data.current().axes().row(old.axes().origin(0)) < 0) {
                Triangle kept = data.current();
                Triangle.Amounts amounts = (i, j) -> kept.axes().row(old.axes().origin(i)) < 0
                        ? old.at(i, j)
                        : kept.at(old.axes().place(i, j));
                whole = whole.withTriangle(
                        entry.getKey(),
                        Dataset.of(Triangle.trimmed(old.axes(), amounts).orElse(kept), data.basis(), null));
            }
        }
        for (Exposure.Kind kind : shortened.exposures().keySet()) {
            Map<Origin, Double> values =
                    new HashMap<>(then.segment().exposure(kind).current().values());
            values.putAll(shortened.exposure(kind).current().values());
            whole = whole.withExposure(kind, ExposureData.of(new Exposure(values), null));
        }
        return whole;
    }

    private boolean isDropped(Origin origin) {
        return origin.endMonth() <= now.axes().origin(0).startMonth();
    }

    boolean isNew(Origin origin) {
        return origin.startMonth() >= then.axes().origin(then.axes().size() - 1).endMonth();
    }

    /** Without an a priori for a new origin a method would fail for all. Its value does not matter: only old origins are read. */
    private UltimateChoices withPriorsOfNewOrigins() {
        UltimateChoices old = then.segment().ultimates();
        Map<Origin, Double> ratios = new HashMap<>(old.options().lossRatios());
        if (old.options().lossRatio() == null
                && !ratios.isEmpty()
                && !old.rolled().isUsed()) {
            now.axes().origins().stream()
                    .filter(this::isNew)
                    .forEach(origin -> ratios.putIfAbsent(
                            origin, now.options().lossRatios().getOrDefault(origin, 1.0)));
        }
        return old.withOptions(old.options().withLossRatios(ratios));
    }

    private double sum(SegmentValuation stage, boolean ofNew, Result<Doubles> byOrigin) {
        return byOrigin.orNaN(all -> IntStream.range(0, all.size())
                .filter(i -> isNew(stage.axes().origin(i)) == ofNew
                        && !isDropped(stage.axes().origin(i)))
                .mapToDouble(all::get)
                .sum());
    }

    private double paidSince(SegmentValuation stage) {
        return sum(stage, false, latest(stage)) - sum(restated, false, latest(restated));
    }

    private static Result<Doubles> latest(SegmentValuation stage) {
        return stage.triangle(stage.data().main()).map(Triangle::latest);
    }

    /** @param start the years from the curve's date to the stage's */
    private static Result<Doubles> values(SegmentValuation stage, DiscountCurve curve, double start) {
        double period = stage.axes().step().years();
        return stage.loadedCashFlows().map(flows -> {
            Doubles factors = Doubles.tabulate(flows.periods(), t -> curve.forwardFactor(start, (t + 0.5) * period));
            return flows.times((i, t) -> factors.get(t)).byOrigin();
        });
    }

    /** @param booked the opening reserve as it was stored */
    Waterfall ofReserve(Booked booked) {
        Function<SegmentValuation, Result<Doubles>> figure = SegmentValuation::reserves;
        return waterfall(booked, booked.get(Booked.Item.RESERVE), figure, figure, now.reserves(), Map.of());
    }

    /** Experience, selections and inflation are discounted at the close's forward rates; the new origin on today's curve. */
    Waterfall ofPresentValue(Booked booked, DiscountCurve closeCurve, DiscountCurve curve) {
        double years = months / 12.0;
        double unwinding = restated.loadedCashFlows()
                .map(flows -> new PresentValue(
                        flows.times((i, t) -> isDropped(restated.axes().origin(i)) ? 0 : 1)
                                .byPeriod(),
                        restated.axes().step(),
                        closeCurve))
                .orNaN(value -> value.unwound(months) - value.total());
        Result<Doubles> closing = values(now, curve, 0);
        return waterfall(
                booked,
                booked.get(Booked.Item.PRESENT_VALUE),
                stage -> values(stage, closeCurve, 0),
                stage -> values(stage, closeCurve, years),
                closing,
                Map.of(
                        Stage.UNWINDING,
                        unwinding,
                        Stage.CURVE,
                        sum(now, false, closing) - sum(now, false, values(now, closeCurve, years))));
    }

    private Waterfall waterfall(
            Booked booked,
            double opening,
            Function<SegmentValuation, Result<Doubles>> atClose,
            Function<SegmentValuation, Result<Doubles>> atToday,
            Result<Doubles> closing,
            Map<Stage, Double> financial) {
        ToDoubleFunction<SegmentValuation> oldOrigins = stage -> sum(stage, false, atToday.apply(stage));
        Map<Stage, Double> stages = new EnumMap<>(Stage.class);
        stages.putAll(financial);
        stages.put(Stage.OPENING, opening);
        double recalculated = atClose.apply(then).orNaN(Doubles::sum);
        stages.put(Stage.RECALCULATED, recalculated);
        double asRestated = sum(restated, false, atClose.apply(restated));
        stages.put(Stage.RESTATED, asRestated);
        double runOff = asRestated + financial.getOrDefault(Stage.UNWINDING, 0.0);
        Optional<Double> drift = expected.map(stage -> oldOrigins.applyAsDouble(stage) + paidSince(stage) - runOff);
        stages.put(Stage.DRIFT, drift.filter(Double::isFinite).orElse(0.0));
        stages.put(Stage.UPDATED, oldOrigins.applyAsDouble(updated));
        stages.put(Stage.RESELECTED, oldOrigins.applyAsDouble(reselected));
        stages.put(Stage.INFLATED, oldOrigins.applyAsDouble(now));
        stages.put(Stage.NEW_ORIGINS, sum(now, true, closing));
        stages.put(Stage.PAID_AT_CLOSE, sum(restated, false, latest(restated)));
        stages.put(Stage.PAID_ON_OLD, sum(now, false, latest(now)));
        stages.put(Stage.PAID_ON_NEW, sum(now, true, latest(now)));
        Map<Cause, Double> steps = new EnumMap<>(Cause.class);
        for (Cause cause : Cause.values()) {
            Stage.sum(cause)
                    .filter(sum -> stages.keySet().containsAll(sum.added()))
                    .ifPresent(sum -> steps.put(cause, sum.of(stages)));
        }
        if (booked.agrees(opening, recalculated)) {
            steps.remove(Cause.RECALCULATION);
        }
        double end = closing.orNaN(Doubles::sum);
        if (steps.values().removeIf(amount -> !Double.isFinite(amount))) {
            steps.put(
                    Cause.NOT_ANALYSED,
                    end - opening - Doubles.of(steps.values()).sum());
        }
        // A difference of two valuations that agree is rounding, and would print as a cause.
        steps.replaceAll((cause, amount) -> Math.abs(amount) < 1e-11 * Math.abs(opening) ? 0 : amount);
        return new Waterfall(opening, steps, end, stages);
    }

    /** Why a stage has no reserve, if one has none. */
    Optional<Notice> problem() {
        return Stream.of(then, restated, updated, reselected)
                .flatMap(stage -> stage.reserves().problem().stream())
                .findFirst()
                .map(CloseNotice.CHANGE_NOT_ANALYSED::with);
    }

    /** The close's inflated cash flows against the payments since, on the history as now stated. */
    Result<Experience> experience() {
        if (months == 0) {
            return Result.failure(CloseNotice.NOT_ROLLED.with());
        }
        if (months % then.axes().step().months() != 0) {
            return Result.failure(CloseNotice.PART_OF_A_STEP.with());
        }
        Measure main = then.data().main();
        return Experience.expected(then)
                .flatMap(payments -> restated.triangle(main)
                        .flatMap(before -> updated.triangle(main).flatMap(after -> {
                            Doubles actual = Doubles.tabulate(
                                    then.axes().size(),
                                    i -> growth(before, after, then.axes().origin(i)));
                            return actual.stream().allMatch(Double::isNaN)
                                    ? Result.failure(CloseNotice.NOT_ROLLED.with())
                                    : Result.success(Experience.of(
                                            then,
                                            payments,
                                            months / then.axes().step().months(),
                                            actual));
                        })));
    }

    /** NaN for an origin with no new cell: beyond the last age, what it paid is not known. */
    private static double growth(Triangle before, Triangle after, Origin origin) {
        int then = before.axes().row(origin);
        int now = after.axes().row(origin);
        return then < 0 || now < 0 || after.latestColumn(now) == before.latestColumn(then)
                ? Double.NaN
                : after.latest(now) - before.latest(then);
    }
}
