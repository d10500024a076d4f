package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.close.Experience;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Actual against expected, laid out the same way since the last close and in the back-test. */
final class ExperienceTables {
    private ExperienceTables() {}

    static Table.Builder headed(Words words, String title, String first) {
        return Table.titled(title)
                .headings(
                        words,
                        first,
                        "close.expected",
                        "close.actual",
                        "report.difference",
                        "close.low",
                        "close.high",
                        "close.flag");
    }

    private static Datum[] row(Words words, Experience.Cell cell, Datum... more) {
        String flag =
                !cell.isOutside() ? "" : words.get(cell.actual() > cell.expected() ? "close.above" : "close.below");
        return Stream.concat(
                        Stream.of(
                                Datum.amount(cell.expected()),
                                Datum.amount(cell.actual()),
                                Datum.amount(cell.actual() - cell.expected()),
                                Datum.amount(cell.low()),
                                Datum.amount(cell.high()),
                                Datum.of(flag)),
                        Stream.of(more))
                .toArray(Datum[]::new);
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
        Doubles reach = Doubles.tabulate(
                cells.size(), k -> cells.get(k).high() - cells.get(k).expected());
        Function<Boolean, Doubles> gaps = outside -> Doubles.tabulate(
                cells.size(),
                k -> cells.get(k).isOutside() == outside
                        ? cells.get(k).actual() - cells.get(k).expected()
                        : Double.NaN);
        return Chart.of(
                title,
                axis,
                Chart.Axis.of(words.get("close.surprise"), Format.AMOUNT),
                List.of(
                        Series.band(
                                words.get("close.range"),
                                Hue.ALTERNATIVE,
                                Doubles.tabulate(cells.size(), k -> k),
                                reach.map(half -> -half),
                                reach),
                        Series.of(words.get("close.actual"), Mark.POINTS, Hue.SELECTED, gaps.apply(false)),
                        Series.of(words.get("close.flag"), Mark.CROSSES, Hue.ADVERSE, gaps.apply(true))));
    }
}
