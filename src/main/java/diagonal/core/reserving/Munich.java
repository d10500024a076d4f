package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Munich chain ladder (Quarg and Mack 2004). Paid and incurred are projected together, each factor corrected by
 * λ σ / ρ times the gap between the origin's ratio of the other amount to this one and its column's.
 */
public final class Munich implements ReservingMethod {
    @Override
    public String id() {
        return "munich";
    }

    @Override
    public Result<Projection> project(MethodInputs evidence, Measure measure) {
        return parameters(evidence, Measure.PAID)
                .flatMap(paid ->
                        parameters(evidence, Measure.INCURRED).flatMap(incurred -> project(paid, incurred, measure)));
    }

    private static Result<MackParameters> parameters(MethodInputs evidence, Measure measure) {
        MackOptions options = evidence.mackOptions().withCertainTail();
        return evidence.development(measure).flatMap(development -> MackParameters.of(development, options));
    }

    private static Result<Projection> project(MackParameters paid, MackParameters incurred, Measure measure) {
        Triangle paidAmounts = paid.development().triangle();
        Triangle incurredAmounts = incurred.development().triangle();
        if (!paidAmounts.axes().equals(incurredAmounts.axes())
                || IntStream.range(0, paidAmounts.origins())
                        .anyMatch(i -> paidAmounts.latestColumn(i) != incurredAmounts.latestColumn(i))) {
            return Result.failure(ReservingNotice.SHAPES_DIFFER.with());
        }
        Side paidSide = new Side(paid, incurredAmounts);
        Side incurredSide = new Side(incurred, paidAmounts);
        if (!Double.isFinite(paidSide.lambda + incurredSide.lambda)) {
            return Result.failure(ReservingNotice.TOO_FEW_CELLS.with());
        }
        Doubles ultimates = Doubles.tabulate(paidAmounts.origins(), i -> {
            double p = paidAmounts.latest(i);
            double c = incurredAmounts.latest(i);
            for (int j = paidAmounts.latestColumn(i); j < paidAmounts.ages() - 1; j++) {
                double nextPaid = paidSide.step(j, p, c);
                c = incurredSide.step(j, c, p);
                p = nextPaid;
            }
            return measure == Measure.PAID
                    ? p * paid.development().tail()
                    : c * incurred.development().tail();
        });
        return Result.success(
                Projection.of(ultimates).with("lambda", (measure == Measure.PAID ? paidSide : incurredSide).lambda));
    }

    /** One triangle, seen through the ratio of the other to it. */
    private static final class Side {
        private final MackParameters own;
        private final double[] meanRatios;
        private final double[] spreads;
        private final double lambda;

        Side(MackParameters own, Triangle other) {
            this.own = own;
            Development development = own.development();
            Triangle amounts = development.triangle();
            meanRatios = new double[development.columns()];
            spreads = new double[development.columns()];
            double products = 0;
            double squares = 0;
            for (int column = 0; column < development.columns(); column++) {
                int j = column;
                int[] rows = IntStream.range(0, amounts.origins())
                        .filter(i -> amounts.has(i, j) && other.has(i, j) && amounts.at(i, j) != 0)
                        .toArray();
                meanRatios[j] = Arrays.stream(rows)
                                .mapToDouble(i -> other.at(i, j))
                                .sum()
                        / Arrays.stream(rows).mapToDouble(i -> amounts.at(i, j)).sum();
                IntToDoubleFunction gap = i ->
                        Math.sqrt(Math.abs(amounts.at(i, j))) * (other.at(i, j) / amounts.at(i, j) - meanRatios[j]);
                spreads[j] = Math.sqrt(
                        Arrays.stream(rows).mapToDouble(gap).map(g -> g * g).sum() / (rows.length - 1));
                int[] linked = development.ratioRows(j);
                Doubles residuals = own.residuals(j);
                for (int k = 0; k < linked.length; k++) {
                    double x = gap.applyAsDouble(linked[k]) / spreads[j];
                    if (Double.isFinite(x) && Double.isFinite(residuals.get(k))) {
                        products += x * residuals.get(k);
                        squares += x * x;
                    }
                }
            }
            lambda = products / squares;
        }

        double step(int j, double amount, double otherAmount) {
            // σ is restated for weights C, whatever the column's average.
            double sigma = amount == 0 ? 0 : Math.sqrt(own.stepVariance(j, amount) / Math.abs(amount));
            double correction =
                    spreads[j] > 0 ? lambda * sigma / spreads[j] * (otherAmount - meanRatios[j] * amount) : 0;
            return own.factor(j) * amount + correction;
        }
    }
}
