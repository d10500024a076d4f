package diagonal.core.treaty;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.statistics.Distribution;
import diagonal.core.uncertainty.RunPlan;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.jspecify.annotations.Nullable;

/**
 * Runs the same simulated claims through a programme under several terms, so that differences are not noise. Claims
 * are settled as they are drawn and never stored.
 */
public final class TreatySimulation {
    private static final int CEDED = 0;
    private static final int CEDED_SQUARED = 1;
    private static final int REINSTATEMENT = 2;
    private static final int NET_SQUARED = 3;
    private static final int HITS = 4;
    private static final int SUMS = 5;

    /**
     * For each generator and each of its closing years, what multiplies its claims and what multiplies the layers' bounds.
     *
     * @param kept whether every year's total is kept, for a distribution
     */
    public record Terms(Doubles scales, Doubles stabilities, boolean kept) {}

    /** @param gross the mean of a year's claims before reinsurance; NaN where the law has none */
    public record Outcome(
            List<LayerOutcome> layers,
            LayerOutcome total,
            double gross,
            @Nullable Distribution distribution) {
        public double share() {
            return total.mean() / gross;
        }
    }

    private final Programme programme;
    private final List<ClosingDraw> closings;
    private final Layer[] layers;
    /** Positions in {@link #layers} of those per claim, from the lowest. */
    private final int[] tower;

    private final double[] priorities;
    private final double[] limits;
    /** By generator and closing year, then by terms. */
    private final double[][] scales;

    private final double[][] stabilities;
    private final double[][] totals;
    private final List<SharedStateDiscreteSampler> counts;

    private TreatySimulation(Programme programme, List<ClosingDraw> closings, List<Terms> terms, RunPlan plan) {
        this.closings = closings;
        this.programme = programme;
        layers = programme.layers().toArray(Layer[]::new);
        tower = programme.tower().stream().mapToInt(programme.layers()::indexOf).toArray();
        priorities = programme.tower().stream().mapToDouble(Layer::priority).toArray();
        limits = programme.tower().stream().mapToDouble(Layer::limit).toArray();
        scales = byGenerator(terms, Terms::scales);
        stabilities = byGenerator(terms, Terms::stabilities);
        totals = terms.stream()
                .map(one -> new double[one.kept() ? plan.runs() : 0])
                .toArray(double[][]::new);
        counts = Lists.map(
                programme.frequencies(),
                frequency -> GuideTableDiscreteSampler.of(plan.stream(0), frequency.probabilities()));
    }

