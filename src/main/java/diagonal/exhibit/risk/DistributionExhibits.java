package diagonal.exhibit.risk;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.opinion.OutcomeLaw;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.review.OpinionExhibits;
import diagonal.study.RiskChoices;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Scaling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One simulated distribution of a segment's reserve. The tiles, the histogram and the table all read the same sample. */
public record DistributionExhibits(Words words, RiskValuation risk, Result<ReserveDistribution> result) {
    public static final Doubles LEVELS = Doubles.of(0.5, 0.75, 0.9, 0.95, 0.99, 0.995);
    private static final int BINS = 48;

    private Exhibit exhibit(String key, BiFunction<String, ReserveDistribution, Exhibit> exhibit) {
        return Exhibit.of(words.get(key, risk.choices().model()), result, words, exhibit);
    }

    public Figure standardError() {
        RiskChoices.Model model = risk.choices().model();
        double k = risk.scaling().map(Scaling::factor).orElse(1.0);
        String closed = words.format(
                        risk.closedForm(model).orNaN(StandardErrors::total),
                        headlines().format())
                + (Math.abs(k - 1) < 5e-4 ? "" : " × " + words.format(k, Format.RATIO));
        return headlines()
                .amount(
                        model == RiskChoices.Model.ONE_YEAR ? "term.one-year-error" : "term.standard-error",
                        result.map(all -> all.outcomes().standardDeviation()),
                        error -> {
                            Notice.Rate variation =
                                    new Notice.Rate(result.orElseThrow().variation());
                            return words.get(
                                    "figure.error", variation, words.get(Words.key(model) + ".formula"), closed);
                        });
    }

    public Figure quantile() {
        Result<Distribution> outcomes = result.map(ReserveDistribution::outcomes);
        double error = outcomes.orNaN(all -> all.quantileError(StandardFormula.LEVEL));
        String caption = words.name(risk.choices().model()) + ", ± "
                + words.format(error, Format.amounts(outcomes.orNaN(Distribution::mean)));
        return headlines()
                .amount("figure.quantile", outcomes.map(all -> all.quantile(StandardFormula.LEVEL)), known -> caption);
    }

    /** Equal bins between two far quantiles. */
    public record Bins(double from, double width) {
        public static Bins between(double low, double high) {
            return new Bins(low, (high - low) / BINS);
        }

        public static Bins over(List<Distribution> all) {
            double low =
                    all.stream().mapToDouble(one -> one.quantile(0.0005)).min().orElseThrow();
            double high =
                    all.stream().mapToDouble(one -> one.quantile(0.999)).max().orElseThrow();
            double span = Math.max(high - low, 1e-4 * Math.max(1, Math.abs(high)));
            return new Bins((low + high - span) / 2, span / BINS);
        }

        public Doubles centres() {
            return Doubles.tabulate(BINS, k -> from + (k + 0.5) * width);
        }

        public Doubles shares(DoubleUnaryOperator probability) {
            return Doubles.tabulate(
                    BINS,
                    k -> probability.applyAsDouble(from + (k + 1) * width)
                            - probability.applyAsDouble(from + k * width));
        }
    }

    /** The share of runs in each bin, with rules at the mean and at a quantile. */
    public static Chart histogram(
            Words words, String title, Axis amounts, Distribution outcomes, Bins bins, double level) {
        return new ChartBuilder(title, amounts, Axis.of(words.get("axis.share-of-runs"), Format.PERCENT))
                .at(bins.centres())
                .bars("", Hue.ALTERNATIVE, bins.shares(outcomes::probability))
                .add(Series.rule(words.get("term.mean"), Hue.SELECTED, outcomes.mean()))
                .add(Series.rule(words.format(level, Format.PERCENT), Hue.ADVERSE, outcomes.quantile(level)))
                .build();
    }

    /** Of a reserve on its own, with the quantile of Solvency II. */
    public static Chart histogram(Words words, String title, Distribution outcomes) {
        Axis amounts = Axis.of(words.get("term.reserve"), Format.AMOUNT);
        return histogram(words, title, amounts, outcomes, Bins.over(List.of(outcomes)), StandardFormula.LEVEL);
    }

    private Headlines headlines() {
        return new Headlines(words, risk.valuation());
    }

    private Axis amounts() {
        return headlines().amounts("term.reserve");
    }

