package diagonal.core.diagnostics;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.statistics.SeriesTests;
import diagonal.core.statistics.TestResult;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackParameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;

/** Mack's standardised residuals, with the tests of what the bootstrap assumes about them. */
public record Residuals(Axes axes, List<Residual> all) {
    private static final double OUTLIER_LEVEL = 0.01;

    /**
     * @param period the development period t in which the ratio ends
     * @param size the opening amount over its column's mean
     * @param outlierProbability the chance of a ratio this far from the rest of its column; NaN in a short column
     */
    public record Residual(
            Place ratio, int row, int column, int period, double size, double value, double outlierProbability) {}

    public static Residuals of(MackParameters parameters) {
        Development development = parameters.development();
        Triangle triangle = development.triangle();
        List<Residual> all = new ArrayList<>();
        for (int column = 0; column < development.columns(); column++) {
            int j = column;
            int[] rows = development.ratioRows(j);
            Doubles values = parameters.residuals(j);
            Doubles sizes = Doubles.tabulate(rows.length, k -> Math.abs(triangle.at(rows[k], j)));
            Doubles weights =
                    sizes.map(size -> Math.pow(size, development.average(j).weightPower()));
            double meanSize = sizes.mean();
            double totalWeight = weights.sum();
            for (int k = 0; k < rows.length; k++) {
                if (Double.isFinite(values.get(k))) {
                    Place ratio = triangle.axes().place(rows[k], j);
                    int period = triangle.axes().period(rows[k], j + 1);
                    double probability = outlierProbability(values.get(k), weights.get(k) / totalWeight, rows.length);
                    all.add(new Residual(
                            ratio, rows[k], j, period, sizes.get(k) / meanSize, values.get(k), probability));
                }
            }
        }
        all.sort(Comparator.comparingInt(Residual::period).thenComparingInt(Residual::row));
        return new Residuals(triangle.axes(), List.copyOf(all));
    }

    /** The residual is studentised on the other ratios of its column, so that an outlier cannot hide in its own sigma. */
    private static double outlierProbability(double residual, double leverage, int ratios) {
        if (ratios < 4) {
            return Double.NaN;
        }
        double squared = residual * residual / (1 - leverage);
        double t = Math.sqrt(squared * (ratios - 2) / Math.max(1e-12, ratios - 1 - squared));
        return 2 * new TDistribution(null, ratios - 2).cumulativeProbability(-t);
    }

    public Doubles values(ToDoubleFunction<Residual> reading) {
        return Doubles.tabulate(all.size(), k -> reading.applyAsDouble(all.get(k)));
    }

    /** The ratios that chance explains least, most doubtful first. They are suggestions and nothing is excluded. */
    public List<Residual> outliers() {
        return all.stream()
                .filter(residual -> residual.outlierProbability() < OUTLIER_LEVEL)
                .sorted(Comparator.comparingDouble(Residual::outlierProbability))
                .toList();
    }

    /** Spearman's correlation of the residuals' size with a quantity: there is none if the variance is as assumed. */
    public TestResult spreadAgainst(ToDoubleFunction<Residual> quantity) {
        return SeriesTests.spearman(values(quantity), values(residual -> Math.abs(residual.value())));
    }

    /** Spearman's correlation of the residuals themselves with a quantity: a drift. */
    public TestResult driftAlong(ToDoubleFunction<Residual> quantity) {
        return SeriesTests.spearman(values(quantity), values(Residual::value));
    }

    /** Spearman's correlation of each residual with the one so many origins and ages further on. */
    public TestResult neighbours(int origins, int ages) {
        Map<List<Integer>, Double> byCell =
                all.stream().collect(Collectors.toMap(r -> List.of(r.row(), r.column()), Residual::value));
        List<Double> own = new ArrayList<>();
        List<Double> next = new ArrayList<>();
        for (Residual residual : all) {
            Double neighbour = byCell.get(List.of(residual.row() + origins, residual.column() + ages));
            if (neighbour != null) {
                own.add(residual.value());
                next.add(neighbour);
            }
        }
        return SeriesTests.spearman(Doubles.of(own), Doubles.of(next));
    }

    /** In calendar order, on a fifth as many lags as there are residuals, from 1 to 10. */
    public TestResult ljungBox() {
        return SeriesTests.ljungBox(values(Residual::value), Math.max(1, Math.min(10, all.size() / 5)));
    }

    public TestResult normality() {
        return SeriesTests.kolmogorovSmirnov(values(Residual::value));
    }
}
