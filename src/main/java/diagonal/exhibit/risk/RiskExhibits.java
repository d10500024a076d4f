package diagonal.exhibit.risk;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The closed forms and the three bootstraps side by side, and what each layer of inflation does to them. */
public record RiskExhibits(Words words, RiskValuation risk, Progress progress) {
    private static final int CONVERGENCE_POINTS = 50;

    private Headlines headlines() {
        return new Headlines(words, risk.valuation());
    }

    private String formula(Model model) {
        return words.get(Words.key(model) + ".formula");
    }

    /** Before inflation and as simulated, so that each bootstrap can be held against its closed form. */
    public Exhibit models() {
        double reserve = risk.ownReserves().orNaN(Doubles::sum);
        Table.Builder table = Table.titled(words.get("table.models"))
                .headings(
                        words.get("setting.model"),
                        words.get("term.mean"),
                        words.get("term.standard-error"),
                        words.get("term.variation"),
                        words.get("figure.quantile"));
        List<Notice> notices = new ArrayList<>(risk.comparisonNotices());
        BiConsumer<String, Double> closed = (name, error) -> table.row(
                name,
                Datum.amount(reserve),
                Datum.amount(error),
                Datum.of(risk.variation(error), Format.PERCENT),
                Datum.amount(Law.LOGNORMAL.quantile(reserve, error, StandardFormula.LEVEL)));
        for (Model model : Model.values()) {
            closed.accept(formula(model), risk.closedForm(model).orNaN(StandardErrors::total));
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
        return table.note((words.get("note.models") + " " + String.join(" ", words.names(notices))).strip())
                .build();
    }

    public Exhibit byOrigin() {
        return Exhibit.of(words.get("table.errors-by-origin"), risk.ownReserves(), words, (title, reserves) -> {
            Doubles unknown = reserves.map(reserve -> Double.NaN);
            Table.Builder table = Table.titled(title)
                    .texts(
                            words.get("term.origin"),
                            words.names(risk.valuation().axes().origins()))
                    .summed(words.get("term.chain-ladder-reserve"), reserves);
            for (Model model : Model.values()) {
                Result<StandardErrors> closed = risk.closedForm(model);
                table.numbers(
                        formula(model),
                        Format.AMOUNT,
                        closed.map(StandardErrors::byOrigin).orElse(unknown),
                        closed.orNaN(StandardErrors::total));
                table.numbers(
                        words.name(model),
                        Format.AMOUNT,
                        risk.spread(model, progress)
                                .map(OriginSpread::deviations)
                                .orElse(unknown),
                        risk.asSimulated(model, progress).orNaN(Distribution::standardDeviation));
            }
            Result<StandardErrors> retrospective = risk.merzWuthrich().map(MerzWuthrich::retrospective);
            table.numbers(
                    words.get("term.retrospective"),
                    Format.AMOUNT,
                    retrospective.map(StandardErrors::byOrigin).orElse(unknown),
                    retrospective.orNaN(StandardErrors::total));
            return table.total(words.get("term.total")).build();
        });
    }

    public Exhibit runOff() {
        return Exhibit.of(words.get("chart.run-off"), risk.merzWuthrich(), words, (title, oneYear) -> {
            Doubles errors = Doubles.tabulate(
                    oneYear.runOff().size(), k -> oneYear.runOff().get(k).total());
            Doubles left = Doubles.tabulate(
                    errors.size(),
                    k -> Math.sqrt(errors.times(errors).slice(k, errors.size()).sum()));
            return Chart.of(
                    title,
                    Axis.categories(
                            words.get("report.year"),
                            IntStream.rangeClosed(1, errors.size())
                                    .mapToObj(String::valueOf)
                                    .toList()),
                    headlines().amounts("term.standard-error"),
                    List.of(
                            Series.of(words.get("series.that-year"), Mark.BARS, Hue.ALTERNATIVE, errors),
                            Series.of(words.get("series.still-to-come"), Mark.LINE, Hue.SELECTED, left)));
        });
    }

    /** Each bootstrap's standard deviation over its closed form, as the runs come in. */
    public Exhibit convergence() {
        List<Series> series = new ArrayList<>();
        int runs = risk.plan().runs();
        Doubles counts = Doubles.tabulate(CONVERGENCE_POINTS, k -> Math.floor((k + 1.0) * runs / CONVERGENCE_POINTS));
        for (Model model : Model.values()) {
            double closed = risk.closedForm(model).orNaN(StandardErrors::total);
            risk.asSimulated(model, progress)
                    .flatMap(sound -> risk.sample(model, progress))
                    .toOptional()
                    .ifPresent(sample -> series.add(Series.of(
                            words.name(model),
                            Mark.LINE,
                            Hue.number(model.ordinal()),
                            counts,
                            sample.deviations(counts).map(deviation -> deviation / closed))));
        }
        series.add(Series.of("", Mark.DASHED, Hue.OBSERVED, counts, counts.map(count -> 1)));
        return Chart.of(
                words.get("chart.convergence"),
                Axis.of(words.get("setting.runs"), Format.COUNT),
                Axis.of(words.get("axis.of-closed-form"), Format.PERCENT),
                series);
    }

    public Exhibit fan() {
        return Exhibit.of(
                words.get("chart.fan"), risk.spread(risk.choices().model(), progress), words, (title, spread) -> {
                    Doubles origins = Doubles.tabulate(spread.means().size(), i -> i);
                    List<Series> series = new ArrayList<>();
                    int last = OriginSpread.LEVELS.size() - 1;
                    for (int k = 0; k <= last / 2; k++) {
                        series.add(Series.band(
                                words.pattern(OriginSpread.LEVELS.get(last - k) - OriginSpread.LEVELS.get(k), "0%"),
                                Hue.ALTERNATIVE,
                                origins,
                                spread.quantiles().get(k),
                                spread.quantiles().get(last - k)));
                    }
                    series.add(Series.of(words.get("term.mean"), Mark.LINE, Hue.SELECTED, spread.means()));
                    return Chart.of(title, headlines().origins(), headlines().amounts("term.reserve-before"), series);
                });
    }

    private Result<ReserveDistribution> layer(Model model, Layer layer) {
        return risk.distribution(model, layer, progress);
    }

    public Exhibit layers() {
        Model model = risk.choices().model();
        Table.Builder table = Table.titled(words.get("table.layers", model))
                .note(Stream.of(Layer.values())
                        .flatMap(layer -> layer(model, layer).problem().stream())
                        .distinct()
                        .map(words::name)
                        .collect(joining(" ")))
                .headings(
                        words.get("topic.inflation"),
                        words.get("term.mean"),
                        words.get("term.standard-deviation"),
                        words.get("term.variation"),
                        words.get("term.beyond-mean"),
                        words.get("term.one-year-capital"));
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
            DistributionExhibits.Bins bins = DistributionExhibits.Bins.over(
                    all.stream().map(ReserveDistribution::outcomes).toList());
            List<Hue> hues = List.of(Hue.OBSERVED, Hue.INFLATION, Hue.ALTERNATIVE, Hue.SELECTED);
            return Chart.of(
                    title,
                    headlines().amounts("term.reserve"),
                    Axis.of(words.get("axis.share-of-runs"), Format.PERCENT),
                    all.stream()
                            .map(one -> Series.of(
                                    words.name(one.layer()),
                                    Mark.LINE,
                                    hues.get(one.layer().ordinal()),
                                    bins.centres(),
                                    bins.shares(one.outcomes()::probability)))
                            .toList());
        });
    }

    public Exhibit paths() {
        MeasuredInflation inflation = risk.valuation().inflation();
        return Exhibit.of(words.get("term.random-paths"), inflation.paths(), words, (title, random) -> {
            int years = inflation.horizon();
            List<Doubles> paths = random.paths(years, risk.plan());
            List<Distribution> rates = IntStream.range(0, years)
                    .mapToObj(t -> new Distribution(paths.stream()
                            .mapToDouble(path -> path.getOr(t, path.last()))
                            .toArray()))
                    .toList();
            DoubleFunction<Doubles> quantile =
                    level -> Doubles.tabulate(years, t -> rates.get(t).quantile(level));
            Doubles x = Doubles.tabulate(years, t -> t + 1);
            return Chart.of(
                            title,
                            Axis.of(words.get("report.year"), Format.PLAIN),
                            Axis.of(words.get("term.yearly-rate"), Format.RATE),
                            List.of(
                                    Series.band(
                                            words.pattern(0.9, "0%"),
                                            Hue.INFLATION,
                                            x,
                                            quantile.apply(0.05),
                                            quantile.apply(0.95)),
                                    Series.band(
                                            words.pattern(0.5, "0%"),
                                            Hue.INFLATION,
                                            x,
                                            quantile.apply(0.25),
                                            quantile.apply(0.75)),
                                    Series.of(words.get("term.mean"), Mark.LINE, Hue.INFLATION, x, random.mean(years))))
                    .noting(words.name(random));
        });
    }
}
