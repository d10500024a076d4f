package diagonal.exhibit;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Table.Datum;
import diagonal.valuation.portfolio.Portfolio;
import java.util.List;
import java.util.stream.IntStream;

/** Tables that several subjects need. */
public final class Tables {
    private Tables() {}

    /** Cumulative, under ages in months. */
    public static Table triangle(Words words, String title, String origins, Triangle triangle) {
        Table.Builder table = Table.titled(title).headings(origins);
        Axes axes = triangle.axes();
        table.headings(
                Lists.tabulate(axes.ages(), j -> String.valueOf(axes.age(j).months())));
        IntStream.range(0, axes.size()).forEach(i -> {
            List<Datum> amounts = Lists.tabulate(triangle.latestColumn(i) + 1, j -> Datum.amount(triangle.at(i, j)));
            table.row(words.name(axes.origin(i)), amounts.toArray(Datum[]::new));
        });
        return table.build();
    }

    /** The title, with the money that a total's amounts are in. */
    public static String titled(Words words, String title, Portfolio portfolio) {
        String money = words.shown(portfolio.money());
        return money.isEmpty() ? title : title + " (" + money + ")";
    }
}
