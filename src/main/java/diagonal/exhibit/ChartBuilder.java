package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a chart one series to a line, in the order of drawing. */
public final class ChartBuilder {
    private final String title;
    private final Axis across;
    private final Axis up;
    private final List<Series> series = new ArrayList<>();
    private @Nullable Doubles positions;

    public ChartBuilder(String title, Axis across, Axis up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    /** The x of the series that follow. Until it is given, they stand over the categories. */
    public ChartBuilder at(Doubles x) {
        positions = x;
        return this;
    }

    public ChartBuilder line(String name, Hue hue, Doubles y) {
        return add(name, Mark.LINE, hue, y);
    }

    public ChartBuilder dashed(String name, Hue hue, Doubles y) {
        return add(name, Mark.DASHED, hue, y);
    }

    public ChartBuilder points(String name, Hue hue, Doubles y) {
        return add(name, Mark.POINTS, hue, y);
    }

    public ChartBuilder bars(String name, Hue hue, Doubles y) {
        return add(name, Mark.BARS, hue, y);
    }

    public ChartBuilder band(String name, Hue hue, Doubles floor, Doubles top) {
        return add(Series.band(name, hue, positionsOf(top), floor, top));
    }

    public ChartBuilder add(String name, Mark mark, Hue hue, Doubles y) {
        return add(Series.of(name, mark, hue, positionsOf(y), y));
    }

    public ChartBuilder add(Series one) {
        series.add(one);
        return this;
    }

    /** What a click on each point of the last series leads to. */
    public ChartBuilder linked(List<?> targets) {
        return add(series.remove(series.size() - 1).linked(targets));
    }

    private Doubles positionsOf(Doubles y) {
        return positions == null ? Doubles.tabulate(y.size(), k -> k) : positions;
    }

    public Chart build() {
        return Chart.of(title, across, up, series);
    }
}
