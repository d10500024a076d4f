package diagonal.exhibit.treaty;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.LayerOutcome;
import diagonal.core.treaty.TreatySimulation.Outcome;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Treaty;
import diagonal.valuation.segment.Corrector;
import diagonal.valuation.treaty.TreatyScenario;
import diagonal.valuation.treaty.TreatyValuation;
import diagonal.valuation.treaty.TreatyValuation.Case;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What inflation does to a treaty's ceded losses and to its reserve. */
public record TreatyExhibits(Words words, TreatyValuation valuation) {
    private Exhibit exhibit(String title, BiFunction<String, List<Case>, Exhibit> exhibit) {
        return Exhibit.of(title, valuation.cases(), words, exhibit);
    }

    private Figure figure(String key, Format format, ToDoubleFunction<Case> reading) {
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
        Result<Double> reserve = valuation.cases().map(all -> inflationReserve(valuation.central(), true));
        return Figure.of(
                words,
                "treaty.inflation-reserve",
                reserve,
                known -> words.get("treaty.claims-times", words.format(ratio(valuation.central()), Format.FACTOR)));
    }

    private double inflationReserve(Case one, boolean withClause) {
        return valuation.inflationReserves(one, withClause).sum();
    }

    /** The generators' corrector ratios, weighted by their expected cost, or by their counts where a mean is infinite. */
    private double ratio(Case one) {
        boolean finite = valuation.treaty().programme().hasFiniteMean();
        Doubles weights = Doubles.of(
                valuation.treaty().generators(),
                generator -> generator.frequency().mean()
                        * (finite ? generator.severity().mean() : 1));
        return weights.times(Doubles.of(one.correctors(), Corrector::ratio)).sum() / weights.sum();
    }

    private List<String> names(List<Case> cases) {
        return words.names(Lists.map(cases, Case::scenario));
    }

    public Exhibit scenarios(boolean withClause) {
        String title = withClause
                ? words.get("treaty.by-scenario", valuation.treaty().clause())
                : words.get("treaty.without-clause");
        return exhibit(title, (heading, cases) -> {
            Treaty treaty = valuation.treaty();
            RunPlan plan = valuation.study().runs();
            String sample = words.get("treaty.sample-note", treaty.years(), String.valueOf(plan.seed()));
            List<Outcome> outcomes = Lists.map(cases, one -> one.outcome(withClause));
            List<LayerOutcome> totals = Lists.map(outcomes, Outcome::total);
            Doubles errors = Doubles.of(totals, LayerOutcome::lossRatioError);
            Doubles reserves =
                    Doubles.of(outcomes, one -> valuation.reserves(one).sum());
            Doubles inflation = Doubles.of(cases, one -> inflationReserve(one, withClause));
            return Table.titled(heading)
                    .note(sample, treaty.note())
                    .texts(words.get("setting.scenario"), names(cases))
                    .numbers(words.get("treaty.corrector"), Format.FACTOR, Doubles.of(cases, this::ratio))
                    .numbers(words.get("term.loss-ratio"), Format.RATE, Doubles.of(totals, LayerOutcome::lossRatio))
                    .numbers(words.get("term.monte-carlo-error"), Format.RATE, errors)
                    .numbers(words.get("treaty.share"), Format.RATE, Doubles.of(outcomes, Outcome::share))
                    .amounts(words.get("term.reserve"), reserves)
                    .amounts(words.get("treaty.inflation-reserve"), inflation)
                    .build();
        });
    }

    public Exhibit layers() {
        return exhibit(words.get("treaty.by-layer"), (title, cases) -> {
            Outcome central = valuation.central().outcome();
            List<LayerOutcome> ceded = central.layers();
            List<String> names = words.names(valuation.treaty().programme().layers());
            Table.Builder table = Table.titled(title)
                    .links(IntStream.range(0, ceded.size()).boxed().toList())
                    .texts(words.get("treaty.layer"), names)
                    .summed(words.get("treaty.ceded"), Doubles.of(ceded, LayerOutcome::mean))
                    .summed(words.get("treaty.reinstatement-premium"), Doubles.of(ceded, LayerOutcome::reinstatement));
            addRatios(table, "treaty.market-ratio", valuation.market().outcome(), LayerOutcome::lossRatio);
            addRatios(table, "term.loss-ratio", central, LayerOutcome::lossRatio);
            addRatios(table, "term.monte-carlo-error", central, LayerOutcome::lossRatioError);
            table.summed(words.get("treaty.inflation-reserve"), valuation.inflationReserves(valuation.central(), true));
            return table.total(words.get("term.total")).build();
        });
    }

