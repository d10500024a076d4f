package diagonal.exhibit.inflation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Projection;
import diagonal.core.triangle.Grain;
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
import diagonal.study.Economy;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.Total;
import diagonal.valuation.segment.Corrector;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import diagonal.valuation.segment.Sensitivity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A scenario's path against the market, the methods that carry it into the reserve, and what moves the result most. */
public record ScenarioExhibits(Words words, SegmentValuation valuation) {
    private static final int YEARS = 10;
    private static final double LAST_TENTH = 0.1;

    /** The usual variations on a scenario; the last two only for the index model. */
    public static List<Scenario> standardSet(Words words, Scenario base) {
        List<Scenario> set = new ArrayList<>();
        for (double points : new double[] {-1.5, -1, 1, 1.5}) {
            set.add(base.shifted(points / 100)
                    .withName(base.name() + " "
                            + words.get("term.points", (points > 0 ? "+" : "−") + words.name(Math.abs(points)))));
        }
        set.add(base.withLastShare(LAST_TENTH).withName(words.get("scenario.last-tenth", base.name())));
        if (base.future() instanceof Scenario.Future.Indices) {
            set.add(base.withFuture(new Scenario.Future.Indices(-1)).withName(base.name() + " −1 σ"));
            set.add(base.withFuture(new Scenario.Future.Indices(1)).withName(base.name() + " +1 σ"));
        }
        return set;
    }

    /** Every scenario's reserve for every segment. A total is shown only where every segment has one. */
    public static Table comparison(Words words, Portfolio portfolio) {
        List<Scenario> scenarios = portfolio.valuation().study().scenarios();
        List<Total> totals = scenarios.stream().map(portfolio::reserveUnder).toList();
        Table.Builder table = Table.titled(words.get("table.comparison"))
                .note(totals.stream().allMatch(total -> total.sum().succeeded()) ? "" : words.get("note.comparison"))
                .links(scenarios)
                .texts(
                        words.get("setting.scenario"),
                        scenarios.stream().map(Scenario::name).toList());
        List<String> names = portfolio.names();
        IntStream.range(0, names.size())
                .forEach(k -> table.numbers(
                        names.get(k),
                        Format.AMOUNT,
                        Doubles.of(totals, total -> total.parts().get(k))));
        return table.numbers(words.get("term.total"), Format.AMOUNT, Doubles.of(totals, Total::value))
                .build();
    }

    private Doubles market() {
        Doubles market = valuation.inflation().economy().market();
        return Doubles.tabulate(YEARS, t -> market.getOr(t, market.last()));
    }

    private Doubles years() {
        return Doubles.tabulate(YEARS, t -> Math.floorDiv(valuation.axes().valuationMonth() + 12 * (t + 1) - 1, 12));
    }

    private String marketNote() {
        return valuation.inflation().economy().market().equals(Economy.ILLUSTRATIVE_MARKET)
                ? words.get("note.illustrative-market")
                : "";
    }

    public Exhibit rates() {
        return Exhibit.of(words.get("chart.rates"), valuation.totalOutlook(), words, (title, outlook) -> {
            Doubles future = Doubles.tabulate(YEARS, outlook::future);
            return Chart.of(
                            title,
                            Axis.of(words.get("axis.calendar"), Format.PLAIN),
                            Axis.of(words.get("term.yearly-rate"), Format.RATE),
                            List.of(
                                    Series.band(words.get("series.excess"), Hue.INFLATION, years(), market(), future),
                                    Series.of(words.get("series.market"), Mark.LINE, Hue.OBSERVED, years(), market()),
                                    Series.of(
                                            words.get("series.embedded"),
                                            Mark.DASHED,
                                            Hue.FITTED,
                                            years(),
                                            Doubles.tabulate(YEARS, outlook::embedded)),
                                    Series.of(words.get("series.future"), Mark.LINE, Hue.INFLATION, years(), future)))
                    .noting(marketNote());
        });
    }

    /** A typed excess is shown as typed where there is no embedded rate to put it on. */
    public Exhibit path() {
        Result<Outlook> shown = valuation.totalOutlook().succeeded() ? valuation.totalOutlook() : valuation.outlook();
        return Exhibit.of(
                words.get("table.path"),
                shown,
                words,
                (title, outlook) -> Table.titled(title)
                        .note(valuation
                                .corrector()
                                .map(corrector -> words.get(
                                        "note.corrector", corrector.claims(), corrector.market(), corrector.ratio()))
                                .orElse(""))
                        .texts(
                                words.get("grain.year"),
                                years().stream()
                                        .mapToObj(year -> words.format(year, Format.PLAIN))
                                        .toList())
                        .numbers(words.get("report.future"), Format.RATE, Doubles.tabulate(YEARS, outlook::future))
                        .numbers(words.get("report.embedded"), Format.RATE, Doubles.tabulate(YEARS, outlook::embedded))
                        .numbers(words.get("series.market"), Format.RATE, market())
                        .numbers("I(t)", Format.FACTOR, outlook.excessIndex(YEARS, Grain.YEAR, valuation.midYear()))
                        .build());
    }

