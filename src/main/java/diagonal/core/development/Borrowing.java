package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pattern from elsewhere, blended into some factors: f = Z own + (1 − Z) borrowed. A typed factor stands as it is.
 *
 * @param segment the id of the segment that lends its selected pattern, if one does
 * @param benchmark the name of the study's benchmark that does, if no segment does
 * @param ownWeight Z
 * @param pattern as the source now has it. A study does not hold it: it is filled in for a valuation
 */
@RecordBuilder
public record Borrowing(
        @Nullable Integer segment,
        String benchmark,
        double ownWeight,
        boolean everyColumn,
        Set<Age> columns,
        boolean tail,
        Result<AgePattern> pattern)
        implements BorrowingBuilder.With {
    public static final Borrowing NONE = new Borrowing(
            null, "", 0, false, Set.of(), false, Result.failure(DevelopmentNotice.NOTHING_TO_BORROW.with()));

    public Borrowing {
        columns = Maps.sorted(columns);
    }

    public boolean hasSource() {
        return segment != null || !benchmark.isEmpty();
    }

    public boolean reaches(Age from) {
        return hasSource() && (everyColumn || columns.contains(from));
    }

    public boolean reachesColumns() {
        return hasSource() && (everyColumn || !columns.isEmpty());
    }

    public boolean reachesTail() {
        return hasSource() && tail;
    }

    public boolean isUsed() {
        return reachesColumns() || reachesTail();
    }

    public Borrowing withoutColumns() {
        return withEveryColumn(false).withColumns(Set.of());
    }

    /** With one of a triangle's columns borrowed or not, and the others as they are. */
    public Borrowing reaching(Age from, boolean borrowed, Axes axes) {
        if (reaches(from) == borrowed) {
            return this;
        }
        Set<Age> now = everyColumn ? Set.copyOf(Lists.tabulate(axes.ages() - 1, axes::age)) : columns;
        return withEveryColumn(false).withColumns(Maps.toggled(now, from));
    }

    public double blend(double own, double borrowed) {
        return ownWeight * own + (1 - ownWeight) * borrowed;
    }

    /**
     * The steps of the blended tail. Its logarithm is shared out as the borrowed one's is, or as the own one's where the
     * lender has none.
     */
    Doubles blendTails(Doubles own, Doubles borrowed) {
        double total = Math.log(blend(Tail.product(own), Tail.product(borrowed)));
        Doubles shape = (Math.abs(Math.log(Tail.product(borrowed))) > 1e-9 ? borrowed : own).map(Math::log);
        double sum = shape.sum();
        return sum == 0 ? Doubles.EMPTY : shape.map(log -> Math.exp(total * log / sum));
    }
}
