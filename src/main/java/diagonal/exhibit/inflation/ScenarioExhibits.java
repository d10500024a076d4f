package diagonal.exhibit.inflation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Projection;
import diagonal.core.triangle.Grain;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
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
    private static final int MOST_ACROSS = 8;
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
        List<Total> totals = Lists.map(scenarios, portfolio::reserveUnder);
        Table.Builder table = Table.titled(Tables.titled(words, words.get("table.comparison"), portfolio))
                .note(totals.stream().allMatch(total -> total.sum().succeeded()) ? "" : words.get("note.comparison"));
        List<String> names = portfolio.names();
        if (names.size() > MOST_ACROSS) {
            table.texts(words.get("term.segment"), names);
            IntStream.range(0, totals.size())
                    .forEach(k -> table.summed(scenarios.get(k).name(), totals.get(k)));
            return table.total(words.get("term.total")).build();
        }
        table.links(scenarios).texts(words.get("setting.scenario"), scenarios, Scenario::name);
        IntStream.range(0, names.size())
                .forEach(k -> table.amounts(
                        names.get(k), Doubles.of(totals, total -> total.parts().get(k))));
        return table.amounts(words.get("term.total"), Doubles.of(totals, Total::value))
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
        return Exhibit.of(
                words.get("chart.rates"),
                valuation.totalOutlook().map(Outlook::fromValuation),
                words,
                (title, outlook) -> {
                    Doubles future = Doubles.tabulate(YEARS, outlook::future);
                    Axis calendar = Axis.of(words.get("axis.calendar"), Format.PLAIN);
                    return new ChartBuilder(title, calendar, Axis.of(words.get("term.yearly-rate"), Format.RATE))
                            .at(years())
                            .band(words.get("series.excess"), Hue.INFLATION, market(), future)
                            .line(words.get("series.market"), Hue.OBSERVED, market())
                            .dashed(
                                    words.get("series.embedded"),
                                    Hue.FITTED,
                                    Doubles.tabulate(YEARS, outlook::embedded))
                            .line(words.get("series.future"), Hue.INFLATION, future)
                            .build()
                            .noting(marketNote());
                });
    }

    /** A typed excess is shown as typed where there is no embedded rate to put it on. */
    public Exhibit path() {
        Result<Outlook> shown = valuation.totalOutlook().succeeded()
                ? valuation.totalOutlook().map(Outlook::fromValuation)
                : valuation.outlook().map(Outlook::fromValuation);
        return Exhibit.of(words.get("table.path"), shown, words, (title, outlook) -> {
            String note = valuation
                    .corrector()
                    .map(known -> words.get("note.corrector", known.claims(), known.market(), known.ratio()))
                    .orElse("");
            return Table.titled(title)
                    .note(note)
                    .texts(words.get("grain.year"), years().toList(), year -> words.format(year, Format.PLAIN))
                    .numbers(words.get("report.future"), Format.RATE, Doubles.tabulate(YEARS, outlook::future))
                    .numbers(words.get("report.embedded"), Format.RATE, Doubles.tabulate(YEARS, outlook::embedded))
                    .numbers(words.get("series.market"), Format.RATE, market())
                    .numbers("I(t)", Format.FACTOR, outlook.excessIndex(YEARS, Grain.YEAR, valuation.midYear()))
                    .build();
        });
    }

    public Figure corrector() {
        Result<Corrector> corrector = valuation.corrector();
        String note = corrector
                .map(known -> words.get("figure.corrector-ratio", known.ratio()))
                .orElse(words.get("figure.needs-total"));
        return new Figure(words.get("figure.corrector"), corrector.orNaN(Corrector::claims), Format.FACTOR, note);
    }

    /** The selection with its load, beside each method that models inflation itself. */
    public Exhibit methods() {
        double latest = valuation
                .triangle(valuation.data().main())
                .orNaN(main -> main.latest().sum());
        Table.Builder table = Table.titled(words.get("table.inflation-methods"))
                .note(words.get("note.counted-once"))
                .headings(words, "setting.method", "term.at-embedded", "topic.inflation", "term.reserve")
                .headings("")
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
            boolean spanIsIdle = valuation.scenario().future() instanceof Scenario.Future.Excess;
            Table.Builder table = Table.titled(title)
                    .shaded()
                    .note(spanIsIdle ? words.get("note.span-idle") : "")
                    .headings(words.get("setting.span"));
            for (double shift : Sensitivity.SHIFTS.toArray()) {
                table.headings(words.get("term.points", (shift > 0 ? "+" : "") + words.name(100 * shift)));
            }
            for (double span : sensitivity.spans().toArray()) {
                table.row(words.pattern(span, "0.00"), Format.AMOUNT, sensitivity.overShifts(span));
            }
            return table.build();
        });
    }

    private String label(Sensitivity.Swing swing) {
        String settings = swing.trials().stream()
                .sorted(Comparator.comparingDouble(Sensitivity.Trial::change))
                .map(this::setting)
                .collect(joining(" / "));
        return words.get(Words.key(swing.driver()), settings);
    }

    private String setting(Sensitivity.Trial trial) {
        if (trial.setting() instanceof Averaging window) {
            return window.last() == 0 ? words.get("term.all") : words.name(window.last());
        }
        return words.name(trial.setting() instanceof TailChoice.Fitted fitted ? fitted.curve() : trial.setting());
    }

    public Exhibit tornado() {
        return Exhibit.of(words.get("chart.tornado"), valuation.reserve(), words, (title, reserve) -> {
            List<Sensitivity.Swing> swings = new Sensitivity(valuation).swings();
            Axis drivers = Axis.categories("", swings.stream().map(this::label).toList());
            return new ChartBuilder(title, drivers, new Headlines(words, valuation).amounts("axis.change"))
                    .bars("", Hue.SELECTED, Doubles.of(swings, Sensitivity.Swing::low))
                    .bars("", Hue.ADVERSE, Doubles.of(swings, Sensitivity.Swing::high))
                    .build()
                    .turnedSideways();
        });
    }
}
