package diagonal.ui.session;

import diagonal.core.Progress;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.DevelopmentExhibits;
import diagonal.exhibit.DistributionExhibits;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.LambdaExhibits;
import diagonal.exhibit.UltimateExhibits;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.valuation.RiskValuation;
import diagonal.study.valuation.SegmentValuation;
import diagonal.study.valuation.Valuation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything a background calculation may read: one revision of the study, and what is being looked at.
 *
 * @param measure the triangle whose ratios are shown
 * @param runs how many runs this pass simulates: a first few thousand, then all
 * @param pinned the baseline, if one is pinned
 */
public record View(
        Words words,
        Valuation study,
        Segment segment,
        Measure measure,
        int runs,
        Progress progress,
        @Nullable Valuation pinned) {
    public SegmentValuation valuation() {
        return study.segment(segment);
    }

    public RiskValuation risk() {
        return study.risk(segment).withRuns(Math.min(runs, study.study().runs().runs()));
    }

    public View reporting(Progress other) {
        return new View(words, study, segment, measure, runs, other, pinned);
    }

    public View withRuns(int other) {
        return new View(words, study, segment, measure, other, progress, pinned);
    }

    /** The same view of the baseline, if it has this segment. */
    public Optional<View> baseline() {
        return Optional.ofNullable(pinned)
                .flatMap(old -> old.study()
                        .segment(segment.id())
                        .map(same -> new View(words, old, same, measure, runs, progress, null)));
    }

    public @Nullable SegmentValuation baselineValuation() {
        return baseline().map(View::valuation).orElse(null);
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
