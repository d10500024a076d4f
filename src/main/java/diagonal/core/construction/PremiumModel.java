package diagonal.core.construction;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.triangle.Triangle;

/** The newest opening year's second amount, from its premium P: mean r P and variance β² P. Its one cell is too small to project. */
public record PremiumModel(double mean, double variance) {
    /** r = Σ S / Σ P and β² = Σ ((S − r P)² / P) / (n − 1), over the earlier years' aged amounts S at the second delay. */
    public static Result<PremiumModel> of(Triangle aged, Doubles premiums) {
        int earlier = aged.origins() - 1;
        if (earlier < 2 || aged.ages() < 2) {
            return Result.failure(ConstructionNotice.PREMIUM_MODEL_TOO_SHORT.with());
        }
        Doubles seconds = Doubles.tabulate(earlier, i -> aged.at(i, 1));
        double ratio = seconds.sum() / premiums.slice(0, earlier).sum();
        double spread =
                Doubles.tabulate(earlier, i -> Math.pow(seconds.get(i) - ratio * premiums.get(i), 2) / premiums.get(i))
                                .sum()
                        / (earlier - 1);
        return Result.success(new PremiumModel(ratio * premiums.last(), spread * premiums.last()));
    }
}
