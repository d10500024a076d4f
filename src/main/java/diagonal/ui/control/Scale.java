package diagonal.ui.control;

import diagonal.exhibit.Chart;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Side;
import javafx.scene.chart.ValueAxis;

/** An axis with round ticks, compact figures, years without separators, or a label for each category. */
final class Scale extends ValueAxis<Number> {
    private final Words words;
    private Chart.Axis described = Chart.Axis.of("", Format.NUMBER);

    Scale(Words words) {
        super(0, 1);
        this.words = words;
        setAnimated(false);
        setMinorTickVisible(false);
        setTickLength(3);
    }

    /** Categories on a vertical axis run downwards, at the positions 0, −1, −2. */
    void describe(Chart.Axis axis, double low, double high) {
        if (!axis.equals(described)) {
            described = axis;
            setLabel(axis.title().isEmpty() ? null : axis.title());
            invalidateRange();
            requestAxisLayout();
        }
        setLowerBound(low);
        setUpperBound(high);
    }

    /** 1, 2 or 5 times a power of ten, no smaller than the given step. */
    static double round(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(multiple -> multiple * power >= step * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    @Override
    protected List<Number> calculateTickValues(double length, Object range) {
        boolean vertical = getSide() == Side.LEFT;
        int letters =
                described.categories().stream().mapToInt(String::length).max().orElse(6);
        double room = vertical ? (described.categories().isEmpty() ? 22 : 12) : 7.0 * letters + 8;
        double rough = (getUpperBound() - getLowerBound())
                / Math.max(2, Math.min(described.categories().isEmpty() ? 10 : 100, length / room));
        double step = round(rough);
        if (!described.categories().isEmpty()) {
            step = Math.ceil(rough);
        } else if (described.format() == Format.PLAIN || described.format() == Format.COUNT) {
            // Ages read best in whole years.
            boolean months = described.title().equals(words.get("axis.age"));
            step = months && rough > 3 ? 12 * Math.max(1, round(rough / 12)) : Math.max(1, step);
        }
        List<Number> ticks = new ArrayList<>();
        for (double k = Math.ceil(getLowerBound() / step - 1e-9);
                k * step <= getUpperBound() + step * 1e-9 && ticks.size() < 200;
                k++) {
            ticks.add(k * step + 0.0);
        }
        return ticks;
    }

    @Override
    protected String getTickMarkLabel(Number tick) {
        double value = tick.doubleValue();
        if (!described.categories().isEmpty()) {
            return category(Math.abs(value));
        }
        if (described.format().isPercentage()) {
            return words.pattern(100 * value, "0.##") + words.percentSign();
        }
        return described.format() == Format.PLAIN ? words.pattern(value, "0") : words.compact(value);
    }

    private String category(double position) {
        int index = (int) Math.round(position);
        return index >= 0 && index < described.categories().size()
                ? described.categories().get(index)
                : "";
    }

    /** A value in full, for a tooltip. */
    String exact(double value) {
        if (!described.categories().isEmpty()) {
            return category(value);
        }
        return described.format() == Format.AMOUNT
                ? words.amount(value)
                : described.format() == Format.PLAIN
                        ? words.pattern(value, "0.##")
                        : words.format(value, described.format());
    }

    @Override
    protected List<Number> calculateMinorTickMarks() {
        return List.of();
    }

    @Override
    protected Object getRange() {
        return List.of(getLowerBound(), getUpperBound(), described);
    }

    @Override
    protected void setRange(Object range, boolean animate) {
        throw new UnsupportedOperationException("The bounds are set by describe, never by auto-ranging");
    }
}
