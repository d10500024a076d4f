package diagonal.valuation.segment;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.study.BookingChoices;
import diagonal.study.Segment;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The reinsurers' part of a segment, by origin.
 *
 * @param reserves of the earned reserve before the load
 * @param ratios in which the load is ceded, between 0 and 1, and {@code ofAdjustments} likewise
 * @param paid to date, and {@code paidApart} the same on the claims that are taken out of the triangle
 */
public record Cession(Doubles reserves, Doubles ratios, Doubles ofAdjustments, Doubles paid, Doubles paidApart) {
    /** Below this share of what is already known, a reserve is too small for its ratio to mean much. */
    private static final double SLIGHT = 0.05;

    public enum Way {
        NONE,
        QUOTA_SHARE,
        CEDED_DATA,
        NET_SEGMENT
    }

    public static Way basis(Segment segment) {
        if (segment.booking().netSegment() != null) {
            return Way.NET_SEGMENT;
        } else if (segment.booking().hasQuotaShare()) {
            return Way.QUOTA_SHARE;
        }
        return hasData(segment) && missingData(segment).isEmpty() ? Way.CEDED_DATA : Way.NONE;
    }

    private static boolean hasData(Segment segment) {
        return segment.triangles().keySet().stream().anyMatch(measure -> measure.gross() != measure);
    }

    private static Optional<Measure> missingData(Segment segment) {
        return Lists.first(
                List.of(Measure.INCURRED, Measure.CEDED_INCURRED, cededMain(segment)),
                measure -> segment.triangle(measure).isEmpty());
    }

    private static Measure cededMain(Segment segment) {
        return segment.main() == Measure.PAID ? Measure.CEDED_PAID : Measure.CEDED_INCURRED;
    }

    static Optional<Notice> unusedData(Segment segment) {
        return hasData(segment) && basis(segment) == Way.NONE
                ? missingData(segment).map(BookingNotice.CEDED_DATA_INCOMPLETE::with)
                : Optional.empty();
    }

    static Result<Cession> of(SegmentValuation valuation) {
        BookingChoices choices = valuation.segment().booking();
        return valuation.booked().earnedReserves().flatMap(gross -> {
            Doubles latest = valuation.selected().orElseThrow().latest();
            return switch (basis(valuation.segment())) {
                case NONE, QUOTA_SHARE -> {
                    Doubles shares = Doubles.of(valuation.axes().origins(), choices::quotaShare);
                    yield Result.success(new Cession(
                            gross.times(shares),
                            shares,
                            shares,
                            latest.times(shares),
                            apart(valuation, shares, valuation.data().main())));
                }
                case CEDED_DATA -> fromData(valuation, gross, latest);
                case NET_SEGMENT -> valuation.net().flatMap(net -> lessNet(valuation, net, gross, latest));
            };
        });
    }

    /** The ceded part of what is taken out of a triangle, at each claim's own share or else its origin's. */
    private static Doubles apart(SegmentValuation valuation, Doubles shares, Measure measure) {
        Axes axes = valuation.axes();
        return valuation
                .booked()
                .byOrigin(one -> one.liesIn(axes)
                        ? one.takenOut(measure, axes.valuationMonth())
                                * requireNonNullElse(one.cededShare(), shares.get(one.row(axes)))
                        : 0);
    }

    /** Earned ultimate × ceded incurred / gross incurred − ceded paid, all without the claims that are taken out. */
    private static Result<Cession> fromData(SegmentValuation valuation, Doubles gross, Doubles latest) {
        return valuation
                .triangle(Measure.INCURRED)
                .map(Triangle::latest)
                .flatMap(incurred -> ceded(valuation, Measure.CEDED_INCURRED)
                        .flatMap(cededIncurred -> ceded(valuation, cededMain(valuation.segment()))
                                .map(cededPaid -> {
                                    Doubles overall = ratios(
                                            cededIncurred,
                                            incurred.plus(valuation.booked().takenOut(Measure.INCURRED)));
                                    Doubles shares = ratios(
                                            cededIncurred.minus(apart(valuation, overall, Measure.INCURRED)), incurred);
                                    Doubles paidApart = apart(
                                            valuation, overall, valuation.data().main());
                                    Doubles paid = cededPaid.minus(paidApart);
                                    return inRatio(
                                            gross.plus(latest).times(shares).minus(paid),
                                            gross,
                                            latest,
                                            shares,
                                            paid,
                                            paidApart);
                                })));
    }

