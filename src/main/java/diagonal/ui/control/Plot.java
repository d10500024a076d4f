package diagonal.ui.control;

import diagonal.core.Doubles;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.collections.FXCollections;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.ArcTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;

/**
 * Draws a {@link Chart} on JavaFX's axes. Each series is one path, which lets bars, lines and points share a chart and
 * keeps a redraw to a few milliseconds however many points there are.
 */
final class Plot extends XYChart<Number, Number> {
    private static final double DOT = 3;
    private static final double REACH = 14;

    /** A point or a bar on screen. */
    private record Spot(Bounds area, Chart.Series series, int index) {}

    private final Words words;
    private final Scale across;
    private final Scale up;
    private final List<Path> paths = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private final Tooltip tip = new Tooltip();
    private Chart chart = Chart.of("", Chart.Axis.of("", Format.NUMBER), Chart.Axis.of("", Format.NUMBER), List.of());
    /** For each series, where its marks start: the top of the bars under it, or a band's floor. */
    private List<Doubles> bases = List.of();

    private double barWidth = 1;

    Plot(Words words, Consumer<Object> onLink) {
        this(words, new Scale(words), new Scale(words), onLink);
    }

    private Plot(Words words, Scale across, Scale up, Consumer<Object> onLink) {
        super(across, up);
        this.words = words;
        this.across = across;
        this.up = up;
        setData(FXCollections.observableArrayList());
        setAnimated(false);
        setLegendVisible(false);
        setAlternativeRowFillVisible(false);
        setMinSize(0, 0);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> tip.hide());
        setOnMouseClicked(event -> {
            tip.hide();
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                nearest(event).flatMap(Plot::link).ifPresent(onLink);
            }
        });
    }

    static String[] styleOf(Chart.Series series) {
        return new String[] {
            "mark",
            Words.key(series.mark()).replace('.', '-'),
            Words.key(series.hue()).replace('.', '-')
        };
    }

    void show(Chart next) {
        chart = next;
        stack();
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (int s = 0; s < chart.series().size(); s++) {
            Chart.Series series = chart.series().get(s);
            for (int k = 0; k < series.x().size(); k++) {
                if (Double.isFinite(series.y().get(k))) {
                    y.accept(top(s, k));
                    y.accept(bases.get(s).getOr(k, top(s, k)));
                }
                if (Double.isFinite(series.x().get(k))
                        && (Double.isFinite(series.y().get(k)) || series.mark() == Chart.Mark.RULE)) {
                    x.accept(series.x().get(k) - (series.isBars() ? barWidth / 2 : 0));
                    x.accept(series.x().get(k) + (series.isBars() ? barWidth / 2 : 0));
                }
            }
        }
        int categories = chart.x().categories().size();
        if (chart.sideways()) {
            up.describe(chart.x(), 0.5 - categories, 0.5);
            fit(across, chart.y(), y, 0.05);
        } else {
            if (categories > 0) {
                across.describe(chart.x(), -0.5, categories - 0.5);
            } else {
                fit(across, chart.x(), x, 0.02);
            }
            fit(up, chart.y(), y, 0.06);
        }
        setVerticalGridLinesVisible(chart.sideways());
        setHorizontalGridLinesVisible(!chart.sideways());
        setVerticalZeroLineVisible(chart.sideways());
        setHorizontalZeroLineVisible(!chart.sideways());
        setAccessibleText(chart.title());
        requestChartLayout();
    }

    private static void fit(Scale scale, Chart.Axis axis, DoubleSummaryStatistics reach, double margin) {
        double low = reach.getCount() == 0 ? 0 : reach.getMin();
        double high = reach.getCount() == 0 ? 1 : reach.getMax();
        double pad = high - low > 1e-9 * Math.abs(high) ? margin * (high - low) : Math.max(1e-3, 0.05 * Math.abs(high));
        scale.describe(axis, low == 0 ? 0 : low - pad, high + pad);
    }

    private void stack() {
        Map<List<Object>, Double> heights = new HashMap<>();
        List<Doubles> starts = new ArrayList<>();
        for (Chart.Series series : chart.series()) {
            if (!series.isBars()) {
                starts.add(series.floor());
            } else {
                starts.add(Doubles.tabulate(series.x().size(), k -> {
                    double value = series.y().get(k);
                    boolean stacked = series.mark() == Chart.Mark.BARS && Double.isFinite(value);
                    List<Object> pile = List.of(series.x().get(k), value < 0);
                    return stacked ? heights.merge(pile, value, Double::sum) - value : 0;
                }));
                barWidth = chart.x().categories().isEmpty() && series.x().size() > 1
                        ? 0.92 * (series.x().get(1) - series.x().get(0))
                        : 0.72;
            }
        }
        bases = starts;
    }

    private double top(int s, int k) {
        Chart.Series series = chart.series().get(s);
        return series.y().get(k) + (series.isBars() ? bases.get(s).get(k) : 0);
    }

    private Point2D at(double x, double y) {
        return chart.sideways()
                ? new Point2D(across.getDisplayPosition(y), up.getDisplayPosition(-x))
                : new Point2D(across.getDisplayPosition(x), up.getDisplayPosition(y));
    }

    @Override
    protected void layoutPlotChildren() {
        spots.clear();
        while (paths.size() < chart.series().size()) {
            Path path = new Path();
            paths.add(path);
            getPlotChildren().add(path);
        }
        for (int s = 0; s < paths.size(); s++) {
            paths.get(s).setVisible(s < chart.series().size());
            if (s < chart.series().size()) {
                List<String> style = List.of(styleOf(chart.series().get(s)));
                if (!paths.get(s).getStyleClass().equals(style)) {
                    paths.get(s).getStyleClass().setAll(style);
                    paths.get(s).applyCss();
                }
                paths.get(s).getElements().setAll(outline(s));
            }
        }
    }

    private List<PathElement> outline(int s) {
        Chart.Series series = chart.series().get(s);
        List<PathElement> elements = new ArrayList<>();
        boolean penDown = false;
        for (int k = 0; k < series.x().size(); k++) {
            double x = series.x().get(k);
            if (series.mark() == Chart.Mark.RULE) {
                Scale values = chart.sideways() ? across : up;
                trace(elements, at(x, values.getLowerBound()), at(x, values.getUpperBound()));
            } else if (!Double.isFinite(series.y().get(k))) {
                penDown = false;
            } else if (series.isBars()) {
                Point2D from = at(x - barWidth / 2, bases.get(s).get(k));
                Point2D to = at(x + barWidth / 2, top(s, k));
                trace(elements, from, new Point2D(from.getX(), to.getY()), to, new Point2D(to.getX(), from.getY()));
                spots.add(new Spot(between(from, to), series, k));
            } else {
                Point2D point = at(x, top(s, k));
                mark(elements, series.mark(), point, penDown);
                penDown = true;
                spots.add(new Spot(new BoundingBox(point.getX(), point.getY(), 0, 0), series, k));
            }
        }
        for (int k = series.floor().size() - 1; k >= 0 && !elements.isEmpty(); k--) {
            if (Double.isFinite(series.floor().get(k))) {
                Point2D floor = at(series.x().get(k), series.floor().get(k));
                mark(elements, Chart.Mark.LINE, floor, true);
            }
        }
        return elements;
    }

    private static BoundingBox between(Point2D from, Point2D to) {
        double width = Math.abs(to.getX() - from.getX());
        double height = Math.abs(to.getY() - from.getY());
        return new BoundingBox(Math.min(from.getX(), to.getX()), Math.min(from.getY(), to.getY()), width, height);
    }

    private static void trace(List<PathElement> elements, Point2D... corners) {
        for (int k = 0; k < corners.length; k++) {
            mark(elements, Chart.Mark.LINE, corners[k], k > 0);
        }
    }

    private static void mark(List<PathElement> elements, Chart.Mark mark, Point2D point, boolean penDown) {
        double x = point.getX();
        double y = point.getY();
        if (mark == Chart.Mark.POINTS) {
            elements.addAll(List.of(
                    new MoveTo(x - DOT, y),
                    new ArcTo(DOT, DOT, 0, x + DOT, y, false, true),
                    new ArcTo(DOT, DOT, 0, x - DOT, y, false, true)));
        } else if (mark == Chart.Mark.CROSSES) {
            trace(elements, point.add(-DOT, -DOT), point.add(DOT, DOT));
            trace(elements, point.add(-DOT, DOT), point.add(DOT, -DOT));
        } else {
            elements.add(penDown ? new LineTo(x, y) : new MoveTo(x, y));
        }
    }

    /** A point that leads somewhere wins over a line that passes as close. */
    private Optional<Spot> nearest(MouseEvent event) {
        if (paths.isEmpty()) {
            return Optional.empty();
        }
        Point2D mouse = paths.get(0).sceneToLocal(event.getSceneX(), event.getSceneY());
        ToDoubleFunction<Spot> distance = spot -> distance(mouse, spot.area());
        return spots.stream()
                .filter(spot -> spot.series().hue() != Chart.Hue.INVISIBLE && distance.applyAsDouble(spot) < REACH)
                .min(Comparator.comparingDouble(spot ->
                        distance.applyAsDouble(spot) - (spot.series().links().isEmpty() ? 0 : DOT)));
    }

    private static double distance(Point2D point, Bounds area) {
        double beside = Math.max(area.getMinX() - point.getX(), point.getX() - area.getMaxX());
        double beyond = Math.max(area.getMinY() - point.getY(), point.getY() - area.getMaxY());
        return Math.hypot(Math.max(0, beside), Math.max(0, beyond));
    }

    private static Optional<Object> link(Spot spot) {
        return spot.series().links().isEmpty()
                ? Optional.empty()
                : Optional.of(spot.series().links().get(spot.index()));
    }

    private void hover(MouseEvent event) {
        Optional<Spot> found = nearest(event);
        setCursor(found.flatMap(Plot::link).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (found.isEmpty()) {
            tip.hide();
            return;
        }
        Spot spot = found.orElseThrow();
        Chart.Series series = spot.series();
        String name = link(spot)
                .filter(target -> target instanceof Place || target instanceof Origin)
                .map(words::name)
                .orElse(series.name());
        String position = (chart.sideways() ? up : across).exact(series.x().get(spot.index()));
        String value = (chart.sideways() ? across : up).exact(series.y().get(spot.index()));
        tip.setText((name + "\n" + words.get("notice.at-place", position, value)).strip());
        tip.show(this, event.getScreenX() + 14, event.getScreenY() + 14);
    }

    // XYChart's own series stay empty, so it has nothing to tell these four.

    @Override
    protected void dataItemAdded(Series<Number, Number> series, int index, Data<Number, Number> item) {}

    @Override
    protected void dataItemRemoved(Data<Number, Number> item, Series<Number, Number> series) {}

    @Override
    protected void dataItemChanged(Data<Number, Number> item) {}

    @Override
    protected void seriesAdded(Series<Number, Number> series, int index) {}

    @Override
    protected void seriesRemoved(Series<Number, Number> series) {}
}
