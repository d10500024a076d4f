package diagonal.exhibit.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.Route;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Segment;
import diagonal.valuation.portfolio.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The entity's risk adjustment, its allocation, and the confidence level that IFRS 17 has it disclose. */
public record EntityExhibits(Words words, Entity entity) {
    private static final int MOST_BARS = 12;

    private List<String> names() {
        return entity.portfolio().names();
    }

    public Figure adjustment() {
        return Figure.of(
                words,
                "figure.entity-adjustment",
                entity.adjustments().sum().map(added -> entity.diversified()),
                known -> words.get(
                        "figure.benefit", words.amount(entity.benefit().value())));
    }

    public Figure level() {
        return new Figure(
                words.get("figure.entity-level"),
                entity.level(entity.choices().volatility()),
                Format.PERCENT,
                entity.isOneSegment()
                        ? words.get("figure.own-level")
                        : words.name(entity.choices().volatility()));
    }

    public Table allocation() {
        List<Notice> notes =
                new ArrayList<>(entity.adjustments().sum().problem().stream().toList());
        notes.addAll(entity.portfolio().notices());
        List<Route> routes =
                Lists.map(entity.liabilities(), liability -> liability.choices().route());
        return Table.titled(Tables.titled(words, words.get("table.entity"), entity.portfolio()))
                .note(words.sentences(notes))
                .links(Lists.map(entity.portfolio().segments(), Segment::id))
                .texts(words.get("term.segment"), names())
                .texts(words.get("setting.route"), words.names(routes))
                .summed(words.get("term.present-value"), entity.portfolio().presentValue())
                .summed(words.get("term.stand-alone"), entity.adjustments())
                .summed(words.get("term.allocated"), entity.allocated())
                .summed(words.get("term.benefit"), entity.benefit())
                .summed(words.get("term.liability"), entity.liability())
                .total(words.get("term.total"))
                .build();
    }

    public Table levels() {
        Table.Builder table = Table.titled(
                        words.get("table.entity-levels", entity.choices().law()))
                .headings(words, "setting.volatility", "term.standard-deviation", "term.level");
        for (Ifrs17Choices.Volatility source : Ifrs17Choices.Volatility.values()) {
            Result<Double> deviation = entity.deviation(source);
            deviation.problem().map(words::name).ifPresent(table::note);
            table.row(
                    words.name(source),
                    Datum.amount(deviation.orElse(Double.NaN)),
                    Datum.of(entity.level(source), Format.RATE));
        }
        return table.build();
    }

    public Chart chart() {
        Axis amounts = Axis.of(words.get("term.risk-adjustment"), Format.AMOUNT);
        Doubles allocated = entity.allocated().parts();
        Doubles benefit = entity.benefit().parts();
        Doubles alone = allocated.plus(benefit);
        List<Integer> shown = IntStream.range(0, alone.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(alone.get(k))))
                .limit(MOST_BARS)
                .sorted()
                .toList();
        return new ChartBuilder(
                        words.get("chart.allocation"), Axis.categories("", Lists.map(shown, names()::get)), amounts)
                .bars(words.get("term.allocated"), Hue.SELECTED, Doubles.of(shown, allocated::get))
                .bars(
                        words.get("term.benefit"),
                        Hue.ALTERNATIVE,
                        Doubles.of(
                                shown,
                                k -> Math.abs(benefit.get(k)) < 1e-9 * Math.abs(alone.get(k)) ? 0 : benefit.get(k)))
                .build()
                .turnedSideways()
                .noting(shown.size() < alone.size() ? words.get("note.largest", shown.size()) : "");
    }
}
