package diagonal.valuation.review;

import diagonal.core.Lists;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.history.Acceptance;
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
        lines.sort(Comparator.comparing((Line one) -> !one.isOpen())
                .thenComparingDouble(one -> -largest.getOrDefault(one.segment().id(), 0.0))
                .thenComparingInt(one -> one.segment().id())
                .thenComparingDouble(one -> -one.weight()));
        return new ReviewList(List.copyOf(lines));
    }

    public int openSegments() {
        return (int) lines.stream()
                .filter(Line::isOpen)
                .map(one -> one.segment().id())
                .distinct()
                .count();
    }
}
