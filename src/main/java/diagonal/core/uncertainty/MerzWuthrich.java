package diagonal.core.uncertainty;

import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;

/**
 * The error of next year's claims development result (Merz and Wüthrich 2008), and its run-off (2014). It knows no tail.
 *
 * @param runOff the error of each future year's result; the squares add up to Mack's without a tail
 * @param retrospective the error of the observed result as an estimate of the true one
 */
public record MerzWuthrich(List<StandardErrors> runOff, StandardErrors retrospective) {
    /** Next year's result against 0: the solvency view. */
    public StandardErrors prospective() {
        return runOff.get(0);
    }

    /**
     * The one-year error of the total with its tail. The tail factor multiplies the error of the columns. An origin that
     * pays a share of its tail within the year adds that share of the tail's own risk, as in the one-year bootstrap.
     */
    public double withTail(MackParameters parameters) {
        Development development = parameters.development();
        FutureCells cells = new FutureCells(development);
        int tail = development.columns();
        Doubles beforeTail = development.ultimates().map(ultimate -> ultimate / development.tail());
        Doubles seen = Doubles.tabulate(
                beforeTail.size(),
                i -> cells.tailWithin(i, development.axes().step().perYear()));
        double process = seen.times(beforeTail.map(amount -> parameters.stepVariance(tail, amount)))
                .sum();
        double estimation =
                seen.times(beforeTail).sum() * parameters.factorErrors().get(tail);
        return Math.sqrt(Math.pow(development.tail() * prospective().total(), 2) + process + estimation * estimation);
    }

    /** Written for any shape of triangle. Up to a horizon, each column receives new ratios. To first order an origin's
     * ultimate moves with its own new ratio in the columns that it crosses, and with the refitted factor in those still
     * ahead of it. On a square yearly triangle this is the published formula.
     */
    public static MerzWuthrich of(MackParameters parameters) {
        Development development = parameters.development();
        Triangle triangle = development.triangle();
        double[][] amounts = new double[development.columns() + 1][triangle.origins()];
        int lastPeriod = 1;
        for (int i = 0; i < triangle.origins(); i++) {
            amounts[triangle.latestColumn(i)][i] = triangle.latest(i);
            for (int j = triangle.latestColumn(i); j < development.columns(); j++) {
                amounts[j + 1][i] = amounts[j][i] * parameters.factor(j);
                lastPeriod = Math.max(lastPeriod, triangle.axes().period(i, j + 1));
            }
        }
        int perYear = triangle.axes().step().perYear();
        List<StandardErrors> runOff = new ArrayList<>();
        Variances before = new Variances(triangle.origins());
        Variances firstYear = before;
        for (int horizon = perYear; horizon < lastPeriod + perYear; horizon += perYear) {
            Variances upTo = new Variances(triangle.origins());
            double ahead = 1;
            for (int j = development.columns() - 1; j >= 0; j--) {
                upTo.addColumn(parameters, j, amounts[j], ahead, horizon);
                ahead *= parameters.factor(j);
            }
            runOff.add(StandardErrors.ofVariances(
                    Doubles.of(upTo.byOrigin).minus(Doubles.of(before.byOrigin)).toArray(), upTo.total - before.total));
            firstYear = horizon == perYear ? upTo : firstYear;
            before = upTo;
        }
        Doubles own = Doubles.of(firstYear.ownProcess);
        return new MerzWuthrich(
                List.copyOf(runOff),
                StandardErrors.ofVariances(
                        Doubles.of(firstYear.byOrigin).minus(own).toArray(), firstYear.total - own.sum()));
    }

    /** The variance of the change in the ultimates from today to a horizon. */
    private static final class Variances {
        private final double[] byOrigin;
        private final double[] ownProcess;
        private double total;

        Variances(int origins) {
            byOrigin = new double[origins];
            ownProcess = new double[origins];
        }

        /** @param ahead the product of the factors after this column */
        void addColumn(MackParameters parameters, int j, double[] amounts, double ahead, int horizon) {
            double sigma = parameters.sigmas().get(j);
            double error = parameters.factorErrors().get(j);
            if (error == 0) {
                return;
            }
            Development development = parameters.development();
            Axes axes = development.axes();
            double newWeight = 0;
            double crossing = 0;
            double crossingProcess = 0;
            double waiting = 0;
            for (int i = 0; i < amounts.length; i++) {
                if (amounts[i] != 0 && axes.period(i, j + 1) <= horizon) {
                    newWeight += MackParameters.weight(development, j, amounts[i]);
                    crossing += amounts[i];
                    crossingProcess += parameters.stepVariance(j, amounts[i]);
                } else {
                    waiting += amounts[i];
                }
            }
            // The new ratios' share in the refitted factor; that factor then has variance share × se(f)².
            double share = newWeight / (newWeight + sigma * sigma / (error * error));
            double estimation = error * error * ahead * ahead;
            for (int i = 0; i < amounts.length; i++) {
                if (axes.period(i, j + 1) <= horizon) {
                    double process = parameters.stepVariance(j, amounts[i]) * ahead * ahead;
                    ownProcess[i] += process;
                    byOrigin[i] += process + amounts[i] * amounts[i] * estimation;
                } else {
                    byOrigin[i] += amounts[i] * amounts[i] * share * estimation;
                }
            }
            double shared =
                    newWeight == 0 ? 0 : crossing * crossing + 2 * crossing * waiting + share * waiting * waiting;
            total += crossingProcess * ahead * ahead + shared * estimation;
        }
    }
}
