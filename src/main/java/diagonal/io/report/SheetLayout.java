package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Chart;
import diagonal.io.workbook.Arrangement;
import diagonal.io.workbook.Arrangement.Printing;
import diagonal.io.workbook.Cell;
import diagonal.io.workbook.Style;
import diagonal.io.workbook.Worksheet;
import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The widths, heights, chart positions and page breaks of one sheet, noted as it is written and set when it is finished. */
final class SheetLayout {
    /** In digits, as column widths are. It fills a laptop's screen, and prints at nine tenths of its size. */
    private static final int PAGE_WIDTH = 176;

    /** A wider sheet would print at under two thirds of its size, and takes more pages across instead. */
    private static final int WIDEST_PAGE = 240;

    private static final int POINTS_A_DIGIT = 5;

    private static final int NARROWEST = 9;
    private static final int NARROWEST_TEXT = 26;
    private static final int USUAL = 13;

    private record Placed(Chart chart, Map<String, Points> live, int row, int height, double from, double to) {}

    /** A text that may run on to the edge of the page. */
    private record RunOn(int row, int column, int letters) {}

    private final Worksheet sheet;
    private final Map<Integer, Integer> needed = new HashMap<>();
    private final Map<Integer, Integer> wanted = new HashMap<>();
    private final List<RunOn> runOns = new ArrayList<>();
    private final List<Placed> charts = new ArrayList<>();
    private final List<Integer> blocks = new ArrayList<>();
    private final List<Integer> headings = new ArrayList<>();

