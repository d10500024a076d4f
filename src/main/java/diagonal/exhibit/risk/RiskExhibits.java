package diagonal.exhibit.risk;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.triangle.Axes;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.RiskChoices.Model;
import diagonal.valuation.risk.OriginSpread;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.ReserveDistribution.Layer;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.MeasuredInflation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The closed forms and the three bootstraps side by side, and what each layer of inflation does to them. */
public record RiskExhibits(Words words, RiskValuation risk, Progress progress) {
    private static final List<Model> BOOTSTRAPS = List.of(Model.MACK, Model.POISSON, Model.ONE_YEAR);
    private static final int CONVERGENCE_POINTS = 50;

    private Headlines headlines() {
        return new Headlines(words, risk.valuation());
    }

    private String formula(Model model) {
        return words.get(Words.key(model) + ".formula");
    }

    /** Before inflation and as simulated, so that each bootstrap can be held against its closed form. */
    public Exhibit models() {
        Table.Builder table = Table.titled(words.get("table.models"))
                .headings(words, "setting.model", "term.mean", "term.standard-error", "term.variation")
                .headings(words, "figure.quantile");
        List<Notice> notices = new ArrayList<>(risk.comparisonNotices());
        for (Model model : Model.values()) {
            double reserve = risk.ownReserves(model).orNaN(Doubles::sum);
            double error = risk.closedForm(model).orNaN(StandardErrors::total);
            boolean opinion = model == Model.SECOND_OPINION;
            table.row(
                    formula(model),
                    Datum.amount(reserve),
                    Datum.amount(error),
                    Datum.of(error / Math.abs(reserve), Format.PERCENT),
                    Datum.amount(
                            opinion
                                    ? risk.opinionLaw().orNaN(law -> law.quantile(StandardFormula.LEVEL))
                                    : Law.LOGNORMAL.quantile(reserve, error, StandardFormula.LEVEL)));
            if (opinion) {
                continue;
            }
            Result<Distribution> raw = risk.asSimulated(model, progress);
            raw.problem().filter(problem -> !notices.contains(problem)).ifPresent(notices::add);
            table.row(
                    words.name(model),
                    Datum.amount(raw.orNaN(Distribution::mean)),
                    Datum.amount(raw.orNaN(Distribution::standardDeviation)),
                    Datum.of(raw.orNaN(all -> all.standardDeviation() / Math.abs(all.mean())), Format.PERCENT),
                    Datum.amount(raw.orNaN(all -> all.quantile(StandardFormula.LEVEL))));
        }
        double retrospective =
                risk.merzWuthrich().orNaN(oneYear -> oneYear.retrospective().total());
        table.row(
                words.get("term.retrospective"),
                Datum.BLANK,
                Datum.amount(retrospective),
                Datum.of(risk.variation(retrospective), Format.PERCENT));
        return table.note(words.get("note.models"), words.sentences(notices)).build();
    }

    public Exhibit byOrigin() {
        return Exhibit.of(words.get("table.errors-by-origin"), risk.ownReserves(), words, (title, reserves) -> {
            Doubles unknown = Doubles.unknown(reserves.size());
            Axes axes = risk.valuation().axes();
            Table.Builder table = Table.titled(title)
                    .texts(words.get("term.origin"), words.names(axes.origins()))
                    .summed(words.get("term.chain-ladder-reserve"), reserves);
            BiConsumer<String, Result<StandardErrors>> closed = (heading, errors) -> table.amounts(
                    heading, errors.map(StandardErrors::byOrigin).orElse(unknown), errors.orNaN(StandardErrors::total));
            for (Model model : BOOTSTRAPS) {
                closed.accept(formula(model), risk.closedForm(model));
                Result<Doubles> deviations = risk.spread(model, progress).map(OriginSpread::deviations);
                double total = risk.asSimulated(model, progress).orNaN(Distribution::standardDeviation);
                table.amounts(words.name(model), deviations.orElse(unknown), total);
            }
            closed.accept(words.get("term.retrospective"), risk.merzWuthrich().map(MerzWuthrich::retrospective));
            return table.total(words.get("term.total")).build();
        });
    }

    public Exhibit runOff() {
        return Exhibit.of(words.get("chart.run-off"), risk.merzWuthrich(), words, (title, oneYear) -> {
            Doubles errors = Doubles.of(oneYear.runOff(), StandardErrors::total);
            Doubles left = Doubles.tabulate(
                    errors.size(),
                    k -> Math.sqrt(errors.times(errors).slice(k, errors.size()).sum()));
            List<String> years = IntStream.rangeClosed(1, errors.size())
                    .mapToObj(String::valueOf)
                    .toList();
            Axis amounts = headlines().amounts("term.standard-error");
            return new ChartBuilder(title, Axis.categories(words.get("report.year"), years), amounts)
                    .bars(words.get("series.that-year"), Hue.ALTERNATIVE, errors)
                    .line(words.get("series.still-to-come"), Hue.SELECTED, left)
                    .build();
        });
    }

