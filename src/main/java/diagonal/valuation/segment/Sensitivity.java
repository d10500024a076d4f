package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.development.Averaging;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.Influence;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.inflation.Scenario;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How a segment's booked reserve moves when one judgement is changed. Every figure is a whole revaluation. */
public record Sensitivity(SegmentValuation base) {
    public static final Doubles SHIFTS = Doubles.of(-0.015, -0.01, -0.005, 0, 0.005, 0.01, 0.015);
    private static final int RATIOS = 3;

    public enum Driver {
        SPAN,
        SHIFT,
        FADE,
        TAIL,
        WINDOW,
        RATIO
    }

    /** @param setting the value tried; for a ratio, its place */
    public record Trial(Object setting, double change) {}

    public record Swing(Driver driver, List<Trial> trials) {
        public double low() {
            return Math.min(0, trials.stream().mapToDouble(Trial::change).min().orElse(0));
        }

        public double high() {
            return Math.max(0, trials.stream().mapToDouble(Trial::change).max().orElse(0));
        }
    }

    private Loess loess() {
        return base.inflation().choices().loess();
    }

    private static double reserve(SegmentValuation valuation) {
        return valuation.reserve().orElse(Double.NaN);
    }

    /** Some usual spans and the analyst's own. */
    public Doubles spans() {
        return Doubles.of(DoubleStream.of(0.5, 0.6, 0.75, 0.9, 1, 1.25, 1.5, loess().span())
                .distinct()
                .sorted()
                .toArray());
    }

    /** The reserve under a span, for each of {@link #SHIFTS} on top of the scenario's own. */
    public Doubles overShifts(double span) {
        SegmentValuation smoothed = base.smoothedBy(loess().withSpan(span));
        return SHIFTS.map(shift -> reserve(smoothed.under(base.scenario().shifted(shift))));
    }

    public record Spread(double low, double high) {}
    /** The least and the greatest load over {@link #spans}; NaN where the load does not rest on the loess. */
    Spread loadOverSpans() {
        Scenario.Future future = base.scenario().future();
        boolean smoothed = future instanceof Scenario.Future.RecentTrend || future instanceof Scenario.Future.Indices;
        Doubles loads = !smoothed
                ? Doubles.EMPTY
                : spans().map(span ->
                        base.smoothedBy(loess().withSpan(span)).load().orNaN(InflationLoad::total));
        Doubles known =
                Doubles.of(loads.stream().filter(Double::isFinite).sorted().toArray());
        return new Spread(known.getOr(0, Double.NaN), known.getOr(known.size() - 1, Double.NaN));
    }

    /** Largest first; a judgement that moves nothing is left out. */
    public List<Swing> swings() {
        Scenario scenario = base.scenario();
        List<Swing> swings = new ArrayList<>();
        swings.add(swing(Driver.SPAN, List.of(0.5, 1.0), span -> base.smoothedBy(loess().withSpan(span))));
        List<Notice.Rate> shifts = List.of(new Notice.Rate(-0.01), new Notice.Rate(0.01));
        swings.add(swing(Driver.SHIFT, shifts, shift -> base.under(scenario.shifted(shift.value()))));
        if (scenario.future() instanceof Scenario.Future.RecentTrend) {
            IntFunction<Scenario> fading = years -> scenario.withFuture(new Scenario.Future.RecentTrend(years));
            swings.add(swing(Driver.FADE, List.of(2, 8), years -> base.under(fading.apply(years))));
        }
        List<TailChoice> tails = List.of(TailChoice.NONE, TailChoice.Fitted.of(TailCurve.EXPONENTIAL));
        swings.add(swing(Driver.TAIL, tails, tail -> developed(choices -> choices.withTail(tail))));
        Averaging own = base.segment().choices(measure()).averaging();
        List<Averaging> windows = Stream.of(0, 5, 3).map(own::withLast).toList();
        swings.add(swing(Driver.WINDOW, windows, window -> developed(choices -> choices.withAveraging(window))));
        base.data().influence(measure()).ifSucceeded(influence -> {
            for (Influence.Effect effect : influence.largestToggles(RATIOS)) {
                List<Place> ratios = List.of(effect.ratio());
                swings.add(swing(Driver.RATIO, ratios, ratio -> developed(choices -> choices.toggling(ratios))));
            }
        });
        return swings.stream()
                .filter(swing -> !swing.trials().isEmpty())
                .sorted(Comparator.comparingDouble(swing -> swing.low() - swing.high()))
                .toList();
    }

    /** The triangle on which the selection rests. */
    private Measure measure() {
        return base.data().projectedMeasures().get(0);
    }

    private SegmentValuation developed(UnaryOperator<DevelopmentChoices> change) {
        return base.whatIf(segment -> segment.withChoices(measure(), change));
    }

    private <T> Swing swing(Driver driver, List<T> settings, Function<T, SegmentValuation> revalue) {
        double current = reserve(base);
        List<Trial> trials =
                Lists.map(settings, setting -> new Trial(setting, reserve(revalue.apply(setting)) - current));
        return new Swing(driver, Lists.filter(trials, trial -> Math.abs(trial.change()) > 1e-9 * Math.abs(current)));
    }
}
