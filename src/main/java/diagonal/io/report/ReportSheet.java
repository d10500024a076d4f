package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.io.sheet.TextSheets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** One sheet of the report, written from the top down. */
final class ReportSheet {
    private static final int CHART_ROWS = 19;
    private static final int MOST_LETTERS = 32_000;

    private final ReportBook book;
    private final XSSFSheet sheet;
    private final SheetLayout layout;
    private int row;

    ReportSheet(ReportBook book, XSSFSheet sheet, String title, String subtitle) {
        this.book = book;
        this.sheet = sheet;
        this.layout = new SheetLayout(sheet);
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

    /** A text that runs on over the empty cells beside it. */
    void caption(Ref at, String text) {
        text(at, text, Look.LABEL, false, false);
    }

    void text(Ref at, String text, Look look) {
        text(at, text, look, false, look == Look.LABEL || look == Look.WRAPPED || look == Look.TOTAL);
    }

    private void text(Ref at, String text, Look look, boolean right, boolean sized) {
        XSSFCell cell = cell(at);
        cell.setCellValue(XmlText.inCell(text.substring(0, Math.min(MOST_LETTERS, text.length()))));
        cell.setCellStyle(book.styles()
                .of(look, Format.TEXT, right, !TextSheets.inert(text).equals(text)));
        if (sized) {
            layout.widen(at.column(), text.length());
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
        for (int column = 0; column <= lastColumn; column++) {
            text(first.plus(0, column), column == 0 ? words().get("term.total") : "", Look.TOTAL);
        }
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
            LocalDate firstDay = Axes.dayBefore(origin.startMonth()).plusDays(1);
            text(at, aligned ? words().name(origin) : firstDay.toString(), Look.LABEL);
        }
    }

    void section(String title, String note) {
        row++;
        layout.startBlock(row);
        text(next(), title, Look.SECTION);
        if (!note.isEmpty()) {
            paragraph(note, Look.NOTE);
        }
    }

    void paragraph(String text, Look look) {
        layout.paragraphAt(row);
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
            int longestWord =
                    Stream.of(heading.split(" ")).mapToInt(String::length).max().orElse(0);
            layout.widen(column, Math.max(heading.length() / 2 + 1, longestWord));
        }
    }

    /** A grid with one row for each origin; returns its first amount's cell. */
    Ref grid(String title, String note, Axes axes, List<String> columns) {
        section(title, note);
        headings(Lists.prepend(words().get("term.origin"), columns));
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

    void exhibits(Exhibit... exhibits) {
        exhibits(List.of(exhibits));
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
        List<Chart> drawn = Lists.filter(
                Lists.only(Chart.class, exhibits), chart -> !chart.series().isEmpty());
        int top = row;
        for (int k = 0; k < drawn.size(); k++) {
            if (k % 2 == 0) {
                layout.startBlock(row + 1);
                top = row + 1;
            }
            Chart chart = drawn.get(k);
            int height = Math.max(
                    CHART_ROWS, chart.sideways() ? chart.x().categories().size() + 6 : 0);
            row = Math.max(row, top + height);
            layout.place(chart, top, height, k % 2 == 1);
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
                Ref at = first.plus(0, column);
                if (datum.isText()) {
                    text(at, datum.text(), line.total() ? Look.TOTAL : Look.WRAPPED, table.isNumeric(column), true);
                } else {
                    number(at, datum.value(), datum.format(), line.total() ? Look.TOTAL_VALUE : Look.VALUE);
                }
            }
        }
    }

    void finish() {
        layout.finish(book, row);
    }
}
