package diagonal.io.report;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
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
import diagonal.io.workbook.Arrangement;
import diagonal.io.workbook.Worksheet;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One sheet of the report, written from the top down. */
final class ReportSheet {
    /** The title, the subtitle and the way back. */
    static final int HEAD_ROWS = 3;

    /** Two rows of charts fit on a page. */
    private static final int CHART_ROWS = 16;

    /** A longer text in a table's last column runs on, where it would otherwise widen the tables above and below. */
    private static final int SHORT_TEXT = 20;

    private final ReportBook book;
    private final Worksheet sheet;
    private final SheetLayout layout;
    private final Map<Object, Ref> valueColumns = new HashMap<>();
    private final IdentityHashMap<Exhibit, Map<String, Points>> liveCharts = new IdentityHashMap<>();
    private int row;

    ReportSheet(ReportBook book, Worksheet sheet, String title, String subtitle) {
        this.book = book;
        this.sheet = sheet;
        this.layout = new SheetLayout(sheet);
        text(next(), title, Look.TITLE);
        paragraph(subtitle, Look.NOTE);
        String contents = words().get(ReportBook.CONTENTS);
        String back = name().equals(contents) ? words().get("sheet.summary") : contents;
        link(next(), back, back);
    }

    String name() {
        return sheet.name();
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

    /** The cells from this one down stay readable by other sheets' formulas after this sheet is written. */
    void keep(Ref first, int count) {
        IntStream.range(0, count).forEach(k -> sheet.keep(first.row() + k, first.column()));
    }

    private void put(Ref at, String text, Look look, boolean right) {
        sheet.text(at.row(), at.column(), text, book.styles().ofText(look, text, right));
    }

    void text(Ref at, String text, Look look) {
        put(at, text, look, false);
        if (look == Look.LABEL || look == Look.TOTAL || look == Look.LINK) {
            layout.want(at.column(), text.length());
        }
    }

    /** The last text of its row, which takes the rest of the page. */
    void runOn(Ref at, String text, Look look) {
        put(at, text, look, false);
        layout.runOn(at.row(), at.column(), text.length());
    }

    /** A plain label where there is no sheet to lead to. */
    void link(Ref at, String text, String target) {
        text(at, text, target.isEmpty() ? Look.LABEL : Look.LINK);
        if (!target.isEmpty()) {
            sheet.link(at.row(), at.column(), target);
        }
    }

    /** An unknown figure is a dash, which a formula cannot mistake for zero. */
    Ref number(Ref at, double value, Format format, Look look) {
        if (Double.isFinite(value)) {
            sheet.number(at.row(), at.column(), value, book.styles().ofNumber(look, format));
        } else {
            put(at, Words.UNKNOWN, look, true);
        }
        return at;
    }

    Ref formula(Ref at, String formula, Format format) {
        return formula(at, formula, format, Look.FORMULA);
    }

    Ref formula(Ref at, String formula, Format format, Look look) {
        sheet.formula(at.row(), at.column(), formula, book.styles().ofNumber(look, format));
        return at;
    }

    /** The sum of the cells right above. */
    Ref total(Ref at, int rows, Format format) {
        return formula(at, "SUM(" + at.plus(-rows, 0).span(this, rows, 1) + ")", format, Look.TOTAL);
    }

    /** SUM skips a dash, and a total without one of its parts would pass for the whole. */
    Ref wholeTotal(Ref at, int rows, Format format) {
        String range = at.plus(-rows, 0).span(this, rows, 1);
        return formula(
                at, "IF(COUNT(%s)=%d,SUM(%1$s),\"%s\")".formatted(range, rows, Words.UNKNOWN), format, Look.TOTAL);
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
            number(at, origin.calendarYear(), Format.PLAIN, Look.LABEL);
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
            paragraph(book.withoutWarnings(note), Look.NOTE);
        }
    }

    void paragraph(String text, Look look) {
        runOn(next(), text, look);
    }

