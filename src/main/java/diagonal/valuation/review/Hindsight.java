package diagonal.valuation.review;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.history.Acceptance.Reason;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** How each method, model and reason to look would have fared on the books whose outcome is known. */
public record Hindsight(List<Trial> trials, int runs) {
    /** The reasons that need no earlier close. */
    public static final List<Reason> TESTED_REASONS =
            List.of(Reason.SECOND_OPINION, Reason.PAID_AND_INCURRED, Reason.ONE_RATIO, Reason.CALENDAR);

    /** @param error the mean of the books' absolute errors, and {@code bias} that of the errors themselves */
    public record Score(MethodKey method, int books, double error, double bias) {}

    private static final class Kept {
        private final Memo<RunPlan, Optional<Trial>> trials = new Memo<>();
    }

    public static Result<Hindsight> of(Portfolio portfolio) {
        Valuation valuation = portfolio.valuation();
        RunPlan plan = valuation
                .study()
                .runs()
                .withRuns(Math.min(Trial.MOST_RUNS, valuation.study().runs().runs()));
        List<Segment> books = Lists.filter(
                portfolio.members(),
                segment -> !segment.derivation().isDerived() && segment.kind() == SegmentKind.ORDINARY);
        List<Trial> trials = new ArrayList<>();
        for (int k = 0; k < books.size(); k++) {
            Segment book = books.get(k);
            Progress waiting = portfolio.progress().heldAt((double) k / books.size());
            valuation
                    .risk(book)
                    .attachments()
                    .get(Kept.class, Kept::new)
                    .trials
                    .get(plan, () -> Trial.of(book, plan, waiting))
                    .ifPresent(trials::add);
        }
        return trials.isEmpty()
                ? Result.failure(ReviewNotice.NO_KNOWN_OUTCOME.with())
                : Result.success(new Hindsight(List.copyOf(trials), plan.runs()));
    }

    /** Best first. A method that ran on under nine books in ten comes last, since it may have been spared the hard ones. */
    public List<Score> scores() {
        return Methods.keys().stream()
                .map(key -> {
                    Doubles errors = Doubles.of(trials.stream()
                            .map(trial -> trial.errors().get(key))
                            .filter(Objects::nonNull)
                            .toList());
                    return new Score(key, errors.size(), errors.map(Math::abs).mean(), errors.mean());
                })
                .filter(score -> score.books() > 0)
                .sorted(Comparator.comparing((Score score) -> score.books() < 0.9 * trials.size())
                        .thenComparingDouble(Score::error))
                .toList();
    }

    /** In rising order, for the books on which the model has a distribution. */
    public Doubles percentiles(RiskChoices.Model model) {
        return Doubles.of(trials.stream()
                        .map(trial -> trial.percentiles().get(model))
                        .filter(Objects::nonNull)
                        .toList())
                .sorted();
    }

    /** The share of outcomes above one percentile and not above another. */
    public double between(RiskChoices.Model model, double low, double high) {
        return percentiles(model)
                .map(percentile -> percentile > low && percentile <= high ? 1 : 0)
                .mean();
    }

    /** The chain ladder's absolute errors on the books that a reason flags, or on the others. */
    public Doubles errors(Reason reason, boolean flagged) {
        return Doubles.of(
                Lists.filter(trials, trial -> trial.flagged().contains(reason) == flagged),
                trial -> Math.abs(trial.ladderError()));
    }
}
