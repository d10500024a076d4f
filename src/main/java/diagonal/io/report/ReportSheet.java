package diagonal.io.report;

import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.io.sheet.TextSheets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFPrintSetup;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** One sheet of the report, written from the top down, and sized and set up for printing when it is finished. */
final class ReportSheet {
    private static final int NARROWEST = 11;
    private static final int WIDEST = 70;
    private static final int CHART_ROWS = 19;
    /** In characters, as column widths are. */
    private static final int CHART_WIDTH = 68;

    private static final int PAGE_WIDTH = 2 * CHART_WIDTH + 6;
    private static final int MOST_LETTERS = 32_000;

    private record Placed(Chart chart, int row, int height, boolean right) {}

    private final ReportBook book;
    private final XSSFSheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final List<Placed> charts = new ArrayList<>();
    private final List<Integer> paragraphs = new ArrayList<>();
    /** The first row of each table and row of charts: a page breaks only there, if it can. */
    private final List<Integer> blocks = new ArrayList<>();

    private int row;

    ReportSheet(ReportBook book, XSSFSheet sheet, String title, String subtitle) {
        this.book = book;
        this.sheet = sheet;
        text(next(), title, Look.TITLE);
        caption(next(), subtitle);
    }

    String name() {
        return sheet.getSheetName();
    }

    Words words() {
        return book.words();
    }

    /** The first cell of a fresh row. */
    Ref next() {
        return new Ref(name(), row++, 0);
    }

    /** Leaves room for rows that are filled by position. */
    Ref rows(int count) {
        row += count;
        return new Ref(name(), row - count, 0);
    }

    private XSSFCell cell(Ref at) {
        XSSFRow line = sheet.getRow(at.row());
        return (line == null ? sheet.createRow(at.row()) : line).createCell(at.column());
    }

    private void widen(int column, int letters) {
        widths.merge(column, Math.min(WIDEST, letters + 3), Math::max);
    }

    /** A text that runs on over the empty cells beside it. */
    void caption(Ref at, String text) {
        text(at, text, Look.LABEL, false, false);
    }

    void text(Ref at, String text, Look look) {
        text(at, text, look, false, look == Look.LABEL || look == Look.WRAPPED || look == Look.TOTAL);
    }

    private void text(Ref at, String text, Look look, boolean right, boolean sized) {
        XSSFCell cell = cell(at);
        cell.setCellValue(text.substring(0, Math.min(MOST_LETTERS, text.length())));
        cell.setCellStyle(book.styles()
                .of(look, Format.TEXT, right, !TextSheets.inert(text).equals(text)));
        if (sized) {
            widen(at.column(), text.length());
        }
    }

    /** An unknown figure is a dash, which a formula cannot mistake for zero. */
    Ref number(Ref at, double value, Format format, Look look) {
        if (!Double.isFinite(value)) {
            text(at, Words.UNKNOWN, look, true, false);
            return at;
        }
        XSSFCell cell = cell(at);
        cell.setCellValue(value);
        cell.setCellStyle(book.styles().of(look, format, true, false));
        return at;
    }

    Ref formula(Ref at, String formula, Format format) {
        return formula(at, formula, format, Look.FORMULA);
    }

    Ref formula(Ref at, String formula, Format format, Look look) {
        XSSFCell cell = cell(at);
        cell.setCellFormula(formula);
        cell.setCellStyle(book.styles().of(look, format, true, false));
        return at;
    }

    /** The sum of the cells right above. */
    Ref total(Ref at, int rows, Format format) {
        return formula(at, "SUM(" + at.plus(-rows, 0).span(this, rows, 1) + ")", format, Look.TOTAL);
    }

    /** A ruled row out to a column, with the sums of the rows above in some of its columns. Returns its first cell. */
    Ref totals(int lastColumn, int rows, Format format, int... summed) {
        Ref first = next();
        IntStream.rangeClosed(0, lastColumn)
                .forEach(column ->
                        text(first.plus(0, column), column == 0 ? words().get("term.total") : "", Look.TOTAL));
        IntStream.of(summed).forEach(column -> total(first.plus(0, column), rows, format));
        return first;
    }

