package diagonal.exhibit;

import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Table.Datum;
import java.util.stream.IntStream;

/** Tables that several subjects need. */
public final class Tables {
    private Tables() {}

    /** Cumulative, under ages in months. */
    public static Table triangle(Words words, String title, String origins, Triangle triangle) {
        Table.Builder table = Table.titled(title).headings(origins);
        IntStream.range(0, triangle.ages())
                .forEach(j ->
                        table.headings(String.valueOf(triangle.axes().age(j).months())));
        IntStream.range(0, triangle.origins())
                .forEach(i -> table.row(
                        words.name(triangle.axes().origin(i)),
                        IntStream.rangeClosed(0, triangle.latestColumn(i))
                                .mapToObj(j -> Datum.amount(triangle.at(i, j)))
                                .toArray(Datum[]::new)));
        return table.build();
    }
}
