package diagonal.core.triangle;

/**
 * An accident or underwriting period. Time is counted in whole months from January of year 0, so that origins that
 * are merely numbered 1, 2, 3 are the years 1, 2, 3.
 */
public record Origin(int startMonth, Grain grain) implements Comparable<Origin> {
    private static final int FIRST_REAL_YEAR = 1800;

    public static Origin year(int year) {
        return new Origin(12 * year, Grain.YEAR);
    }

    /** The calendar year, half, quarter or month that holds a month. */
    public static Origin containing(int month, Grain grain) {
        return new Origin(month - Math.floorMod(month, grain.months()), grain);
    }

    public int endMonth() {
        return startMonth + grain.months();
    }

    public int calendarYear() {
        return Math.floorDiv(startMonth, 12);
    }

    /** False for origins that are only numbered. */
    public boolean isDated() {
        return calendarYear() >= FIRST_REAL_YEAR;
    }

    public Origin plus(int periods) {
        return new Origin(startMonth + periods * grain.months(), grain);
    }

    /** The start in years, for a time axis. */
    public double time() {
        return startMonth / 12.0;
    }

    /** 2021, 2021H2, 2021Q3 or 2021-07. */
    public String label() {
        int within = Math.floorMod(startMonth, 12) / grain.months() + 1;
        return calendarYear()
                + switch (grain) {
                    case YEAR -> "";
                    case HALF_YEAR -> "H" + within;
                    case QUARTER -> "Q" + within;
                    case MONTH -> (within < 10 ? "-0" : "-") + within;
                };
    }

    @Override
    public int compareTo(Origin other) {
        return startMonth != other.startMonth
                ? Integer.compare(startMonth, other.startMonth)
                : grain.compareTo(other.grain);
    }
}
