package diagonal.io.report;

import diagonal.exhibit.Chart;
import diagonal.exhibit.Defaults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFPrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** The widths, heights, chart positions and page breaks of one sheet, noted as it is written and set when it is finished. */
final class SheetLayout {
    private static final int NARROWEST = 11;
    private static final int WIDEST = 70;
    /** In characters, as column widths are. */
    private static final int CHART_WIDTH = 68;

    private static final int PAGE_WIDTH = 2 * CHART_WIDTH + 6;

    private record Placed(Chart chart, int row, int height, boolean right) {}

    private final XSSFSheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final List<Placed> charts = new ArrayList<>();
    private final List<Integer> paragraphs = new ArrayList<>();
    private final List<Integer> blocks = new ArrayList<>();

    SheetLayout(XSSFSheet sheet) {
        this.sheet = sheet;
    }

    void widen(int column, int letters) {
        widths.merge(column, Math.min(WIDEST, letters + 3), Math::max);
    }

    /** The first row of a table or a row of charts: a page breaks only there, if it can. */
    void startBlock(int row) {
        blocks.add(row);
    }

    void paragraphAt(int row) {
        paragraphs.add(row);
    }

    void place(Chart chart, int row, int height, boolean right) {
        charts.add(new Placed(chart, row, height, right));
    }

    /** After the formulas have their values, since those set the widths. */
    void finish(ReportBook book, int rows) {
        for (Row line : sheet) {
            for (Cell cell : line) {
                CellType type =
                        cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
                if (type == CellType.NUMERIC) {
                    int digits = (int) Math.log10(Math.max(1, Math.abs(cell.getNumericCellValue()))) + 1;
                    int decimals = cell.getCellStyle().getDataFormatString().contains(".") ? 4 : 0;
                    widen(cell.getColumnIndex(), digits + digits / 3 + decimals);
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
            book.charts()
                    .draw(sheet.createDrawingPatriarch().createChart(anchor), placed.chart(), sheet.getSheetName());
        }
        setUpPage(widths.keySet().stream().mapToInt(this::width).sum(), rows);
    }

    /** Excel does not fit a row to wrapped text in merged cells, and other viewers not at all. */
    private void fitHeight(Row line) {
        double height = 14;
        for (Cell cell : line) {
            if (cell.getCellType() == CellType.STRING) {
                int room = paragraphs.contains(line.getRowNum())
                        ? PAGE_WIDTH - 3 * NARROWEST
                        : width(cell.getColumnIndex()) - 2;
                DoubleStream wrapped =
                        cell.getStringCellValue().lines().mapToDouble(text -> Math.ceil((double) text.length() / room));
                double lines = cell.getCellStyle().getWrapText() ? wrapped.sum() : 1;
                short points = ((XSSFCellStyle) cell.getCellStyle()).getFont().getFontHeightInPoints();
                height = Math.max(height, 1.4 * lines * points);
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
        int before = IntStream.range(0, columnAt(distance)).map(this::width).sum();
        return Units.columnWidthToEMU(256 * (distance - before));
    }

    private void setUpPage(int usedWidth, int rows) {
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
            if ((k + 1 < blocks.size() ? blocks.get(k + 1) : rows) - pageStart > rowsPerPage) {
                pageStart = blocks.get(k);
                sheet.setRowBreak(pageStart - 1);
            }
        }
    }
}
