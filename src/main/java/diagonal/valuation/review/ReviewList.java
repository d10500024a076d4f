package diagonal.valuation.review;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.history.Acceptance;
import diagonal.study.source.AssumedReading;
import diagonal.valuation.Warning;
import diagonal.valuation.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** A portfolio's reasons to look, with the segment that has the most at stake first, and those that are accepted last. */
public record ReviewList(List<Line> lines) {
    /** @param amount in the totals' money; NaN where the segment has no rate */
    public record Line(Segment segment, Flag flag, double amount, Optional<Acceptance> acceptance) {
        public boolean isOpen() {
            return acceptance.filter(given -> given.covers(flag.amount())).isEmpty();
        }

        /** A segment with no reserve comes before any amount. */
        double weight() {
            return !isOpen()
                    ? 0
                    : flag.reason() == Acceptance.Reason.NO_RESERVE
                            ? Double.MAX_VALUE
                            : Math.abs(Double.isNaN(amount) ? flag.amount() : amount);
        }
    }

    public static ReviewList of(Portfolio portfolio) {
        History history = portfolio.valuation().study().history();
        List<Line> lines = new ArrayList<>();
        Map<Integer, Double> largest = new HashMap<>();
        List<Segment> members = portfolio.members();
        AtomicInteger done = new AtomicInteger();
        List<List<Flag>> flags = members.parallelStream()
                .map(segment -> {
                    portfolio.progress().report((double) done.getAndIncrement() / members.size());
                    return Flags.of(portfolio.valuation(), segment);
                })
                .toList();
        for (int k = 0; k < members.size(); k++) {
            Segment segment = members.get(k);
            List<Line> own = Lists.map(
                    flags.get(k),
                    flag -> new Line(
                            segment,
                            flag,
                            flag.amount() * portfolio.factor(segment).orElse(Double.NaN),
                            history.acceptance(segment.id(), flag.reason())));
            largest.put(
                    segment.id(), own.stream().mapToDouble(Line::weight).max().orElse(0));
            lines.addAll(own);
        }
        for (AssumedReading assumed : portfolio.valuation().study().assumedReadings()) {
            ofAssumption(portfolio, assumed).ifPresent(line -> {
                lines.add(line);
                largest.merge(line.segment().id(), line.weight(), Math::max);
            });
        }
        lines.sort(Comparator.comparing((Line one) -> !one.isOpen())
                .thenComparingDouble(one -> -largest.getOrDefault(one.segment().id(), 0.0))
                .thenComparingInt(one -> one.segment().id())
                .thenComparingDouble(one -> -one.weight()));
        return new ReviewList(List.copyOf(lines));
    }

    /** One line, under the first of its segments. At stake is the whole reserve of those that rest on the reading. */
    private static Optional<Line> ofAssumption(Portfolio portfolio, AssumedReading assumed) {
        List<Segment> shaped =
                Lists.filter(portfolio.members(), segment -> assumed.segments().contains(segment.id()));
        double atStake = Doubles.of(
                        shaped,
                        segment ->
                                portfolio.valuation().segment(segment).reserve().orElse(0.0)
                                        * portfolio.factor(segment).orElse(0.0))
                .sum();
        Flag flag = new Flag(
                Acceptance.Reason.ASSUMED_READING, atStake, new Warning(Segment.Topic.DATA, null, assumed.notice()));
        return shaped.stream().findFirst().map(first -> new Line(first, flag, atStake, Optional.empty()));
    }

    public int openSegments() {
        return (int) lines.stream()
                .filter(Line::isOpen)
                .map(one -> one.segment().id())
                .distinct()
                .count();
    }
}