    /** Years are written as numbers, as Excel's users expect; a year that does not start in January, as its first day. */
    void origin(Ref at, Origin origin) {
        boolean aligned = origin.startMonth() % origin.grain().months() == 0;
        if (aligned && origin.grain() == Grain.YEAR) {
            XSSFCell cell = cell(at);
            cell.setCellValue(origin.calendarYear());
            cell.setCellStyle(book.styles().of(Look.LABEL, Format.PLAIN, false, false));
        } else {
            text(
                    at,
                    aligned
                            ? words().name(origin)
                            : Axes.dayBefore(origin.startMonth()).plusDays(1).toString(),
                    Look.LABEL);
        }
    }

    void section(String title, String note) {
        row++;
        blocks.add(row);
        text(next(), title, Look.SECTION);
        if (!note.isEmpty()) {
            paragraph(note, Look.NOTE);
        }
    }

    void paragraph(String text, Look look) {
        paragraphs.add(row);
        text(next(), text, look);
    }

    void headings(List<String> headings) {
        headings(headings, column -> column > 0);
    }

    private void headings(List<String> headings, IntPredicate numeric) {
        Ref first = next();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            text(first.plus(0, column), heading, Look.HEADING, numeric.test(column), false);
            widen(
                    column,
                    Math.max(
                            heading.length() / 2 + 1,
                            Stream.of(heading.split(" "))
                                    .mapToInt(String::length)
                                    .max()
                                    .orElse(0)));
        }
    }

    /** A grid with one row for each origin; returns its first amount's cell. */
    Ref grid(String title, String note, Axes axes, List<String> columns) {
        section(title, note);
        headings(Stream.concat(Stream.of(words().get("term.origin")), columns.stream())
                .toList());
        Ref first = rows(axes.size());
        for (int i = 0; i < axes.size(); i++) {
            origin(first.plus(i, 0), axes.origin(i));
        }
        return first.plus(0, 1);
    }

    /** A label, and the cell beside it. */
    Ref labelled(String label) {
        Ref first = next();
        text(first, label, Look.LABEL);
        return first.plus(0, 1);
    }

    /** Tables and remarks in order, then the charts two abreast. */
    void exhibits(List<Exhibit> exhibits) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table) {
                table(table);
            } else if (exhibit instanceof Exhibit.Remark remark) {
                section(remark.title(), "");
                paragraph(remark.text(), remark.tone() == Exhibit.Tone.WARNING ? Look.WARNING : Look.NOTE);
            }
        }
        List<Chart> drawn = exhibits.stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .filter(chart -> !chart.series().isEmpty())
                .toList();
        int top = row;
        for (int k = 0; k < drawn.size(); k++) {
            if (k % 2 == 0) {
                blocks.add(row + 1);
                top = row + 1;
            }
            int height = Math.max(
                    CHART_ROWS,
                    drawn.get(k).sideways() ? drawn.get(k).x().categories().size() + 6 : 0);
            row = Math.max(row, top + height);
            charts.add(new Placed(drawn.get(k), top, height, k % 2 == 1));
        }
    }

    private void table(Table table) {
        boolean figures = IntStream.range(0, table.headings().size()).anyMatch(table::isNumeric);
        section(figures ? words().get("report.values", table.title()) : table.title(), table.note());
        if (table.lines().isEmpty()) {
            paragraph(words().get("report.nothing"), Look.NOTE);
            return;
        }
        headings(table.headings(), table::isNumeric);
        for (Table.Line line : table.lines()) {
            Ref first = next();
            for (int column = 0; column < line.data().size(); column++) {
                Table.Datum datum = line.data().get(column);
                if (datum.isText()) {
                    text(
                            first.plus(0, column),
                            datum.text(),
                            line.total() ? Look.TOTAL : Look.WRAPPED,
                            table.isNumeric(column),
                            true);
                } else {
                    number(
                            first.plus(0, column),
                            datum.value(),
                            datum.format(),
                            line.total() ? Look.TOTAL_VALUE : Look.VALUE);
                }
            }
        }
    }

    /** After the formulas have their values, since those set the widths. */
    void finish() {
        for (Row line : sheet) {
            for (Cell cell : line) {
                CellType type =
                        cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
                if (type == CellType.NUMERIC) {
                    int digits = (int) Math.log10(Math.max(1, Math.abs(cell.getNumericCellValue()))) + 1;
                    widen(
                            cell.getColumnIndex(),
                            digits
                                    + digits / 3
                                    + (cell.getCellStyle().getDataFormatString().contains(".") ? 4 : 0));
                }
            }
        }
        int columns = Math.max(
                columnAt(PAGE_WIDTH),
                widths.keySet().stream().mapToInt(column -> column + 1).max().orElse(0));
        IntStream.range(0, columns).forEach(column -> sheet.setColumnWidth(column, 256 * width(column)));
        int lastOfParagraph = Math.max(1, columnAt(PAGE_WIDTH - 2 * NARROWEST) - 1);
        sheet.forEach(this::fitHeight);
        paragraphs.forEach(line -> sheet.addMergedRegionUnsafe(new CellRangeAddress(line, line, 0, lastOfParagraph)));
        for (Placed placed : charts) {
            XSSFClientAnchor anchor = new XSSFClientAnchor();
            int left = placed.right() ? CHART_WIDTH + 2 : 0;
            anchor.setCol1(columnAt(left));
            anchor.setDx1(offset(left));
            anchor.setCol2(columnAt(left + CHART_WIDTH));
            anchor.setDx2(offset(left + CHART_WIDTH));
            anchor.setRow1(placed.row());
            anchor.setRow2(placed.row() + placed.height());
            book.charts().draw(sheet.createDrawingPatriarch().createChart(anchor), placed.chart(), name());
        }
        setUpPage(widths.keySet().stream().mapToInt(this::width).sum());
    }

    /** Excel does not fit a row to wrapped text in merged cells, and other viewers not at all. */
    private void fitHeight(Row line) {
        double height = 14;
        for (Cell cell : line) {
            if (cell.getCellType() == CellType.STRING) {
                int room = paragraphs.contains(line.getRowNum())
                        ? PAGE_WIDTH - 3 * NARROWEST
                        : width(cell.getColumnIndex()) - 2;
                double lines = cell.getCellStyle().getWrapText()
                        ? cell.getStringCellValue()
                                .lines()
                                .mapToDouble(text -> Math.ceil((double) text.length() / room))
                                .sum()
                        : 1;
                height = Math.max(
                        height,
                        1.4
                                * lines
                                * ((XSSFCellStyle) cell.getCellStyle())
                                        .getFont()
                                        .getFontHeightInPoints());
            }
        }
        line.setHeightInPoints((float) Math.min(400, height));
    }

    private int width(int column) {
        return Math.max(NARROWEST, widths.getOrDefault(column, 0));
    }

    /** The column under a distance from the left edge. */
    private int columnAt(int distance) {
        int column = 0;
        for (int reached = width(0); reached <= distance; reached += width(column)) {
            column++;
        }
        return column;
    }

    private int offset(int distance) {
        return Units.columnWidthToEMU(256
                * (distance
                        - IntStream.range(0, columnAt(distance))
                                .map(this::width)
                                .sum()));
    }

    private void setUpPage(int usedWidth) {
        sheet.setDisplayGridlines(false);
        sheet.setDefaultRowHeightInPoints(14);
        sheet.createFreezePane(width(0) > 40 ? 0 : 1, 2);
        sheet.setRepeatingRows(new CellRangeAddress(0, 1, -1, -1));
        sheet.setFitToPage(true);
        int pagesAcross = 1 + usedWidth / (2 * PAGE_WIDTH);
        XSSFPrintSetup setup = sheet.getPrintSetup();
        setup.setLandscape(true);
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setFitWidth((short) pagesAcross);
        setup.setFitHeight((short) 0);
        if (pagesAcross > 1) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
        }
        sheet.getFooter().setLeft("Diagonal " + Defaults.version());
        sheet.getFooter().setCenter("&A");
        sheet.getFooter().setRight("&P / &N");
        // A landscape page holds about three rows for every ten characters of its width.
        int rowsPerPage = 3 * Math.max(charts.isEmpty() ? 130 : PAGE_WIDTH, usedWidth / pagesAcross) / 10;
        int pageStart = 0;
        for (int k = 1; k < blocks.size(); k++) {
            if ((k + 1 < blocks.size() ? blocks.get(k + 1) : row) - pageStart > rowsPerPage) {
                pageStart = blocks.get(k);
                sheet.setRowBreak(pageStart - 1);
            }
        }
    }
}
