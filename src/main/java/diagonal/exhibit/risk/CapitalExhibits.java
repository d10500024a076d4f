package diagonal.exhibit.risk;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.valuation.portfolio.PortfolioRisk;
import diagonal.valuation.risk.Capital;
import diagonal.valuation.risk.RiskValuation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Solvency II reserve-risk capital by segment and across them, and the portfolio's distribution. */
public record CapitalExhibits(Words words, PortfolioRisk portfolio) {
    public static Figure figure(Words words, RiskValuation risk, Progress progress) {
        Notice.Rate variation =
                new Notice.Rate(Capital.variation(risk, progress).orElse(Double.NaN));
        return Figure.of(
                words,
                "term.one-year-capital",
                Capital.lognormal(risk, progress),
                capital -> words.get("figure.capital", variation));
    }

    private static Datum[] cells(Datum line, Capital capital) {
        return new Datum[] {
            line,
            Datum.amount(capital.bestEstimate()),
            Double.isNaN(capital.variation()) ? Datum.BLANK : Datum.of(capital.variation(), Format.PERCENT),
            Datum.amount(capital.lognormal()),
            Datum.amount(capital.simulated()),
            Datum.amount(capital.standardFormula())
        };
    }

    public Table table() {
        List<Capital> all = portfolio.capitals();
        String notices = words.sentences(portfolio.notices());
        Table.Builder table = Table.titled(Tables.titled(words, words.get("table.capital"), portfolio.portfolio()))
                .note(words.get("note.capital"), notices)
                .headings(words, "term.segment", "setting.line", "term.best-estimate", "term.one-year-variation")
                .headings(words, "law.lognormal", "series.simulated", "term.standard-formula");
        for (int k = 0; k < all.size(); k++) {
            Segment segment = portfolio.portfolio().segments().get(k);
            table.row(
                    segment.name(),
                    cells(Datum.of(words.get("line." + segment.risk().line())), all.get(k)));
        }

        return table.totalRow(words.get("term.sum"), cells(Datum.BLANK, portfolio.added()))
                .totalRow(words.get("term.diversified"), cells(Datum.BLANK, portfolio.diversified()))
                .build();
    }

    private Exhibit exhibit(boolean oneYear, BiFunction<String, Distribution, Exhibit> exhibit) {
        return Exhibit.of(
                words.get(oneYear ? "chart.portfolio-one-year" : "chart.portfolio"),
                portfolio.distribution(oneYear),
                words,
                exhibit);
    }

    public Exhibit histogram(boolean oneYear) {
        return exhibit(oneYear, (title, joint) -> DistributionExhibits.histogram(words, title, joint));
    }

    public Exhibit quantiles(boolean oneYear) {
        return exhibit(
                oneYear,
                (title, joint) ->
                        DistributionExhibits.quantiles(words, title, joint).build());
    }

    public Table parameters() {
        StandardFormula formula = portfolio.formula();
        Table.Builder table = Table.titled(words.get("table.solvency"))
                .note(words.get(formula.equals(StandardFormula.REGULATION) ? "note.regulation" : "note.own-parameters"))
                .texts(words.get("setting.line"), lines(words))
                .numbers("σ", Format.PERCENT, formula.sigmas());
        List<Doubles> rows = formula.correlations().rows();
        for (int k = 0; k < StandardFormula.LINES; k++) {
            table.numbers(String.valueOf(k + 1), Format.NUMBER, rows.get(k));
        }
        return table.build();
    }

    public static List<String> lines(Words words) {
        return IntStream.rangeClosed(1, StandardFormula.LINES)
                .mapToObj(line -> line + " " + words.get("line." + line))
                .toList();
    }
}
