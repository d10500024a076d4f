package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Format;
import diagonal.io.report.Styles.Look;
import diagonal.io.workbook.Drawn;
import diagonal.io.workbook.Drawn.Cells;
import diagonal.io.workbook.Drawn.Line;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells that a sheet's charts draw. Points that stand in no table are written to the right of the printed page,
 * each chart's under its title.
 */
final class ChartCells {
    private static final int TITLE_ROW = ReportSheet.HEAD_ROWS;
    private static final int FIRST_ROW = TITLE_ROW + 2;

    private final ReportSheet sheet;
    private final ReportBook book;

    /** The columns of values already on the sheet, by their contents. */
    private final Map<Object, Ref> columns;

    private final List<Double> widths = new ArrayList<>();
    private final int firstColumn;
    private String untitled = "";

    ChartCells(ReportSheet sheet, ReportBook book, Map<Object, Ref> columns, int firstColumn) {
        this.sheet = sheet;
        this.book = book;
        this.columns = columns;
        this.firstColumn = firstColumn;
    }

    /** Of the columns that were written. */
    Doubles widths() {
        return Doubles.of(widths);
    }

    /** A lone bar or point compares nothing. */
    static boolean isWorthDrawing(Chart chart) {
        return chart.series().stream()
                        .flatMapToDouble(series -> known(series).mapToDouble(series.x()::get))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private static IntStream known(Series series) {
        return IntStream.range(0, series.y().size())
                .filter(k -> Double.isFinite(series.y().get(k)));
    }

    /** @param live by the names of their series, and of the axis for the categories */
    Drawn draw(Chart chart, Map<String, Points> live) {
        untitled = chart.title();
        int categories = chart.x().categories().size();
        // Excel lays bars over categories only, so a chart with bars has every series on the same ones.
        boolean categorical = chart.series().stream().anyMatch(Series::isBars)
                || (categories > 0
                        && chart.series().stream().allMatch(series -> series.x().size() <= categories));
        List<Series> all =
                chart.series().stream().flatMap(ChartCells::withoutBand).toList();
        return new Drawn(
                chart, categorical, categorical ? overCategories(chart, all, live) : scattered(chart, all, live));
    }

    /** A band is drawn as its two edges. */
    private static Stream<Series> withoutBand(Series series) {
        return series.mark() != Mark.BAND
                ? Stream.of(series)
                : Stream.of(
                        Series.of(series.name(), Mark.FAINT, series.hue(), series.x(), series.y()),
                        Series.of("", Mark.FAINT, series.hue(), series.x(), series.floor()));
    }

    private List<Line> overCategories(Chart chart, List<Series> all, Map<String, Points> live) {
        List<String> labels = chart.x().categories();
        Doubles positions = labels.isEmpty()
                ? Lists.filter(all, Series::isBars).get(0).x()
                : Doubles.tabulate(labels.size(), k -> k);
        Cells across = live.get(chart.x().title()) instanceof Ref own
                ? cells(own, positions.size())
                : labels.isEmpty()
                        ? numbers(chart.x().title(), positions, chart.x().format())
                        : texts(chart.x().title(), labels);
        List<Line> lines = new ArrayList<>();
        for (Series series : Lists.filter(all, one -> one.isBars() || !chart.sideways())) {
            if (series.mark() == Mark.RULE) {
                // Over categories a rule can only be a bar, in the bin that holds it. The legend gives its exact place.
                String name = book.words()
                        .get(
                                "notice.at-place",
                                series.name(),
                                book.words().amount(series.x().get(0)));
                Cells bar = numbers(
                        name,
                        ruleAsBar(
                                series.x().get(0),
                                positions,
                                reach(chart, Series::y).getMax()),
                        chart.y().format());
                lines.add(new Line(name, Mark.RULE, series.hue(), across, bar));
            } else {
                List<Double> own = series.x().toList();
                Doubles y = series.x().equals(positions)
                        ? series.y()
                        : positions.map(x -> series.y().getOr(own.indexOf(x), Double.NaN));
                lines.add(new Line(
                        series.name(),
                        series.mark(),
                        series.hue(),
                        across,
                        values(chart, series, y, live.get(series.name()))));
            }
        }
        return lines;
    }

    private static Doubles ruleAsBar(double at, Doubles positions, double height) {
        Doubles distances = positions.map(x -> Math.abs(x - at));
        int nearest = distances.toList().indexOf(distances.sorted().get(0));
        return Doubles.tabulate(positions.size(), k -> k == nearest ? height : Double.NaN);
    }

    private List<Line> scattered(Chart chart, List<Series> all, Map<String, Points> live) {
        DoubleSummaryStatistics heights = reach(chart, Series::y);
        List<Line> lines = new ArrayList<>();
        for (Series whole : all) {
            Series series = switch (whole.mark()) {
                case RULE ->
                    Series.of(
                            whole.name(),
                            Mark.RULE,
                            whole.hue(),
                            whole.x().concat(whole.x()),
                            Doubles.of(heights.getMin(), heights.getMax()));
                case POINTS, CROSSES -> withoutGaps(whole);
                default -> whole;
            };
            Cells x = numbers(chart.x().title(), series.x(), chart.x().format());
            lines.add(new Line(
                    series.name(),
                    series.mark(),
                    series.hue(),
                    x,
                    values(chart, series, series.y(), live.get(series.name()))));
        }
        return lines;
    }

    private static Series withoutGaps(Series series) {
        List<Integer> kept = known(series).boxed().toList();
        Series points = Series.of(
                series.name(),
                series.mark(),
                series.hue(),
                Doubles.of(kept, series.x()::get),
                Doubles.of(kept, series.y()::get));
        return series.links().isEmpty() ? points : points.linked(Lists.map(kept, series.links()::get));
    }

    private static DoubleSummaryStatistics reach(Chart chart, Function<Series, Doubles> coordinate) {
        return chart.series().stream()
                .map(coordinate)
                .flatMapToDouble(Doubles::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private Cells values(Chart chart, Series series, Doubles y, @Nullable Points live) {
        String heading = series.name().isEmpty() ? chart.y().title() : series.name();
        if (live == null) {
            return numbers(heading, y, chart.y().format());
        } else if (live instanceof Ref own) {
            return cells(own, y.size());
        }
        Ref first = column(heading);
        known(series)
                .forEach(k -> sheet.formula(
                        first.plus(k, 0),
                        live.formula(sheet, series, k),
                        chart.y().format()));
        return cells(first, y.size());
    }

    private Cells numbers(String heading, Doubles values, Format format) {
        return cells(
                columns.computeIfAbsent(values, absent -> {
                    Ref first = column(heading);
                    boolean fractional =
                            format == Format.PLAIN && values.stream().anyMatch(value -> value % 1 > 0);
                    IntStream.range(0, values.size())
                            .filter(k -> Double.isFinite(values.get(k)))
                            .forEach(k -> sheet.number(
                                    first.plus(k, 0), values.get(k), fractional ? Format.RATIO : format, Look.VALUE));
                    return first;
                }),
                values.size());
    }

    private Cells texts(String heading, List<String> labels) {
        return cells(
                columns.computeIfAbsent(labels, absent -> {
                    Ref first = column(heading);
                    IntStream.range(0, labels.size())
                            .forEach(k -> sheet.text(first.plus(k, 0), labels.get(k), Look.CAPTION));
                    widths.set(
                            widths.size() - 1,
                            3.0
                                    + Math.max(
                                            heading.length(),
                                            labels.stream()
                                                    .mapToInt(String::length)
                                                    .max()
                                                    .orElse(0)));
                    return first;
                }),
                labels.size());
    }

    private Ref column(String heading) {
        if (!untitled.isEmpty()) {
            widths.add(4.0);
        }
        Ref first = new Ref(sheet.name(), FIRST_ROW, firstColumn + widths.size());
        if (!untitled.isEmpty()) {
            sheet.text(first.plus(-2, 0), book.words().get("report.points", untitled), Look.CAPTION);
            untitled = "";
        }
        sheet.text(first.plus(-1, 0), heading, Look.HEADING);
        widths.add(Math.max(24.0, heading.length() + 4));
        return first;
    }

    private Cells cells(Ref first, int count) {
        return new Cells(book.named(first.sheet()), first.row(), first.column(), count);
    }
}