    /** An origin that the ceded triangle lacks has ceded nothing. */
    private static Result<Doubles> ceded(SegmentValuation valuation, Measure measure) {
        Axes axes = valuation.axes();
        return valuation
                .segment()
                .prepared(measure)
                .flatMap(own -> own.axes().valuationMonth() != axes.valuationMonth()
                                || own.axes().originGrain() != axes.originGrain()
                        ? Result.failure(BookingNotice.CEDED_AT_OTHER_DATE.with(measure))
                        : Result.success(Doubles.of(
                                axes.origins(),
                                origin -> own.axes().row(origin) < 0
                                        ? 0
                                        : own.latest(own.axes().row(origin)))));
    }

    private static Result<Cession> lessNet(
            SegmentValuation valuation, SegmentValuation net, Doubles gross, Doubles latest) {
        String name = net.segment().name();
        if (!net.axes().origins().equals(valuation.axes().origins())
                || net.axes().valuationMonth() != valuation.axes().valuationMonth()
                || net.data().main() != valuation.data().main()) {
            return Result.failure(BookingNotice.NET_UNLIKE.with(name));
        }
        double scale = net.segment().money().scaleTo(valuation.segment().money());
        UnaryOperator<Doubles> scaled = amounts -> amounts.map(amount -> scale * amount);
        return net.booked()
                .earnedReserves()
                .explained(problem -> BookingNotice.NET_FAILS.with(name, problem))
                .map(scaled)
                .map(kept -> {
                    Doubles paid = latest.minus(
                            scaled.apply(net.selected().orElseThrow().latest()));
                    Measure main = net.data().main();
                    return inRatio(
                            gross.minus(kept),
                            gross,
                            latest,
                            ratios(paid, latest),
                            paid,
                            valuation
                                    .booked()
                                    .takenOut(main)
                                    .minus(scaled.apply(net.booked().takenOut(main))));
                });
    }

    /** An origin with no gross amount takes the segment's ratio. */
    private static Doubles ratios(Doubles ceded, Doubles gross) {
        double overall = gross.sum() == 0 ? 0 : ceded.sum() / gross.sum();
        return Doubles.tabulate(gross.size(), i -> gross.get(i) == 0 ? overall : ceded.get(i) / gross.get(i));
    }

    /** @param otherwise the ratio of an origin that has no reserve */
    private static Cession inRatio(
            Doubles reserves, Doubles gross, Doubles latest, Doubles otherwise, Doubles paid, Doubles paidApart) {
        Doubles ratios = Doubles.tabulate(
                gross.size(), i -> gross.get(i) == 0 ? otherwise.get(i) : reserves.get(i) / gross.get(i));
        DoubleUnaryOperator held = ratio -> Math.max(0, Math.min(1, ratio));
        // An adjustment may be far larger than a mature origin's reserve, and must not swing with it.
        Doubles steady = Doubles.tabulate(gross.size(), i -> {
            double weight = gross.get(i) == 0 ? 0 : Math.min(1, Math.abs(gross.get(i) / (SLIGHT * latest.get(i))));
            return weight * held.applyAsDouble(ratios.get(i)) + (1 - weight) * held.applyAsDouble(otherwise.get(i));
        });
        return new Cession(reserves, ratios.map(held), steady, paid, paidApart);
    }
}
