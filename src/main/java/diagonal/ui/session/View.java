package diagonal.ui.session;

import static java.util.Objects.requireNonNull;

import diagonal.core.Progress;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Words;
import diagonal.exhibit.inflation.LambdaExhibits;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.PortfolioRisk;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything a background calculation may read: one revision of the study, and what is being looked at.
 *
 * @param whole the valuation of the whole study
 * @param group the company while a segment is in view
 * @param chosen null in a study without segments, which only the pages that need none can show
 * @param measure the triangle whose ratios are shown
 * @param runs how many runs this pass simulates: a first few thousand, then all
 * @param pinned the baseline, if one is pinned
 */
public record View(
        Words words,
        Valuation whole,
        Group group,
        @Nullable Segment chosen,
        Measure measure,
        int runs,
        Progress progress,
        @Nullable Valuation pinned) {
    public Study study() {
        return whole.study();
    }

    public Segment segment() {
        return requireNonNull(chosen);
    }

    /** Whether a first few thousand runs would be shown sooner than all. */
    public boolean awaitsSample() {
        return chosen != null && !risk().isReady(risk().choices().model());
    }

    public SegmentValuation valuation() {
        return whole.segment(segment());
    }

    public RiskValuation risk() {
        return whole.risk(segment()).withRuns(Math.min(runs, study().runs().runs()));
    }

    public View reporting(Progress other) {
        return new View(words, whole, group, chosen, measure, runs, other, pinned);
    }

    public View withRuns(int other) {
        return new View(words, whole, group, chosen, measure, other, progress, pinned);
    }

    /** The same view of the baseline, if it has this segment. */
    public Optional<View> baseline() {
        Optional<View> old = Optional.ofNullable(pinned)
                .map(then -> new View(
                        words,
                        then,
                        group,
                        null,
                        measure,
                        isFirstPass() ? runs : then.study().runs().runs(),
                        progress,
                        null));
        return chosen == null
                ? old
                : old.flatMap(view -> view.study().segment(chosen.id()).map(view::showing));
    }

    private boolean isFirstPass() {
        return runs < study().runs().runs();
    }

    private View showing(Segment other) {
        return new View(words, whole, group, other, measure, runs, progress, pinned);
    }

    public @Nullable SegmentValuation baselineValuation() {
        return baseline().map(View::valuation).orElse(null);
    }

    public Portfolio portfolio() {
        return Portfolio.of(whole, progress).part(group::holds);
    }

    public PortfolioRisk portfolioRisk() {
        return portfolio().risk(risk().plan().runs());
    }

    public Headlines headlines() {
        return new Headlines(words, valuation());
    }

    public DevelopmentExhibits development() {
        return new DevelopmentExhibits(words, valuation(), measure);
    }

    public UltimateExhibits ultimates() {
        return new UltimateExhibits(words, valuation());
    }

    public LambdaExhibits lambda() {
        return new LambdaExhibits(words, valuation());
    }

    public DistributionExhibits distribution() {
        return new DistributionExhibits(words, risk(), risk().distribution(progress));
    }
}
