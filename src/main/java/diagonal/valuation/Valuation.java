package diagonal.valuation;

import diagonal.core.Attachments;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Links;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The results of one revision of a study. Segments are valued only when they are asked for. */
public final class Valuation {
    private final Study study;
    private final Samples samples;
    private final Map<Integer, SegmentFigures> segments = new ConcurrentHashMap<>();
    private final Attachments attachments = new Attachments();
    private final Attachments lasting;
    private final Links links;

    private Valuation(Study study, Samples samples, Attachments lasting) {
        this.study = study;
        this.samples = samples;
        this.lasting = lasting;
        this.links = new Links(study);
    }

    public static Valuation of(Study study) {
        return of(study, new Samples(RunPlan.availableThreads()));
    }

    public static Valuation of(Study study, Samples samples) {
        return new Valuation(study, samples, new Attachments());
    }
    /** The valuation of a later revision, which keeps the results of every segment whose inputs are the same. */
    public Valuation next(Study later) {
        Valuation next = new Valuation(later, samples, lasting);
        for (Segment segment : later.segments()) {
            SegmentFigures known = segments.get(segment.id());
            if (known != null) {
                next.segments.put(segment.id(), known.next(next.links.inputs(segment), samples));
            }
        }
        return next;
    }
    /** For results that span the segments of this revision. */
    public Attachments attachments() {
        return attachments;
    }
    /** Shared with every later revision, so what is kept here must check its own inputs. */
    public Attachments lasting() {
        return lasting;
    }

    public Links links() {
        return links;
    }

    public int threads() {
        return samples.threads();
    }

    public Study study() {
        return study;
    }

    public SegmentFigures figures(Segment segment) {
        return segments.computeIfAbsent(segment.id(), id -> SegmentFigures.of(links.inputs(segment), samples));
    }

    public SegmentValuation segment(Segment segment) {
        return figures(segment).valuation();
    }

    public RiskValuation risk(Segment segment) {
        return figures(segment).risk();
    }

    public List<SegmentValuation> segments() {
        return study.segments().stream().map(this::segment).toList();
    }
    /** The segment as it stood at the last close, valued again from that close's data and judgements. */
    public Optional<SegmentValuation> atLastClose(Segment segment) {
        return study.history()
                .lastClose()
                .filter(close -> close.results().containsKey(segment.id()))
                .map(close -> figures(segment).closes().get(0).valuation());
    }

    /** The same figures, of which this valuation keeps none: for work that goes once through every segment. */
    public Valuation passing() {
        return study.segments().size() == 1 ? this : of(study, samples);
    }
}
