package diagonal.valuation.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.study.BookingChoices;
import diagonal.study.Close;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.SegmentValuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * One segment by origin year, at each of its year ends. An amount is nil before its origin began, and NaN where it is not
 * known: an estimate that was never booked is never rebuilt.
 */
public final class YearlyHistory {
    private final SegmentFigures figures;
    private final Segment segment;
    private final Axes axes;
    /** The month, from 0, in which its years start. */
    private final int offset;

    private final Map<Integer, Booked> closes = new HashMap<>();

    public YearlyHistory(Valuation valuation, Segment segment) {
        this.figures = valuation.figures(segment);
        this.segment = segment;
        this.axes = figures.valuation().axes();
        this.offset = segment.yearOffset();
        List<Close> stored = Lists.filter(
                valuation.study().history().closes(), close -> close.results().containsKey(segment.id()));
        for (int k = 0; k < stored.size(); k++) {
            SegmentFigures then = figures.closes().get(stored.size() - 1 - k);
            Segment closed = then.inputs().segment();
            closes.put(closed.valuationMonth(), byOrigin(stored.get(k).resultsOf(closed), then));
        }
        closes.put(axes.valuationMonth(), figures.bestEstimate());
    }

    /** Format 1 kept no estimates by origin. They are those of the close's own study, provided that it gives the booked total. */
    private static Booked byOrigin(Booked stored, SegmentFigures then) {
        if (!stored.estimates().isEmpty()) {
            return stored;
        }
        Booked again = then.bestEstimate();
        return stored.agrees(stored.get(Booked.Item.RESERVE), again.get(Booked.Item.RESERVE)) ? again : stored;
    }

    public int year(Origin origin) {
        return segment.yearOf(origin);
    }

    public int currentYear() {
        return Math.floorDiv(axes.valuationMonth() - 1 - offset, 12);
    }

    public int firstYear() {
        return year(axes.origin(0));
    }

    public boolean isAtYearEnd() {
        return Math.floorMod(axes.valuationMonth() - offset, 12) == 0;
    }

    /** The month after a year's end, or after the valuation date if that comes first. */
    private int end(int year) {
        return Math.min(axes.valuationMonth(), 12 * (year + 1) + offset);
    }

    private double sum(Map<Origin, Double> amounts, IntPredicate years) {
        return amounts.entrySet().stream()
                .filter(entry -> years.test(year(entry.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** Of today's figures by origin. */
    public double sum(Function<SegmentValuation, Result<Doubles>> figure, IntPredicate years) {
        return figure.apply(figures.valuation()).orNaN(all -> sum(axes.byOrigin(all), years));
    }

    /** As in the data, with the claims that are taken out of the triangles. */
    public double standing(Measure measure, IntPredicate years, int atEndOf) {
        Optional<Triangle> data = segment.triangle(measure);
        boolean any = axes.origins().stream().anyMatch(origin -> years.test(year(origin)) && year(origin) <= atEndOf);
        return !any
                ? 0
                : data.map(all -> sum(all.axes().byOrigin(all.standingAt(end(atEndOf))), years))
                        .orElse(Double.NaN);
    }

    /** Paid plus the gross or the net figure less handling, as booked at the end of a year. */
    public double estimate(boolean net, IntPredicate years, int atEndOf) {
        List<Integer> wanted = axes.origins().stream()
                .map(this::year)
                .distinct()
                .filter(year -> years.test(year) && year <= atEndOf)
                .toList();
        Booked closed = closes.get(end(atEndOf));
        Map<Origin, Double> booked = closed == null ? Map.of() : net ? closed.netEstimates() : closed.estimates();
        return Doubles.of(
                        wanted,
                        year -> booked.keySet().stream().anyMatch(origin -> year(origin) == year)
                                ? sum(booked, own -> own == year)
                                : typed(net, year, atEndOf))
                .sum();
    }

    private double typed(boolean net, int year, int atEndOf) {
        BookingChoices choices = segment.booking();
        boolean cedes = figures.valuation().booked().uses(BookedLine.CEDED);
        return end(atEndOf) == axes.valuationMonth()
                ? Double.NaN
                : (net && cedes ? choices.pastNet() : choices.pastEstimates())
                        .getOrDefault(place(year, atEndOf), Double.NaN);
    }

    /** Where an estimate is typed. */
    public Place place(int year, int atEndOf) {
        return new Place(new Origin(12 * year + offset, Grain.YEAR), new Age(12 * (atEndOf - year + 1)));
    }

    /** Whether a year end's estimates come from a stored close, or are today's. */
    public boolean isBooked(int atEndOf) {
        return closes.containsKey(end(atEndOf))
                && !requireNonNull(closes.get(end(atEndOf))).estimates().isEmpty();
    }

    /** The present value of each origin's claims, without handling. */
    public double discounted(IntPredicate years) {
        DiscountCurve curve = figures.inputs().ifrs17().curve();
        return sum(
                own -> own.booked()
                        .flows(Side.GROSS, Piece.CLAIMS)
                        .flatMap(claims -> own.booked()
                                .flows(Side.GROSS, Piece.ADJUSTMENTS)
                                .map(claims::plus))
                        .map(flows -> {
                            Doubles factors = new PresentValue(flows.byPeriod(), axes.step(), curve).factors();
                            return flows.times((i, t) -> factors.get(t)).byOrigin();
                        }),
                years);
    }
}
