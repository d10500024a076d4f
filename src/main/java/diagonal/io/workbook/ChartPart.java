package diagonal.io.workbook;

import diagonal.core.Lists;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Format;
import diagonal.io.workbook.Drawn.Line;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** One native chart, in the order that the schema of ECMA-376 sets for its elements. */
final class ChartPart {
    private static final int GRID = 0xE3E6EA;
    private static final int INK = 0x404040;
    private static final int ACROSS = 1;
    private static final int UP = 2;
    private static final int EMU_A_POINT = 12_700;

    private final Xml xml;
    private final Drawn drawn;
    private final Chart chart;
    private final List<Line> written = new ArrayList<>();

    ChartPart(Xml xml, Drawn drawn) {
        this.xml = xml;
        this.drawn = drawn;
        this.chart = drawn.chart();
    }

    void write() {
        xml.open("c:chartSpace", "xmlns:c", Parts.CHART, "xmlns:a", Parts.DRAWING);
        xml.value("c:roundedCorners", 0).open("c:chart");
        title(chart.title(), 10, 1, 0);
        xml.value("c:autoTitleDeleted", 0).open("c:plotArea").empty("c:layout");
        if (drawn.categorical()) {
            bars(Lists.filter(drawn.lines(), Line::isBars));
            lines(Lists.filter(drawn.lines(), line -> !line.isBars()));
        } else {
            xml.open("c:scatterChart").value("c:scatterStyle", "lineMarker");
            series(drawn.lines());
            endPlot();
        }
        across();
        up();
        xml.close();
        legend();
        xml.value("c:plotVisOnly", 1).value("c:dispBlanksAs", "gap").close().open("c:spPr");
        fill(0xFFFFFF);
        outline(GRID, 0.75).close(2);
    }

    private void bars(List<Line> bars) {
        if (!bars.isEmpty()) {
            boolean stacked = bars.stream().allMatch(line -> line.mark() == Mark.BARS);
            xml.open("c:barChart").value("c:barDir", chart.sideways() ? "bar" : "col");
            xml.value("c:grouping", stacked ? "stacked" : "clustered");
            series(bars);
            xml.value("c:gapWidth", chart.x().categories().isEmpty() ? 10 : 50).value("c:overlap", 100);
            endPlot();
        }
    }

    private void lines(List<Line> lines) {
        if (!lines.isEmpty()) {
            xml.open("c:lineChart").value("c:grouping", "standard");
            series(lines);
            xml.value("c:marker", 1);
            endPlot();
        }
    }

    private void endPlot() {
        xml.value("c:axId", ACROSS).value("c:axId", UP).close();
    }

    private void series(List<Line> lines) {
        xml.value("c:varyColors", 0);
        for (Line line : lines) {
            xml.open("c:ser").value("c:idx", written.size()).value("c:order", written.size());
            xml.open("c:tx")
                    .text("c:v", line.name().isEmpty() ? chart.y().title() : line.name())
                    .close();
            boolean bars = drawn.categorical() && line.isBars();
            if (bars) {
                barLook(line);
            } else {
                lineLook(line);
            }
            cells(
                    drawn.categorical() ? "c:cat" : "c:xVal",
                    line.x(),
                    drawn.categorical() && !chart.x().categories().isEmpty());
            cells(drawn.categorical() ? "c:val" : "c:yVal", line.y(), /* texts= */ false);
            if (!bars) {
                xml.value("c:smooth", 0);
            }
            xml.close();
            written.add(line);
        }
    }

    /** Every series is given its colour: LibreOffice draws nothing for one that has none. */
    private void barLook(Line line) {
        xml.open("c:spPr");
        if (line.hue() == Chart.Hue.INVISIBLE) {
            xml.empty("a:noFill");
        } else if (line.mark() == Mark.RULE) {
            xml.empty("a:noFill");
            outline(line.hue().rgb(), 1).value("a:prstDash", "sysDash").close();
        } else {
            fill(line.hue().rgb());
        }
        xml.close().value("c:invertIfNegative", 0);
    }

