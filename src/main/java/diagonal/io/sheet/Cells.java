package diagonal.io.sheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A grid whose cells hold a Double, a String, a LocalDate or a {@link Sheet.ErrorValue}. */
public interface Cells {
    /** Null for an empty cell, and for one outside the grid. */
    @Nullable
    Object at(int row, int column);

    /** The address that the user sees, such as B4. */
    String address(int row, int column);

    /** The cell as a label or a heading would read. */
    default String text(int row, int column) {
        return textOf(at(row, column));
    }

    static String textOf(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return cell == null ? "" : cell.toString();
    }

    /** The same cells with rows and columns exchanged, so that origins across read like origins down. */
    default Cells transposed() {
        Cells original = this;
        return new Cells() {
            @Override
            public @Nullable Object at(int row, int column) {
                return original.at(/* row= */ column, /* column= */ row);
            }

            @Override
            public String address(int row, int column) {
                return original.address(/* row= */ column, /* column= */ row);
            }
        };
    }
}
