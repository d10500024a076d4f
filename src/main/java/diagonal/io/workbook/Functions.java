package diagonal.io.workbook;

import diagonal.core.Doubles;
import diagonal.core.statistics.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.Precision;

/** Excel's operators and functions on the values of a {@link Formula}. */
final class Functions {
    /** An empty cell: nil in arithmetic, and skipped in a range. */
    static final Object BLANK = new Object();

    private Functions() {}

    static double number(Object value) {
        return value instanceof Double number ? number : BLANK.equals(value) ? 0 : Double.NaN;
    }

    static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Negative where the first is less. Any text is more than any number. */
    static double order(Object one, Object other) {
        if (one instanceof String first) {
            return other instanceof String second ? first.compareToIgnoreCase(second) : 1 + 0 * number(other);
        }
        return other instanceof String ? -1 + 0 * number(one) : number(one) - number(other);
    }

    static Object arithmetic(Object left, Object right, DoubleBinaryOperator operator) {
        return each(left, right, (one, other) -> {
            double first = number(one);
            double second = number(other);
            return Double.isNaN(first + second) ? Double.NaN : finite(operator.applyAsDouble(first, second));
        });
    }

    /** Cell by cell where either side is a range. */
    static Object each(Object left, Object right, ToDoubleBiFunction<Object, Object> operator) {
        int size = Math.max(size(left), size(right));
        if (size == 0) {
            return operator.applyAsDouble(left, right);
        }
        Object[] values = new Object[size];
        Arrays.setAll(values, k -> operator.applyAsDouble(item(left, k), item(right, k)));
        return values;
    }

    private static int size(Object value) {
        return value instanceof Object[] range ? range.length : 0;
    }

    private static Object item(Object value, int k) {
        return value instanceof Object[] range ? range[k] : value;
    }

    /** The numbers and errors among some values and ranges. */
    private static Doubles numbers(List<Object> arguments) {
        List<Double> found = new ArrayList<>();
        for (Object argument : arguments) {
            for (int k = 0; k < Math.max(1, size(argument)); k++) {
                if (item(argument, k) instanceof Double number) {
                    found.add(number);
                }
            }
        }
        return Doubles.of(found);
    }

    static Object call(String name, List<Object> arguments) {
        IntToDoubleFunction given = k -> number(arguments.get(k));
        if (name.equals("IF")) {
            double test = given.applyAsDouble(0);
            return Double.isNaN(test) ? (Object) test : arguments.get(test != 0 ? 1 : 2);
        }
        return finite(
                switch (name) {
                    case "TRUE" -> 1;
                    case "FALSE" -> 0;
                    case "PI" -> Math.PI;
                    case "ISNUMBER" -> arguments.get(0) instanceof Double value && !value.isNaN() ? 1 : 0;
                    case "COUNT" ->
                        numbers(arguments).stream().filter(Double::isFinite).count();
                    case "SUMPRODUCT" -> sumOfProducts(arguments);
                    case "ABS" -> Math.abs(given.applyAsDouble(0));
                    case "EXP" -> Math.exp(given.applyAsDouble(0));
                    case "LN" -> Math.log(given.applyAsDouble(0));
                    case "SQRT" -> Math.sqrt(given.applyAsDouble(0));
                    case "ROUND" -> Precision.round(given.applyAsDouble(0), (int) given.applyAsDouble(1)) + 0.0;
                    case "NORMSINV" -> Law.z(given.applyAsDouble(0));
                    case "NORMDIST" ->
                        normal((given.applyAsDouble(0) - given.applyAsDouble(1)) / given.applyAsDouble(2));
                    default -> summary(name, numbers(arguments));
                });
    }

    private static double normal(double score) {
        return Double.isNaN(score) ? score : Law.phi(score);
    }

    private static double summary(String name, Doubles values) {
        double summary = switch (name) {
            case "AND" -> values.stream().allMatch(value -> value != 0) ? 1 : 0;
            case "SUM" -> values.sum();
            case "SUMSQ" -> values.times(values).sum();
            case "PRODUCT" ->
                values.stream().reduce((one, other) -> one * other).orElse(0);
            case "MAX" -> values.stream().max().orElse(0);
            case "MIN" -> values.stream().min().orElse(0);
            case "AVERAGE" -> values.mean();
            case "MEDIAN" -> new Median().evaluate(values.toArray());
            case "GEOMEAN" ->
                Math.exp(values.map(value -> finite(Math.log(value))).mean());
            default -> throw new IllegalArgumentException("No function " + name);
        };
        return values.allFinite() ? summary : Double.NaN;
    }

    private static double sumOfProducts(List<Object> ranges) {
        double sum = 0;
        for (int k = 0; k < Math.max(1, size(ranges.get(0))); k++) {
            double product = 1;
            for (Object range : ranges) {
                product *= item(range, k) instanceof Double value ? value : 0;
            }
            sum += product;
        }
        return sum;
    }
}