    private void lineLook(Line line) {
        int rgb = line.hue().rgb();
        if (line.mark() == Mark.POINTS || line.mark() == Mark.CROSSES) {
            xml.open("c:spPr").open("a:ln").empty("a:noFill").close(2).open("c:marker");
            xml.value("c:symbol", line.mark() == Mark.POINTS ? "circle" : "diamond");
            xml.value("c:size", line.y().count() > 200 ? 2 : line.mark() == Mark.POINTS ? 5 : 7)
                    .open("c:spPr");
            fill(rgb);
            outline(rgb, 0.5).close(3);
            return;
        }
        xml.open("c:spPr");
        outline(rgb, line.mark() == Mark.LINE ? 2 : line.mark() == Mark.FAINT ? 0.5 : 1.25);
        if (line.mark() == Mark.DASHED || line.mark() == Mark.RULE) {
            xml.value("a:prstDash", "dash");
        }
        xml.close(2).open("c:marker").value("c:symbol", "none").close();
    }

    /** With their values, for viewers that draw a chart without reading its cells. */
    private void cells(String element, Drawn.Cells cells, boolean texts) {
        xml.open(element).open(texts ? "c:strRef" : "c:numRef").text("c:f", cells.formula());
        xml.open(texts ? "c:strCache" : "c:numCache").value("c:ptCount", cells.count());
        for (int k = 0; k < cells.count(); k++) {
            Object value = cells.value(k);
            if (value instanceof Double number && !number.isNaN()) {
                xml.open("c:pt", "idx", k).text("c:v", Xml.number(number)).close();
            } else if (texts && value instanceof String text) {
                xml.open("c:pt", "idx", k).text("c:v", text).close();
            }
        }
        xml.close(3);
    }

    private DoubleSummaryStatistics reach(Function<Line, Drawn.Cells> side) {
        return drawn.lines().stream()
                .map(side)
                .flatMapToDouble(Drawn.Cells::numbers)
                .summaryStatistics();
    }

    private void across() {
        DoubleSummaryStatistics reach = reach(Line::x);
        xml.open(drawn.categorical() ? "c:catAx" : "c:valAx").value("c:axId", ACROSS);
        xml.open("c:scaling").value("c:orientation", chart.sideways() ? "maxMin" : "minMax");
        // Excel would start years and ages from zero, and put ticks between them.
        boolean whole = !drawn.categorical() && chart.x().format() == Format.PLAIN && reach.getMax() > reach.getMin();
        double step = whole ? wholeStep(reach.getMax() - reach.getMin(), reach.getMin() < 1000) : 0;
        if (whole) {
            xml.value("c:max", step * Math.ceil(reach.getMax() / step))
                    .value("c:min", step * Math.floor(reach.getMin() / step));
        }
        xml.close();
        axis(chart.x(), chart.sideways() ? "l" : "b", reach, !drawn.categorical());
        xml.value("c:crossAx", UP).value("c:crosses", "autoZero");
        if (drawn.categorical()) {
            int count = drawn.lines().get(0).x().count();
            int letters = chart.x().categories().stream()
                    .mapToInt(String::length)
                    .max()
                    .orElse(8);
            xml.value("c:auto", 0)
                    .value("c:tickLblSkip", chart.sideways() || count <= 6 ? 1 : 1 + (count - 1) * (letters + 1) / 64);
        } else {
            xml.value("c:crossBetween", "midCat");
        }
        if (whole) {
            xml.value("c:majorUnit", step);
        }
        xml.close();
    }

    /** At most ten ticks. Long runs of ages go by whole years. */
    private static double wholeStep(double span, boolean ages) {
        double unit = ages && span > 24 ? 12 : 1;
        return unit
                * DoubleStream.of(1, 2, 5, 10, 20, 50)
                        .filter(step -> span <= 10 * step * unit)
                        .findFirst()
                        .orElse(100);
    }

