package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.Carried;
import diagonal.valuation.segment.Expected;
import diagonal.valuation.segment.SegmentValuation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One segment valued at each point of its way from the last close to today. Each changes one thing: the close's history as now
 * stated; today's data; today's selections; today's inflation.
 *
 * @param expected as {@code updated}, had the data gone as the close expected
 */
record Stages(
        SegmentValuation then,
        SegmentValuation restated,
        Optional<SegmentValuation> expected,
        SegmentValuation updated,
        SegmentValuation reselected,
        SegmentValuation inflated,
        SegmentValuation now) {
    static Stages of(SegmentValuation then, SegmentValuation now) {
        int months = Math.max(0, Continuity.elapsed(then.segment(), now.segment()));
        Segment today = now.segment();
        // What is taken out of a triangle is data.
        Segment asClosed = onClosePremium(
                then.segment()
                        .with()
                        .triangles(today.triangles())
                        .exposures(today.exposures())
                        .booking(then.segment()
                                .booking()
                                .withAdjustments(today.booking().adjustments()))
                        .ultimates(withPriorsOfNewOrigins(then, now))
                        .inflation(then.inflationAfter(months))
                        .build(),
                then,
                now);
        Segment carried = holdingAsToday(PassedTime.keepingColumns(then, asClosed), then, now);
        // An index that deflates the past is data, and the new diagonal needs its new level.
        Economy economy =
                then.inflation().economy().adding(now.inflation().economy().series());
        SegmentValuation restated = then.holdingOutlook(
                withWholeHistory(then, asClosed, months), then.inflation().economy(), 0);
        SegmentValuation updated = then.holdingOutlook(carried, economy, months);
        Segment chosen = onClosePremium(today, then, now);
        Optional<SegmentValuation> expected = months == 0
                ? Optional.empty()
                : ExpectedData.of(restated, updated).map(segment -> then.holdingOutlook(segment, economy, months));
        return new Stages(
                        then,
                        restated,
                        expected,
                        updated,
                        then.holdingOutlook(chosen.withInflation(carried.inflation()), economy, months),
                        chosen.equals(today) ? now : now.whatIf(same -> chosen),
                        now)
                .withNet();
    }

    /** A linked net segment goes through the same stages. */
    private Stages withNet() {
        Optional<SegmentValuation> before = then.net().toOptional();
        Optional<SegmentValuation> after = now.net().toOptional();
        if (before.isPresent()
                && after.isPresent()
                && before.orElseThrow().segment().id()
                        == after.orElseThrow().segment().id()) {
            Stages net = of(before.orElseThrow(), after.orElseThrow());
            return new Stages(
                    then,
                    restated.withNet(net.restated),
                    expected,
                    updated.withNet(net.updated),
                    reselected.withNet(net.reselected),
                    inflated.withNet(net.inflated),
                    now);
        }
        return new Stages(
                then,
                before.map(restated::withNet).orElse(restated),
                expected,
                updated,
                after.map(reselected::withNet).orElse(reselected),
                inflated,
                now);
    }

    int months() {
        return Math.max(0, Continuity.elapsed(then.segment(), now.segment()));
    }

    boolean isNew(Origin origin) {
        return isAfter(then, origin);
    }

    private static boolean isAfter(SegmentValuation then, Origin origin) {
        return origin.startMonth() >= then.axes().newest().endMonth();
    }

    boolean isDropped(Origin origin) {
        return origin.endMonth() <= now.axes().origin(0).startMonth();
    }

    /** More premium on an origin that the close had not fully earned is new exposure, and restates nothing. */
    private static Segment onClosePremium(Segment segment, SegmentValuation then, SegmentValuation now) {
        if (!then.data().isPartEarned()
                || !then.premium().succeeded()
                || then.axes().valuationMonth() == now.axes().valuationMonth()) {
            return segment;
        }
        Map<Origin, Double> premiums =
                new HashMap<>(now.premium().map(now.axes()::byOrigin).orElse(Map.of()));
        Map<Origin, Double> shares = then.axes().byOrigin(then.data().earnedShares());
        then.axes().byOrigin(then.premium().orElseThrow()).forEach((origin, premium) -> {
            if (shares.getOrDefault(origin, 1.0) < 1) {
                premiums.put(origin, premium);
            }
        });
        return segment.withEarning(segment.earning().withWholePremiums(premiums).withShares(shares));
    }

    /** What the close held gives way to what is held today. */
    private static Segment holdingAsToday(Segment carried, SegmentValuation then, SegmentValuation now) {
        Segment stated = then.stated();
        boolean released = stated.ultimates().hold() != UltimateChoices.Hold.NOTHING;
        Segment own = !released
                ? carried
                : carried.withDevelopment(stated.development())
                        .withUltimates(carried.ultimates()
                                .withByOrigin(stated.ultimates().byOrigin()));
        Segment held = own.withUltimates(
                own.ultimates().withHold(now.segment().ultimates().hold()));
        Segment started = Carried.holding(held, then).orElse(held);
        return released ? Carried.started(then.whatIf(any -> started)).orElse(started) : started;
    }

    /**
     * Today's data at the close's date. A moving window has lost its oldest origins, and a new short diagonal has replaced the old one.
     * Neither is a restatement, so the close's own amounts fill those cells.
     */
    private static Segment withWholeHistory(SegmentValuation then, Segment carried, int months) {
        Segment shortened = carried.monthsAgo(months).orElse(carried);
        Segment whole = shortened;
        for (Map.Entry<Measure, Dataset> entry : then.segment().triangles().entrySet()) {
            Triangle old = entry.getValue().current();
            Dataset data = carried.triangles().get(entry.getKey());
            boolean sparse = data != null
                    && Stream.of(old, data.current())
                            .anyMatch(one -> ShortDiagonals.columnsOf(one).isPresent());
            if (data != null && (sparse || data.current().axes().row(old.axes().origin(0)) < 0)) {
                Triangle kept = data.current();
                Triangle.Amounts amounts = (i, j) -> kept.axes().row(old.axes().origin(i)) < 0
                                || (sparse
                                        && !(old.has(i, j)
                                                && Double.isFinite(
                                                        kept.at(old.axes().place(i, j)))))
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

    /** Without an a priori for a new origin a method would fail for all. Its value does not matter: only old origins are read. */
    private static UltimateChoices withPriorsOfNewOrigins(SegmentValuation then, SegmentValuation now) {
        UltimateChoices old = then.segment().ultimates();
        Map<Origin, Double> ratios = new HashMap<>(old.options().lossRatios());
        if (old.options().lossRatio() == null
                && !ratios.isEmpty()
                && !old.rolled().isUsed()) {
            now.axes().origins().stream()
                    .filter(origin -> isAfter(then, origin))
                    .forEach(origin -> ratios.putIfAbsent(
                            origin, now.options().lossRatios().getOrDefault(origin, 1.0)));
        }
        return old.withOptions(old.options().withLossRatios(ratios));
    }

    /** Why a stage has no reserve, if one has none. */
    Optional<Notice> problem() {
        return Stream.of(then, restated, updated, reselected)
                .flatMap(stage -> stage.booked().amounts(Side.GROSS, Piece.CLAIMS).problem().stream())
                .findFirst()
                .map(CloseNotice.CHANGE_NOT_ANALYSED::with);
    }

    /** The close's inflated cash flows against the payments since, on the history as now stated. */
    Result<Experience> experience() {
        int months = months();
        if (months == 0) {
            return Result.failure(CloseNotice.NOT_ROLLED.with());
        }

        Measure main = then.data().main();
        return Expected.flows(then, main)
                .flatMap(payments -> restated.triangle(main)
                        .flatMap(before -> updated.triangle(main).flatMap(after -> {
                            Doubles actual = Doubles.tabulate(
                                    then.axes().size(),
                                    i -> growth(before, after, then.axes().origin(i)));
                            return actual.stream().allMatch(Double::isNaN)
                                    ? Result.failure(CloseNotice.NOT_ROLLED.with())
                                    : Result.success(Experience.of(then, payments, months, actual));
                        })));
    }

    /** NaN for an origin with no new cell: beyond the last age, what it paid is not known. */
    private static double growth(Triangle before, Triangle after, Origin origin) {
        int then = before.axes().row(origin);
        int now = after.axes().row(origin);
        return then < 0
                        || now < 0
                        || after.axes().month(now, after.latestColumn(now))
                                <= before.axes().month(then, before.latestColumn(then))
                ? Double.NaN
                : after.latest(now) - before.latest(then);
    }
}
