package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A portfolio against the last close. The segments that have gone since count in its totals. */
public record PortfolioChange(Portfolio portfolio, SinceClose last) {
    /** A segment of today, of the close or of both. */
    public record Part(String name, Waterfall waterfall) {}

    public double openingReserve() {
        return Stream.concat(portfolio.segments().stream(), portfolio.gone().stream())
                .mapToDouble(segment -> last.opening(segment, Booked.Item.RESERVE))
                .sum();
    }

    public Total ofReserve() {
        Total today = portfolio.reserve();
        Doubles opening = Doubles.of(portfolio.segments(), segment -> last.opening(segment, Booked.Item.RESERVE));
        return new Total(today.parts().minus(opening), today.sum().map(reserve -> reserve - openingReserve()));
    }
    /** Today's segments, then those that have gone. */
    public List<Part> parts(SinceClose.Explained figure) {
        List<Part> parts = new ArrayList<>();
        for (Segment segment : portfolio.segments()) {
            portfolio
                    .progress()
                    .report((double) parts.size() / portfolio.segments().size());
            parts.add(new Part(segment.name(), last.waterfall(segment, figure)));
        }
        for (Segment segment : portfolio.gone()) {
            parts.add(new Part(segment.name(), Waterfall.ofWholeSegment(last.opening(segment, figure.item()), 0)));
        }
        return parts;
    }

    public Waterfall total(SinceClose.Explained figure) {
        List<Waterfall> parts = parts(figure).stream().map(Part::waterfall).toList();
        Map<Waterfall.Cause, Double> steps = new EnumMap<>(Waterfall.Cause.class);
        parts.forEach(part -> part.steps().forEach((cause, amount) -> steps.merge(cause, amount, Double::sum)));
        return new Waterfall(
                Doubles.of(parts, Waterfall::opening).sum(),
                steps,
                Doubles.of(parts, Waterfall::closing).sum(),
                Map.of());
    }

    public SinceClose.CatchUps catchUps() {
        List<SinceClose.CatchUps> all = Lists.map(Lists.concat(portfolio.segments(), portfolio.gone()), last::catchUps);
        return new SinceClose.CatchUps(
                Doubles.of(all, SinceClose.CatchUps::opening).sum(),
                Doubles.of(all, SinceClose.CatchUps::closing).sum());
    }
}
