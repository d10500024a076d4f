package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.close.Experience;
import java.util.ArrayList;
import java.util.List;

/** Actual against expected, laid out the same way since the last close and in the back-test. */
final class ExperienceTables {
    private ExperienceTables() {}

    static Table.Builder headed(Words words, String title, String first) {
        return Table.titled(title)
                .headings(words, first, "close.expected", "close.actual", "report.difference")
                .headings(words, "close.low", "close.high", "close.flag");
    }

    private static Datum[] row(Words words, Experience.Cell cell, Datum... more) {
        String flag =
                !cell.isOutside() ? "" : words.get(cell.actual() > cell.expected() ? "close.above" : "close.below");
        Doubles amounts =
                Doubles.of(cell.expected(), cell.actual(), cell.actual() - cell.expected(), cell.low(), cell.high());
        List<Datum> data =
                new ArrayList<>(amounts.stream().mapToObj(Datum::amount).toList());
        data.add(Datum.of(flag));
        data.addAll(List.of(more));
        return data.toArray(Datum[]::new);
    }

    /** With how many of its cells lie outside their own range. */
    static Datum[] totals(Words words, Experience experience) {
        return row(
                words, experience.total(), Datum.of(words.get("close.of", experience.outside(), experience.ranged())));
    }

    static Table.Builder byOrigin(Words words, String title, Experience experience) {
        Table.Builder table = headed(words, title, "term.origin");
        experience.cells().forEach(cell -> table.row(words.name(cell.origin()), row(words, cell)));
        return table.totalRow(words.get("term.total"), row(words, experience.total()));
    }

    /** Actual less expected, in the band of the predicted range. */
    static Chart chart(Words words, String title, Chart.Axis axis, List<Experience.Cell> cells) {
        Doubles reach = Doubles.of(cells, cell -> cell.high() - cell.expected());
        Doubles inside = Doubles.of(cells, cell -> cell.isOutside() ? Double.NaN : cell.actual() - cell.expected());
        Doubles outside = Doubles.of(cells, cell -> cell.isOutside() ? cell.actual() - cell.expected() : Double.NaN);
        return new ChartBuilder(title, axis, Chart.Axis.of(words.get("close.surprise"), Format.AMOUNT))
                .band(words.get("close.range"), Hue.ALTERNATIVE, reach.map(half -> -half), reach)
                .points(words.get("close.actual"), Hue.SELECTED, inside)
                .add(words.get("close.flag"), Mark.CROSSES, Hue.ADVERSE, outside)
                .build();
    }
}