    public Figure corrector() {
        Result<Corrector> corrector = valuation.corrector();
        return new Figure(
                words.get("figure.corrector"),
                corrector.orNaN(Corrector::claims),
                Format.FACTOR,
                corrector
                        .map(known -> words.get("figure.corrector-ratio", known.ratio()))
                        .orElse(words.get("figure.needs-total")));
    }

    /** The selection with its load, beside each method that models inflation itself. */
    public Exhibit methods() {
        double latest = valuation
                .triangle(valuation.data().main())
                .orNaN(main -> main.latest().sum());
        Table.Builder table = Table.titled(words.get("table.inflation-methods"))
                .note(words.get("note.counted-once"))
                .headings(
                        words.get("setting.method"),
                        words.get("term.at-embedded"),
                        words.get("topic.inflation"),
                        words.get("term.reserve"),
                        "")
                .row(
                        words.get("term.load-on-selection"),
                        Datum.amount(valuation.selected().orNaN(SelectedUltimates::total)),
                        Datum.amount(valuation.load().orNaN(InflationLoad::total)),
                        Datum.amount(valuation.reserve().orElse(Double.NaN)));
        Methods.keys().stream().filter(key -> key.method().modelsInflation()).forEach(key -> {
            Result<Projection> projection = valuation.projection(key);
            double base = projection.orNaN(one -> one.ultimates().sum() - latest);
            double own = projection.orNaN(
                    one -> requireNonNull(one.inflation()).byOrigin().sum());
            table.row(
                    words.name(key),
                    Datum.amount(base),
                    Datum.amount(own),
                    Datum.amount(base + own),
                    Datum.of(projection.problem().map(words::name).orElse("")));
        });
        return table.build();
    }

    public Exhibit heatMap() {
        return Exhibit.of(words.get("table.heat-map"), valuation.reserve(), words, (title, reserve) -> {
            Sensitivity sensitivity = new Sensitivity(valuation);
            Table.Builder table = Table.titled(title)
                    .shaded()
                    .headings(words.get("setting.span"))
                    .headings(Sensitivity.SHIFTS.stream()
                            .mapToObj(
                                    shift -> words.get("term.points", (shift > 0 ? "+" : "") + words.name(100 * shift)))
                            .toArray(String[]::new));
            sensitivity.spans().stream()
                    .forEach(span -> table.row(
                            words.pattern(span, "0.00"),
                            sensitivity.overShifts(span).stream()
                                    .mapToObj(Datum::amount)
                                    .toArray(Datum[]::new)));
            return table.note(
                            valuation.scenario().future() instanceof Scenario.Future.Excess
                                    ? words.get("note.span-idle")
                                    : "")
                    .build();
        });
    }

    private String label(Sensitivity.Swing swing) {
        return words.get(
                Words.key(swing.driver()),
                swing.trials().stream()
                        .sorted(Comparator.comparingDouble(Sensitivity.Trial::change))
                        .map(trial -> trial.setting() instanceof TailChoice.Fitted fitted
                                ? words.name(fitted.curve())
                                : trial.setting() instanceof Averaging window
                                        ? (window.last() == 0 ? words.get("term.all") : words.name(window.last()))
                                        : words.name(trial.setting()))
                        .collect(joining(" / ")));
    }

    public Exhibit tornado() {
        return Exhibit.of(words.get("chart.tornado"), valuation.reserve(), words, (title, reserve) -> {
            List<Sensitivity.Swing> swings = new Sensitivity(valuation).swings();
            return Chart.of(
                            title,
                            Axis.categories("", swings.stream().map(this::label).toList()),
                            new Headlines(words, valuation).amounts("axis.change"),
                            List.of(
                                    Series.of(
                                            "",
                                            Mark.BARS,
                                            Hue.SELECTED,
                                            Doubles.tabulate(
                                                    swings.size(),
                                                    k -> swings.get(k).low())),
                                    Series.of(
                                            "",
                                            Mark.BARS,
                                            Hue.ADVERSE,
                                            Doubles.tabulate(
                                                    swings.size(),
                                                    k -> swings.get(k).high()))))
                    .turnedSideways();
        });
    }
}
