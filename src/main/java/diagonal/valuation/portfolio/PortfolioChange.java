package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.segment.BookedLine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A portfolio against the last close. A segment that has entered or left its totals since counts as having come or gone. */
public final class PortfolioChange {
    /**
     * A segment of today's total, of the close's or of both.
     *
     * @param name a segment's, or a cause that belongs to none
     * @param then the factor of its opening figure, and {@code now} that of its steps
     */
    public record Part(Object name, Waterfall waterfall, double then, double now, String currency) {}

    private final Portfolio portfolio;
    private final Portfolio before;
    private final SinceClose last;

    /** By segment id, for those in the close's total. */
    private final Map<Integer, Double> closeFactors = new HashMap<>();

    private final List<Segment> left;

    PortfolioChange(Portfolio portfolio, SinceClose last) {
        this.portfolio = portfolio;
        this.last = last;
        Study today = portfolio.valuation().study();
        Study closed = last.close().study();
        this.before = portfolio.in(last.valuation());
        Set<Integer> counted = Set.copyOf(Lists.map(portfolio.segments(), Segment::id));
        for (Segment then : before.segments()) {
            Segment segment =
                    counted.contains(then.id()) ? today.segment(then.id()).orElseThrow() : then;
            double scale = segment.money().scaleTo(portfolio.money());
            closeFactors.put(then.id(), scale * closeRate(segment.money().currency(), closed, today));
        }
        this.left = Lists.filter(before.segments(), then -> !counted.contains(then.id()));
    }

    /** The close's rate into today's currency, or today's where the close had none. */
    private double closeRate(String currency, Study closed, Study today) {
        String total = portfolio.money().currency();
        Optional<Double> then =
                closed.rate(currency).flatMap(rate -> closed.rate(total).map(pivot -> rate / pivot));
        return currency.isEmpty() || currency.equals(total)
                ? 1
                : then.or(() -> today.rate(currency)).orElse(Double.NaN);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    /** The segments of the close's total that are not in today's. */
    public List<Segment> left() {
        return left;
    }

    public SinceClose last() {
        return last;
    }

    /** As booked, at the close's rate; nil for a segment that was not in its total. */
    public double opening(Segment segment, Booked.Item item) {
        Double factor = closeFactors.get(segment.id());
        return factor == null ? 0 : factor * last.opening(segment, item);
    }

    public double openingReserve() {
        return Doubles.of(Lists.concat(portfolio.segments(), left), segment -> opening(segment, Booked.Item.RESERVE))
                .sum();
    }

    public Total ofReserve() {
        Total today = portfolio.reserve();
        Doubles opening = Doubles.of(portfolio.segments(), segment -> opening(segment, Booked.Item.RESERVE));
        return new Total(today.parts().minus(opening), today.sum().map(reserve -> reserve - openingReserve()));
    }

    /** Today's segments, then those that have left, then what diversification takes off their risk adjustments. */
    public List<Part> parts(SinceClose.Explained figure) {
        List<Part> parts = new ArrayList<>();
        for (Segment segment : portfolio.segments()) {
            portfolio
                    .progress()
                    .report((double) parts.size() / portfolio.segments().size());
            double now = portfolio.factor(segment).orElseThrow();
            double then = closeFactors.getOrDefault(segment.id(), now);
            Waterfall own = closeFactors.containsKey(segment.id())
                    ? last.waterfall(segment, figure, portfolio.progress())
                    : last.asNew(segment, figure, portfolio.progress());
            parts.add(new Part(
                    segment.name(),
                    own.converted(then, now),
                    then,
                    now,
                    segment.money().currency()));
        }
        left.forEach(segment -> parts.add(
                new Part(segment.name(), Waterfall.ofWholeSegment(opening(segment, figure.item()), 0), 1, 1, "")));
        if (figure.isRiskAdjustment() && parts.size() > 1) {
            parts.add(diversification(Lists.map(parts, Part::waterfall)));
        }
        return parts;
    }

    /** Each date has its own correlations. */
    private Part diversification(List<Waterfall> all) {
        Doubles booked = Doubles.of(before.segments(), then -> opening(then, Booked.Item.RISK_ADJUSTMENT));
        double opening =
                Doubles.of(all, Waterfall::opening).sum() * (before.risk().keptShare(booked) - 1);
        double closing = Doubles.of(all, Waterfall::closing).sum()
                * (portfolio
                                .risk()
                                .keptShare(
                                        portfolio.risk().entity().adjustments().parts())
                        - 1);
        return new Part(
                Waterfall.Cause.DIVERSIFICATION,
                new Waterfall(opening, Map.of(Waterfall.Cause.DIVERSIFICATION, closing - opening), closing, Map.of()),
                1,
                1,
                "");
    }

    public Waterfall total(SinceClose.Explained figure) {
        return total(parts(figure));
    }

    static Waterfall total(List<Part> each) {
        List<Waterfall> parts = Lists.map(each, Part::waterfall);
        Map<Waterfall.Cause, Double> steps = new EnumMap<>(Waterfall.Cause.class);
        parts.forEach(part -> part.steps().forEach((cause, amount) -> steps.merge(cause, amount, Double::sum)));
        return new Waterfall(
                Doubles.of(parts, Waterfall::opening).sum(),
                steps,
                Doubles.of(parts, Waterfall::closing).sum(),
                Map.of());
    }

    /** Those that say something of this portfolio. */
    public List<SinceClose.Explained> figures() {
        boolean cedes = portfolio.uses(BookedLine.CEDED) || before.uses(BookedLine.CEDED);
        return Lists.filter(
                List.of(
                        SinceClose.Explained.RESERVE,
                        SinceClose.Explained.NET,
                        SinceClose.Explained.PRESENT_VALUE,
                        SinceClose.Explained.RISK_ADJUSTMENT),
                figure -> cedes || figure != SinceClose.Explained.NET);
    }

    public SinceClose.CatchUps catchUps() {
        Doubles opening = Doubles.of(
                Lists.concat(portfolio.segments(), left),
                segment -> closeFactors.getOrDefault(segment.id(), 0.0)
                        * last.catchUps(segment).opening());
        Doubles closing = Doubles.of(
                portfolio.segments(), segment -> last.catchUps(segment).closing());
        return new SinceClose.CatchUps(
                opening.sum(), closing.times(portfolio.factors()).sum());
    }
}
