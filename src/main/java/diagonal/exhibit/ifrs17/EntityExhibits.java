package diagonal.exhibit.ifrs17;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.Ifrs17Choices;
import diagonal.study.valuation.Entity;
import diagonal.study.valuation.Liability;
import diagonal.study.valuation.ValuationNotice;
import java.util.List;
import java.util.stream.Stream;

/** The entity's risk adjustment, its allocation, and the confidence level that IFRS 17 has it disclose. */
public record EntityExhibits(Words words, Entity entity) {
    private List<String> names() {
        return entity.liabilities().stream()
                .map(liability -> liability.valuation().segment().name())
                .toList();
    }

    public Figure adjustment() {
        double benefit = entity.adjustments().sum() - entity.diversified();
        return Figure.amount(
                words.get("figure.entity-adjustment"),
                entity.diversified(),
                Double.isNaN(benefit)
                        ? words.get("figure.segment-missing")
                        : words.get("figure.benefit", words.amount(benefit)));
    }

    public Figure level() {
        return new Figure(
                words.get("figure.entity-level"),
                entity.level(entity.choices().volatility()),
                Format.PERCENT,
                words.name(entity.choices().volatility()));
    }

    public Table allocation() {
        Doubles own = entity.adjustments();
        Stream<Notice> gaps = entity.liabilities().stream()
                .flatMap(liability -> liability.adjustment().problem().stream()
                        .map(problem -> ValuationNotice.IN_SEGMENT.with(
                                liability.valuation().segment().name(), problem)));
        return Table.titled(words.get("table.entity"))
                .note(Stream.concat(gaps, entity.portfolio().valuation().totalNotices().stream())
                        .map(words::name)
                        .collect(joining(" ")))
                .texts(words.get("term.segment"), names())
                .texts(
                        words.get("setting.route"),
                        entity.liabilities().stream()
                                .map(liability -> words.name(liability.choices().route()))
                                .toList())
                .summed(words.get("term.present-value"), entity.each(Liability::total))
                .summed(words.get("term.stand-alone"), own)
                .summed(words.get("term.allocated"), entity.allocated())
                .summed(words.get("term.benefit"), own.minus(entity.allocated()))
                .summed(
                        words.get("term.liability"),
                        entity.each(Liability::total).plus(entity.allocated()))
                .total(words.get("term.total"))
                .build();
    }

    public Table levels() {
        Table.Builder table = Table.titled(
                        words.get("table.entity-levels", entity.choices().law()))
                .headings(
                        words.get("setting.volatility"), words.get("term.standard-deviation"), words.get("term.level"));
        for (Ifrs17Choices.Volatility source : Ifrs17Choices.Volatility.values()) {
            Result<Double> deviation = entity.deviation(source);
            deviation.problem().map(words::name).ifPresent(table::note);
            table.row(
                    words.name(source),
                    Datum.amount(deviation.figure(value -> value)),
                    Datum.of(entity.level(source), Format.RATE));
        }
        return table.build();
    }

    public Chart chart() {
        return Chart.of(
                        words.get("chart.allocation"),
                        Chart.Axis.categories("", names()),
                        Chart.Axis.of(words.get("term.risk-adjustment"), Format.AMOUNT),
                        List.of(
                                Series.of(words.get("term.allocated"), Mark.BARS, Hue.SELECTED, entity.allocated()),
                                Series.of(
                                        words.get("term.benefit"),
                                        Mark.BARS,
                                        Hue.ALTERNATIVE,
                                        entity.adjustments().minus(entity.allocated()))))
                .turnedSideways();
    }
}
