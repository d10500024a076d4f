package diagonal.io.workbook;

import diagonal.core.Doubles;
import diagonal.study.source.CellRange;
import java.util.List;

/**
 * How a sheet's cells are laid out on screen and on paper.
 *
 * @param widths of the columns, in digits
 * @param heights of the rows, in points; later rows take {@link #ROW_HEIGHT}
 * @param frozen the rows and columns before this cell stay in view
 */
public record Arrangement(
        Doubles widths,
        Doubles heights,
        List<CellRange> merged,
        CellRange frozen,
        List<Placed> charts,
        Printing printing) {
    public static final double ROW_HEIGHT = 14;

    /**
     * On A4 landscape, scaled to a number of pages across.
     *
     * @param repeated the rows that head every page
     * @param breaks the rows that start a page
     */
    public record Printing(CellRange area, CellRange repeated, int pagesAcross, List<Integer> breaks, String footer) {
        public static final int MOST_BREAKS = 1023;
        static final double SIDE_MARGIN = 0.4;
        static final double TOP_MARGIN = 0.45;
        static final double BOTTOM_MARGIN = 0.65;

        /** Inside the margins, in points. */
        public static final double WIDTH = 842 - 72 * 2 * SIDE_MARGIN;

        public static final double HEIGHT = 595 - 72 * (TOP_MARGIN + BOTTOM_MARGIN);
    }

    /** @param left and {@code right} are in columns, the fraction being the way into one */
    public record Placed(Drawn chart, double left, double right, int top, int bottom) {}
}
