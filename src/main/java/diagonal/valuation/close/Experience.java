package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.valuation.segment.Expected;
import diagonal.valuation.segment.SegmentValuation;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a valuation expected its origins to add over some months, against what they did add.
 *
 * @param date the end of those months
 * @param error Mack's, of the total
 */
public record Experience(LocalDate date, List<Cell> cells, double error) {
    /** The predicted range is the central 95% of a normal law. */
    public static final double LEVEL = 0.95;

    private static final double HALF_WIDTH = Law.z((1 + LEVEL) / 2);

    /** @param error NaN where Mack's model gives none, and there is then no range */
    public record Cell(Origin origin, double expected, double actual, double error) {
        public double low() {
            return expected - HALF_WIDTH * error;
        }

        public double high() {
            return expected + HALF_WIDTH * error;
        }

        public boolean hasRange() {
            return Double.isFinite(error);
        }

        public boolean isOutside() {
            return Math.abs(actual - expected) > HALF_WIDTH * error + 1e-9 * Math.abs(actual);
        }
    }

    /**
     * @param payments what the earlier valuation expected, by origin and future period
     * @param actual for each of its origins; NaN leaves one out
     */
    static Experience of(SegmentValuation earlier, CashFlows payments, int months, Doubles actual) {
        int steps = -Math.floorDiv(-months, earlier.axes().step().months());
        Axes axes = earlier.axes();
        Triangle.Amounts due = Expected.due(earlier, earlier.data().main(), months);
        Doubles expected = payments.times(due).byOrigin();
        Optional<StandardErrors> errors = earlier.data()
                .volatility(earlier.data().main(), earlier.mackOptions().withCertainTail())
                .toOptional()
                .map(parameters -> Mack.ahead(parameters, steps, i -> !Double.isNaN(actual.get(i))));
        Doubles whole = errors.map(StandardErrors::byOrigin).orElse(Doubles.unknown(axes.size()));
        // Part of a step has its part of the variance.
        Doubles spreads =
                whole.times(Doubles.tabulate(axes.size(), i -> Math.sqrt((steps - 1 + due.at(i, steps - 1)) / steps)));
        ToDoubleFunction<Doubles> size = each -> Math.sqrt(each.stream()
                .filter(Double::isFinite)
                .map(error -> error * error)
                .sum());
        double part = size.applyAsDouble(whole) > 0 ? size.applyAsDouble(spreads) / size.applyAsDouble(whole) : 1;
        List<Cell> cells = IntStream.range(0, axes.size())
                .filter(i -> !Double.isNaN(actual.get(i)))
                .mapToObj(i -> new Cell(axes.origin(i), expected.get(i), actual.get(i), spreads.get(i)))
                .toList();
        return new Experience(
                Axes.dayBefore(axes.valuationMonth() + months),
                cells,
                part * errors.map(StandardErrors::total).orElse(Double.NaN));
    }

    /** A segment with no payments has no cash flows: its reserve then emerges on its own triangle's pattern. */
    static Result<CashFlows> emergence(SegmentValuation valuation, Doubles reserves) {
        return valuation.data().main() == Measure.PAID ? valuation.spread(reserves) : valuation.onOwnPattern(reserves);
    }

    public Doubles column(ToDoubleFunction<Cell> figure) {
        return Doubles.of(cells.stream().mapToDouble(figure).toArray());
    }

    /** All origins as one cell, under the newest one's name. */
    public Cell total() {
        return new Cell(
                cells.get(cells.size() - 1).origin(),
                column(Cell::expected).sum(),
                column(Cell::actual).sum(),
                error);
    }

    public int ranged() {
        return (int) cells.stream().filter(Cell::hasRange).count();
    }

    public int outside() {
        return (int) cells.stream().filter(Cell::isOutside).count();
    }
}
