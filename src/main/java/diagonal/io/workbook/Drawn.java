package diagonal.io.workbook;

import diagonal.exhibit.Chart;
import diagonal.study.source.CellRange;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A chart with the cells that it draws.
 *
 * @param categorical the series share categories, as Excel's bars must; otherwise each has its own x
 */
public record Drawn(Chart chart, boolean categorical, List<Line> lines) {
    /** @param name for the legend, which leaves out a series with none */
    public record Line(String name, Chart.Mark mark, Chart.Hue hue, Cells x, Cells y) {
        /** Over categories a rule is an empty bar. */
        boolean isBars() {
            return mark == Chart.Mark.BARS || mark == Chart.Mark.UNSTACKED_BARS || mark == Chart.Mark.RULE;
        }
    }

    /** Some cells of one column. */
    public record Cells(Worksheet sheet, int row, int column, int count) {
        String formula() {
            String letters = "$" + CellRange.columnName(column) + "$";
            return Worksheet.prefix(sheet.name()) + letters + (row + 1) + ":" + letters + (row + count);
        }

        @Nullable
        Object value(int k) {
            return sheet.value(row + k, column);
        }

        DoubleStream numbers() {
            return IntStream.range(0, count)
                    .mapToDouble(k -> value(k) instanceof Double number ? number : Double.NaN)
                    .filter(Double::isFinite);
        }
    }
}
