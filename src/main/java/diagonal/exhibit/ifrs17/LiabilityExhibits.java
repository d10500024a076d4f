package diagonal.exhibit.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Axes;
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
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.RiskAdjustmentChoices;
import diagonal.study.RiskAdjustmentChoices.Steadying;
import diagonal.valuation.ifrs17.Liability;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One segment under IFRS 17: present value, the routes to its risk adjustment, their history and their stress. */
public record LiabilityExhibits(Words words, Liability liability) {
    private static final Doubles LEVELS = Doubles.of(0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.99, 0.995);

    private Exhibit exhibit(String key, BiFunction<String, PresentValue, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), liability.presentValue(), words, exhibit);
    }

    private Route route() {
        return liability.choices().route();
    }

    private static double known(Result<Double> figure) {
        return figure.orElse(Double.NaN);
    }

    private Headlines headlines() {
        return new Headlines(words, liability.valuation());
    }

    /** "85.0%, 1 year in 6.7". */
    public static String level(Words words, double level) {
        return words.get("figure.return-period", new Notice.Rate(level), words.pattern(1 / (1 - level), "0.#"));
    }

    public Figure presentValue() {
        Result<PresentValue> value = liability.presentValue();
        String caption = words.get("figure.duration", words.pattern(value.orNaN(PresentValue::duration), "0.00"));
        return headlines().amount("term.present-value", value.map(PresentValue::total), total -> caption);
    }

    public Figure adjustment() {
        return headlines().amount("term.risk-adjustment", liability.adjustment(), amount -> {
            Notice.Rate share = new Notice.Rate(amount / Math.abs(liability.total()));
            return words.get("figure.of-value", share);
        });
    }

    public Exhibit discounting() {
        return exhibit("table.discounting", (title, value) -> {
            Axes axes = liability.valuation().axes();
            return Table.titled(title)
                    .texts(words.get("term.period"), value.payments().size(), t -> words.name(axes.calendar(t + 1)))
                    .summed(words.get("term.with-inflation"), value.payments())
                    .numbers(words.get("term.spot"), Format.RATE, value.times().map(value.curve()::spot))
                    .numbers(words.get("term.discount-factor"), Format.FACTOR, value.factors())
                    .summed(words.get("term.present-value"), value.discounted())
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit curve() {
        return exhibit("setting.curve", (title, value) -> {
            Axis years = Axis.of(words.get("axis.years"), Format.NUMBER);
            return new ChartBuilder(title, years, Axis.of(words.get("term.spot"), Format.RATE))
                    .at(value.times())
                    .line("", Hue.SELECTED, value.times().map(value.curve()::spot))
                    .build()
                    .noting(words.name(value.curve()));
        });
    }

    public Exhibit flows() {
        return exhibit("table.cash-flows", (title, value) -> {
            Axis years = Axis.of(words.get("axis.years"), Format.NUMBER);
            Doubles discount = value.payments().minus(value.discounted());
            return new ChartBuilder(title, years, headlines().amounts("term.payments"))
                    .at(value.times())
                    .bars(words.get("term.present-value"), Hue.SELECTED, value.discounted())
                    .bars(words.get("series.discount"), Hue.ALTERNATIVE, discount)
                    .build();
        });
    }

    public Exhibit routes() {
        Steadying rule = liability.choices().steadying();
        Set<String> notes = new LinkedHashSet<>(List.of(words.get("note.routes")));
        String title = words.get("table.routes", level(words, liability.entity().level()));
        Table.Builder table = Table.titled(title)
                .links(List.of(Route.values()))
                .headings(words, "setting.route", "term.variation")
                .headings(words, "term.risk-adjustment", "term.of-value", "term.amounts-to");
        for (Route route : Route.values()) {
            Result<Double> adjustment = liability.adjustment(route, rule);
            adjustment.problem().map(words::name).ifPresent(notes::add);
            table.row(
                    (route == route() ? "▶ " : "") + words.name(route),
                    Datum.of(known(liability.variation(route, rule)), Format.PERCENT),
                    Datum.amount(known(adjustment)),
                    Datum.of(known(liability.ratio(route, rule)), Format.PERCENT),
                    Datum.of(liability.levelOf(route, known(adjustment)), Format.PERCENT));
        }
        return table.note(String.join(" ", notes)).build();
    }

    public Exhibit levels() {
        Steadying rule = liability.choices().steadying();
        Doubles adjustments = LEVELS.map(level -> known(liability.atLevel(level).adjustment(route(), rule)));
        Doubles shares = adjustments.map(amount -> amount / Math.abs(liability.total()));
        return Table.titled(words.name(route()))
                .texts(words.get("term.level"), LEVELS.toList(), level -> level(words, level))
                .amounts(words.get("term.risk-adjustment"), adjustments)
                .numbers(words.get("term.of-value"), Format.PERCENT, shares)
                .build();
    }

    /** The discounted sample, with a marker at the present value plus the chosen adjustment. */
    public Exhibit distribution() {
        return Exhibit.of(words.get("chart.discounted"), liability.distribution(), words, (title, outcomes) -> {
            DistributionExhibits.Bins bins = DistributionExhibits.Bins.over(List.of(outcomes));
            Axis shares = Axis.of(words.get("axis.share-of-runs"), Format.PERCENT);
            double adjusted = liability.total() + known(liability.adjustment());
            return new ChartBuilder(title, headlines().amounts("term.present-value"), shares)
                    .at(bins.centres())
                    .bars("", Hue.ALTERNATIVE, bins.shares(outcomes::probability))
                    .add(Series.rule(words.get("series.value"), Hue.SELECTED, liability.total()))
                    .add(Series.rule(words.get("series.with-adjustment"), Hue.ADVERSE, adjusted))
                    .build();
        });
    }

    private List<Liability> closes() {
        return IntStream.range(0, RiskAdjustmentChoices.MOST_CLOSES)
                .mapToObj(k -> liability.earlier(RiskAdjustmentChoices.MOST_CLOSES - 1 - k))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> dates(List<Liability> closes) {
        return Lists.map(closes, close -> words.name(close.valuation().axes().calendar(0)));
    }

    private Doubles ratios(List<Liability> cases, Route route, Steadying rule) {
        return Doubles.of(cases, one -> known(one.ratio(route, rule)));
    }

    public Exhibit history() {
        List<Liability> closes = closes();
        Table.Builder table = Table.titled(words.get("table.history"))
                .note(words.get("note.history"))
                .texts(words.get("term.close"), dates(closes));
        return withRules(table, closes).build();
    }

    private Table.Builder withRules(Table.Builder table, List<Liability> cases) {
        Doubles variations = Doubles.of(cases, one -> known(one.variation(route())));
        table.amounts(words.get("term.present-value"), Doubles.of(cases, Liability::total))
                .numbers(words.get("term.variation"), Format.PERCENT, variations)
                .amounts(words.get("term.risk-adjustment"), Doubles.of(cases, one -> known(one.adjustment())));
        for (Steadying rule : Steadying.values()) {
            table.numbers(words.name(rule), Format.PERCENT, ratios(cases, route(), rule));
        }
        return table;
    }

    public Exhibit historyChart() {
        List<Liability> closes = closes();
        Axis dates = Axis.categories(words.get("term.close"), dates(closes));
        Axis shares = Axis.of(words.get("term.of-value"), Format.PERCENT);
        ChartBuilder chart = new ChartBuilder(words.get("chart.history"), dates, shares);
        for (Steadying rule : Steadying.values()) {
            Mark mark = rule == liability.choices().steadying() ? Mark.LINE : Mark.DASHED;
            chart.add(words.name(rule), mark, Hue.number(rule.ordinal()), ratios(closes, route(), rule));
        }
        return chart.build();
    }

    private Map<String, Liability> stresses(List<Scenario> scenarios) {
        double stress = liability.entity().stress();
        Map<String, Liability> cases = new LinkedHashMap<>();
        cases.put(words.get("term.as-booked"), liability);
        for (double change : new double[] {-stress, stress}) {
            String name = words.get("term.diagonal-stress", words.signed(change, Format.PERCENT));
            cases.put(name, liability.stressed(1 + change));
        }
        scenarios.stream()
                .filter(scenario -> !scenario.equals(liability.valuation().scenario()))
                .forEach(scenario -> cases.putIfAbsent(scenario.name(), liability.under(scenario)));
        return cases;
    }

    public Exhibit stressByRule(List<Scenario> scenarios) {
        Map<String, Liability> cases = stresses(scenarios);
        Table.Builder table =
                Table.titled(words.get("table.stress-rules", route())).texts("", List.copyOf(cases.keySet()));
        return withRules(table, List.copyOf(cases.values())).build();
    }

    /** @param asShares of the present value, or else as amounts */
    public Exhibit stressByRoute(List<Scenario> scenarios, boolean asShares) {
        Map<String, Liability> cases = stresses(scenarios);
        Steadying rule = liability.choices().steadying();
        Table.Builder table = Table.titled(words.get(asShares ? "table.stress-shares" : "table.stress-routes"))
                .headings(words.get("setting.route"))
                .headings(List.copyOf(cases.keySet()));
        for (Route route : Route.values()) {
            Doubles figures = Doubles.of(
                    cases.values(), one -> known(asShares ? one.ratio(route, rule) : one.adjustment(route, rule)));
            table.row(words.name(route), asShares ? Format.PERCENT : Format.AMOUNT, figures);
        }
        return table.build();
    }

    public Exhibit combinedRatios() {
        return Exhibit.of(words.get("table.combined"), liability.combinedRatios(), words, (title, ratios) -> {
            Axes axes = liability.valuation().axes();
            return Table.titled(title)
                    .note(words.get("note.combined"))
                    .texts(words.get("term.origin"), words.names(axes.origins()))
                    .numbers(title, Format.PERCENT, ratios)
                    .texts("", ratios.toList(), ratio -> ratio >= 1 ? words.get("term.loss-making") : "")
                    .build();
        });
    }

    public Exhibit combinedChart() {
        return Exhibit.of(words.get("table.combined"), liability.combinedRatios(), words, (title, ratios) -> {
            Doubles losses = ratios.map(ratio -> ratio >= 1 ? ratio : Double.NaN);
            return new ChartBuilder(title, headlines().origins(), Axis.of(title, Format.PERCENT))
                    .bars("", Hue.SELECTED, ratios.map(ratio -> ratio < 1 ? ratio : Double.NaN))
                    .bars(words.get("term.loss-making"), Hue.ADVERSE, losses)
                    .dashed("", Hue.OBSERVED, ratios.map(ratio -> 1))
                    .build();
        });
    }
}