    private static double[][] byGenerator(List<Terms> terms, Function<Terms, Doubles> factors) {
        return IntStream.range(0, terms.get(0).scales().size())
                .mapToObj(g -> terms.stream()
                        .mapToDouble(one -> factors.apply(one).get(g))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** One outcome for each of the terms. */
    public static Result<List<Outcome>> run(
            Programme programme, List<Terms> terms, RunPlan plan, int threads, Progress progress) {
        return run(
                programme,
                Collections.nCopies(programme.severities().size(), ClosingDraw.NONE),
                terms,
                plan,
                threads,
                progress);
    }

    public static Result<List<Outcome>> run(
            Programme programme,
            List<ClosingDraw> closings,
            List<Terms> terms,
            RunPlan plan,
            int threads,
            Progress progress) {
        if (programme.layers().isEmpty() || programme.severities().isEmpty()) {
            return Result.failure(TreatyNotice.TREATY_INCOMPLETE.with());
        }
        return Result.unless(programme.problem(), programme).map(valid -> {
            TreatySimulation simulation = new TreatySimulation(valid, closings, terms, plan);
            double[][][] blocks = new double[plan.blocks()][][];
            plan.execute(
                    threads,
                    progress,
                    (index, first, count, random) -> blocks[index] = simulation.block(first, count, random));
            return Lists.tabulate(terms.size(), t -> simulation.outcome(blocks, t, plan.runs()));
        });
    }

    /** For each of the terms: the sums of each layer, those of the total, then the gross amount. */
    private double[][] block(int first, int years, UniformRandomProvider random) {
        DiscreteSampler[] samplers = counts.stream()
                .map(sampler -> sampler.withUniformRandomProvider(random))
                .toArray(DiscreteSampler[]::new);
        double[][] sums = new double[totals.length][SUMS * (layers.length + 1) + 1];
        double[][] slices = new double[totals.length][layers.length];
        double[][] unindexed = new double[totals.length][layers.length];
        double[] gross = new double[totals.length];
        for (int year = first; year < first + years; year++) {
            for (int g = 0, firstKind = 0;
                    g < samplers.length;
                    firstKind += closings.get(g++).years()) {
                Severity severity = programme.severities().get(g);
                for (int left = samplers[g].sample(); left > 0; left--) {
                    double claim = severity.quantile(random.nextDouble());
                    int kind = firstKind + closings.get(g).draw(claim, random);
                    for (int t = 0; t < gross.length; t++) {
                        gross[t] += claim * scales[kind][t];
                        cut(claim * scales[kind][t], stabilities[kind][t], slices[t], unindexed[t]);
                    }
                }
            }
            for (int t = 0; t < gross.length; t++) {
                double ceded = settle(gross[t], slices[t], unindexed[t], sums[t]);
                if (totals[t].length > 0) {
                    totals[t][year] = ceded;
                }
                gross[t] = 0;
            }
        }
        return sums;
    }

    /** {@link Layer#slice} up the tower, stopping at the first layer that the claim does not reach. */
    private void cut(double claim, double stability, double[] slices, double[] unindexed) {
        for (int k = 0; k < priorities.length && claim > priorities[k] * stability; k++) {
            double slice = Math.min(claim - priorities[k] * stability, limits[k] * stability);
            slices[tower[k]] += slice;
            unindexed[tower[k]] += slice / stability;
        }
    }

    /** Closes a year. A layer's yearly capacity is indexed by the mean stability factor of the claims that hit it. */
    private double settle(double gross, double[] slices, double[] unindexed, double[] sums) {
        double total = 0;
        double reinstatements = 0;
        for (int l : tower) {
            if (slices[l] > 0) {
                double stability = slices[l] / unindexed[l];
                double ceded = layers[l].ceded(slices[l], stability);
                double reinstatement = layers[l].reinstatementPremium(ceded, stability);
                add(sums, l, ceded, reinstatement);
                total += ceded;
                reinstatements += reinstatement;
                slices[l] = 0;
                unindexed[l] = 0;
            }
        }
        for (int l = 0; tower.length < layers.length && l < layers.length; l++) {
            if (!layers[l].isPerClaim()) {
                double ceded = layers[l].cover() == Layer.Cover.QUOTA_SHARE
                        ? layers[l].share() * (gross - total)
                        : layers[l].slice(gross - total, 1);
                add(sums, l, ceded, 0);
                total += ceded;
            }
        }
        add(sums, layers.length, total, reinstatements);
        sums[sums.length - 1] += gross;
        return total;
    }

    private static void add(double[] sums, int row, double ceded, double reinstatement) {
        sums[SUMS * row + CEDED] += ceded;
        sums[SUMS * row + CEDED_SQUARED] += ceded * ceded;
        sums[SUMS * row + REINSTATEMENT] += reinstatement;
        sums[SUMS * row + NET_SQUARED] += (ceded - reinstatement) * (ceded - reinstatement);
        sums[SUMS * row + HITS] += ceded > 0 ? 1 : 0;
    }

    /** Blocks are added in their own order, whichever thread made them. */
    private Outcome outcome(double[][][] blocks, int terms, int years) {
        Doubles sums = Doubles.tabulate(
                blocks[0][terms].length,
                k -> Arrays.stream(blocks).mapToDouble(block -> block[terms][k]).sum());
        return new Outcome(
                Lists.tabulate(layers.length, l -> layerOutcome(sums, l, layers[l].premium(), years)),
                layerOutcome(
                        sums,
                        layers.length,
                        Arrays.stream(layers).mapToDouble(Layer::premium).sum(),
                        years),
                programme.hasFiniteMean() ? sums.last() / years : Double.NaN,
                totals[terms].length > 0 ? new Distribution(totals[terms]) : null);
    }

    private static LayerOutcome layerOutcome(Doubles all, int row, double premium, int years) {
        Doubles sums = all.slice(SUMS * row, SUMS * (row + 1));
        return new LayerOutcome(
                premium,
                sums.get(CEDED) / years,
                deviation(sums.get(CEDED), sums.get(CEDED_SQUARED), years),
                sums.get(REINSTATEMENT) / years,
                deviation(sums.get(CEDED) - sums.get(REINSTATEMENT), sums.get(NET_SQUARED), years),
                (int) sums.get(HITS),
                years);
    }

    private static double deviation(double sum, double squares, int years) {
        return Math.sqrt(Math.max(0, squares - sum * sum / years) / (years - 1));
    }
}
