package diagonal.exhibit;

import diagonal.core.triangle.Triangle;
import diagonal.study.AmountScale;

/** How a number is shown. Rounding is for display only. */
public enum Format {
    TEXT("@"),
    AMOUNT("#,##0"),
    /** Amounts in a table whose largest is under 1,000. */
    SMALL_AMOUNT("#,##0.00"),
    COUNT("#,##0"),
    /** Like {@link #SMALL_AMOUNT}, and never scaled. */
    CENTS("#,##0.00"),
    /** Whole numbers with no separator: years, ages, seeds. */
    PLAIN("0"),
    RATIO("0.000"),
    FACTOR("0.0000"),
    NUMBER("#,##0.00##"),
    PERCENT("0.0%"),
    RATE("0.00%");

    private static final double SMALL = 1000;

    private final String pattern;

    Format(String pattern) {
        this.pattern = pattern;
    }

    /** The same pattern serves Java and Excel. */
    public String pattern() {
        return pattern;
    }

    /** The format for amounts of which this is the largest. */
    public static Format amounts(double largest) {
        return Math.abs(largest) < SMALL ? SMALL_AMOUNT : AMOUNT;
    }

    public static Format amounts(Triangle triangle) {
        return amounts(triangle.latest().map(Math::abs).stream().max().orElseThrow());
    }

    public boolean isPercentage() {
        return this == PERCENT || this == RATE;
    }

    public boolean isAmount() {
        return this == AMOUNT || this == SMALL_AMOUNT;
    }

    /** For figures that have been divided by a scale. */
    public String pattern(AmountScale shownIn) {
        if (!isAmount() || shownIn == AmountScale.UNITS) {
            return pattern;
        }
        return this == SMALL_AMOUNT ? "#,##0.000" : shownIn == AmountScale.MILLIONS ? "#,##0.0" : pattern;
    }

    /** For data, which is shown as it was given. */
    public Format unscaled() {
        return this == AMOUNT ? COUNT : this == SMALL_AMOUNT ? CENTS : this;
    }
}
