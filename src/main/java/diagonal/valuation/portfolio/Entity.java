package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.ifrs17.Ifrs17Notice;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.study.Ifrs17Choices;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.ifrs17.Liability;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The segments' liabilities together: the diversified risk adjustment, its allocation and its confidence level. */
public record Entity(PortfolioRisk risk) {
    public Portfolio portfolio() {
        return risk.portfolio();
    }

    public Ifrs17Choices choices() {
        return portfolio().valuation().study().ifrs17();
    }

    public List<Liability> liabilities() {
        return Lists.map(
                portfolio().segments(),
                segment -> liability(portfolio().valuation().figures(segment)));
    }

    private Liability liability(SegmentFigures figures) {
        return figures.liability(risk.plan().runs(), portfolio().progress());
    }

    /** NaN for a segment that has none, which then makes every total unknown. */
    private Doubles each(ToDoubleFunction<Liability> figure) {
        return Doubles.of(liabilities(), figure);
    }

    public Total adjustments() {
        return portfolio().total(own -> liability(own).adjustment());
    }

    public double presentValue() {
        return portfolio().presentValue().value();
    }

    public double diversified() {
        return risk.correlations().combine(adjustments().parts());
    }

    public Total allocated() {
        return portfolio().total(risk.correlations().allocate(adjustments().parts()));
    }

    public Total benefit() {
        return portfolio().total(adjustments().parts().minus(allocated().parts()));
    }
    /** Present value plus the allocated adjustment. */
    public Total liability() {
        return portfolio()
                .total(portfolio().presentValue().parts().plus(allocated().parts()));
    }

    /** The standard deviation of the entity's present value. */
    public Result<Double> deviation(Ifrs17Choices.Volatility source) {
        Doubles variations = each(liability -> liability.variation().orElse(Double.NaN));
        Doubles reserves = portfolio().reserve().parts().map(Math::abs);
        double size = Math.abs(presentValue());
        return switch (source) {
            case CORRELATIONS ->
                Result.success(risk.correlations()
                        .combine(variations.times(
                                portfolio().presentValue().parts().map(Math::abs))));
            case WEIGHTED_MEAN -> Result.success(variations.times(reserves).sum() / reserves.sum() * size);
            case SUMMED_TRIANGLE -> summedVariation().map(variation -> variation * size);
        };
    }

    /** Mack's, on the volume-weighted chain ladder of the sum of the paid triangles, which must have the same cells. */
    private Result<Double> summedVariation() {
        List<Triangle> all = risk.segments().stream()
                .flatMap(one -> one.valuation().triangle(Measure.PAID).toOptional().stream())
                .toList();
        if (all.size() < risk.segments().size()
                || all.stream().map(Triangle::axes).distinct().count() != 1) {
            return Result.failure(Ifrs17Notice.CANNOT_SUM_TRIANGLES.with());
        }
        Doubles factors = portfolio().factors();
        Triangle.Amounts sums =
                (i, j) -> Doubles.of(all, one -> one.at(i, j)).times(factors).sum();
        return Result.of(Triangle.trimmed(all.get(0).axes(), sums), Ifrs17Notice.CANNOT_SUM_TRIANGLES.with())
                .flatMap(Development::plain)
                .flatMap(summed -> Mack.of(summed, MackOptions.DEFAULT)
                        .map(mack -> mack.errors().total()
                                / Math.abs(summed.reserves().sum())));
    }

    /** The probability of PV + the diversified adjustment. A lone segment needs no law of the entity's: it has its own. */
    public double level(Ifrs17Choices.Volatility source) {
        if (isOneSegment()) {
            return liabilities().get(0).level();
        }
        return choices()
                .law()
                .probability(presentValue(), deviation(source).orElse(Double.NaN), presentValue() + diversified());
    }

    public boolean isOneSegment() {
        return portfolio().segments().size() == 1;
    }
}
