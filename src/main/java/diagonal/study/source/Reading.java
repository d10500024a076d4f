package diagonal.study.source;

import diagonal.core.triangle.Age;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How a triangle is read from a sheet. A null is something that the sheet itself tells; a value is the analyst's answer.
 *
 * @param title the words found above the amounts, by which the block is recognised after it has moved
 * @param firstOrigin the origin of the first row, where the sheet has no labels or the wrong ones
 * @param firstAge the age of the first column, likewise
 * @param step the length of a development period
 * @param valuation the date after which cells are not data
 * @param decimalMark '.' or ','
 * @param rangeChosen the analyst gave the range, so a refresh does not look for the block again
 * @param originGrain the length of the origins into which a ledger is added up
 * @param lossRatios the figures are shares of the premiums beside them
 * @param shortDiagonal the last diagonal stands at the valuation date, before the end of its step
 * @param control what the accounts give for this column, over all the segments that it is split into
 * @param yearStart the month, from 1, in which the financial year starts
 * @param monthFirst whether 03/04/2025 is the fourth of March
 */
@RecordBuilder
public record Reading(
        String sheet,
        String title,
        Layout layout,
        Measure measure,
        @Nullable Basis basis,
        @Nullable Origin firstOrigin,
        @Nullable Age firstAge,
        @Nullable Grain step,
        @Nullable LocalDate valuation,
        @Nullable Character decimalMark,
        boolean rangeChosen,
        @Nullable Grain originGrain,
        boolean lossRatios,
        @Nullable Double control,
        boolean shortDiagonal,
        @Nullable Integer yearStart,
        @Nullable Boolean monthFirst)
        implements ReadingBuilder.With {
    public static Reading of(String sheet, String title, Layout layout, Measure measure) {
        return new Reading(
                sheet, title, layout, measure, null, null, null, null, null, null, false, null, false, null, false,
                null, null);
    }

    /** Such as Paid!B4:K13. */
    public String address() {
        return sheet + "!" + layout.range();
    }
}
