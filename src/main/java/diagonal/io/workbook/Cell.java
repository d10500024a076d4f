package diagonal.io.workbook;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A text, a number, or a formula and its result once that is known. */
public final class Cell {
    private final Style style;
    private final @Nullable String formula;
    private @Nullable Object value;

    Cell(Style style, @Nullable String formula, @Nullable Object value) {
        this.style = style;
        this.formula = formula;
        this.value = value;
    }

    public Style style() {
        return style;
    }

    @Nullable
    String formula() {
        return formula;
    }

    /** A {@code String} or a {@code Double}, which is NaN for a formula's error. */
    public Object value(Worksheet own) {
        if (value == null) {
            value = new Formula(requireNonNull(formula), own).result();
        }
        return value;
    }
}
