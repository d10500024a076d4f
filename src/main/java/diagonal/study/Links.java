package diagonal.study;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Borrowing;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Measure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the segments of one study take from each other, followed to its end to make each segment's {@link Inputs}. */
public final class Links {
    private final Study study;
    private final Map<Integer, Segment> segments = new HashMap<>();
    private final Map<Integer, List<Segment>> wholes = new HashMap<>();
    private final List<Links> closes;
    private final Once<DerivedData> data = new Once<>();
    private final Memo<Integer, Result<List<Allotment>>> allotments = new Memo<>();

    public Links(Study study) {
        this.study = study;
        this.closes = Lists.map(study.history().closes(), close -> new Links(close.study()));
        for (Segment segment : study.segments()) {
            segments.put(segment.id(), segment);
            if (segment.derivation().allocates()) {
                segment.derivation()
                        .added()
                        .forEach(part -> wholes.computeIfAbsent(part, first -> new ArrayList<>())
                                .add(segment));
            }
        }
    }

    public Optional<Inputs> inputs(int id) {
        return Optional.ofNullable(segments.get(id)).map(this::inputs);
    }

    public Inputs inputs(Segment segment) {
        Optional<Segment> net = Optional.ofNullable(segment.booking().netSegment())
                .map(segments::get)
                .filter(other -> netFault(segment).isEmpty());
        return alone(segment).withNet(net.map(this::alone));
    }

    /** Without its net segment. */
    private Inputs alone(Segment segment) {
        List<Inputs> earlier = new ArrayList<>();
        closes.forEach(close -> close.inputs(segment.id()).ifPresent(then -> earlier.add(0, then)));
        return today(segment).withCloses(earlier);
    }

    private Optional<Notice> netFault(Segment gross) {
        return Optional.ofNullable(gross.booking().netSegment()).flatMap(id -> {
            Segment net = segments.get(id);
            if (net == null) {
                return Optional.of(LinkNotice.SOURCE_GONE.with(gross.name()));
            } else if (net.booking().netSegment() != null) {
                return Optional.of(LinkNotice.NET_HAS_A_NET.with(gross.name(), net.name()));
            }
            return net.money().currency().equals(gross.money().currency())
                    ? Optional.empty()
                    : Optional.of(LinkNotice.NET_IN_OTHER_CURRENCY.with(gross.name(), net.name()));
        });
    }

    private Inputs today(Segment segment) {
        Optional<Notice> broken = brokenData(segment);
        Result<Optional<Allotment>> allotment = Result.unless(broken, segment).flatMap(this::allotment);
        double sigma = study.solvency().sigmas().get(segment.risk().line() - 1);
        Ifrs17Choices ifrs17 =
                study.ifrs17().withCurve(study.curve(segment.money().currency()));
        return new Inputs(
                lent(segment),
                study.scenarioOf(segment),
                study.economy(),
                study.runs(),
                ifrs17,
                sigma,
                allotment,
                Optional.empty(),
                List.of());
    }

    private Optional<Notice> brokenData(Segment segment) {
        if (!segment.derivation().isDerived()) {
            return Optional.empty();
        }
        return structure(segment).or(() -> derived(segment).problem());
    }

    private synchronized Result<Segment> derived(Segment segment) {
        return data.get(() -> new DerivedData(study.segments())).of(segment);
    }

    private Result<Optional<Allotment>> allotment(Segment part) {
        List<Segment> above = wholes.getOrDefault(part.id(), List.of());
        if (above.isEmpty()) {
            return Result.success(Optional.empty());
        }
        Segment whole = above.get(0);
        List<Integer> parts = List.copyOf(whole.derivation().added());
        return Result.unless(allocatedTwice(part).or(() -> brokenData(whole)), whole)
                .flatMap(sound -> allotments.get(
                        whole.id(),
                        () -> Allotment.of(
                                alone(whole), Lists.map(parts, id -> lent(requireNonNull(segments.get(id)))))))
                .map(all -> Optional.of(all.get(parts.indexOf(part.id()))));
    }

    private Optional<Notice> allocatedTwice(Segment part) {
        List<Segment> above = wholes.getOrDefault(part.id(), List.of());
        return above.size() > 1
                ? Optional.of(LinkNotice.ALLOCATED_TWICE.with(
                        part.name(), above.get(0).name(), above.get(1).name()))
                : Optional.empty();
    }

    /** The segment with the patterns that it uses filled in. */
    private Segment lent(Segment segment) {
        Segment filled = segment;
        for (Measure measure : segment.development().keySet()) {
            Borrowing borrowing = segment.choices(measure).borrowing();
            if (borrowing.isUsed()) {
                filled = filled.withChoices(
                        measure, choices -> choices.withBorrowing(borrowing.withPattern(pattern(segment, measure))));
            }
        }
        return filled;
    }

