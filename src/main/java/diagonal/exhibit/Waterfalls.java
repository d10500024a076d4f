package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import java.util.Arrays;
import java.util.List;

/** Bars that float from one level to the next. */
public final class Waterfalls {
    private Waterfalls() {}

    /** A level stands on zero, and the steps after it start from it. */
    public record Bar(String label, double amount, boolean isLevel) {}

    /** Each step floats on an invisible bar. One that crosses zero is drawn in two parts. */
    public static Chart chart(Words words, String title, Axis amounts, List<Bar> bars) {
        double[] ends = new double[bars.size()];
        Arrays.setAll(ends, k -> bars.get(k).amount() + (bars.get(k).isLevel() ? 0 : ends[k - 1]));
        Doubles low =
                Doubles.tabulate(ends.length, k -> bars.get(k).isLevel() ? Double.NaN : Math.min(ends[k - 1], ends[k]));
        Doubles high =
                Doubles.tabulate(ends.length, k -> bars.get(k).isLevel() ? Double.NaN : Math.max(ends[k - 1], ends[k]));
        Doubles floor = low.map(level -> Math.max(0, level)).plus(high.map(level -> Math.min(0, level)));
        ChartBuilder chart = new ChartBuilder(title, Axis.categories("", Lists.map(bars, Bar::label)), amounts)
                .bars("", Hue.INVISIBLE, floor)
                .bars("", Hue.SELECTED, Doubles.of(bars, bar -> bar.isLevel() ? bar.amount() : Double.NaN));
        for (boolean up : new boolean[] {true, false}) {
            for (int side : new int[] {1, -1}) {
                chart.bars("", up ? Hue.ADVERSE : Hue.FITTED, Doubles.tabulate(ends.length, k -> {
                    double height = Math.max(0, side * high.get(k)) - Math.max(0, side * low.get(k));
                    return height != 0 && (bars.get(k).amount() > 0) == up ? height : Double.NaN;
                }));
            }
        }
        return chart.build().turnedSideways().noting(words.get("close.colours"));
    }
}
