package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import java.util.List;

/**
 * Series of points over two axes.
 *
 * @param sideways the categories run down the left and the bars across
 */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series, boolean sideways)
        implements Exhibit {
    /** @param categories the labels of the positions 0, 1, 2, …; empty for a scale of numbers */
    public record Axis(String title, Format format, List<String> categories) {
        public static Axis of(String title, Format format) {
            return new Axis(title, format, List.of());
        }

        public static Axis categories(String title, List<String> labels) {
            return new Axis(title, Format.TEXT, List.copyOf(labels));
        }
    }

    public enum Mark {
        LINE,
        DASHED,
        /** A thin line in the background. */
        FAINT,
        POINTS,
        /** Points that are left out. */
        CROSSES,
        /** Stacked on the earlier bars of the same sign. */
        BARS,
        /** From zero, whatever other bars there are. */
        UNSTACKED_BARS,
        /** The area between {@link Series#floor} and the values. */
        BAND,
        /** A line across the chart at each x. */
        RULE
    }

    /** One colour-blind-safe palette (Okabe and Ito), in which a colour keeps its meaning on every chart. */
    public enum Hue {
        /** Data as observed, and what has been paid. */
        OBSERVED(0x8A94A0),
        /** The analyst's selection, and the reserve. */
        SELECTED(0x0072B2),
        INFLATION(0xE69F00),
        /** A model beside the selection. */
        FITTED(0x009E73),
        ALTERNATIVE(0x56B4E9),
        /** Quantiles, and what is left out or adverse. */
        ADVERSE(0xD55E00),
        BASELINE(0xCC79A7),
        /** Takes up room under a floating bar. */
        INVISIBLE(0xFFFFFF);

        private static final List<Hue> CYCLE = List.of(SELECTED, FITTED, ALTERNATIVE, ADVERSE, INFLATION, OBSERVED);

        private final int rgb;

        Hue(int rgb) {
            this.rgb = rgb;
        }

        public int rgb() {
            return rgb;
        }

        /** For series that only need telling apart. */
        public static Hue number(int index) {
            return CYCLE.get(index % CYCLE.size());
        }
    }

    /**
     * A NaN breaks a line. A series with no name stays out of the legend.
     *
     * @param links for each point, what a click on it leads to; or empty
     */
    public record Series(String name, Mark mark, Hue hue, Doubles x, Doubles y, Doubles floor, List<?> links) {
        public static Series of(String name, Mark mark, Hue hue, Doubles x, Doubles y) {
            return new Series(name, mark, hue, x, y, Doubles.EMPTY, List.of());
        }

        public static Series band(String name, Hue hue, Doubles x, Doubles floor, Doubles top) {
            return new Series(name, Mark.BAND, hue, x, top, floor, List.of());
        }

        public static Series rule(String name, Hue hue, double x) {
            return of(name, Mark.RULE, hue, Doubles.of(x), Doubles.of(Double.NaN));
        }

        public Series linked(List<?> targets) {
            return new Series(name, mark, hue, x, y, floor, targets);
        }

        public boolean isBars() {
            return mark == Mark.BARS || mark == Mark.UNSTACKED_BARS;
        }

        boolean hasPoints() {
            return (mark == Mark.RULE ? x : y).stream().anyMatch(Double::isFinite);
        }
    }

    /** Series with nothing to draw are left out. */
    public static Chart of(String title, Axis x, Axis y, List<Series> series) {
        return new Chart(title, "", x, y, Lists.filter(series, Series::hasPoints), false);
    }

    public Chart noting(String text) {
        return new Chart(title, text, x, y, series, sideways);
    }

    public Chart turnedSideways() {
        return new Chart(title, note, x, y, series, true);
    }

    public Chart adding(List<Series> more) {
        List<Series> all = Lists.concat(series, Lists.filter(more, Series::hasPoints));
        return new Chart(title, note, x, y, all, sideways);
    }
}