    private void addRatios(Table.Builder table, String key, Outcome outcome, ToDoubleFunction<LayerOutcome> ratio) {
        Doubles byLayer = Doubles.of(outcome.layers(), ratio);
        table.numbers(words.get(key), Format.PERCENT, byLayer, ratio.applyAsDouble(outcome.total()));
    }

    /** As exceedance curves: in many years nothing is ceded, and that one bar would flatten a histogram. */
    public Exhibit distribution() {
        return exhibit(words.get("treaty.distribution"), (title, cases) -> {
            Distribution before = requireNonNull(valuation.market().outcome().distribution());
            Distribution after = requireNonNull(valuation.central().outcome().distribution());
            double far = Math.max(1, Math.max(before.quantile(0.995), after.quantile(0.995)));
            Doubles amounts = Doubles.tabulate(121, k -> k * far / 120);
            Axis ceded = Axis.of(words.get("treaty.ceded-in-year"), Format.AMOUNT);
            return new ChartBuilder(title, ceded, Axis.of(words.get("treaty.exceeded"), Format.PERCENT))
                    .at(amounts)
                    .line(words.name(TreatyScenario.MARKET), Hue.SELECTED, amounts.map(x -> 1 - before.probability(x)))
                    .line(words.name(TreatyScenario.CENTRAL), Hue.INFLATION, amounts.map(x -> 1 - after.probability(x)))
                    .build();
        });
    }

    public Exhibit inflationReserves() {
        return exhibit(words.get("treaty.inflation-reserve"), (title, cases) -> {
            List<Case> shown = cases.subList(1, cases.size());
            return new ChartBuilder(title, Axis.categories("", names(shown)), Axis.of(title, Format.AMOUNT))
                    .bars("", Hue.INFLATION, Doubles.of(shown, one -> inflationReserve(one, true)))
                    .build()
                    .turnedSideways();
        });
    }

    public Exhibit shares() {
        return exhibit(words.get("treaty.share"), (title, cases) -> {
            List<Case> ordered = cases.stream()
                    .sorted(Comparator.comparingDouble(this::ratio))
                    .toList();
            Doubles unindexed = Doubles.of(ordered, one -> one.unindexed().share());
            Doubles indexed = Doubles.of(
                    ordered, one -> valuation.hasClause() ? one.outcome().share() : Double.NaN);
            Axis correctors = Axis.of(words.get("treaty.corrector"), Format.RATIO);
            return new ChartBuilder(title, correctors, Axis.of(title, Format.PERCENT))
                    .at(Doubles.of(ordered, this::ratio))
                    .line(words.name(IndexClause.Indexation.NONE), Hue.ADVERSE, unindexed)
                    .line(words.name(valuation.treaty().clause().kind()), Hue.SELECTED, indexed)
                    .build();
        });
    }

    public Exhibit factors() {
        return exhibit(words.get("treaty.factors"), (title, cases) -> {
            Case central = valuation.central();
            Doubles claims = Doubles.of(central.correctors(), Corrector::claims);
            Doubles market = Doubles.of(central.correctors(), Corrector::market);
            return Table.titled(title)
                    .texts(words.get("treaty.generator"), valuation.treaty().generators(), Treaty.Generator::name)
                    .numbers(words.get("treaty.claims-corrector"), Format.FACTOR, claims)
                    .numbers(words.get("treaty.market-corrector"), Format.FACTOR, market)
                    .numbers(words.get("treaty.stability"), Format.FACTOR, central.stabilities())
                    .texts(
                            words.get("setting.clause-base"),
                            valuation.treaty().generators(),
                            one -> words.name(valuation.base(one)))
                    .build();
        });
    }
}
