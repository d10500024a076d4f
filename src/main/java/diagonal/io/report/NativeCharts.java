package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Format;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLegendEntry;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xddf.usermodel.text.XDDFTextBody;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Draws a {@link Chart} as an Excel chart, over its points written as values on one sheet. */
final class NativeCharts {
    private static final int GRID = 0xE3E6EA;

    private final XSSFSheet data;
    private final Styles styles;
    private int top;
    private int column;
    private int height;

    NativeCharts(XSSFSheet data, Styles styles) {
        this.data = data;
        this.styles = styles;
        data.setDefaultColumnWidth(14);
        data.setFitToPage(true);
        data.getPrintSetup().setFitHeight((short) 0);
    }

    void draw(XSSFChart target, Chart chart, String sheetName) {
        top += height + (top == 0 && height == 0 ? 0 : 3);
        column = 0;
        height = 0;
        XSSFCell caption = cell(top, 0);
        caption.setCellValue(XmlText.inCell(sheetName + " · " + chart.title()));
        caption.setCellStyle(styles.of(Styles.Look.SECTION, Format.TEXT, false, true));
        target.setTitleText(XmlText.of(chart.title()));
        target.setTitleOverlay(false);
        size(target.getTitle().getBody(), 11, true);
        target.getCTChartSpace().addNewRoundedCorners().setVal(false);
        target.displayBlanksAs(DisplayBlanks.GAP);
        int categories = chart.x().categories().size();
        // Excel lays bars over categories only, so a chart with bars has every series on the same ones.
        boolean categorical = chart.series().stream().anyMatch(Chart.Series::isBars)
                || (categories > 0
                        && chart.series().stream().allMatch(series -> series.x().size() <= categories));
        List<Chart.Series> drawn = categorical ? overCategories(target, chart) : scattered(target, chart);
        if (drawn.stream().anyMatch(series -> !series.name().isEmpty())) {
            XDDFChartLegend legend = target.getOrAddLegend();
            legend.setPosition(LegendPosition.BOTTOM);
            for (int k = 0; k < drawn.size(); k++) {
                if (drawn.get(k).name().isEmpty()) {
                    XDDFLegendEntry entry = legend.addEntry();
                    entry.setIndex(k);
                    entry.setDelete(true);
                }
            }
        }
    }