    private void up() {
        xml.open("c:valAx").value("c:axId", UP).open("c:scaling").value("c:orientation", "minMax");
        // Excel would cut the foot off bars of like height.
        DoubleSummaryStatistics heights = reach(Line::y);
        if (drawn.categorical()
                && drawn.lines().stream().anyMatch(Line::isBars)
                && heights.getMin() > heights.getMax() / 2) {
            xml.value("c:min", 0);
        }
        xml.close();
        axis(chart.y(), chart.sideways() ? "b" : "l", heights, /* gridded= */ true);
        xml.value("c:crossAx", ACROSS)
                .value("c:crosses", chart.sideways() ? "max" : drawn.categorical() ? "autoZero" : "min");
        xml.value("c:crossBetween", drawn.categorical() ? "between" : "midCat").close();
    }

    private void axis(Chart.Axis axis, String side, DoubleSummaryStatistics reach, boolean gridded) {
        xml.value("c:delete", 0).value("c:axPos", side);
        if (gridded) {
            xml.open("c:majorGridlines").open("c:spPr");
            outline(GRID, 0.5).close(3);
        }
        if (!axis.title().isEmpty()) {
            title(axis.title(), 8, 0, side.equals("l") ? -90 : 0);
        }
        xml.empty("c:numFmt", "formatCode", pattern(axis.format(), reach), "sourceLinked", 0);
        xml.value("c:majorTickMark", "none").value("c:minorTickMark", "none");
        xml.value("c:tickLblPos", chart.sideways() && gridded ? "nextTo" : "low")
                .open("c:spPr");
        outline(0xB0B6BE, 0.75).close(2);
        lettering();
    }

    private static String pattern(Format format, DoubleSummaryStatistics reach) {
        double largest = reach.getCount() == 0 ? 0 : Math.max(Math.abs(reach.getMin()), Math.abs(reach.getMax()));
        double span = reach.getMax() - reach.getMin();
        return switch (format) {
            case TEXT -> "General";
            case AMOUNT ->
                largest >= 1e6 && span >= 1e6
                        ? "#,##0.0,,\"M\""
                        : largest < 10 ? Format.SMALL_AMOUNT.pattern() : format.pattern();
            case PERCENT, RATE -> span >= 0.2 ? "0%" : format.pattern();
            default -> format.pattern();
        };
    }

    private void legend() {
        if (written.stream().anyMatch(line -> !line.name().isEmpty())) {
            xml.open("c:legend").value("c:legendPos", "b");
            for (int k = 0; k < written.size(); k++) {
                if (written.get(k).name().isEmpty()) {
                    xml.open("c:legendEntry")
                            .value("c:idx", k)
                            .value("c:delete", 1)
                            .close();
                }
            }
            xml.value("c:overlay", 0);
            lettering();
            xml.close();
        }
    }

    private void title(String text, int points, int bold, int degrees) {
        xml.open("c:title").open("c:tx").open("c:rich").empty("a:bodyPr", "rot", 60_000 * degrees, "vert", "horz");
        xml.open("a:p").open("a:r");
        font("a:rPr", points, bold);
        xml.text("a:t", text).close(4).value("c:overlay", 0).close();
    }

    private void lettering() {
        xml.open("c:txPr").empty("a:bodyPr").open("a:p").open("a:pPr");
        font("a:defRPr", 8, 0);
        xml.close(3);
    }

    private void font(String element, int points, int bold) {
        xml.open(element, "sz", 100 * points, "b", bold);
        fill(INK);
        xml.empty("a:latin", "typeface", "Calibri").close();
    }

    private void fill(int rgb) {
        xml.open("a:solidFill").value("a:srgbClr", Xml.colour(rgb)).close();
    }

    /** Leaves the line's element open. */
    private Xml outline(int rgb, double points) {
        xml.open("a:ln", "w", Math.round(points * EMU_A_POINT));
        fill(rgb);
        return xml;
    }
}
