package diagonal.cli;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.RiskChoices;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Entity;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.risk.Capital;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What --risk prints of a segment: the figures of the window's Risk and IFRS 17 pages. */
record RiskFigures(Liability liability) {
    private RiskValuation risk() {
        return liability.risk();
    }

    private Result<ReserveDistribution> distribution() {
        return risk().distribution(risk().ultimateModel(), risk().bookedLayer(), Progress.IGNORED);
    }

    private Result<Double> standardError() {
        return risk().deviation(risk().ultimateModel(), Progress.IGNORED);
    }

    private Result<Double> oneYearError() {
        return risk().deviation(RiskChoices.Model.ONE_YEAR, Progress.IGNORED);
    }

    private Result<Double> capital() {
        return Capital.lognormal(risk(), Progress.IGNORED);
    }

    Json json() {
        return new Json()
                .put("standardError", standardError())
                .put("quantiles", quantiles(distribution()))
                .put("oneYearError", oneYearError())
                .put("capital", capital())
                .put("presentValue", liability.total())
                .put("riskAdjustment", liability.adjustment())
                .put("level", liability.level());
    }

    static Json quantiles(Result<ReserveDistribution> distribution) {
        Json quantiles = new Json();
        DistributionExhibits.LEVELS.stream()
                .forEach(level -> quantiles.put(
                        String.valueOf(level),
                        distribution.map(all -> all.outcomes().quantile(level))));
        return quantiles;
    }

    /** What limits the figures, and why any is missing. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(liability.notices());
        distribution().ifSucceeded(known -> notices.addAll(known.notices()));
        Stream.of(distribution(), standardError(), oneYearError(), capital(), liability.adjustment())
                .forEach(figure -> figure.problem().ifPresent(notices::add));
        return notices;
    }

    static Json addTo(Json total, Portfolio portfolio) {
        Entity entity = portfolio.risk().entity();
        boolean any = !portfolio.segments().isEmpty();
        return total.put("presentValue", entity.presentValue())
                .put("riskAdjustment", any ? entity.diversified() : 0)
                .put("level", any ? entity.level(entity.choices().volatility()) : Double.NaN);
    }

    static Table table(Words words, Portfolio portfolio) {
        Entity entity = portfolio.risk().entity();
        List<RiskFigures> all = Lists.map(entity.liabilities(), RiskFigures::new);
        Table.Builder table = Table.titled(Tables.titled(words, words.get("cli.risk"), portfolio))
                .headings(
                        words,
                        "term.segment",
                        "term.standard-error",
                        "term.one-year-error",
                        "cli.capital",
                        "term.present-value",
                        "term.risk-adjustment",
                        "cli.level");
        for (RiskFigures one : all) {
            Liability own = one.liability;
            double factor = portfolio.factor(own.valuation().segment()).orElseThrow();
            Function<Result<Double>, Datum> amount = figure -> Datum.amount(factor * figure.orElse(Double.NaN));
            table.row(
                    own.valuation().segment().name(),
                    amount.apply(one.standardError()),
                    amount.apply(one.oneYearError()),
                    amount.apply(one.capital()),
                    Datum.amount(factor * own.total()),
                    amount.apply(own.adjustment()),
                    Datum.of(own.level(), Format.PERCENT));
        }
        if (all.size() > 1) {
            table.totalRow(
                    words.get("cli.diversified"),
                    Datum.BLANK,
                    Datum.BLANK,
                    Datum.BLANK,
                    Datum.amount(entity.presentValue()),
                    Datum.amount(entity.diversified()),
                    Datum.of(entity.level(entity.choices().volatility()), Format.PERCENT));
        }
        return table.build();
    }
}
