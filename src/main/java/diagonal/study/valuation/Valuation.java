package diagonal.study.valuation;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The results of one revision of a study. Segments are valued only when they are asked for. */
public final class Valuation {
    private final Study study;
    private final Samples samples;
    private final Memo memo = new Memo();
    private final Map<Integer, RiskValuation> segments = new ConcurrentHashMap<>();

    private final ClaimsFit claimsFit;

    /** Of the stored closes, oldest first. */
    private final List<Valuation> closes;

    private Valuation(Study study, Samples samples, ClaimsFit claimsFit, List<Valuation> closes) {
        this.closes = closes;
        this.claimsFit = claimsFit;
        this.study = study;
        this.samples = samples;
    }

    public static Valuation of(Study study) {
        return of(study, new Samples(RunPlan.availableThreads()));
    }

    public static Valuation of(Study study, Samples samples) {
        return new Valuation(study, samples, new ClaimsFit(study), closesOf(study, samples));
    }

    private static List<Valuation> closesOf(Study study, Samples samples) {
        return study.history().closes().stream()
                .map(close -> of(close.study(), samples))
                .toList();
    }

    /** The valuation of a later revision, which keeps the results of every segment whose inputs are the same. */
    public Valuation next(Study later) {
        if (!later.history().closes().equals(study.history().closes())) {
            return new Valuation(later, samples, claimsFit.next(later), closesOf(later, samples));
        }
        Valuation next = new Valuation(later, samples, claimsFit.next(later), closes);
        for (Segment segment : later.segments()) {
            RiskValuation known = segments.get(segment.id());
            if (known != null
                    && known.valuation().segment().equals(segment)
                    && later.economy().equals(study.economy())) {
                SegmentValuation valuation = known.valuation().under(later.scenarioOf(segment));
                boolean same =
                        later.scenarioOf(segment).equals(known.valuation().scenario())
                                && later.runs().equals(study.runs());
                next.segments.put(segment.id(), same ? known : new RiskValuation(valuation, later.runs(), samples));
            }
        }
        return next;
    }

    /** For results that span the segments. */
    <T> T remember(Object key, Supplier<T> computation) {
        return memo.get(key, computation);
    }

    ClaimsFit claimsFit() {
        return claimsFit;
    }

    int threads() {
        return samples.threads();
    }

    public Study study() {
        return study;
    }

    public SegmentValuation segment(Segment segment) {
        return risk(segment).valuation();
    }

    public RiskValuation risk(Segment segment) {
        return segments.computeIfAbsent(
                segment.id(),
                id -> new RiskValuation(
                        new SegmentValuation(segment, study.scenarioOf(segment), study.economy()),
                        study.runs(),
                        samples));
    }

    public Liability liability(Segment segment, int runs, Progress progress) {
        List<Liability.Closed> earlier = new ArrayList<>();
        for (Valuation close : closes) {
            close.study
                    .segment(segment.id())
                    .ifPresent(then -> earlier.add(
                            0,
                            new Liability.Closed(
                                    close.risk(then).withRuns(runs),
                                    close.study.ifrs17().curve())));
        }
        return new Liability(
                risk(segment).withRuns(runs), study.ifrs17(), study.solvency(), List.copyOf(earlier), progress);
    }

    /** The last close, valued again from its own data and judgements. */
    public Optional<Valuation> lastClose() {
        return closes.isEmpty() ? Optional.empty() : Optional.of(closes.get(closes.size() - 1));
    }

    /** The segment as it stood at the last close. */
    public Optional<SegmentValuation> atLastClose(Segment segment) {
        return lastClose().flatMap(close -> close.study.segment(segment.id()).map(close::segment));
    }

    public List<SegmentValuation> segments() {
        return study.segments().stream().map(this::segment).toList();
    }

    public List<Warning> warnings(Segment segment) {
        return Stream.concat(
                        Stream.concat(
                                        new Booking(this).notReproduced(segment).stream(),
                                        new Continuity(this).toReview(segment).stream())
                                .map(notice -> new Warning(Segment.Topic.CLOSE, null, notice)),
                        Warning.of(segment(segment), risk(segment)).stream())
                .toList();
    }

    /** Why a total over the segments may not mean much. */
    public List<Notice> totalNotices() {
        List<Notice> notices = new ArrayList<>();
        List<String> units = study.segments().stream()
                .map(Segment::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            notices.add(ValuationNotice.UNITS_DIFFER.with(String.join(", ", units)));
        }
        if (segments().stream()
                        .map(segment -> segment.axes().valuationMonth())
                        .distinct()
                        .count()
                > 1) {
            notices.add(ValuationNotice.DATES_DIFFER.with());
        }
        return notices;
    }
}
