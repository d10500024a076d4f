package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.opinion.OutcomeLaw;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws of a total from its law. What it departs from its mean by falls on the expected flows, in proportion to their size. */
public final class OutcomeDraws implements Bootstrap {
    private final OutcomeLaw law;
    private final double[][] means;
    private final double[][] shares;

    public OutcomeDraws(OutcomeLaw law, CashFlows expected) {
        Doubles sizes = expected.sizes();
        CashFlows weights =
                expected.inStep(sizes.map(size -> sizes.sum() == 0 ? 1.0 / sizes.size() : size / sizes.sum()));
        this.law = law;
        this.means = new double[][] {
            expected.byPeriod().toArray(), expected.byOrigin().toArray()
        };
        this.shares =
                new double[][] {weights.byPeriod().toArray(), weights.byOrigin().toArray()};
    }

    @Override
    public int origins() {
        return means[1].length;
    }

    @Override
    public int periods() {
        return means[0].length;
    }

    @Override
    public Runner runner(UniformRandomProvider random, boolean byOrigin) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        return (payments, reserves) -> {
            double departure = law.outcome(normal.sample()) - law.mean();
            add(payments, 0, departure);
            add(reserves, 1, departure);
            return false;
        };
    }

    private void add(double[] into, int axis, double departure) {
        for (int k = 0; k < into.length; k++) {
            into[k] += means[axis][k] + departure * shares[axis][k];
        }
    }
}
