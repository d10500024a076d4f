package diagonal.exhibit.reserving;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Projection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods side by side, the selection and its cash flows. */
public record UltimateExhibits(Words words, SegmentValuation valuation) {
    /** Later periods of a long tail are shown together. */
    private static final int MOST_PERIODS_AFTER_TRIANGLE = 10;

    private Exhibit exhibit(String key, BiFunction<String, SelectedUltimates, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), valuation.selected(), words, exhibit);
    }

    private Headlines headlines() {
        return new Headlines(words, valuation);
    }

    private static Doubles loads(SegmentValuation valuation) {
        return valuation
                .load()
                .map(load -> load.amounts().byOrigin())
                .toOptional()
                .orElseGet(() -> Doubles.tabulate(valuation.axes().size(), i -> Double.NaN));
    }

    public Exhibit chart(@Nullable SegmentValuation baseline) {
        return exhibit("chart.ultimates", (title, selected) -> {
            List<Series> series = new ArrayList<>(List.of(
                    Series.of(words.name(valuation.data().main()), Mark.BARS, Hue.OBSERVED, selected.latest()),
                    Series.of(words.get("term.reserve"), Mark.BARS, Hue.SELECTED, selected.reserves()),
                    Series.of(words.get("term.inflation-load"), Mark.BARS, Hue.INFLATION, loads(valuation))));
            if (baseline != null) {
                baseline.selected().toOptional().ifPresent(pinned -> {
                    Doubles loaded = pinned.ultimates().plus(loads(baseline));
                    Doubles joined = Doubles.tabulate(
                            selected.axes().size(),
                            i -> loaded.getOr(pinned.axes().row(selected.axes().origin(i)), Double.NaN));
                    series.add(Series.of(words.get("series.baseline"), Mark.DASHED, Hue.BASELINE, joined));
                });
            }
            return Chart.of(title, headlines().origins(), headlines().amounts("term.ultimate"), series);
        });
    }

    public Exhibit table() {
        return exhibit("table.reserves", (title, selected) -> {
            Table.Builder table = Table.titled(title)
                    .texts(words.get("term.origin"), words.names(selected.axes().origins()))
                    .summed(words.name(valuation.data().main()), selected.latest());
            if (!selected.incurred().isEmpty()) {
                table.summed(words.name(Measure.CASE_RESERVES), selected.caseReserves())
                        .summed(words.get("term.ibnr"), selected.ultimates().minus(selected.incurred()));
            }
            table.summed(words.get("term.ultimate"), selected.ultimates())
                    .summed(words.get("term.reserve-before"), selected.reserves())
                    .summed(words.get("term.inflation-load"), loads(valuation))
                    .summed(words.get("term.reserve"), selected.reserves().plus(loads(valuation)));
            valuation
                    .premium()
                    .toOptional()
                    .ifPresent(premium -> table.numbers(
                            words.get("term.loss-ratio"),
                            Format.PERCENT,
                            selected.ultimates().times(premium.map(amount -> 1 / amount)),
                            selected.ultimates().sum() / premium.sum()));
            return table.total(words.get("term.total")).build();
        });
    }

    /** The methods that can run. */
    public List<MethodKey> available() {
        return Methods.keys().stream()
                .filter(key -> valuation.projection(key).succeeded())
                .toList();
    }

    /** Every method's reserve, or what it needs. */
    public Exhibit methods() {
        double latest = valuation
                .triangle(valuation.data().main())
                .orNaN(main -> main.latest().sum());
        Table.Builder table = Table.titled(words.get("table.methods"))
                .note(words.get("note.methods"))
                .headings(
                        words.get("setting.method"),
                        words.get("term.ultimate"),
                        words.get("term.reserve-before"),
                        words.get("term.working-or-need"));
        for (MethodKey key : Methods.keys()) {
            Result<Projection> projection = valuation.projection(key);
            double ultimate = projection.orNaN(one -> one.ultimates().sum());
            String remark = projection.problem().map(words::name).orElseGet(() -> working(projection.orElseThrow()));
            table.row(
                    words.name(key),
                    Table.Datum.amount(ultimate),
                    Table.Datum.amount(ultimate - latest),
                    Table.Datum.of(remark));
        }
        return table.build();
    }

    /** A figure by origin is summed up by its newest origin's value. */
    private String working(Projection projection) {
        return projection.working().entrySet().stream()
                .map(entry -> words.get(
                        "working." + entry.getKey(),
                        entry.getValue().last(),
                        entry.getValue().sum(),
                        new Notice.Rate(entry.getValue().last())))
                .collect(joining("; "));
    }

    public Exhibit methodsByOrigin() {
        Table.Builder table = Table.titled(words.get("table.methods-by-origin"))
                .headings(words.get("setting.method"))
                .headings(words.names(valuation.axes().origins()).toArray(String[]::new));
        available()
                .forEach(key -> table.row(
                        words.name(key),
                        valuation.projection(key).orElseThrow().ultimates().stream()
                                .mapToObj(Table.Datum::amount)
                                .toArray(Table.Datum[]::new)));
        return table.build();
    }

    public Exhibit methodsChart() {
        return Exhibit.of(
                words.get("chart.methods"), valuation.triangle(valuation.data().main()), words, (title, main) -> {
                    List<MethodKey> keys = available();
                    Doubles reserves = Doubles.tabulate(
                            keys.size(),
                            k -> valuation
                                            .projection(keys.get(k))
                                            .orElseThrow()
                                            .ultimates()
                                            .sum()
                                    - main.latest().sum());
                    return Chart.of(
                                    title,
                                    Axis.categories("", words.names(keys)),
                                    headlines().amounts("term.reserve-before"),
                                    List.of(
                                            Series.of("", Mark.BARS, Hue.ALTERNATIVE, reserves),
                                            Series.of(
                                                    words.get("term.selected"),
                                                    Mark.DASHED,
                                                    Hue.SELECTED,
                                                    reserves.map(reserve ->
                                                            valuation.selected().orNaN(SelectedUltimates::total)))))
                            .turnedSideways();
                });
    }

    /** The selection by origin inside the range of the methods: as loss ratios where there are premiums. */
    public Exhibit rangeChart() {
        Optional<Doubles> premium = valuation.premium().toOptional();
        return exhibit(premium.isPresent() ? "chart.loss-ratios" : "chart.range", (title, selected) -> {
            Doubles scale = premium.orElse(selected.latest().map(amount -> 1)).map(amount -> 1 / amount);
            List<Doubles> all = available().stream()
                    .map(key ->
                            valuation.projection(key).orElseThrow().ultimates().times(scale))
                    .toList();
            IntFunction<DoubleSummaryStatistics> spread =
                    i -> all.stream().mapToDouble(one -> one.get(i)).summaryStatistics();
            int n = scale.size();
            return Chart.of(
                    title,
                    headlines().origins(),
                    premium.isPresent()
                            ? Axis.of(words.get("term.loss-ratio"), Format.PERCENT)
                            : headlines().amounts("term.ultimate"),
                    List.of(
                            Series.band(
                                    words.get("series.methods"),
                                    Hue.ALTERNATIVE,
                                    Doubles.tabulate(n, i -> i),
                                    Doubles.tabulate(n, i -> spread.apply(i).getMin()),
                                    Doubles.tabulate(n, i -> spread.apply(i).getMax())),
                            Series.of(
                                    words.get("term.a-priori"),
                                    Mark.DASHED,
                                    Hue.FITTED,
                                    premium.isPresent()
                                            ? valuation.options().lossRatios(selected.axes())
                                            : Doubles.EMPTY),
                            Series.of(
                                    words.get("term.selected"),
                                    Mark.LINE,
                                    Hue.SELECTED,
                                    selected.ultimates().times(scale))));
        });
    }

    private record Flows(List<String> labels, Doubles payments, Doubles loads) {}

    private Result<Flows> flows() {
        return valuation.cashFlows().map(flows -> {
            Axes axes = valuation.axes();
            Doubles payments = flows.byPeriod();
            Optional<Doubles> loads =
                    valuation.load().map(load -> load.amounts().byPeriod()).toOptional();
            int all = Math.max(payments.size(), loads.map(Doubles::size).orElse(0));
            int shown = Math.min(all, axes.ages() + MOST_PERIODS_AFTER_TRIANGLE);
            UnaryOperator<Doubles> grouped = amounts -> Doubles.tabulate(
                    shown,
                    t -> t < shown - 1
                            ? amounts.getOr(t, 0)
                            : amounts.stream().skip(t).sum());
            return new Flows(
                    IntStream.range(0, shown)
                            .mapToObj(
                                    t -> words.name(axes.calendar(t + 1)) + (t == shown - 1 && shown < all ? "+" : ""))
                            .toList(),
                    grouped.apply(payments),
                    loads.map(grouped).orElseGet(() -> Doubles.tabulate(shown, t -> Double.NaN)));
        });
    }

    public Exhibit cashFlows() {
        return Exhibit.of(
                words.get("table.cash-flows"),
                flows(),
                words,
                (title, flows) -> Table.titled(title)
                        .texts(words.get("term.period"), flows.labels())
                        .summed(words.get("term.payments"), flows.payments())
                        .summed(words.get("term.inflation-load"), flows.loads())
                        .summed(
                                words.get("term.with-inflation"),
                                flows.payments().plus(flows.loads()))
                        .total(words.get("term.total"))
                        .build());
    }

    public Exhibit cashFlowChart() {
        return Exhibit.of(
                words.get("table.cash-flows"),
                flows(),
                words,
                (title, flows) -> Chart.of(
                        title,
                        Axis.categories(words.get("term.period"), flows.labels()),
                        headlines().amounts("term.payments"),
                        List.of(
                                Series.of(words.get("term.payments"), Mark.BARS, Hue.SELECTED, flows.payments()),
                                Series.of(words.get("term.inflation-load"), Mark.BARS, Hue.INFLATION, flows.loads()))));
    }
}
