package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Close;
import diagonal.study.Segment;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.List;
import java.util.function.BiFunction;

/** Each origin's ultimate from close to close, before the load. Lines that keep rising show steady under-reserving. */
public record RunOfCloses(Words words, Valuation valuation, Segment segment) {
    private static final int MOST_NAMED = 5;
    private static final List<Hue> HUES =
            List.of(Hue.SELECTED, Hue.INFLATION, Hue.FITTED, Hue.ALTERNATIVE, Hue.ADVERSE);

    private List<Close> closes() {
        return Lists.filter(
                valuation.study().history().closes(), close -> close.results().containsKey(segment.id()));
    }

    private List<String> dates() {
        return words.names(Lists.append(Lists.map(closes(), Close::date), Axes.dayBefore(segment.valuationMonth())));
    }

    private Doubles ultimates(SelectedUltimates today, Origin origin) {
        return Doubles.of(closes(), close -> close.resultsOf(segment).ultimate(origin))
                .concat(Doubles.of(today.ultimates().get(today.axes().row(origin))));
    }

    private Exhibit exhibit(String key, BiFunction<String, SelectedUltimates, Exhibit> exhibit) {
        Result<SelectedUltimates> today = closes().isEmpty()
                ? Result.failure(CloseNotice.NO_EARLIER_CLOSE.with())
                : valuation.segment(segment).selected();
        return Exhibit.of(words.get("notice.at-place", words.get(key), segment.name()), today, words, exhibit);
    }

    public Exhibit table() {
        return exhibit("run.table", (title, today) -> {
            Table.Builder table =
                    Table.titled(title).headings(words, "term.origin").headings(dates());
            today.axes()
                    .origins()
                    .forEach(origin -> table.row(
                            words.name(origin),
                            ultimates(today, origin).stream()
                                    .mapToObj(amount ->
                                            Double.isNaN(amount) ? Table.Datum.BLANK : Table.Datum.amount(amount))
                                    .toArray(Table.Datum[]::new)));
            return table.build();
        });
    }

    /** Against the first that is stored. The newest origins are named. */
    public Exhibit chart() {
        return exhibit("run.chart", (title, today) -> {
            ChartBuilder chart = new ChartBuilder(
                    title, Axis.categories("", dates()), Axis.of(words.get("run.axis"), Format.PERCENT));
            List<Origin> compared = Lists.filter(
                    today.axes().origins(),
                    origin -> ultimates(today, origin).stream()
                                    .filter(Double::isFinite)
                                    .count()
                            > 1);
            for (int k = 0; k < compared.size(); k++) {
                Doubles amounts = ultimates(today, compared.get(k));
                double first =
                        amounts.stream().filter(Double::isFinite).findFirst().orElseThrow();
                int rank = compared.size() - 1 - k;
                chart.add(
                        rank < MOST_NAMED ? words.name(compared.get(k)) : "",
                        rank < MOST_NAMED ? Mark.LINE : Mark.FAINT,
                        rank < MOST_NAMED ? HUES.get(rank) : Hue.OBSERVED,
                        amounts.map(amount -> amount / first - 1));
            }
            return chart.build();
        });
    }
}
