package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * For every link ratio, the change in the chain-ladder reserve if it alone were toggled: excluded if it is included,
 * and put back if it is excluded. Only its column's factor moves, so no ratio costs a whole projection.
 */
public final class Influence {
    /** Above this many cells, a fitted tail is held fixed instead of being refitted for each ratio. */
    private static final int MOST_CELLS_REFITTED = 130 * 130;

    private final Development development;
    private final double[][] changes;

    public record Effect(Place ratio, double change) {}

    public Influence(Development development) {
        this.development = development;
        Triangle triangle = development.triangle();
        Axes axes = triangle.axes();
        DevelopmentChoices choices = development.choices();
        BitSet[] excluded = Development.excludedRows(triangle, choices, new ArrayList<>());
        double[] latestByColumn = new double[triangle.ages()];
        for (int i = 0; i < triangle.origins(); i++) {
            latestByColumn[triangle.latestColumn(i)] += triangle.latest(i);
        }
        boolean refit = choices.tail() instanceof TailChoice.Fitted
                && triangle.origins() * triangle.ages() <= MOST_CELLS_REFITTED;
        double ultimate = development.ultimates().sum();
        changes = new double[triangle.origins()][development.columns()];
        double reaching = 0;
        for (int j = 0; j < development.columns(); j++) {
            // The projected amounts that go through column j.
            reaching = (j == 0 ? 0 : reaching * development.steps().get(j - 1)) + latestByColumn[j];
            if (!(choices.choice(axes.age(j)) instanceof Averaging averaging)) {
                continue;
            }
            BitSet out = excluded[j];
            for (int row : averaging.window(triangle, j)) {
                double toggled = averaging
                        .average()
                        .over(triangle, j, averaging.rows(triangle, j, i -> out.get(i) != (i == row)));
                double lent = development.borrowed().getOr(j, 1);
                double factor = !choices.borrows(axes.age(j))
                        ? (Double.isNaN(toggled) ? 1 : toggled)
                        : Double.isNaN(toggled) ? lent : choices.borrowing().blend(toggled, lent);
                double move = factor - development.chosenFactors().get(j);
                if (move != 0) {
                    changes[row][j] = refit
                            ? refittedUltimate(j, factor, latestByColumn) - ultimate
                            : move * reaching * development.cumulativeFactor(j + 1);
                }
            }
        }
    }

    private double refittedUltimate(int column, double factor, double[] latestByColumn) {
        double[] factors = development.chosenFactors().toArray();
        factors[column] = factor;

        Doubles latest = Doubles.of(latestByColumn);
        return Development.extended(
                        Doubles.of(factors),
                        development.axes(),
                        development.choices(),
                        development.borrowed(),
                        new ArrayList<>())
                .orNaN(steps ->
                        latest.times(Doubles.of(Development.toUltimate(steps))).sum());
    }

    /** NaN where the toggle would leave a tail that cannot be fitted. */
    public double at(int i, int j) {
        return changes[i][j];
    }

    /** The included ratios that move the reserve most, largest first. */
    public List<Effect> largest(int count) {
        return largest(count, false);
    }

    /** The same, with the excluded ratios too. */
    public List<Effect> largestToggles(int count) {
        return largest(count, true);
    }

    private List<Effect> largest(int count, boolean all) {
        List<Effect> effects = new ArrayList<>();
        for (int j = 0; j < development.columns(); j++) {
            for (int i = 0; i < changes.length; i++) {
                if (Math.abs(changes[i][j]) > 0 && (all || development.isUsed(i, j))) {
                    effects.add(new Effect(development.axes().place(i, j), changes[i][j]));
                }
            }
        }
        effects.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.change())));
        return List.copyOf(effects.subList(0, Math.min(count, effects.size())));
    }
}
