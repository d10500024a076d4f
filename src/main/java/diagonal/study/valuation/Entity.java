package diagonal.study.valuation;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.ifrs17.Ifrs17Notice;
import diagonal.core.ifrs17.Route;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.study.Ifrs17Choices;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The segments' liabilities together: the diversified risk adjustment, its allocation and its confidence level. */
public record Entity(PortfolioRisk portfolio) {
    public Ifrs17Choices choices() {
        return portfolio.valuation().study().ifrs17();
    }

    public List<Liability> liabilities() {
        return portfolio.valuation().study().segments().stream()
                .map(segment -> portfolio
                        .valuation()
                        .liability(segment, portfolio.plan().runs(), portfolio.progress()))
                .toList();
    }

    /** NaN for a segment that has none, which then makes every total unknown. */
    public Doubles each(ToDoubleFunction<Liability> figure) {
        return Doubles.of(liabilities().stream().mapToDouble(figure).toArray());
    }

    public Doubles adjustments() {
        return each(liability -> liability.adjustment().figure(amount -> amount));
    }

    public double presentValue() {
        return each(Liability::total).sum();
    }

    public double diversified() {
        return portfolio.correlations().combine(adjustments());
    }

    public Doubles allocated() {
        return portfolio.correlations().allocate(adjustments());
    }

    /** The standard deviation of the entity's present value. */
    public Result<Double> deviation(Ifrs17Choices.Volatility source) {
        Doubles deviations =
                each(liability -> liability.variation(Route.NORMAL).figure(v -> v) * Math.abs(liability.total()));
        return switch (source) {
            case CORRELATIONS -> Result.success(portfolio.correlations().combine(deviations));
            case WEIGHTED_MEAN -> {
                Doubles reserves = each(
                        liability -> Math.abs(liability.valuation().reserve().figure(total -> total)));
                yield Result.success(
                        each(liability -> liability.variation(Route.NORMAL).figure(v -> v))
                                        .times(reserves)
                                        .sum()
                                / reserves.sum()
                                * Math.abs(presentValue()));
            }
            case SUMMED_TRIANGLE ->
                portfolio
                        .valuation()
                        .remember("summed", this::summedVariation)
                        .map(variation -> variation * Math.abs(presentValue()));
        };
    }

    /** Mack's, on the volume-weighted chain ladder of the sum of the paid triangles, which must have the same cells. */
    private Result<Double> summedVariation() {
        List<Triangle> all = portfolio.segments().stream()
                .flatMap(risk -> risk.valuation().triangle(Measure.PAID).toOptional().stream())
                .toList();
        if (all.size() < portfolio.segments().size()
                || all.stream().map(Triangle::axes).distinct().count() != 1) {
            return Result.failure(Ifrs17Notice.CANNOT_SUM_TRIANGLES.with());
        }
        return Result.of(
                        Triangle.trimmed(
                                all.get(0).axes(),
                                (i, j) -> all.stream()
                                        .mapToDouble(one -> one.at(i, j))
                                        .sum()),
                        Ifrs17Notice.CANNOT_SUM_TRIANGLES.with())
                .flatMap(Development::plain)
                .flatMap(summed -> Mack.of(summed, MackOptions.DEFAULT)
                        .map(mack -> mack.errors().total()
                                / Math.abs(summed.reserves().sum())));
    }

    /** The probability of PV + the diversified adjustment. */
    public double level(Ifrs17Choices.Volatility source) {
        return choices()
                .law()
                .probability(
                        presentValue(),
                        deviation(source).figure(deviation -> deviation),
                        presentValue() + diversified());
    }
}
