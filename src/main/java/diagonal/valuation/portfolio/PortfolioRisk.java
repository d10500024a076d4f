package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.Copula;
import diagonal.core.uncertainty.Correlations;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import diagonal.valuation.risk.Capital;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Scaling;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The segments together. Those of one Solvency II line move as one, and the lines are joined by the study's correlations. */
public record PortfolioRisk(Portfolio portfolio, RunPlan plan) {
    private record Joint(List<Integer> segments, Doubles factors, boolean oneYear, RunPlan plan) {}

    private static final class Kept {
        private final Memo<Joint, Result<Distribution>> distributions = new Memo<>();
    }

    public StandardFormula formula() {
        return portfolio.valuation().study().solvency();
    }

    public Entity entity() {
        return new Entity(this);
    }

    public List<RiskValuation> segments() {
        return Lists.map(
                portfolio.segments(),
                segment -> portfolio.valuation().risk(segment).withRuns(plan.runs()));
    }

    /** Between the segments, in their order. */
    public Correlations correlations() {
        return formula()
                .between(segments().stream()
                        .mapToInt(risk -> risk.choices().line())
                        .toArray());
    }

    /** Of each segment's booked reserve over its whole run-off. */
    public Total standardErrors() {
        return portfolio.total(
                own -> own.risk().withRuns(plan.runs()).deviation(own.risk().ultimateModel(), portfolio.progress()));
    }

    /** The same, diversified by the square-root rule. */
    public Result<Double> standardError() {
        Total each = standardErrors();
        return each.sum().map(added -> combined(each.parts()));
    }

    /** Segments of one line move as one, so their amounts are added before the lines are joined. */
    double combined(Doubles amounts) {
        double[] byLine = new double[StandardFormula.LINES];
        IntStream.range(0, amounts.size())
                .forEach(k -> byLine[portfolio.segments().get(k).risk().line() - 1] += amounts.get(k));
        return formula().correlations().combine(Doubles.of(byLine));
    }

    public List<Capital> capitals() {
        List<RiskValuation> risks = segments();
        Doubles factors = portfolio.factors();
        return Lists.tabulate(
                risks.size(),
                k -> Capital.of(risks.get(k), formula(), portfolio.progress()).times(factors.get(k)));
    }

    /** The closed forms are combined by the square-root rule; the simulated capital is read off the joint distribution. */
    public Capital diversified() {
        double simulated = distribution(true).orNaN(joint -> joint.quantile(StandardFormula.LEVEL) - joint.mean());
        return new Capital(
                column(Capital::bestEstimate).sum(),
                Double.NaN,
                correlations().combine(column(Capital::lognormal)),
                simulated,
                correlations().combine(column(Capital::standardFormula)));
    }
    /** With no allowance for diversification. */
    public Capital added() {
        return new Capital(
                column(Capital::bestEstimate).sum(),
                Double.NaN,
                column(Capital::lognormal).sum(),
                column(Capital::simulated).sum(),
                column(Capital::standardFormula).sum());
    }

    private Doubles column(ToDoubleFunction<Capital> reading) {
        return Doubles.of(capitals(), reading);
    }

    /** @param oneYear the one-year bootstraps; otherwise each segment's own model */
    public Result<Distribution> distribution(boolean oneYear) {
        Kept kept = portfolio.valuation().attachments().get(Kept.class, Kept::new);
        return kept.distributions.get(
                new Joint(Lists.map(portfolio.segments(), Segment::id), portfolio.factors(), oneYear, plan),
                () -> join(oneYear));
    }

    private Result<Distribution> join(boolean oneYear) {
        if (portfolio.segments().isEmpty()) {
            return Result.failure(ValuationNotice.NOTHING_TO_ADD.with());
        }
        SortedMap<Integer, Doubles> lines = new TreeMap<>();
        for (RiskValuation risk : segments()) {
            Result<ReserveDistribution> own = risk.distribution(
                    oneYear ? RiskChoices.Model.ONE_YEAR : risk.choices().model(),
                    risk.bookedLayer(),
                    portfolio.progress());
            if (!own.succeeded()) {
                return Result.failure(ValuationNotice.IN_SEGMENT.with(
                        risk.valuation().segment().name(), own.problem().orElseThrow()));
            }
            double coverage = Capital.coverage(risk)
                    * portfolio.factor(risk.valuation().segment()).orElseThrow();
            Doubles ranked = Doubles.tabulate(plan.runs(), own.orElseThrow().outcomes()::ranked);
            lines.merge(risk.choices().line(), ranked.map(outcome -> coverage * outcome), Doubles::plus);
        }
        Correlations between = formula()
                .between(lines.keySet().stream().mapToInt(Integer::intValue).toArray());
        return Result.success(Copula.sum(List.copyOf(lines.values()), between, plan, portfolio.progress()));
    }

    /** On the totals, and on each segment's one-year distribution. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(portfolio.notices());
        for (RiskValuation risk : segments()) {
            Result<ReserveDistribution> own =
                    risk.distribution(RiskChoices.Model.ONE_YEAR, risk.bookedLayer(), portfolio.progress());
            List<Notice> found = new ArrayList<>(own.problem()
                    .map(List::of)
                    .orElseGet(() -> own.orElseThrow().notices()));
            risk.scaling().toOptional().flatMap(Scaling::notice).ifPresent(found::add);
            found.forEach(notice -> notices.add(
                    ValuationNotice.IN_SEGMENT.with(risk.valuation().segment().name(), notice)));
        }
        return notices;
    }

    /** Segments start in one line, and nothing is diversified until they are given their own. */
    public Optional<Notice> oneLine() {
        List<Segment> all = portfolio.segments();
        return all.size() > 1 && all.stream().allMatch(segment -> segment.risk().line() == RiskChoices.DEFAULT.line())
                ? Optional.of(ValuationNotice.ONE_LINE.with())
                : Optional.empty();
    }

    /** What diversification leaves of the sum of the segments' risk adjustments. */
    public double keptShare(Doubles adjustments) {
        return adjustments.size() < 2 || adjustments.sum() == 0
                ? 1
                : correlations().combine(adjustments) / adjustments.sum();
    }
}
