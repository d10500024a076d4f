package diagonal.valuation.review;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.opinion.OutcomeLaw;
import diagonal.core.opinion.SecondOpinion;
import diagonal.core.triangle.Triangle;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;

/**
 * The selected reserve's place in the second opinion.
 *
 * @param alike the selected reserve on the same footing: whole origins, before the load, and only up to the triangle's last age
 */
public record Standing(SecondOpinion opinion, OutcomeLaw law, double alike) {
    /** What is still reserved on the origins that have reached the last age is for later, and every origin is taken to have that share. */
    public static Result<Standing> of(SegmentValuation valuation) {
        return valuation
                .secondOpinion()
                .flatMap(opinion -> Result.of(opinion.law(), ValuationNotice.OPINION_HAS_NO_RANGE.with())
                        .flatMap(law -> valuation.selected().map(selected -> {
                            Triangle main = selected.main();
                            Doubles complete = Doubles.tabulate(
                                    main.origins(), i -> main.latestColumn(i) == main.ages() - 1 ? 1 : 0);
                            double beyond = complete.times(selected.reserves()).sum()
                                    / complete.times(selected.ultimates()).sum();
                            return new Standing(
                                    opinion,
                                    law,
                                    selected.total()
                                            - (Math.abs(beyond) < 1 ? beyond : 0)
                                                    * selected.ultimates().sum());
                        })));
    }

    /** The chance that the outcome is below the selected reserve. */
    public double percentile() {
        return law.probability(alike);
    }

    public double gap() {
        return alike - law.mean();
    }
}
