package diagonal.core.triangle;

import diagonal.core.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Cumulative amounts, or balances, by origin and age. Zero is an observation; NaN is a cell that was not observed.
 * Any shape is allowed, with holes, provided that every origin has an observation.
 */
public final class Triangle {
    private final Axes axes;
    private final double[][] cells;
    private final int[] latestColumns;
    private final int hash;

    private Triangle(Axes axes, double[][] cells) {
        this.axes = axes;
        this.cells = cells;
        this.latestColumns = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int j = axes.ages() - 1;
            while (j >= 0 && Double.isNaN(cells[i][j])) {
                j--;
            }
            if (j < 0) {
                throw new IllegalArgumentException("Origin " + axes.origin(i).label() + " has no amount");
            }
            latestColumns[i] = j;
        }
        this.hash = 31 * axes.hashCode() + Arrays.deepHashCode(cells);
    }

    /** The amount of origin i at age j, or NaN. */
    @FunctionalInterface
    public interface Amounts {
        double at(int i, int j);
    }

    /** Asks only for the cells up to the valuation date. */
    public static Triangle cumulative(Axes axes, Amounts amounts) {
        double[][] cells = new double[axes.size()][axes.ages()];
        for (int i = 0; i < axes.size(); i++) {
            for (int j = 0; j < axes.ages(); j++) {
                // Adding 0.0 turns −0.0 into 0.0, which would otherwise compare and print differently.
                cells[i][j] = axes.isPast(i, j) ? amounts.at(i, j) + 0.0 : Double.NaN;
            }
        }
        return new Triangle(axes, cells);
    }

    /** Cumulates increments. A missing increment before the valuation date is no movement. */
    public static Triangle incremental(Axes axes, Amounts increments) {
        double[] totals = new double[axes.size()];
        return cumulative(axes, (i, j) -> {
            double increment = increments.at(i, j);
            totals[i] += Double.isNaN(increment) ? 0 : increment;
            return totals[i];
        });
    }

    /** Keeps the origins that have an amount and the ages up to the last amount; empty when there is none. */
    public static Optional<Triangle> trimmed(Axes axes, Amounts amounts) {
        List<Integer> rows = new ArrayList<>();
        int ages = 0;
        for (int i = 0; i < axes.size(); i++) {
            int j = axes.ages() - 1;
            while (j >= 0 && (!axes.isPast(i, j) || Double.isNaN(amounts.at(i, j)))) {
                j--;
            }
            if (j >= 0) {
                rows.add(i);
                ages = Math.max(ages, j + 1);
            }
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<Origin> origins = rows.stream().map(axes::origin).toList();
        Axes kept = new Axes(origins, axes.firstAge(), axes.step(), ages, axes.valuationMonth());
        return Optional.of(cumulative(kept, (i, j) -> amounts.at(rows.get(i), j)));
    }

    public Axes axes() {
        return axes;
    }

    public int origins() {
        return cells.length;
    }

    public int ages() {
        return axes.ages();
    }

    public double at(int i, int j) {
        return cells[i][j];
    }

    /** NaN where the place is outside the triangle. */
    public double at(Place place) {
        int i = axes.row(place.origin());
        int j = axes.column(place.age());
        return i < 0 || j < 0 ? Double.NaN : cells[i][j];
    }

    public double at(int i, int j, Basis view) {
        return view == Basis.INCREMENTAL ? increment(i, j) : at(i, j);
    }

    public boolean has(int i, int j) {
        return j < ages() && !Double.isNaN(cells[i][j]);
    }

    /** NaN after a hole: the first amount of a row whose early history is missing is no increment. */
    public double increment(int i, int j) {
        return j == 0 ? cells[i][0] : cells[i][j] - cells[i][j - 1];
    }

    /** Whether both ends of the step from age j are observed. */
    public boolean hasLink(int i, int j) {
        return has(i, j) && has(i, j + 1);
    }

    /** C(i,j+1) / C(i,j); NaN for a step from 0. */
    public double ratio(int i, int j) {
        return cells[i][j] == 0 ? Double.NaN : cells[i][j + 1] / cells[i][j];
    }

    public int latestColumn(int i) {
        return latestColumns[i];
    }

    public double latest(int i) {
        return cells[i][latestColumns[i]];
    }

    public Doubles latest() {
        return Doubles.tabulate(origins(), this::latest);
    }

    public Doubles row(int i) {
        return Doubles.of(cells[i]);
    }

    /** Sets one cell. A changed increment moves every later cumulative amount of its origin. */
    public Triangle with(int row, int column, Basis view, double amount) {
        double[][] changed = cells.clone();
        changed[row] = cells[row].clone();
        double before = view == Basis.INCREMENTAL && column > 0 ? cells[row][column - 1] : 0;
        changed[row][column] = before + amount;
        if (view == Basis.INCREMENTAL && has(row, column)) {
            for (int j = column + 1; j < ages(); j++) {
                changed[row][j] += changed[row][column] - cells[row][column];
            }
        }
        return new Triangle(axes, changed);
    }

    /** Cell by cell with another triangle, joined by origin and age; empty when they share no cell. */
    public Optional<Triangle> combine(Triangle other, DoubleBinaryOperator operator) {
        return trimmed(axes, (i, j) -> operator.applyAsDouble(cells[i][j], other.at(axes.place(i, j))));
    }

    /** The triangle as it stood some diagonals ago; empty when nothing is left. */
    public Optional<Triangle> withoutDiagonals(int count) {
        int month = axes.valuationMonth() - count * axes.step().months();
        return trimmed(new Axes(axes.origins(), axes.firstAge(), axes.step(), ages(), month), this::at);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Triangle that
                        && hash == that.hash
                        && axes.equals(that.axes)
                        && Arrays.deepEquals(cells, that.cells));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return axes + Arrays.deepToString(cells);
    }

    /** An origin's amount at the start of a month: nil before it began, its last beyond the last age, and NaN where it was not observed. */
    public double standingAt(int i, int month) {
        int age = month - axes.origin(i).startMonth();
        if (age <= 0) {
            return 0;
        }
        int j = age > axes.age(ages() - 1).months() ? ages() - 1 : axes.column(new Age(age));
        return j < 0 ? Double.NaN : cells[i][j];
    }

    public Doubles standingAt(int month) {
        return Doubles.tabulate(origins(), i -> standingAt(i, month));
    }
}