    SheetLayout(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** For what must not wrap. */
    void need(int column, int letters) {
        needed.merge(column, letters + 2, Math::max);
    }

    /** For a text, which wraps where the page has no room for it. */
    void want(int column, int letters) {
        need(column, Math.min(NARROWEST_TEXT, letters));
        wanted.merge(column, Math.max(USUAL, letters + 2), Math::max);
    }

    /** A note, or the last column of a table: it widens no column that another table has. */
    void runOn(int row, int column, int letters) {
        runOns.add(new RunOn(row, column, letters));
    }

    /** The first row of a table or a row of charts: a page breaks only there, if it can. */
    void startBlock(int row) {
        blocks.add(row);
    }

    void headingsAt(int row) {
        headings.add(row);
    }

    /** @param from and {@code to} are shares of the page's width */
    void place(Chart chart, Map<String, Points> live, int row, int height, double from, double to) {
        charts.add(new Placed(chart, live, row, height, from, to));
    }

    /**
     * After the formulas have their values, since those set the widths.
     *
     * @param cellsFrom where charts find their cells, given the first column beyond the page
     */
    Arrangement arrange(int rows, String footer, IntFunction<ChartCells> cellsFrom) {
        Doubles widths = widths();
        Doubles edges = Doubles.of(0).concat(widths.cumulated());
        int pagesAcross = (int) Math.ceil(edges.last() / WIDEST_PAGE);
        // The first column heads every page across, and pages end at whole columns.
        double pageWidth =
                pagesAcross == 1 ? edges.last() : (edges.last() + (pagesAcross - 1) * widths.get(0)) / pagesAcross;
        int lastOfPage = pagesAcross == 1 ? widths.size() - 1 : (int) position(edges, pageWidth) - 1;
        Map<Integer, CellRange> merged = new TreeMap<>();
        runOns.stream()
                .filter(text -> text.column() < lastOfPage)
                .forEach(text ->
                        merged.put(text.row(), new CellRange(text.row(), text.column(), text.row(), lastOfPage)));
        Doubles heights = Doubles.tabulate(rows, row -> height(row, edges, merged.get(row)));
        boolean oneTable = headings.size() == 1 && charts.isEmpty();
        CellRange repeated =
                oneTable ? new CellRange(headings.get(0), 0, headings.get(0), 0) : new CellRange(0, 0, 1, 0);
        double page = 0.98 * Printing.HEIGHT * Math.max(1, POINTS_A_DIGIT * pageWidth / Printing.WIDTH);
        List<Integer> breaks = breaks(
                heights,
                page,
                heights.slice(repeated.top(), repeated.bottom() + 1).sum());
        ChartCells cells = cellsFrom.apply(widths.size());
        double span = edges.get(lastOfPage + 1) - 1;
        List<Arrangement.Placed> placed = Lists.map(
                charts,
                one -> new Arrangement.Placed(
                        cells.draw(one.chart(), one.live()),
                        position(edges, one.from() * span),
                        position(edges, one.to() * span),
                        one.row(),
                        one.row() + one.height()));
        int frozenColumns = pagesAcross > 1 ? 1 : 0;
        CellRange frozen = new CellRange(ReportSheet.HEAD_ROWS, frozenColumns, ReportSheet.HEAD_ROWS, frozenColumns);
        Printing printing =
                new Printing(new CellRange(0, 0, rows - 1, widths.size() - 1), repeated, pagesAcross, breaks, footer);
        return new Arrangement(
                widths.concat(cells.widths()), heights, List.copyOf(merged.values()), frozen, placed, printing);
    }

    private void measureNumbers() {
        for (int row = 0; row < sheet.rows(); row++) {
            for (int column = 0; column < sheet.columns(row); column++) {
                Cell cell = sheet.at(row, column);
                if (cell != null && cell.value(sheet) instanceof Double value && !value.isNaN()) {
                    String pattern = cell.style().pattern();
                    int digits = (int) Math.log10(Math.max(1, Math.abs(value) * (pattern.endsWith("%") ? 100 : 1))) + 1;
                    int decimals = pattern.contains(".") ? pattern.length() - pattern.indexOf('.') : 0;
                    need(column, digits + (digits - 1) / 3 + decimals + (value < 0 ? 1 : 0));
                }
            }
        }
    }

    /** Texts share what the numbers leave of the page, and empty columns fill the rest. */
    private Doubles widths() {
        measureNumbers();
        int used = 1 + needed.keySet().stream().mapToInt(column -> column).max().orElse(0);
        List<RunOn> inTables = Lists.filter(runOns, text -> text.column() > 0);
        inTables.stream()
                .filter(text -> text.column() >= used - 1)
                .forEach(text -> want(text.column(), text.letters()));
        int columns = Math.max(
                used, 1 + inTables.stream().mapToInt(RunOn::column).max().orElse(0));
        Doubles least = Doubles.tabulate(columns, column -> Math.max(NARROWEST, needed.getOrDefault(column, 0)));
        IntFunction<Doubles> upTo = most -> Doubles.tabulate(
                columns, column -> Math.max(least.get(column), Math.min(most, wanted.getOrDefault(column, USUAL))));
        int most = IntStream.iterate(PAGE_WIDTH, width -> width > 0, width -> width - 1)
                .filter(width -> upTo.apply(width).sum() <= PAGE_WIDTH)
                .findFirst()
                .orElse(0);
        Doubles widths = upTo.apply(most);
        double spare = PAGE_WIDTH - widths.sum();
        int fillers = (int) (spare / USUAL);
        return fillers > 0 ? widths.concat(Doubles.tabulate(fillers, k -> spare / fillers)) : widths;
    }

    /** The column under a distance from the left edge, and the way into it. */
    private static double position(Doubles edges, double distance) {
        int column = 0;
        while (column + 2 < edges.size() && edges.get(column + 1) <= distance) {
            column++;
        }
        return column + (distance - edges.get(column)) / (edges.get(column + 1) - edges.get(column));
    }

    /** Excel does not fit a row to wrapped text in merged cells, and other viewers not at all. */
    private double height(int row, Doubles edges, @Nullable CellRange merged) {
        double height = Arrangement.ROW_HEIGHT;
        for (int column = 0; column < sheet.columns(row); column++) {
            Cell cell = sheet.at(row, column);
            if (cell != null && cell.value(sheet) instanceof String text) {
                int lines = 1;
                if (cell.style().is(Style.Trait.WRAPPED)) {
                    int last = merged != null && merged.left() == column
                            ? merged.right()
                            : Math.min(column, edges.size() - 2);
                    lines = lines(text, edges.get(last + 1) - edges.get(Math.min(column, last)));
                }
                height = Math.max(height, cell.style().font().points() * (1.25 * lines + 0.15));
            }
        }
        return Math.min(400, height);
    }

    /** Words wrap whole. Over a long line, letters are on average narrower than digits. */
    private static int lines(String text, double width) {
        double room = Math.max(1, (width - 2) * (width > 40 ? 1.08 : 1));
        int lines = 0;
        for (String paragraph : text.lines().toList()) {
            double used = room;
            for (String word : paragraph.split(" ", -1)) {
                if (used + 1 + word.length() > room) {
                    lines += (int) Math.ceil(Math.max(1, word.length()) / room);
                    used = word.length() % room == 0 ? room : word.length() % room;
                } else {
                    used += 1 + word.length();
                }
            }
        }
        return Math.max(1, lines);
    }

    /** Every break is set, those within a long table too, so that it is known where each chart falls. */
    private List<Integer> breaks(Doubles heights, double page, double repeated) {
        Doubles tops = Doubles.of(0).concat(heights.cumulated());
        NavigableSet<Integer> starts = new TreeSet<>(blocks);
        starts.add(heights.size());
        List<Integer> breaks = new ArrayList<>();
        double bottom = page;
        for (int row = ReportSheet.HEAD_ROWS; row < heights.size() && breaks.size() < Printing.MOST_BREAKS; row++) {
            int next = starts.contains(row) ? requireNonNull(starts.higher(row)) : row + 1;
            // A table too long for any page starts where its first lines fit.
            int kept = tops.get(next) - tops.get(row) > page - repeated || (breaks.isEmpty() && row == starts.first())
                    ? Math.min(next, row + 8)
                    : next;
            if (tops.get(kept) > bottom) {
                breaks.add(row);
                bottom = tops.get(row) + page - repeated;
            }
        }
        return breaks;
    }
}
