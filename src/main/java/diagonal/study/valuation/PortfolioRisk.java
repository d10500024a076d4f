package diagonal.study.valuation;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.Copula;
import diagonal.core.uncertainty.Correlations;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.RiskChoices;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The segments together. Those of one Solvency II line move as one, and the lines are joined by the study's correlations. */
public record PortfolioRisk(Valuation valuation, RunPlan plan, Progress progress) {
    public List<RiskValuation> segments() {
        return valuation.study().segments().stream()
                .map(segment -> valuation.risk(segment).withRuns(plan.runs()))
                .toList();
    }

    /** Between the segments, in their order. */
    public Correlations correlations() {
        return valuation
                .study()
                .solvency()
                .between(segments().stream()
                        .mapToInt(risk -> risk.choices().line())
                        .toArray());
    }

    public List<Capital> capitals() {
        return segments().stream()
                .map(risk -> Capital.of(risk, valuation.study().solvency(), progress))
                .toList();
    }

    /** The closed forms are combined by the square-root rule; the simulated capital is read off the joint distribution. */
    public Capital diversified() {
        List<Capital> all = capitals();
        Function<ToDoubleFunction<Capital>, Doubles> column =
                reading -> Doubles.tabulate(all.size(), k -> reading.applyAsDouble(all.get(k)));
        return new Capital(
                column.apply(Capital::bestEstimate).sum(),
                Double.NaN,
                correlations().combine(column.apply(Capital::lognormal)),
                distribution(true).figure(joint -> joint.quantile(StandardFormula.LEVEL) - joint.mean()),
                correlations().combine(column.apply(Capital::standardFormula)));
    }

    /** @param oneYear the one-year bootstraps; otherwise each segment's own model */
    public Result<Distribution> distribution(boolean oneYear) {
        return valuation.remember(List.of("portfolio", oneYear, plan), () -> {
            SortedMap<Integer, Doubles> lines = new TreeMap<>();
            for (RiskValuation risk : segments()) {
                Result<ReserveDistribution> own = risk.distribution(
                        oneYear ? RiskChoices.Model.ONE_YEAR : risk.choices().model(), risk.bookedLayer(), progress);
                if (!own.succeeded()) {
                    return Result.failure(ValuationNotice.IN_SEGMENT.with(
                            risk.valuation().segment().name(), own.problem().orElseThrow()));
                }
                double coverage = Capital.coverage(risk);
                lines.merge(
                        risk.choices().line(),
                        Doubles.tabulate(
                                plan.runs(),
                                rank -> coverage * own.orElseThrow().outcomes().ranked(rank)),
                        Doubles::plus);
            }
            Correlations between = valuation
                    .study()
                    .solvency()
                    .between(lines.keySet().stream().mapToInt(Integer::intValue).toArray());
            return Result.success(Copula.sum(List.copyOf(lines.values()), between, plan, progress));
        });
    }
}
