package diagonal.io.importing.amounts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tests the relations that hold between the columns of a claims table, whatever their headings say. */
final class Arithmetic {
    /** A relation must show on so many rows on which it is not trivial, and may fail on one row in fifty. */
    private static final int FEWEST_ROWS = 3;

    private static final int ROWS_TO_A_FAILURE = 50;

    /** From this size on, an amount may have been rounded to whole units. */
    private static final double ROUNDED_TO_UNITS = 200;

    private final Runs runs;
    private final int[] allRows;
    private final int[] laterRows;

    Arithmetic(Runs runs) {
        this.runs = runs;
        this.allRows = IntStream.range(0, runs.size()).toArray();
        this.laterRows = runs.laterRows();
    }

    static boolean areEqual(double one, double other) {
        double size = Math.max(Math.abs(one), Math.abs(other));
        return Math.abs(one - other) <= (size < ROUNDED_TO_UNITS ? 0.011 : 2.01) + 1e-9 * size;
    }

    /** @param telling the rows on which the relation could not hold by accident */
    private static boolean holds(int[] rows, IntPredicate relation, IntPredicate telling) {
        int failures = 0;
        int shown = 0;
        for (int k : rows) {
            if (relation.test(k)) {
                shown += telling.test(k) ? 1 : 0;
            } else if (++failures > rows.length / ROWS_TO_A_FAILURE) {
                return false;
            }
        }
        return shown >= FEWEST_ROWS && shown > 10 * failures;
    }

    boolean isSum(Figures total, List<Figures> parts) {
        return holds(
                allRows,
                k -> areEqual(
                        total.at(k),
                        parts.stream().mapToDouble(part -> part.at(k)).sum()),
                k -> parts.stream().filter(part -> part.at(k) != 0).count() >= Math.min(2, parts.size()));
    }

    /** Whether one is the other added up to date. */
    boolean isRunningSum(Figures toDate, Figures movements) {
        return holds(
                laterRows,
                k -> areEqual(toDate.step(k), movements.at(k)),
                k -> movements.at(k) != 0 && toDate.at(k - 1) != 0);
    }

    /** Whether both give the same triangle. */
    boolean areTheSame(Figures one, Figures other) {
        return isSum(one, List.of(other)) || isRunningSum(one, other) || isRunningSum(other, one);
    }

    /** Whether incurred moves by each payment and by the change in the case reserves. */
    boolean isSumOfMovements(Figures incurred, Figures payments, Figures reserves) {
        return holds(
                laterRows,
                k -> areEqual(incurred.step(k), payments.at(k) + reserves.step(k)),
                k -> payments.at(k) != 0 && reserves.step(k) != 0);
    }

    /** Whether one is the other as it stood a period earlier. */
    boolean isEarlier(Figures earlier, Figures later) {
        return holds(
                laterRows,
                k -> areEqual(earlier.at(k), later.at(k - 1)),
                k -> later.step(k) != 0 && earlier.at(k) != 0);
    }

    /** Whether one is an amount over a count or a premium, to the nearest unit or to half a percent. */
    boolean isQuotient(Figures quotient, Figures amount, Figures divisor) {
        IntPredicate relation = k -> {
            double exact = amount.at(k) / divisor.at(k);
            double tolerance = Math.abs(exact) < 20 ? Math.max(0.0051, 0.005 * Math.abs(exact)) : 0.51;
            return divisor.at(k) == 0 || Math.abs(quotient.at(k) - exact) <= tolerance;
        };
        return holds(allRows, relation, k -> Math.abs(quotient.at(k)) > 0.05 && Math.abs(divisor.at(k)) > 1);
    }

    /** Whether one starts well below the other and closes most of the gap, as paid does below incurred. */
    boolean catchesUpWith(Figures paid, Figures incurred) {
        int[] ends = runs.endsOfLongest();
        double gapAtFirst = 1 - paid.at(ends[0]) / incurred.at(ends[0]);
        double gapAtLast = 1 - paid.at(ends[1]) / incurred.at(ends[1]);
        long above = Arrays.stream(allRows)
                .filter(k -> paid.at(k) > 1.02 * incurred.at(k))
                .count();
        return gapAtFirst > 0.1 && gapAtLast > -0.02 && gapAtLast < gapAtFirst / 2 && 20 * above <= allRows.length;
    }
}
