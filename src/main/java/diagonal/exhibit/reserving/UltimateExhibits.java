package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Projection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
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
                .orElse(Doubles.unknown(valuation.axes().size()));
    }

    public Exhibit chart(@Nullable SegmentValuation baseline) {
        return exhibit("chart.ultimates", (title, selected) -> {
            Axis amounts = headlines().amounts("axis.ultimate");
            ChartBuilder chart = new ChartBuilder(title, headlines().origins(), amounts)
                    .bars(words.name(valuation.data().main()), Hue.OBSERVED, selected.latest())
                    .bars(words.get("term.reserve"), Hue.SELECTED, selected.reserves())
                    .bars(words.get("term.inflation-load"), Hue.INFLATION, loads(valuation));
            if (baseline != null) {
                baseline.selected().ifSucceeded(pinned -> {
                    Doubles loaded = pinned.ultimates().plus(loads(baseline));
                    Doubles joined = Doubles.of(
                            selected.axes().origins(),
                            origin -> loaded.getOr(pinned.axes().row(origin), Double.NaN));
                    chart.dashed(words.get("series.baseline"), Hue.BASELINE, joined);
                });
            }
            return chart.build();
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
                    .summed(words.get("term.inflation-load"), loads(valuation));
            Doubles unknown = Doubles.unknown(selected.axes().size());
            if (valuation.booked().goesBeyondLoad()) {
                table.summed(
                        words.get("booking.other-lines"),
                        valuation.booked().beyondLoad().orElse(unknown));
            }
            table.summed(words.get("term.reserve"), valuation.reserves().orElse(unknown));
            valuation.premium().ifSucceeded(premium -> {
                Doubles ratios = selected.ultimates().times(premium.map(amount -> 1 / amount));
                double overall = selected.ultimates().sum() / premium.sum();
                table.numbers(words.get("term.loss-ratio"), Format.PERCENT, ratios, overall);
            });
            return table.total(words.get("term.total")).build();
        });
    }

    /** The methods that can run. */
    public List<MethodKey> available() {
        return Lists.filter(Methods.keys(), key -> valuation.projection(key).succeeded());
    }

    /** Every method's reserve, or what it needs. */
    public Exhibit methods() {
        double latest = valuation
                .triangle(valuation.data().main())
                .orNaN(main -> main.latest().sum());
        Table.Builder table = Table.titled(words.get("table.methods"))
                .note(words.get("note.methods"))
                .headings(words, "setting.method", "term.ultimate", "term.reserve-before", "term.working-or-need");
        for (MethodKey key : Methods.keys()) {
            Result<Projection> projection = valuation.projection(key);
            double ultimate = projection.orNaN(one -> one.ultimates().sum());
            String remark = projection.problem().map(words::name).orElseGet(() -> working(projection.orElseThrow()));
            table.row(words.name(key), Datum.amount(ultimate), Datum.amount(ultimate - latest), Datum.of(remark));
        }
        return table.build();
    }

    /** A figure by origin is summed up by its newest origin's value. */
    private String working(Projection projection) {
        List<String> steps = new ArrayList<>();
        projection.working().forEach((name, values) -> {
            steps.add(words.get("working." + name, values.last(), values.sum(), new Notice.Rate(values.last())));
        });
        return String.join("; ", steps);
    }

    public Exhibit methodsByOrigin() {
        Table.Builder table = Table.titled(words.get("table.methods-by-origin"))
                .headings(words.get("setting.method"))
                .headings(words.names(valuation.axes().origins()));
        available().forEach(key -> table.row(words.name(key), Format.AMOUNT, ultimates(key)));
        return table.build();
    }

    private Doubles ultimates(MethodKey available) {
        return valuation.projection(available).orElseThrow().ultimates();
    }

    public Exhibit methodsChart() {
        Result<Triangle> triangle = valuation.triangle(valuation.data().main());
        return Exhibit.of(words.get("chart.methods"), triangle, words, (title, main) -> {
            List<MethodKey> keys = available();
            Doubles reserves =
                    Doubles.of(keys, key -> ultimates(key).sum() - main.latest().sum());
            double selected = valuation.selected().orNaN(SelectedUltimates::total);
            Axis methods = Axis.categories("", words.names(keys));
            return new ChartBuilder(title, methods, headlines().amounts("axis.before-load"))
                    .bars("", Hue.ALTERNATIVE, reserves)
                    .dashed(words.get("term.selected"), Hue.SELECTED, reserves.map(reserve -> selected))
                    .build()
                    .turnedSideways();
        });
    }

    /** The selection by origin inside the range of the methods: as loss ratios where there are premiums. */
    public Exhibit rangeChart() {
        Optional<Doubles> premium = valuation.premium().toOptional();
        return exhibit(premium.isPresent() ? "chart.loss-ratios" : "chart.range", (title, selected) -> {
            Doubles scale = premium.orElse(selected.latest().map(amount -> 1)).map(amount -> 1 / amount);
            List<Doubles> all = Lists.map(available(), key -> ultimates(key).times(scale));
            IntFunction<DoubleSummaryStatistics> spread =
                    i -> all.stream().mapToDouble(one -> one.get(i)).summaryStatistics();
            Doubles lowest = Doubles.tabulate(scale.size(), i -> spread.apply(i).getMin());
            Doubles highest =
                    Doubles.tabulate(scale.size(), i -> spread.apply(i).getMax());
            Doubles priors = premium.isPresent() ? valuation.options().lossRatios(selected.axes()) : Doubles.EMPTY;
            Axis up = premium.isPresent()
                    ? Axis.of(words.get("term.loss-ratio"), Format.PERCENT)
                    : headlines().amounts("term.ultimate");
            Doubles chosen = selected.ultimates().times(scale);
            return new ChartBuilder(title, headlines().origins(), up)
                    .band(words.get("series.methods"), Hue.ALTERNATIVE, lowest, highest)
                    .dashed(words.get("term.a-priori"), Hue.FITTED, priors)
                    .line(words.get("term.selected"), Hue.SELECTED, chosen)
                    .build();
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
            List<String> labels = Lists.tabulate(
                    shown, t -> words.name(axes.calendar(t + 1)) + (t == shown - 1 && shown < all ? "+" : ""));
            return new Flows(labels, grouped.apply(payments), loads.map(grouped).orElse(Doubles.unknown(shown)));
        });
    }

    public Exhibit cashFlows() {
        return Exhibit.of(words.get("table.cash-flows"), flows(), words, (title, flows) -> {
            Doubles loaded = flows.payments().plus(flows.loads());
            return Table.titled(title)
                    .texts(words.get("term.period"), flows.labels())
                    .summed(words.get("term.payments"), flows.payments())
                    .summed(words.get("term.inflation-load"), flows.loads())
                    .summed(words.get("term.with-inflation"), loaded)
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit cashFlowChart() {
        return Exhibit.of(words.get("table.cash-flows"), flows(), words, (title, flows) -> {
            Axis periods = Axis.categories(words.get("term.period"), flows.labels());
            return new ChartBuilder(title, periods, headlines().amounts("term.payments"))
                    .bars(words.get("term.payments"), Hue.SELECTED, flows.payments())
                    .bars(words.get("term.inflation-load"), Hue.INFLATION, flows.loads())
                    .build();
        });
    }
}