    void headings(List<String> headings) {
        headings(headings, column -> column > 0, /* runsOn= */ false);
    }

    /** @param runsOn as the texts of the last column do */
    void headings(List<String> headings, IntPredicate numeric, boolean runsOn) {
        Ref first = next();
        layout.headingsAt(first.row());
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if (runsOn && column == headings.size() - 1) {
                runOn(first.plus(0, column), heading, Look.HEADING);
            } else {
                put(first.plus(0, column), heading, Look.HEADING, numeric.test(column));
                int longestWord = Stream.of(heading.split(" "))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
                layout.need(column, Math.min(20, Math.max(heading.length() / 3 + 1, longestWord)));
            }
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

    /** The same chart, which will draw these cells for the series of these names. */
    Exhibit live(Exhibit chart, Map<String, Points> series) {
        liveCharts.put(chart, series);
        return chart;
    }

    void exhibits(Exhibit... exhibits) {
        exhibits(List.of(exhibits));
    }

    /** Tables and remarks in order, then the charts. Exhibits that are missing for one reason give it once. */
    void exhibits(List<Exhibit> exhibits) {
        Map<String, List<Exhibit.Remark>> remarks = Lists.only(Exhibit.Remark.class, exhibits).stream()
                .collect(Collectors.groupingBy(Exhibit.Remark::text));
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table) {
                table(table);
            } else if (exhibit instanceof Exhibit.Remark remark && remarks.containsKey(remark.text())) {
                section(
                        remarks.remove(remark.text()).stream()
                                .map(Exhibit::title)
                                .distinct()
                                .collect(joining(" · ")),
                        "");
                paragraph(
                        book.withoutWarnings(remark.text()),
                        remark.tone() == Exhibit.Tone.WARNING ? Look.WARNING : Look.NOTE);
            }
        }
        charts(Lists.filter(Lists.only(Chart.class, exhibits), ChartCells::isWorthDrawing));
    }

    /** Two abreast, with their notes under the last. */
    private void charts(List<Chart> charts) {
        for (int k = 0; k < charts.size(); k += 2) {
            List<Chart> pair = charts.subList(k, Math.min(charts.size(), k + 2));
            int bars = pair.stream()
                    .filter(Chart::sideways)
                    .mapToInt(chart -> chart.x().categories().size())
                    .max()
                    .orElse(0);
            int height = Math.min(2 * CHART_ROWS, Math.max(CHART_ROWS, bars + 6));
            row += k == 0 && row > HEAD_ROWS ? 1 : 0;
            layout.startBlock(row);
            for (int side = 0; side < pair.size(); side++) {
                double width = pair.size() == 1 && bars > 0 ? 0.75 : 0.495;
                layout.place(
                        pair.get(side),
                        liveCharts.getOrDefault(pair.get(side), Map.of()),
                        row,
                        height,
                        0.505 * side,
                        0.505 * side + width);
            }
            row += height;
        }
        Map<String, List<Chart>> notes = Lists.filter(
                        charts, chart -> !chart.note().isEmpty())
                .stream()
                .collect(Collectors.groupingBy(Chart::note, LinkedHashMap::new, Collectors.toList()));
        notes.forEach((note, about) -> paragraph(
                words().get(
                                "notice.at-place",
                                about.stream().map(Chart::title).collect(joining(" · ")),
                                book.withoutWarnings(note)),
                Look.NOTE));
    }

    private void table(Table table) {
        List<Boolean> numeric = Lists.tabulate(table.headings().size(), table::isNumeric);
        if (row == HEAD_ROWS && table.note().isEmpty() && table.title().equals(sheet.value(0, 0))) {
            row++;
        } else {
            section(
                    numeric.contains(true) && table.sums().isEmpty()
                            ? words().get("report.values", table.title())
                            : table.title(),
                    table.note());
        }
        if (table.lines().isEmpty()) {
            paragraph(words().get("report.nothing"), Look.NOTE);
            return;
        }
        int last = numeric.size() - 1;
        boolean runsOn = last > 0
                && !numeric.get(last)
                && table.lines().stream()
                        .anyMatch(line -> line.data().get(last).text().length() > SHORT_TEXT);
        headings(table.headings(), numeric::get, runsOn);
        int room = Math.max(0, Worksheet.MOST_ROWS - row - 1000);
        List<Table.Line> lines =
                table.lines().subList(0, Math.min(room, table.lines().size()));
        Ref first = rows(lines.size());
        for (int column = 0; column < numeric.size(); column++) {
            column(first.plus(0, column), lines, numeric.get(column), runsOn && column == last);
        }
        table.sums().forEach((spot, terms) -> sum(first, lines, spot, terms));
        if (lines.size() < table.lines().size()) {
            paragraph(words().get("report.rows-left-out", table.lines().size() - lines.size()), Look.WARNING);
        }
    }

    private void column(Ref first, List<Table.Line> lines, boolean numeric, boolean runsOn) {
        for (int k = 0; k < lines.size(); k++) {
            Table.Datum datum = lines.get(k).data().get(first.column());
            Look look = lines.get(k).total() ? Look.TOTAL : Look.LABEL;
            if (!datum.isText()) {
                number(
                        first.plus(k, 0),
                        datum.value(),
                        datum.format(),
                        look == Look.TOTAL ? Look.TOTAL_VALUE : Look.VALUE);
            } else if (runsOn) {
                boolean again = k > 0
                        && datum.text().length() > 4 * SHORT_TEXT
                        && datum.equals(lines.get(k - 1).data().get(first.column()));
                runOn(first.plus(k, 0), again ? words().get("report.as-above") : datum.text(), look);
            } else {
                put(first.plus(k, 0), datum.text(), look, numeric);
                layout.want(first.column(), datum.text().length());
            }
        }
        List<Table.Datum> data = lines.stream()
                .filter(line -> !line.total())
                .map(line -> line.data().get(first.column()))
                .toList();
        Doubles values = Doubles.of(data, Table.Datum::value);
        // A chart would draw a dash as zero.
        if (!numeric || values.allFinite()) {
            valueColumns.putIfAbsent(numeric ? values : Lists.map(data, Table.Datum::text), first);
        }
    }

    Arrangement arrange() {
        return layout.arrange(row, book.footer(), column -> new ChartCells(this, book, valueColumns, column));
    }

    /** In the place of the value, unless a term is unknown. An empty cell is nil. */
    private void sum(Ref first, List<Table.Line> lines, Table.Spot spot, List<Table.Term> terms) {
        Function<Table.Spot, Table.Datum> datum =
                at -> at.line() < lines.size() ? lines.get(at.line()).data().get(at.column()) : Table.Datum.BLANK;
        Function<Table.Spot, Ref> cell = at -> first.plus(at.line(), at.column());
        List<Table.Term> known =
                Lists.filter(terms, term -> !datum.apply(term.spot()).isText());
        if (known.isEmpty()
                || datum.apply(spot).isText()
                || !Double.isFinite(datum.apply(spot).value()
                        + Doubles.of(known, term -> datum.apply(term.spot()).value())
                                .sum())) {
            return;
        }
        boolean above = terms.size() > 2 && terms.get(0).spot().column() == spot.column();
        String formula = above
                ? "SUM(" + cell.apply(terms.get(0).spot()).span(this, terms.size(), 1) + ")"
                : known.stream()
                        .map(term -> (term.sign() < 0 ? "-" : "+")
                                + cell.apply(term.spot()).from(this))
                        .collect(joining())
                        .replaceFirst("^\\+", "");
        formula(
                cell.apply(spot),
                formula,
                datum.apply(spot).format(),
                lines.get(spot.line()).total() ? Look.TOTAL : Look.FORMULA);
    }
}