    public Exhibit histogram(@Nullable Distribution baseline) {
        return exhibit("chart.distribution", (title, distribution) -> {
            Distribution outcomes = distribution.outcomes();
            OpinionExhibits opinion = new OpinionExhibits(words, risk.valuation());
            Optional<OutcomeLaw> other =
                    opinion.onBookedFooting().filter(law -> risk.choices().model() != RiskChoices.Model.ONE_YEAR);
            Bins own = Bins.over(baseline == null ? List.of(outcomes) : List.of(outcomes, baseline));
            Bins bins = other.map(law -> Bins.between(
                            Math.min(own.from(), law.quantile(0.04)),
                            Math.max(own.from() + BINS * own.width(), law.quantile(0.96))))
                    .orElse(own);
            List<Series> more = new ArrayList<>();
            other.ifPresent(law -> more.add(Series.of(
                    words.get("method.second-opinion"),
                    Mark.LINE,
                    Hue.INFLATION,
                    bins.centres(),
                    bins.shares(law::probability))));
            if (baseline != null) {
                Doubles shares = bins.shares(baseline::probability);
                more.add(Series.of(words.get("series.baseline"), Mark.DASHED, Hue.BASELINE, bins.centres(), shares));
            }
            return histogram(words, title, amounts(), outcomes, bins, StandardFormula.LEVEL)
                    .adding(more)
                    .noting(other.isPresent() ? opinion.verdict() : "");
        });
    }

    private List<Series> laws(Distribution outcomes, Doubles x, Function<DoubleUnaryOperator, Doubles> reading) {
        return Lists.map(List.of(Law.values()), law -> {
            Doubles y = reading.apply(amount -> law.probability(outcomes.mean(), outcomes.standardDeviation(), amount));
            return Series.of(words.name(law), Mark.DASHED, law == Law.NORMAL ? Hue.FITTED : Hue.INFLATION, x, y);
        });
    }

    public Exhibit againstLaws() {
        return exhibit("chart.distribution", (title, distribution) -> {
            Bins bins = Bins.over(List.of(distribution.outcomes()));
            return histogram(words, title, amounts(), distribution.outcomes(), bins, StandardFormula.LEVEL)
                    .adding(laws(distribution.outcomes(), bins.centres(), bins::shares));
        });
    }

    public Exhibit distributionFunction() {
        return exhibit("chart.distribution-function", (title, distribution) -> {
            Doubles x = Bins.over(List.of(distribution.outcomes())).centres();
            return new ChartBuilder(title, amounts(), Axis.of(words.get("axis.probability"), Format.PERCENT))
                    .at(x)
                    .line(words.get("series.simulated"), Hue.SELECTED, x.map(distribution.outcomes()::probability))
                    .build()
                    .adding(laws(distribution.outcomes(), x, x::map));
        });
    }

    public Exhibit quantiles() {
        return exhibit("table.quantiles", (title, distribution) -> {
            Distribution outcomes = distribution.outcomes();
            RiskChoices.Centring centring = risk.choices().centring();
            String note =
                    words.get("note.sample", outcomes.runs(), risk.plan().seed(), distribution.rawMean(), centring);
            return quantiles(words, title, outcomes).note(note).build();
        });
    }

    public static Table.Builder quantiles(Words words, String title, Distribution outcomes) {
        double mean = outcomes.mean();
        double deviation = outcomes.standardDeviation();
        Table.Builder table = Table.titled(title)
                .headings(words, "term.level", "series.simulated", "term.monte-carlo-error", "term.tail-mean")
                .headings(words.name(Law.NORMAL), words.name(Law.LOGNORMAL))
                .row(words.get("term.mean"), Datum.amount(mean), Datum.amount(deviation / Math.sqrt(outcomes.runs())))
                .row(words.get("term.standard-deviation"), Datum.amount(deviation));
        for (double level : LEVELS.toArray()) {
            table.row(
                    words.format(level, Format.PERCENT),
                    Datum.amount(outcomes.quantile(level)),
                    Datum.amount(outcomes.quantileError(level)),
                    Datum.amount(outcomes.tailMean(level)),
                    Datum.amount(Law.NORMAL.quantile(mean, deviation, level)),
                    Datum.amount(Law.LOGNORMAL.quantile(mean, deviation, level)));
        }
        return table;
    }

    /** Why there is no distribution, or what to know about it. */
    public List<Notice> notices() {
        return result.notices(ReserveDistribution::notices);
    }
}
