package diagonal.valuation.construction;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.construction.ConstructionNotice;
import diagonal.core.construction.PremiumModel;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Separation;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Line;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.DecennialBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.RiskChoices.Model;
import diagonal.valuation.risk.Layering;
import diagonal.valuation.risk.ReserveDistribution;
import diagonal.valuation.risk.RiskValuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Both reserves of a building cover in a year's time, as simulated, under each layer of inflation that can be had.
 *
 * @param nextDiagonal not yet manifested, where only next year's diagonal is inflated; and {@code separated} likewise by separation
 */
public record ConstructionRisk(
        Map<ReserveDistribution.Layer, Reserves> layers,
        Distribution nextDiagonal,
        Distribution separated,
        List<Notice> notices) {
    /** Every run is kept fourteen times over. */
    public static final int MOST_RUNS = 1_000_000;

    public record Reserves(Distribution outstanding, Distribution notManifested, Distribution both) {}

    /** One layer's weights for each of its paths, and its outcomes for each run. */
    private static final class Tally {
        private final double[][] byOccurrence;
        private final double[][] byFutureYear;
        private final double[] outstanding;
        private final double[] notManifested;

        Tally(Construction cover, List<Outlook> paths, int runs, double fixedLoad) {
            byOccurrence = paths.stream()
                    .limit(runs)
                    .map(path -> cover.outstandingIndex(path).toArray())
                    .toArray(double[][]::new);
            byFutureYear = paths.stream()
                    .limit(runs)
                    .map(path ->
                            cover.occurrenceIndex(path, cover.paid().size()).toArray())
                    .toArray(double[][]::new);
            outstanding = new double[runs];
            Arrays.fill(outstanding, fixedLoad);
            notManifested = new double[runs];
        }

        void add(int run, double[] unpaid, double[] toCome) {
            int path = run % byOccurrence.length;
            for (int k = 0; k < unpaid.length; k++) {
                outstanding[run] += unpaid[k] * byOccurrence[path][k];
                notManifested[run] += toCome[k] * byFutureYear[path][k];
            }
        }

        Reserves reserves() {
            double[] both = IntStream.range(0, outstanding.length)
                    .mapToDouble(run -> outstanding[run] + notManifested[run])
                    .toArray();
            return new Reserves(new Distribution(outstanding), new Distribution(notManifested), new Distribution(both));
        }
    }

    private static final class Kept {
        private final Once<Result<ConstructionRisk>> risk = new Once<>();
    }

    public static Result<ConstructionRisk> of(RiskValuation risk, Progress progress) {
        Function<Construction, Result<ConstructionRisk>> simulation =
                cover -> simulate(risk, cover, cover.premiumModel().toOptional().orElse(null), true, progress);
        return risk.attachments()
                .get(Kept.class, Kept::new)
                .risk
                .get(() -> Construction.of(risk.valuation()).flatMap(simulation));
    }

    static Result<ConstructionRisk> simulate(
            RiskValuation risk,
            Construction cover,
            @Nullable PremiumModel premiums,
            boolean reaged,
            Progress progress) {
        MackOptions options = risk.choices().mack();
        return MackParameters.of(risk.valuation().development(Measure.INCURRED).orElseThrow(), options)
                .flatMap(incurred -> MackParameters.of(cover.aged(), options.withCertainTail())
                        .map(aged -> new DecennialBootstrap(cover.ageing(), incurred, aged, premiums, reaged)))
                .flatMap(bootstrap -> run(risk, cover, bootstrap, progress));
    }

    private static Result<ConstructionRisk> run(
            RiskValuation risk, Construction cover, DecennialBootstrap bootstrap, Progress progress) {
        RunPlan plan = risk.plan().withRuns(Math.min(MOST_RUNS, risk.plan().runs()));
        List<Notice> notices = new ArrayList<>(bootstrap.aged().notices());
        Map<ReserveDistribution.Layer, Tally> tallies = new EnumMap<>(ReserveDistribution.Layer.class);
        for (ReserveDistribution.Layer layer : ReserveDistribution.Layer.values()) {
            Result<List<Outlook>> paths = switch (layer) {
                case NONE -> Result.success(List.of(Outlook.NONE));
                case FIXED -> Result.success(List.of(cover.outlook()));
                case RANDOM -> Layering.randomOutlooks(risk, false, Outlook.NONE);
                case BOTH -> Layering.randomOutlooks(risk, true, cover.outlook());
            };
            paths.problem().ifPresent(notices::add);
            paths.ifSucceeded(all -> tallies.put(
                    layer,
                    new Tally(
                            cover,
                            all,
                            plan.runs(),
                            layer.hasScenario() ? cover.fixedLoadOnSites().sum() : 0)));
        }
        Tally[] all = tallies.values().toArray(Tally[]::new);
        double[][] indices = requireNonNull(
                        tallies.getOrDefault(risk.bookedLayer(), tallies.get(ReserveDistribution.Layer.FIXED)))
                .byFutureYear;
        int years = cover.paid().size();
        // The chain ladder carries the triangle's own inflation by itself, and the separation has to be given it.
        double trend = cover.separation()
                .toOptional()
                .map(Separation::lambda)
                .flatMap(Line::logTrend)
                .map(Line::slope)
                .orElse(0.0);
        double[][] grown = Arrays.stream(indices)
                .map(index -> Doubles.tabulate(years, t -> index[t] * Math.exp(trend * t))
                        .toArray())
                .toArray(double[][]::new);
        double[] exposures = cover.exposures().toArray();
        Doubles shares = cover.ageing().shares();
        double[] nextDiagonal = new double[plan.runs()];
        double[] separated = new double[plan.runs()];
        DecennialBootstrap.Model model = bootstrap.new Model();
        plan.execute(risk.threads(), progress, (block, first, count, random) -> {
            DecennialBootstrap.Model.Run year = model.new Run(random);
            double[] unpaid = new double[years];
            double[] toCome = new double[years];
            for (int run = first; run < first + count; run++) {
                double[] ultimates = year.next();
                for (int k = 0; k < unpaid.length; k++) {
                    unpaid[k] =
                            shares.get(k) * ultimates[k] - cover.paidOnSites().get(k);
                }
                year.project(1, toCome);
                for (Tally tally : all) {
                    tally.add(run, unpaid, toCome);
                }
                year.project(indices[run % indices.length][0], toCome);
                nextDiagonal[run] = StatUtils.sum(toCome);
                separated[run] = year.separated(exposures, grown[run % grown.length]);
            }
        });
        Map<ReserveDistribution.Layer, Reserves> layers = new EnumMap<>(ReserveDistribution.Layer.class);
        tallies.forEach((layer, tally) -> layers.put(layer, tally.reserves()));
        Distribution plain =
                requireNonNull(layers.get(ReserveDistribution.Layer.NONE)).notManifested();
        return plain.standardDeviation() <= Math.abs(plain.mean())
                ? Result.success(new ConstructionRisk(
                        layers,
                        new Distribution(nextDiagonal),
                        new Distribution(separated),
                        notices.stream().distinct().toList()))
                : Result.failure(
                        ConstructionNotice.NOT_MANIFESTED_EXPLODES.with(plain.standardDeviation(), plain.mean()));
    }

    public Reserves fixed() {
        return requireNonNull(layers.get(ReserveDistribution.Layer.FIXED));
    }
}