    /** Each bootstrap's standard deviation over its closed form, as the runs come in. */
    public Exhibit convergence() {
        int runs = risk.plan().runs();
        Doubles counts = Doubles.tabulate(CONVERGENCE_POINTS, k -> Math.floor((k + 1.0) * runs / CONVERGENCE_POINTS));
        Axis across = Axis.of(words.get("setting.runs"), Format.COUNT);
        Axis up = Axis.of(words.get("axis.of-closed-form"), Format.PERCENT);
        ChartBuilder chart = new ChartBuilder(words.get("chart.convergence"), across, up).at(counts);
        for (Model model : BOOTSTRAPS) {
            double closed = risk.closedForm(model).orNaN(StandardErrors::total);
            risk.asSimulated(model, progress)
                    .flatMap(sound -> risk.sample(model, progress))
                    .map(sample -> sample.deviations(counts).map(deviation -> deviation / closed))
                    .ifSucceeded(ratios -> chart.line(words.name(model), Hue.number(model.ordinal()), ratios));
        }
        return chart.dashed("", Hue.OBSERVED, counts.map(count -> 1)).build();
    }

    public Exhibit fan() {
        Result<OriginSpread> simulated = risk.spread(risk.choices().model(), progress);
        return Exhibit.of(words.get("chart.fan"), simulated, words, (title, spread) -> {
            Axis amounts = headlines().amounts("term.reserve-before");
            ChartBuilder chart = new ChartBuilder(title, headlines().origins(), amounts);
            List<Doubles> quantiles = spread.quantiles();
            int last = OriginSpread.LEVELS.size() - 1;
            for (int k = 0; k <= last / 2; k++) {
                double covered = OriginSpread.LEVELS.get(last - k) - OriginSpread.LEVELS.get(k);
                chart.band(words.pattern(covered, "0%"), Hue.ALTERNATIVE, quantiles.get(k), quantiles.get(last - k));
            }
            return chart.line(words.get("term.mean"), Hue.SELECTED, spread.means())
                    .build();
        });
    }

    private Result<ReserveDistribution> layer(Model model, Layer layer) {
        return risk.distribution(model, layer, progress);
    }

    public Exhibit layers() {
        Model model = risk.choices().model();
        Stream<Notice> problems = Stream.of(Layer.values()).flatMap(layer -> layer(model, layer).problem().stream());
        Table.Builder table = Table.titled(words.get("table.layers", model))
                .note(problems.distinct().map(words::name).collect(joining(" ")))
                .headings(words, "topic.inflation", "term.mean", "term.standard-deviation")
                .headings(words, "term.variation", "term.beyond-mean", "term.one-year-capital");
        for (Layer layer : Layer.values()) {
            Result<ReserveDistribution> own = layer(model, layer);
            table.row(
                    words.name(layer),
                    Datum.amount(own.orNaN(one -> one.outcomes().mean())),
                    Datum.amount(own.orNaN(one -> one.outcomes().standardDeviation())),
                    Datum.of(own.orNaN(ReserveDistribution::variation), Format.PERCENT),
                    Datum.amount(own.orNaN(ReserveDistribution::capital)),
                    Datum.amount(layer(Model.ONE_YEAR, layer).orNaN(ReserveDistribution::capital)));
        }
        return table.build();
    }

    public Exhibit layerChart() {
        Model model = risk.choices().model();
        return Exhibit.of(words.get("chart.layers"), layer(model, Layer.NONE), words, (title, plain) -> {
            List<ReserveDistribution> all = Stream.of(Layer.values())
                    .flatMap(layer -> layer(model, layer).toOptional().stream())
                    .toList();
            DistributionExhibits.Bins bins =
                    DistributionExhibits.Bins.over(Lists.map(all, ReserveDistribution::outcomes));
            List<Hue> hues = List.of(Hue.OBSERVED, Hue.INFLATION, Hue.ALTERNATIVE, Hue.SELECTED);
            Axis shares = Axis.of(words.get("axis.share-of-runs"), Format.PERCENT);
            ChartBuilder chart =
                    new ChartBuilder(title, headlines().amounts("term.reserve"), shares).at(bins.centres());
            for (ReserveDistribution one : all) {
                Hue hue = hues.get(one.layer().ordinal());
                chart.line(words.name(one.layer()), hue, bins.shares(one.outcomes()::probability));
            }
            return chart.build();
        });
    }

    public Exhibit paths() {
        MeasuredInflation inflation = risk.valuation().inflation();
        return Exhibit.of(words.get("term.random-paths"), inflation.paths(), words, (title, random) -> {
            int years = inflation.horizon();
            List<Doubles> paths = random.paths(years, risk.plan());
            IntFunction<Doubles> inYear = t -> Doubles.of(paths, path -> path.getOr(t, path.last()));
            List<Distribution> rates =
                    Lists.tabulate(years, t -> new Distribution(inYear.apply(t).toArray()));
            DoubleFunction<Doubles> quantile = level -> Doubles.of(rates, rate -> rate.quantile(level));
            Axis ahead = Axis.of(words.get("report.year"), Format.PLAIN);
            return new ChartBuilder(title, ahead, Axis.of(words.get("term.yearly-rate"), Format.RATE))
                    .at(Doubles.tabulate(years, t -> t + 1))
                    .band(words.pattern(0.9, "0%"), Hue.INFLATION, quantile.apply(0.05), quantile.apply(0.95))
                    .band(words.pattern(0.5, "0%"), Hue.INFLATION, quantile.apply(0.25), quantile.apply(0.75))
                    .line(words.get("term.mean"), Hue.INFLATION, random.mean(years))
                    .build()
                    .noting(words.name(random));
        });
    }
}
