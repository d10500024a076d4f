package diagonal.exhibit.treaty;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.treaty.Cession;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.TreatySimulation;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Treaty;
import diagonal.valuation.segment.Corrector;
import diagonal.valuation.treaty.TreatyScenario;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What inflation does to a treaty's ceded losses and to its reserve. */
public record TreatyExhibits(Words words, TreatyValuation valuation) {
    private Exhibit exhibit(String title, BiFunction<String, List<TreatyValuation.Case>, Exhibit> exhibit) {
        return Exhibit.of(title, valuation.cases(), words, exhibit);
    }

    private Figure figure(String key, Format format, ToDoubleFunction<TreatyValuation.Case> reading) {
        Result<Double> central = valuation.cases().map(all -> reading.applyAsDouble(valuation.central()));
        DoubleFunction<String> caption =
                known -> words.get("treaty.at-market", words.format(reading.applyAsDouble(valuation.market()), format));
        return Figure.of(words, key, central, caption).as(format);
    }

    public Figure reserve() {
        return figure(
                "term.reserve",
                Format.AMOUNT,
                one -> valuation.reserves(one.outcome()).sum());
    }

    public Figure lossRatio() {
        return figure(
                "term.loss-ratio", Format.PERCENT, one -> one.outcome().total().lossRatio());
    }

    public Figure share() {
        return figure("treaty.share", Format.PERCENT, one -> one.outcome().share());
    }

    public Figure inflationReserve() {
        Result<Double> reserve = valuation
                .cases()
                .map(all ->
                        valuation.inflationReserves(valuation.central(), true).sum());
        return Figure.of(
                words,
                "treaty.inflation-reserve",
                reserve,
                known -> words.get("treaty.claims-times", words.format(ratio(valuation.central()), Format.FACTOR)));
    }

    /** The generators' corrector ratios, weighted by their expected cost, or by their counts where a mean is infinite. */
    private double ratio(TreatyValuation.Case one) {
        boolean finite = valuation.treaty().programme().hasFiniteMean();
        Doubles weights = Doubles.of(valuation.treaty().generators().stream()
                .map(generator -> generator.frequency().mean()
                        * (finite ? generator.severity().mean() : 1))
                .toList());
        return weights.times(Doubles.of(
                                one.correctors().stream().map(Corrector::ratio).toList()))
                        .sum()
                / weights.sum();
    }

    private static <T> Doubles each(List<T> items, ToDoubleFunction<T> reading) {
        return Doubles.of(items.stream().mapToDouble(reading).toArray());
    }

    private List<String> names(List<TreatyValuation.Case> cases) {
        return words.names(cases.stream().map(TreatyValuation.Case::scenario).toList());
    }

    public Exhibit scenarios(boolean withClause) {
        String title = withClause
                ? words.get("treaty.by-scenario", valuation.treaty().clause())
                : words.get("treaty.without-clause");
        return exhibit(
                title,
                (heading, cases) -> Table.titled(heading)
                        .note((words.get(
                                                "treaty.sample-note",
                                                valuation.treaty().years(),
                                                String.valueOf(valuation
                                                        .study()
                                                        .study()
                                                        .runs()
                                                        .seed()))
                                        + " " + valuation.treaty().note())
                                .strip())
                        .texts(words.get("setting.scenario"), names(cases))
                        .numbers(words.get("treaty.corrector"), Format.FACTOR, each(cases, this::ratio))
                        .numbers(
                                words.get("term.loss-ratio"),
                                Format.RATE,
                                each(
                                        cases,
                                        one -> one.outcome(withClause).total().lossRatio()))
                        .numbers(
                                words.get("term.monte-carlo-error"),
                                Format.RATE,
                                each(
                                        cases,
                                        one -> one.outcome(withClause).total().lossRatioError()))
                        .numbers(
                                words.get("treaty.share"),
                                Format.RATE,
                                each(cases, one -> one.outcome(withClause).share()))
                        .numbers(
                                words.get("term.reserve"),
                                Format.AMOUNT,
                                each(
                                        cases,
                                        one -> valuation
                                                .reserves(one.outcome(withClause))
                                                .sum()))
                        .numbers(
                                words.get("treaty.inflation-reserve"),
                                Format.AMOUNT,
                                each(
                                        cases,
                                        one -> valuation
                                                .inflationReserves(one, withClause)
                                                .sum()))
                        .build());
    }

