package diagonal.valuation.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.study.Links;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which of some segments stay out of their total, so that no claim is counted twice. */
final class Overlaps {
    private final Links links;
    private final List<Segment> candidates;
    private final Map<Integer, Notice> out = new HashMap<>();

    /** By the id of each underived segment, the derived one that brings its claims into the total. */
    private final Map<Integer, Segment> holders = new HashMap<>();

    private Overlaps(Links links, List<Segment> candidates) {
        this.links = links;
        this.candidates = candidates;
    }

    /** The reasons, by segment id. */
    static Map<Integer, Notice> among(Valuation valuation, List<Segment> candidates) {
        Map<Integer, Notice> nets = new HashMap<>();
        candidates.forEach(gross -> Optional.ofNullable(gross.booking().netSegment())
                .ifPresent(id -> nets.put(id, ValuationNotice.IS_THE_NET.with(gross.name()))));
        Overlaps overlaps =
                new Overlaps(valuation.links(), Lists.filter(candidates, segment -> !nets.containsKey(segment.id())));
        overlaps.derived();
        overlaps.takenOut(valuation.study());
        overlaps.out.putAll(nets);
        return overlaps.out;
    }

    private Map<Integer, Integer> make(Segment segment) {
        return links.make(segment).orElse(Map.of());
    }

    private List<Integer> signed(Segment segment, int sign) {
        Map<Integer, Integer> counts = make(segment);
        return Lists.filter(counts.keySet(), id -> counts.getOrDefault(id, 0) == sign);
    }

    /** A derived segment stands for its sources, the widest first, unless it hands its result back to them. */
    private void derived() {
        Set<Integer> ids = Set.copyOf(Lists.map(candidates, Segment::id));
        List<Segment> derived = candidates.stream()
                .filter(segment -> segment.derivation().isDerived())
                .sorted(Comparator.comparingInt(segment -> -signed(segment, 1).size()))
                .toList();
        for (Segment segment : derived) {
            Optional<Segment> rival = signed(segment, 1).stream()
                    .map(holders::get)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (rival.isPresent()) {
                boolean within = rival.orElseThrow().derivation().sources().contains(segment.id());
                out.put(
                        segment.id(),
                        (within ? ValuationNotice.IS_A_PART : ValuationNotice.OVERLAPS)
                                .with(rival.orElseThrow().name()));
            } else if (segment.derivation().allocates()
                    && segment.derivation().added().stream().anyMatch(ids::contains)) {
                out.put(segment.id(), ValuationNotice.IS_ALLOCATED.with());
            } else {
                signed(segment, 1).forEach(id -> holders.put(id, segment));
            }
        }
        holders.forEach((id, holder) -> out.put(id, ValuationNotice.IS_A_PART.with(holder.name())));
    }

    /** What is subtracted from a segment lies within it, and is counted only beside a remainder that lacks it. */
    private void takenOut(Study study) {
        List<Segment> counted = Lists.filter(candidates, segment -> !out.containsKey(segment.id()));
        Set<Integer> lacking = counted.stream()
                .flatMap(segment -> signed(segment, -1).stream())
                .collect(Collectors.toSet());
        Map<Integer, Segment> present = new HashMap<>();
        counted.forEach(segment -> signed(segment, 1).forEach(id -> present.put(id, segment)));
        for (Segment difference : Lists.filter(
                study.segments(), segment -> !segment.derivation().subtracted().isEmpty())) {
            Optional<Segment> whole = signed(difference, 1).stream()
                    .map(present::get)
                    .filter(Objects::nonNull)
                    .findFirst();
            for (Integer id : Lists.filter(signed(difference, -1), one -> !lacking.contains(one))) {
                Segment part = present.get(id);
                whole.filter(one -> part != null && !one.equals(part))
                        .ifPresent(
                                one -> out.put(requireNonNull(part).id(), ValuationNotice.IS_A_PART.with(one.name())));
            }
        }
    }
}