    /** What a triangle's chosen source has to lend, whether or not any of it is used. */
    public Result<AgePattern> pattern(Segment borrower, Measure measure) {
        Borrowing borrowing = borrower.choices(measure).borrowing();
        Optional<Notice> problem = lenders(borrower, measure);
        if (problem.isPresent() || !borrowing.hasSource()) {
            return problem.<Result<AgePattern>>map(Result::failure).orElse(borrowing.pattern());
        } else if (borrowing.segment() == null) {
            return Result.success(requireNonNull(study.benchmarks().get(borrowing.benchmark())));
        }
        Segment lender = requireNonNull(segments.get(borrowing.segment()));
        DevelopmentChoices own = lender.choices(measure);
        DevelopmentChoices choices = own.borrowing().isUsed()
                ? own.withBorrowing(own.borrowing().withPattern(pattern(lender, measure)))
                : own;
        return Result.unless(brokenData(lender), lender)
                .flatMap(sound -> lender.settled().prepared(measure))
                .flatMap(triangle -> Development.of(triangle, choices))
                .flatMap(selected -> AgePattern.of(
                        selected.axes().firstAge(), selected.axes().step(), selected.steps()))
                .explained(reason -> LinkNotice.LENDER_FAILS.with(lender.name(), reason));
    }

    /** A circle among a triangle's lenders, or one that is missing. */
    private Optional<Notice> lenders(Segment borrower, Measure measure) {
        List<Segment> chain = new ArrayList<>();
        Segment last = borrower;
        while (!chain.contains(last)) {
            chain.add(last);
            Borrowing borrowing = last.choices(measure).borrowing();
            if (borrowing.segment() == null) {
                boolean found =
                        borrowing.benchmark().isEmpty() || study.benchmarks().containsKey(borrowing.benchmark());
                return found
                        ? Optional.empty()
                        : Optional.of(LinkNotice.BENCHMARK_GONE.with(last.name(), borrowing.benchmark()));
            }
            Segment lender = segments.get(borrowing.segment());
            if (lender == null) {
                return Optional.of(LinkNotice.SOURCE_GONE.with(last.name()));
            }
            last = lender;
        }
        return Optional.of(circle(chain, last));
    }

    private static Notice circle(List<Segment> chain, Segment again) {
        List<Segment> loop = Lists.append(chain.subList(chain.indexOf(again), chain.size()), again);
        return LinkNotice.CIRCLE.with(String.join(" → ", Lists.map(loop, Segment::name)));
    }

    /** How many times a segment holds the data of each underived one: 1 or −1. */
    public Result<Map<Integer, Integer>> make(Segment segment) {
        return make(segment, List.of());
    }

    private Result<Map<Integer, Integer>> make(Segment segment, List<Segment> above) {
        if (!segment.derivation().isDerived()) {
            return Result.success(Map.of(segment.id(), 1));
        } else if (above.contains(segment)) {
            return Result.failure(circle(above, segment));
        }
        Map<Integer, Integer> counts = new HashMap<>();
        List<Integer> sources = segment.derivation().sources();
        for (int k = 0; k < sources.size(); k++) {
            Result<Map<Integer, Integer>> inner = Result.of(
                            Optional.ofNullable(segments.get(sources.get(k))),
                            LinkNotice.SOURCE_GONE.with(segment.name()))
                    .flatMap(source -> make(source, Lists.append(above, segment)));
            if (!inner.succeeded()) {
                return inner;
            }
            int sign = k < segment.derivation().added().size() ? 1 : -1;
            inner.orElseThrow().forEach((id, count) -> counts.merge(id, sign * count, Integer::sum));
        }
        counts.values().removeIf(count -> count == 0);
        Optional<Integer> twice = Lists.first(counts.keySet(), id -> Math.abs(counts.getOrDefault(id, 0)) > 1);
        return Result.unless(
                twice.map(id -> LinkNotice.SOURCE_TWICE.with(
                        segment.name(), requireNonNull(segments.get(id)).name())),
                counts);
    }

    /** What no change of data could mend. */
    private Optional<Notice> structure(Segment segment) {
        return make(segment).problem().or(() -> allocatedTwice(segment));
    }

    private List<Notice> faults() {
        List<Notice> faults = new ArrayList<>();
        for (Segment segment : study.segments()) {
            structure(segment).ifPresent(faults::add);
            netFault(segment).ifPresent(faults::add);
            segment.development()
                    .keySet()
                    .forEach(measure -> lenders(segment, measure).ifPresent(faults::add));
        }
        return faults;
    }

    /** Why an edit from that study to this one is refused: it removes a source, or makes a circle. */
    Optional<Notice> refusal(Links before) {
        for (Segment segment : study.segments()) {
            Optional<Integer> removed = Lists.first(
                    segment.linkedIds(), id -> !segments.containsKey(id) && before.segments.containsKey(id));
            if (removed.isPresent()) {
                return Optional.of(LinkNotice.SOURCE_IN_USE.with(
                        requireNonNull(before.segments.get(removed.orElseThrow()))
                                .name(),
                        segment.name()));
            }
        }
        List<Notice> faults = faults();
        List<Notice> known = faults.isEmpty() ? faults : before.faults();
        return faults.size() > known.size() ? Lists.first(faults, fault -> !known.contains(fault)) : Optional.empty();
    }
}