    public Exhibit layers() {
        return exhibit(words.get("treaty.by-layer"), (title, cases) -> {
            TreatySimulation.Outcome market = valuation.market().outcome();
            TreatySimulation.Outcome central = valuation.central().outcome();
            return Table.titled(title)
                    .links(IntStream.range(0, central.layers().size()).boxed().toList())
                    .texts(
                            words.get("treaty.layer"),
                            words.names(valuation.treaty().programme().layers()))
                    .summed(words.get("treaty.ceded"), each(central.layers(), Cession::mean))
                    .summed(words.get("treaty.reinstatement-premium"), each(central.layers(), Cession::reinstatement))
                    .numbers(
                            words.get("treaty.market-ratio"),
                            Format.PERCENT,
                            each(market.layers(), Cession::lossRatio),
                            market.total().lossRatio())
                    .numbers(
                            words.get("term.loss-ratio"),
                            Format.PERCENT,
                            each(central.layers(), Cession::lossRatio),
                            central.total().lossRatio())
                    .numbers(
                            words.get("term.monte-carlo-error"),
                            Format.PERCENT,
                            each(central.layers(), Cession::lossRatioError),
                            central.total().lossRatioError())
                    .summed(
                            words.get("treaty.inflation-reserve"),
                            valuation.inflationReserves(valuation.central(), true))
                    .total(words.get("term.total"))
                    .build();
        });
    }

    /** As exceedance curves: in many years nothing is ceded, and that one bar would flatten a histogram. */
    public Exhibit distribution() {
        return exhibit(words.get("treaty.distribution"), (title, cases) -> {
            Distribution before = requireNonNull(valuation.market().outcome().distribution());
            Distribution after = requireNonNull(valuation.central().outcome().distribution());
            double far = Math.max(1, Math.max(before.quantile(0.995), after.quantile(0.995)));
            Doubles amounts = Doubles.tabulate(121, k -> k * far / 120);
            return Chart.of(
                    title,
                    Chart.Axis.of(words.get("treaty.ceded-in-year"), Format.AMOUNT),
                    Chart.Axis.of(words.get("treaty.exceeded"), Format.PERCENT),
                    List.of(
                            Series.of(
                                    words.name(TreatyScenario.MARKET),
                                    Mark.LINE,
                                    Hue.SELECTED,
                                    amounts,
                                    amounts.map(x -> 1 - before.probability(x))),
                            Series.of(
                                    words.name(TreatyScenario.CENTRAL),
                                    Mark.LINE,
                                    Hue.INFLATION,
                                    amounts,
                                    amounts.map(x -> 1 - after.probability(x)))));
        });
    }

    public Exhibit inflationReserves() {
        return exhibit(words.get("treaty.inflation-reserve"), (title, cases) -> {
            List<TreatyValuation.Case> shown = cases.subList(1, cases.size());
            return Chart.of(
                            title,
                            Chart.Axis.categories("", names(shown)),
                            Chart.Axis.of(title, Format.AMOUNT),
                            List.of(Series.of(
                                    "",
                                    Mark.BARS,
                                    Hue.INFLATION,
                                    each(
                                            shown,
                                            one -> valuation
                                                    .inflationReserves(one, true)
                                                    .sum()))))
                    .turnedSideways();
        });
    }

    public Exhibit shares() {
        return exhibit(words.get("treaty.share"), (title, cases) -> {
            List<TreatyValuation.Case> ordered = cases.stream()
                    .sorted(Comparator.comparingDouble(this::ratio))
                    .toList();
            Doubles ratios = each(ordered, this::ratio);
            return Chart.of(
                    title,
                    Chart.Axis.of(words.get("treaty.corrector"), Format.RATIO),
                    Chart.Axis.of(title, Format.PERCENT),
                    List.of(
                            Series.of(
                                    words.name(IndexClause.Indexation.NONE),
                                    Mark.LINE,
                                    Hue.ADVERSE,
                                    ratios,
                                    each(ordered, one -> one.unindexed().share())),
                            Series.of(
                                    words.name(valuation.treaty().clause().kind()),
                                    Mark.LINE,
                                    Hue.SELECTED,
                                    ratios,
                                    each(
                                            ordered,
                                            one -> valuation.hasClause()
                                                    ? one.outcome().share()
                                                    : Double.NaN))));
        });
    }

    public Exhibit factors() {
        return exhibit(words.get("treaty.factors"), (title, cases) -> {
            TreatyValuation.Case central = valuation.central();
            return Table.titled(title)
                    .texts(
                            words.get("treaty.generator"),
                            valuation.treaty().generators().stream()
                                    .map(Treaty.Generator::name)
                                    .toList())
                    .numbers(
                            words.get("treaty.claims-corrector"),
                            Format.FACTOR,
                            each(central.correctors(), Corrector::claims))
                    .numbers(
                            words.get("treaty.market-corrector"),
                            Format.FACTOR,
                            each(central.correctors(), Corrector::market))
                    .numbers(words.get("treaty.stability"), Format.FACTOR, central.stabilities())
                    .build();
        });
    }
}
