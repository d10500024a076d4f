package diagonal.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable row of numbers, compared by content. NaN stands for "unknown". */
public final class Doubles {
    public static final Doubles EMPTY = new Doubles(new double[0]);

    private final double[] values;

    private Doubles(double[] values) {
        this.values = values;
    }

    public static Doubles of(double... values) {
        return new Doubles(values.clone());
    }

    public static Doubles of(Collection<Double> values) {
        return new Doubles(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    public static <T> Doubles of(Collection<T> items, ToDoubleFunction<? super T> reading) {
        return new Doubles(items.stream().mapToDouble(reading).toArray());
    }

    public static Doubles tabulate(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Doubles(values);
    }

    public static Doubles unknown(int size) {
        return tabulate(size, index -> Double.NaN);
    }

    public int size() {
        return values.length;
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public double get(int index) {
        return values[index];
    }

    public double getOr(int index, double beyond) {
        return index >= 0 && index < values.length ? values[index] : beyond;
    }

    public double last() {
        return values[values.length - 1];
    }

    public double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public double mean() {
        return sum() / values.length;
    }

    public Doubles map(DoubleUnaryOperator change) {
        return tabulate(size(), index -> change.applyAsDouble(values[index]));
    }

    public Doubles plus(Doubles other) {
        return tabulate(size(), index -> values[index] + other.get(index));
    }

    public Doubles minus(Doubles other) {
        return tabulate(size(), index -> values[index] - other.get(index));
    }

    public Doubles times(Doubles other) {
        return tabulate(size(), index -> values[index] * other.get(index));
    }

    public Doubles slice(int from, int to) {
        return new Doubles(Arrays.copyOfRange(values, from, to));
    }

    public Doubles concat(Doubles more) {
        return tabulate(size() + more.size(), index -> index < size() ? values[index] : more.get(index - size()));
    }

    public Doubles sorted() {
        return new Doubles(stream().sorted().toArray());
    }

    /** Running totals. */
    public Doubles cumulated() {
        double[] totals = values.clone();
        for (int index = 1; index < totals.length; index++) {
            totals[index] += totals[index - 1];
        }
        return new Doubles(totals);
    }

    public boolean allFinite() {
        return stream().allMatch(Double::isFinite);
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public double[] toArray() {
        return values.clone();
    }

    public List<Double> toList() {
        return stream().boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Doubles that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
