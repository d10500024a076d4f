package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.Indicator;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.function.BiFunction;

/** One {@link Indicator} on the triangle's grid, and as a line for each origin. */
public record IndicatorExhibits(Words words, SegmentValuation valuation, Measure measure, Indicator indicator) {
    private static final int NEWEST_IN_COLOUR = 5;

    private Axes axes() {
        return (indicator == Indicator.RESIDUALS ? valuation.settled() : valuation).axes();
    }

    private Format format() {
        return switch (indicator) {
            case AVERAGE_PAID, AVERAGE_CASE_RESERVE, FREQUENCY -> Format.CENTS;
            case RESIDUALS -> Format.RATIO;
            default -> Format.PERCENT;
        };
    }

    private Exhibit exhibit(BiFunction<String, List<Doubles>, Exhibit> ofRows) {
        Axes axes = axes();
        return Exhibit.of(
                words.name(indicator),
                indicator.of(valuation, measure),
                words,
                (title, value) -> ofRows.apply(
                        title,
                        Lists.tabulate(
                                axes.size(),
                                i -> Doubles.tabulate(
                                        axes.ages(),
                                        j -> axes.isPast(i, j) ? value.applyAsDouble(axes.place(i, j)) : Double.NaN))));
    }

    /** What a drift would mean, and which method answers it. */
    private String meaning() {
        return words.get(Words.key(indicator) + ".drift");
    }

    public Exhibit table() {
        return exhibit((title, rows) -> {
            Axes axes = axes();
            Table.Builder table = Table.titled(title)
                    .note(meaning())
                    .shaded()
                    .headings(words, "term.origin")
                    .headings(Lists.tabulate(
                            axes.ages(), j -> String.valueOf(axes.age(j).months())));
            for (int i = 0; i < rows.size(); i++) {
                table.row(
                        words.name(axes.origin(i)),
                        rows.get(i).stream()
                                .mapToObj(value ->
                                        Double.isNaN(value) ? Table.Datum.BLANK : Table.Datum.of(value, format()))
                                .toArray(Table.Datum[]::new));
            }
            return table.build();
        });
    }

    public Exhibit lines() {
        return exhibit((title, rows) -> {
            Axes axes = axes();
            ChartBuilder chart = new ChartBuilder(
                            title,
                            Axis.of(words.get("axis.age"), Format.PLAIN),
                            Axis.of(words.get("term.value"), format()))
                    .at(Doubles.tabulate(axes.ages(), j -> axes.age(j).months()));
            for (int i = 0; i < rows.size(); i++) {
                int back = rows.size() - 1 - i;
                if (back < NEWEST_IN_COLOUR) {
                    chart.line(words.name(axes.origin(i)), Hue.number(back), rows.get(i))
                            .points("", Hue.number(back), rows.get(i));
                } else {
                    chart.add("", Mark.FAINT, Hue.OBSERVED, rows.get(i));
                }
            }
            return chart.build().noting(meaning());
        });
    }

    /** Each cell's place, for a grid of the {@link #table}. */
    public Place place(int row, int column) {
        return axes().place(row, column);
    }
}
