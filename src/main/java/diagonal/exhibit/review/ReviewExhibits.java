package diagonal.exhibit.review;

import diagonal.core.Doubles;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.study.RiskChoices;
import diagonal.study.history.Acceptance;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.review.Hindsight;
import diagonal.valuation.review.ReviewList;
import diagonal.valuation.review.Trial;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;

/** What needs a look in a portfolio, and how methods and ranges would have fared on it. */
public record ReviewExhibits(Words words, Portfolio portfolio) {
    public Figure open() {
        int open = ReviewList.of(portfolio).openSegments();
        return new Figure(
                words.get("review.tile"),
                open,
                Format.COUNT,
                words.get("review.of-segments", portfolio.members().size()));
    }

    /** A row leads to its {@link ReviewList.Line}. */
    public Exhibit exceptions() {
        List<ReviewList.Line> lines = ReviewList.of(portfolio).lines();
        String title = Tables.titled(words, words.get("review.title"), portfolio);
        return lines.isEmpty()
                ? new Exhibit.Remark(words.get("review.title"), words.get("review.nothing"), Exhibit.Tone.PASS)
                : Table.titled(title)
                        .links(lines)
                        .texts(
                                words.get("term.segment"),
                                lines,
                                line -> line.segment().name())
                        .amounts(words.get("review.at-stake"), Doubles.of(lines, ReviewList.Line::amount))
                        .texts(
                                words.get("review.why"),
                                lines,
                                line -> (portfolio.factor(line.segment()).orElse(0.0) == 1
                                                ? ""
                                                : words.get("review.in-money", words.shown(line.segment())) + " ")
                                        + sentence(words, line))
                        .build();
    }

    public static String sentence(Words words, ReviewList.Line line) {
        String status = line.acceptance()
                .map(given -> line.isOpen()
                        ? words.get("review.grown", words.amount(given.amount()))
                        : words.get("review.accepted", given.note()))
                .orElse("");
        return (words.name(line.flag().evidence().notice()) + " " + status).strip();
    }

    private Exhibit hindsight(String key, BiFunction<String, Hindsight, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), Hindsight.of(portfolio), words, exhibit);
    }

    public Exhibit methods() {
        return hindsight("hindsight.methods", (title, all) -> {
            List<Hindsight.Score> scores = all.scores();
            IntSummaryStatistics years =
                    all.trials().stream().mapToInt(Trial::years).summaryStatistics();
            String horizon = years.getMin() == years.getMax()
                    ? words.name(years.getMin())
                    : words.get("check.range", years.getMin(), years.getMax());
            return Table.titled(title)
                    .note(
                            words.get("hindsight.note", all.trials().size(), horizon),
                            words.get(
                                    all.trials().stream().allMatch(Trial::onPremium)
                                            ? "hindsight.of-premium"
                                            : "hindsight.of-either"))
                    .texts(words.get("setting.method"), scores, score -> words.name(score.method()))
                    .numbers(words.get("hindsight.books"), Format.COUNT, Doubles.of(scores, Hindsight.Score::books))
                    .numbers(words.get("hindsight.error"), Format.RATE, Doubles.of(scores, Hindsight.Score::error))
                    .numbers(words.get("hindsight.bias"), Format.RATE, Doubles.of(scores, Hindsight.Score::bias))
                    .build();
        });
    }

    public Exhibit coverage() {
        return hindsight(
                "hindsight.coverage",
                (title, all) -> Table.titled(title)
                        .texts(words.get("setting.model"), words.names(Trial.MODELS))
                        .numbers(
                                words.get("hindsight.books"),
                                Format.COUNT,
                                Doubles.of(
                                        Trial.MODELS,
                                        model -> all.percentiles(model).size()))
                        .numbers(
                                words.get("hindsight.inside"),
                                Format.PERCENT,
                                Doubles.of(Trial.MODELS, model -> all.between(model, 0.05, 0.95)))
                        .numbers(
                                words.get("hindsight.above"),
                                Format.PERCENT,
                                Doubles.of(Trial.MODELS, model -> all.between(model, 0.995, 1)))
                        .build());
    }

    public Exhibit reasons() {
        List<Acceptance.Reason> reasons = Hindsight.TESTED_REASONS;
        return hindsight(
                "hindsight.reasons",
                (title, all) -> Table.titled(title)
                        .texts(words.get("review.why"), words.names(reasons))
                        .numbers(
                                words.get("hindsight.flagged"),
                                Format.COUNT,
                                Doubles.of(
                                        reasons,
                                        reason -> all.errors(reason, true).size()))
                        .numbers(
                                words.get("hindsight.error-flagged"),
                                Format.RATE,
                                Doubles.of(
                                        reasons,
                                        reason -> all.errors(reason, true).mean()))
                        .numbers(
                                words.get("hindsight.error-others"),
                                Format.RATE,
                                Doubles.of(
                                        reasons,
                                        reason -> all.errors(reason, false).mean()))
                        .build());
    }

    /** A model that holds lies on the diagonal. One that is too narrow is flat at both ends. */
    public Exhibit percentiles() {
        return hindsight("hindsight.chart", (title, all) -> {
            ChartBuilder chart = new ChartBuilder(
                    title,
                    Axis.of(words.get("hindsight.uniform"), Format.PERCENT),
                    Axis.of(words.get("hindsight.percentile"), Format.PERCENT));
            for (RiskChoices.Model model : Trial.MODELS) {
                Doubles seen = all.percentiles(model);
                chart.at(Doubles.tabulate(seen.size(), k -> (k + 1.0) / (seen.size() + 1)))
                        .points(words.get(Words.key(model) + ".formula"), Hue.number(model.ordinal()), seen);
            }
            return chart.at(Doubles.of(0, 1))
                    .dashed("", Hue.OBSERVED, Doubles.of(0, 1))
                    .build();
        });
    }

    public List<Exhibit> hindsight() {
        return List.of(methods(), coverage(), reasons(), percentiles());
    }
}
