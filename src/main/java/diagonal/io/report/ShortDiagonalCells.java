package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import java.util.List;

/** A short diagonal's amounts, and the shares developed at its ages. Those are interpolated by Diagonal, so they are values. */
final class ShortDiagonalCells implements PatternCells {
    private final Triangle triangle;
    private final Ref amounts;
    private final Ref shares;

    ShortDiagonalCells(ReportSheet sheet, DataSheet data, Measure measure, Development today) {
        Words words = sheet.words();
        Axes axes = today.axes();
        this.triangle = today.triangle();
        this.amounts =
                sheet.grid(words.get("interim.amounts", axes.valuationDate()), "", axes, List.of(words.name(measure)));
        for (int i = 0; i < axes.size(); i++) {
            sheet.formula(amounts.plus(i, 0), data.latest(sheet, measure, axes, i), Format.amounts(triangle));
        }
        Doubles developed = today.developed();
        sheet.section(words.get("report.values", words.get("interim.used")), "");
        sheet.headings(words.all("axis.age", "axis.developed"));
        this.shares = sheet.rows(developed.size()).plus(0, 1);
        for (int j = 0; j < developed.size(); j++) {
            sheet.number(shares.plus(j, -1), axes.age(j).months(), Format.PLAIN, Look.LABEL);
            sheet.number(shares.plus(j, 0), developed.get(j), Format.RATE, Look.VALUE);
        }
    }

    @Override
    public Ref latest(int i) {
        return amounts.plus(i, 0);
    }

    @Override
    public Ref developed(int j) {
        return shares.plus(j, 0);
    }

    @Override
    public Ref developedOfOrigin(int i) {
        return developed(triangle.latestColumn(i));
    }
}
