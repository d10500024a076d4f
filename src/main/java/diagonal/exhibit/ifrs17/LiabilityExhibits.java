package diagonal.exhibit.ifrs17;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.Scenario;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.AdjustmentChoices;
import diagonal.study.AdjustmentChoices.Steadying;
import diagonal.valuation.ifrs17.Liability;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        String duration = words.pattern(value.orNaN(PresentValue::duration), "0.00");
        return headlines()
                .amount(
                        "term.present-value",
                        value.map(PresentValue::total),
                        total -> words.get("figure.duration", duration));
    }

    public Figure adjustment() {
        return headlines()
                .amount(
                        "term.risk-adjustment",
                        liability.adjustment(),
                        amount -> words.get("figure.of-value", new Notice.Rate(amount / Math.abs(liability.total()))));
    }

    public Exhibit discounting() {
        return exhibit(
                "table.discounting",
                (title, value) -> Table.titled(title)
                        .texts(
                                words.get("term.period"),
                                IntStream.range(0, value.payments().size())
                                        .mapToObj(t -> words.name(
                                                liability.valuation().axes().calendar(t + 1)))
                                        .toList())
                        .summed(words.get("term.with-inflation"), value.payments())
                        .numbers(
                                words.get("term.spot"),
                                Format.RATE,
                                value.times().map(value.curve()::spot))
                        .numbers(words.get("term.discount-factor"), Format.FACTOR, value.factors())
                        .summed(words.get("term.present-value"), value.discounted())
                        .total(words.get("term.total"))
                        .build());
    }

    public Exhibit curve() {
        return exhibit(
                "setting.curve",
                (title, value) -> Chart.of(
                                title,
                                Axis.of(words.get("axis.years"), Format.NUMBER),
                                Axis.of(words.get("term.spot"), Format.RATE),
                                List.of(Series.of(
                                        "",
                                        Mark.LINE,
                                        Hue.SELECTED,
                                        value.times(),
                                        value.times().map(value.curve()::spot))))
                        .noting(words.name(value.curve())));
    }

    public Exhibit flows() {
        return exhibit(
                "table.cash-flows",
                (title, value) -> Chart.of(
                        title,
                        Axis.of(words.get("axis.years"), Format.NUMBER),
                        headlines().amounts("term.payments"),
                        List.of(
                                Series.of(
                                        words.get("term.present-value"),
                                        Mark.BARS,
                                        Hue.SELECTED,
                                        value.times(),
                                        value.discounted()),
                                Series.of(
                                        words.get("series.discount"),
                                        Mark.BARS,
                                        Hue.ALTERNATIVE,
                                        value.times(),
                                        value.payments().minus(value.discounted())))));
    }

    public Exhibit routes() {
        Steadying rule = liability.choices().steadying();
        Set<String> notes = new LinkedHashSet<>(List.of(words.get("note.routes")));
        Table.Builder table = Table.titled(words.get(
                        "table.routes", level(words, liability.entity().level())))
                .links(List.of(Route.values()))
                .headings(
                        words.get("setting.route"),
                        words.get("term.variation"),
                        words.get("term.risk-adjustment"),
                        words.get("term.of-value"),
                        words.get("term.amounts-to"));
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
        return Table.titled(words.name(route()))
                .texts(
                        words.get("term.level"),
                        LEVELS.stream().mapToObj(level -> level(words, level)).toList())
                .numbers(words.get("term.risk-adjustment"), Format.AMOUNT, adjustments)
                .numbers(
                        words.get("term.of-value"),
                        Format.PERCENT,
                        adjustments.map(amount -> amount / Math.abs(liability.total())))
                .build();
    }

    /** The discounted sample, with a marker at the present value plus the chosen adjustment. */
    public Exhibit distribution() {
        return Exhibit.of(words.get("chart.discounted"), liability.distribution(), words, (title, outcomes) -> {
            DistributionExhibits.Bins bins = DistributionExhibits.Bins.over(List.of(outcomes));
            return Chart.of(
                    title,
                    headlines().amounts("term.present-value"),
                    Axis.of(words.get("axis.share-of-runs"), Format.PERCENT),
                    List.of(
                            Series.of(
                                    "", Mark.BARS, Hue.ALTERNATIVE, bins.centres(), bins.shares(outcomes::probability)),
                            Series.rule(words.get("series.value"), Hue.SELECTED, liability.total()),
                            Series.rule(
                                    words.get("series.with-adjustment"),
                                    Hue.ADVERSE,
                                    liability.total() + known(liability.adjustment()))));
        });
    }

    private List<Liability> closes() {
        return IntStream.range(0, AdjustmentChoices.MOST_CLOSES)
                .mapToObj(k -> liability.earlier(AdjustmentChoices.MOST_CLOSES - 1 - k))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> dates(List<Liability> closes) {
        return closes.stream()
                .map(close -> words.name(close.valuation().axes().calendar(0)))
                .toList();
    }

    private Doubles ratios(List<Liability> cases, Route route, Steadying rule) {
        return Doubles.tabulate(cases.size(), k -> known(cases.get(k).ratio(route, rule)));
    }

    public Exhibit history() {
        List<Liability> closes = closes();
        Table.Builder table = Table.titled(words.get("table.history"))
                .note(words.get("note.history"))
                .texts(words.get("term.close"), dates(closes));
        return withRules(table, closes).build();
    }

    private Table.Builder withRules(Table.Builder table, List<Liability> cases) {
        table.numbers(
                        words.get("term.present-value"),
                        Format.AMOUNT,
                        Doubles.tabulate(cases.size(), k -> cases.get(k).total()))
                .numbers(
                        words.get("term.variation"),
                        Format.PERCENT,
                        Doubles.tabulate(cases.size(), k -> known(cases.get(k).variation(route()))))
                .numbers(
                        words.get("term.risk-adjustment"),
                        Format.AMOUNT,
                        Doubles.tabulate(cases.size(), k -> known(cases.get(k).adjustment())));
        Stream.of(Steadying.values())
                .forEach(rule -> table.numbers(words.name(rule), Format.PERCENT, ratios(cases, route(), rule)));
        return table;
    }

    public Exhibit historyChart() {
        List<Liability> closes = closes();
        return Chart.of(
                words.get("chart.history"),
                Axis.categories(words.get("term.close"), dates(closes)),
                Axis.of(words.get("term.of-value"), Format.PERCENT),
                Stream.of(Steadying.values())
                        .map(rule -> Series.of(
                                words.name(rule),
                                rule == liability.choices().steadying() ? Mark.LINE : Mark.DASHED,
                                Hue.number(rule.ordinal()),
                                ratios(closes, route(), rule)))
                        .toList());
    }

    private Map<String, Liability> stresses(List<Scenario> scenarios) {
        double stress = liability.entity().stress();
        Map<String, Liability> cases = new LinkedHashMap<>();
        cases.put(words.get("term.as-booked"), liability);
        cases.put(
                words.get("term.diagonal-stress", words.signed(-stress, Format.PERCENT)),
                liability.stressed(1 - stress));
        cases.put(
                words.get("term.diagonal-stress", words.signed(stress, Format.PERCENT)),
                liability.stressed(1 + stress));
        scenarios.stream()
                .filter(scenario -> !scenario.equals(liability.valuation().scenario()))
                .forEach(scenario -> cases.putIfAbsent(scenario.name(), liability.under(scenario)));
        return cases;
    }

    public Exhibit stressByRule(List<Scenario> scenarios) {
        Map<String, Liability> cases = stresses(scenarios);
        return withRules(
                        Table.titled(words.get("table.stress-rules", route())).texts("", List.copyOf(cases.keySet())),
                        List.copyOf(cases.values()))
                .build();
    }

    /** @param asShares of the present value, or else as amounts */
    public Exhibit stressByRoute(List<Scenario> scenarios, boolean asShares) {
        Map<String, Liability> cases = stresses(scenarios);
        Steadying rule = liability.choices().steadying();
        Table.Builder table = Table.titled(words.get(asShares ? "table.stress-shares" : "table.stress-routes"))
                .headings(words.get("setting.route"))
                .headings(cases.keySet().toArray(String[]::new));
        for (Route route : Route.values()) {
            table.row(
                    words.name(route),
                    cases.values().stream()
                            .map(one -> asShares
                                    ? Datum.of(known(one.ratio(route, rule)), Format.PERCENT)
                                    : Datum.amount(known(one.adjustment(route, rule))))
                            .toArray(Datum[]::new));
        }
        return table.build();
    }

    public Exhibit combinedRatios() {
        return Exhibit.of(
                words.get("table.combined"),
                liability.combinedRatios(),
                words,
                (title, ratios) -> Table.titled(title)
                        .note(words.get("note.combined"))
                        .texts(
                                words.get("term.origin"),
                                words.names(liability.valuation().axes().origins()))
                        .numbers(title, Format.PERCENT, ratios)
                        .texts(
                                "",
                                ratios.stream()
                                        .mapToObj(ratio -> ratio >= 1 ? words.get("term.loss-making") : "")
                                        .toList())
                        .build());
    }

    public Exhibit combinedChart() {
        return Exhibit.of(
                words.get("table.combined"),
                liability.combinedRatios(),
                words,
                (title, ratios) -> Chart.of(
                        title,
                        headlines().origins(),
                        Axis.of(title, Format.PERCENT),
                        List.of(
                                Series.of(
                                        "",
                                        Mark.BARS,
                                        Hue.SELECTED,
                                        ratios.map(ratio -> ratio < 1 ? ratio : Double.NaN)),
                                Series.of(
                                        words.get("term.loss-making"),
                                        Mark.BARS,
                                        Hue.ADVERSE,
                                        ratios.map(ratio -> ratio >= 1 ? ratio : Double.NaN)),
                                Series.of("", Mark.DASHED, Hue.OBSERVED, ratios.map(ratio -> 1)))));
    }
}