    private List<Chart.Series> overCategories(XSSFChart target, Chart chart) {
        XDDFCategoryAxis across = target.createCategoryAxis(chart.sideways() ? AxisPosition.LEFT : AxisPosition.BOTTOM);
        XDDFValueAxis up = valueAxis(
                target,
                chart.sideways() ? AxisPosition.BOTTOM : AxisPosition.LEFT,
                chart.y(),
                chart.series().get(0).y());
        label(across, chart.x(), chart.series().get(0).x());
        up.setCrossBetween(AxisCrossBetween.BETWEEN);
        if (chart.sideways()) {
            across.setOrientation(AxisOrientation.MAX_MIN);
            up.setCrosses(AxisCrosses.MAX);
        }
        List<Chart.Series> bars = Lists.filter(chart.series(), Chart.Series::isBars);
        List<Chart.Series> lines =
                Lists.filter(lines(chart), series -> series.mark() != Chart.Mark.RULE && !chart.sideways());
        Doubles positions = chart.x().categories().isEmpty()
                ? bars.get(0).x()
                : Doubles.tabulate(chart.x().categories().size(), k -> k);
        XDDFDataSource<?> categories = chart.x().categories().isEmpty()
                ? numbers(chart.x().title(), positions, chart.x().format())
                : texts(chart.x());
        if (!bars.isEmpty()) {
            XDDFBarChartData plot = (XDDFBarChartData) target.createData(ChartTypes.BAR, across, up);
            plot.setBarDirection(chart.sideways() ? BarDirection.BAR : BarDirection.COL);
            plot.setBarGrouping(bars.get(0).mark() == Chart.Mark.BARS ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
            plot.setOverlap((byte) 100);
            plot.setGapWidth(chart.x().categories().isEmpty() ? 10 : 50);
            plot.setVaryColors(false);
            for (Chart.Series series : bars) {
                XDDFBarChartData.Series added = (XDDFBarChartData.Series) plot.addSeries(
                        categories,
                        numbers(series.name(), at(positions, series), chart.y().format()));
                added.setTitle(XmlText.of(series.name()), null);
                added.setInvertIfNegative(false);
                Chart.Hue hue = series.hue();
                added.setFillProperties(hue == Chart.Hue.INVISIBLE ? new XDDFNoFillProperties() : fill(hue.rgb()));
            }
            target.plot(plot);
        }
        if (!lines.isEmpty()) {
            XDDFLineChartData plot = (XDDFLineChartData) target.createData(ChartTypes.LINE, across, up);
            plot.setVaryColors(false);
            for (Chart.Series series : lines) {
                XDDFLineChartData.Series added = (XDDFLineChartData.Series) plot.addSeries(
                        categories,
                        numbers(series.name(), at(positions, series), chart.y().format()));
                added.setSmooth(false);
                added.setMarkerStyle(marker(series));
                style(added, series);
                added.getCTLineSer().getMarker().setSpPr(markerShape(series).getXmlObject());
            }
            target.plot(plot);
        }
        return Lists.concat(bars, lines);
    }

    private List<Chart.Series> scattered(XSSFChart target, Chart chart) {
        Chart.Series first = chart.series().get(0);
        XDDFValueAxis across = valueAxis(target, AxisPosition.BOTTOM, chart.x(), first.x());
        XDDFValueAxis up = valueAxis(target, AxisPosition.LEFT, chart.y(), first.y());
        DoubleSummaryStatistics reach = extent(chart, Chart.Series::x);
        if (chart.x().format() == Format.PLAIN && reach.getMax() > reach.getMin()) {
            across.setMinimum(Math.floor(reach.getMin()));
            across.setMaximum(Math.ceil(reach.getMax()));
        }
        DoubleSummaryStatistics heights = extent(chart, Chart.Series::y);
        XDDFScatterChartData plot = (XDDFScatterChartData) target.createData(ChartTypes.SCATTER, across, up);
        plot.setVaryColors(false);
        List<Chart.Series> lines = lines(chart);
        for (Chart.Series series : lines) {
            boolean rule = series.mark() == Chart.Mark.RULE;
            Doubles x = rule ? series.x().concat(series.x()) : series.x();
            Doubles y = rule ? Doubles.of(heights.getMin(), heights.getMax()) : series.y();
            XDDFScatterChartData.Series added = (XDDFScatterChartData.Series) plot.addSeries(
                    numbers(chart.x().title(), x, chart.x().format()),
                    numbers(series.name(), y, chart.y().format()));
            added.setSmooth(false);
            added.setMarkerStyle(marker(series));

            style(added, series);
            added.getCTScatterSer().getMarker().setSpPr(markerShape(series).getXmlObject());
        }
        target.plot(plot);
        return lines;
    }

    private static DoubleSummaryStatistics extent(Chart chart, Function<Chart.Series, Doubles> coordinate) {
        return chart.series().stream()
                .map(coordinate)
                .flatMapToDouble(Doubles::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** A band is drawn as its two edges. */
    private static List<Chart.Series> lines(Chart chart) {
        return chart.series().stream()
                .filter(series -> !series.isBars())
                .flatMap(series -> series.mark() == Chart.Mark.BAND
                        ? Stream.of(
                                Chart.Series.of(series.name(), Chart.Mark.FAINT, series.hue(), series.x(), series.y()),
                                Chart.Series.of("", Chart.Mark.FAINT, series.hue(), series.x(), series.floor()))
                        : Stream.of(series))
                .toList();
    }

    private static Doubles at(Doubles positions, Chart.Series series) {
        List<Double> known = series.x().toList();
        return positions.map(x -> series.y().getOr(known.indexOf(x), Double.NaN));
    }

    private static MarkerStyle marker(Chart.Series series) {
        return switch (series.mark()) {
            case POINTS -> MarkerStyle.CIRCLE;
            case CROSSES -> MarkerStyle.DIAMOND;
            default -> MarkerStyle.NONE;
        };
    }

    private static XDDFShapeProperties markerShape(Chart.Series series) {
        XDDFShapeProperties shape = new XDDFShapeProperties();
        shape.setFillProperties(fill(series.hue().rgb()));
        shape.setLineProperties(new XDDFLineProperties(fill(series.hue().rgb())));
        return shape;
    }

    /** Every series is given its colour: LibreOffice draws nothing for one that has none. */
    private static void style(XDDFChartData.Series target, Chart.Series series) {
        XDDFLineProperties line = new XDDFLineProperties(
                marker(series) == MarkerStyle.NONE ? fill(series.hue().rgb()) : new XDDFNoFillProperties());
        line.setWidth(series.mark() == Chart.Mark.LINE ? 2.0 : series.mark() == Chart.Mark.FAINT ? 0.5 : 1.25);
        if (series.mark() == Chart.Mark.DASHED || series.mark() == Chart.Mark.RULE) {
            line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        target.setTitle(XmlText.of(series.name()), null);
        target.setFillProperties(fill(series.hue().rgb()));
        target.setLineProperties(line);
    }

    private static XDDFFillProperties fill(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(Styles.rgb(colour)));
    }

    private static XDDFValueAxis valueAxis(
            XSSFChart target, AxisPosition position, Chart.Axis described, Doubles values) {
        XDDFValueAxis axis = target.createValueAxis(position);
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(GRID)));
        label(axis, described, values);
        return axis;
    }

    private static void label(XDDFChartAxis axis, Chart.Axis described, Doubles values) {
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.getOrAddTextProperties().setFontSize(8.0);
        if (described.format() != Format.TEXT) {
            double largest = values.stream()
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            boolean amounts = described.format() == Format.AMOUNT;
            Format format = amounts && largest < 10 ? Format.SMALL_AMOUNT : described.format();
            axis.setNumberFormat(amounts && largest >= 3e6 ? "#,##0.0,,\"M\"" : format.pattern());
        }
        if (!described.title().isEmpty()) {
            axis.setTitle(XmlText.of(described.title()));
        }
    }

    private static void size(XDDFTextBody body, double points, boolean bold) {
        body.getParagraphs()
                .forEach(paragraph -> paragraph.getTextRuns().forEach(run -> {
                    run.setFontSize(points);
                    run.setBold(bold);
                }));
    }

    private XSSFCell cell(int row, int at) {
        XSSFRow line = data.getRow(row);
        return (line == null ? data.createRow(row) : line).createCell(at);
    }

    private CellRangeAddress nextColumn(String heading, int size) {
        XSSFCell cell = cell(top + 1, column);
        cell.setCellValue(XmlText.inCell(heading));
        cell.setCellStyle(styles.of(Styles.Look.HEADING, Format.TEXT, true, true));
        height = Math.max(height, size);
        column++;
        return new CellRangeAddress(top + 2, top + 1 + size, column - 1, column - 1);
    }

    private XDDFNumericalDataSource<Double> numbers(String heading, Doubles values, Format format) {
        CellRangeAddress range = nextColumn(heading, values.size());
        for (int k = 0; k < values.size(); k++) {
            if (Double.isFinite(values.get(k))) {
                XSSFCell cell = cell(range.getFirstRow() + k, range.getFirstColumn());
                cell.setCellValue(values.get(k));
                cell.setCellStyle(styles.of(Styles.Look.VALUE, format, true, false));
            }
        }
        return XDDFDataSourcesFactory.fromNumericCellRange(data, range);
    }

    private XDDFDataSource<String> texts(Chart.Axis axis) {
        CellRangeAddress range = nextColumn(axis.title(), axis.categories().size());
        for (int k = 0; k < axis.categories().size(); k++) {
            XSSFCell cell = cell(range.getFirstRow() + k, range.getFirstColumn());
            cell.setCellValue(XmlText.inCell(axis.categories().get(k)));
            cell.setCellStyle(styles.of(Styles.Look.LABEL, Format.TEXT, false, true));
        }
        return XDDFDataSourcesFactory.fromStringCellRange(data, range);
    }
}
