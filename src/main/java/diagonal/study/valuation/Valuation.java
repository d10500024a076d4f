package diagonal.study.valuation;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Segment;
import diagonal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The results of one revision of a study. Segments are valued only when they are asked for. */
public final class Valuation {
    private final Study study;
    private final Samples samples;
    private final Memo memo = new Memo();
    private final Map<Integer, RiskValuation> segments = new ConcurrentHashMap<>();

    private final ClaimsFit claimsFit;

    private Valuation(Study study, Samples samples, ClaimsFit claimsFit) {
        this.claimsFit = claimsFit;
        this.study = study;
        this.samples = samples;
    }

    public static Valuation of(Study study) {
        return of(study, new Samples(RunPlan.availableThreads()));
    }

    public static Valuation of(Study study, Samples samples) {
        return new Valuation(study, samples, new ClaimsFit(study));
    }

    /** The valuation of a later revision, which keeps the results of every segment whose inputs are the same. */
    public Valuation next(Study later) {
        Valuation next = new Valuation(later, samples, claimsFit.next(later));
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
        return new Liability(risk(segment).withRuns(runs), study.ifrs17(), study.solvency(), progress);
    }

    public List<SegmentValuation> segments() {
        return study.segments().stream().map(this::segment).toList();
    }

    public List<Warning> warnings(Segment segment) {
        return Warning.of(segment(segment), risk(segment));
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
