package diagonal.core.development;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The selected factors of a triangle, with their working, and the chain ladder that they give. */
public final class Development {
    private final Triangle triangle;
    private final DevelopmentChoices choices;
    private final int[][] used;
    private final Doubles chosen;
    private final Doubles steps;
    private final Doubles borrowed;
    private final double[] toUltimate;
    private final List<Notice> notices;

    private Development(
            Triangle triangle,
            DevelopmentChoices choices,
            int[][] used,
            Doubles chosen,
            Doubles steps,
            Doubles borrowed,
            List<Notice> notices) {
        this.borrowed = borrowed;
        this.triangle = triangle;
        this.choices = choices;
        this.used = used;
        this.chosen = chosen;
        this.steps = steps;
        this.toUltimate = toUltimate(steps);
        this.notices = List.copyOf(notices);
    }

    /**
     * Averages each column as chosen and adds the tail. A column with no ratio left, or no volume, gets factor 1 and a
     * warning. Fails for a geometric average of ratios that are not positive, and for a tail that cannot be fitted.
     */
    public static Result<Development> of(Triangle triangle, DevelopmentChoices choices) {
        Borrowing borrowing = choices.borrowing();
        Result<Doubles> lent = borrowing.isUsed()
                ? borrowing.pattern().flatMap(pattern -> pattern.at(triangle.axes()))
                : Result.success(Doubles.EMPTY);
        return lent.flatMap(borrowed -> of(triangle, choices, borrowed));
    }

    private static Result<Development> of(Triangle triangle, DevelopmentChoices choices, Doubles borrowed) {
        Axes axes = triangle.axes();
        List<Notice> notices = new ArrayList<>();
        BitSet[] excluded = excludedRows(triangle, choices, notices);
        int[][] used = new int[triangle.ages() - 1][];
        double[] factors = new double[used.length];
        for (int j = 0; j < used.length; j++) {
            Averaging averaging = choices.averaging(axes.age(j));
            used[j] = averaging.rows(triangle, j, excluded[j]::get);
            if (choices.choice(axes.age(j)) instanceof FactorChoice.Typed typed) {
                factors[j] = typed.factor();
                continue;
            }
            for (int i : used[j]) {
                if (averaging.average() == Average.GEOMETRIC && triangle.ratio(i, j) <= 0) {
                    return Result.failure(DevelopmentNotice.RATIO_NOT_POSITIVE.with(axes.place(i, j)));
                }
            }
            factors[j] = averaging.average().over(triangle, j, used[j]);
            if (choices.borrows(axes.age(j))) {
                factors[j] = Double.isNaN(factors[j])
                        ? borrowed.get(j)
                        : choices.borrowing().blend(factors[j], borrowed.get(j));
            } else if (Double.isNaN(factors[j])) {
                factors[j] = 1;
                notices.add(DevelopmentNotice.EMPTY_COLUMN.with(axes.age(j), axes.age(j + 1)));
            }
        }
        zeroWarnings(triangle, used, notices);
        Doubles chosen = Doubles.of(factors);
        return extended(chosen, axes, choices, borrowed, notices)
                .map(steps -> new Development(triangle, choices, used, chosen, steps, borrowed, notices))
                .flatMap(development -> development.ultimates().allFinite()
                        ? Result.success(development)
                        : Result.failure(DevelopmentNotice.FACTORS_OVERFLOW.with()));
    }

    /** The factors, then the steps of the own tail or of its blend with the borrowed one. */
    static Result<Doubles> extended(
            Doubles factors, Axes axes, DevelopmentChoices choices, Doubles borrowed, List<Notice> notices) {
        int columns = factors.size();
        if (choices.borrowing().reachesTail()
                && choices.borrowing().ownWeight() == 0
                && choices.tail() instanceof TailChoice.Typed
                && !choices.tail().equals(TailChoice.NONE)) {
            notices.add(DevelopmentNotice.TYPED_TAIL_UNUSED.with());
        }
        return Tail.extend(factors, axes, choices.tail(), notices)
                .map(steps -> !choices.borrowing().reachesTail()
                        ? steps
                        : steps.slice(0, columns)
                                .concat(choices.borrowing()
                                        .blendTails(
                                                steps.slice(columns, steps.size()),
                                                borrowed.slice(columns, borrowed.size()))));
    }

    /** The volume-weighted chain ladder on every ratio, with no tail. */
    public static Result<Development> plain(Triangle triangle) {
        return of(triangle, DevelopmentChoices.DEFAULT);
    }

    static BitSet[] excludedRows(Triangle triangle, DevelopmentChoices choices, List<Notice> notices) {
        BitSet[] excluded = new BitSet[triangle.ages()];
        Arrays.setAll(excluded, j -> new BitSet());
        for (Place place : choices.exclusions().keySet()) {
            int i = triangle.axes().row(place.origin());
            int j = triangle.axes().column(place.age());
            if (i >= 0 && j >= 0 && triangle.hasLink(i, j)) {
                excluded[j].set(i);
            } else {
                notices.add(DevelopmentNotice.EXCLUSION_WITHOUT_RATIO.with(place));
            }
        }
        return excluded;
    }

    private static void zeroWarnings(Triangle triangle, int[][] used, List<Notice> notices) {
        List<Place> fromZero = new ArrayList<>();
        for (int j = 0; j < used.length; j++) {
            for (int i : used[j]) {
                if (triangle.at(i, j) == 0 && triangle.at(i, j + 1) != 0) {
                    fromZero.add(triangle.axes().place(i, j));
                }
            }
        }
        if (!fromZero.isEmpty()) {
            notices.add(DevelopmentNotice.STEP_FROM_ZERO.with(fromZero.get(0), fromZero.size()));
        }
        List<Place> nil = IntStream.range(0, triangle.origins())
                .filter(i -> triangle.latest(i) == 0 && triangle.latestColumn(i) < used.length)
                .mapToObj(i -> triangle.axes().place(i, triangle.latestColumn(i)))
                .toList();
        if (!nil.isEmpty()) {
            notices.add(DevelopmentNotice.LATEST_IS_ZERO.with(nil.get(nil.size() - 1), nil.size()));
        }
    }

    static double[] toUltimate(Doubles steps) {
        double[] products = new double[steps.size() + 1];
        products[steps.size()] = 1;
        for (int j = steps.size() - 1; j >= 0; j--) {
            products[j] = products[j + 1] * steps.get(j);
        }
        return products;
    }

    public Triangle triangle() {
        return triangle;
    }

    public Axes axes() {
        return triangle.axes();
    }

    public DevelopmentChoices choices() {
        return choices;
    }

    /** The number of columns of link ratios. */
    public int columns() {
        return used.length;
    }

    /** The origins whose step from column j entered its average. */
    public int[] usedRows(int j) {
        return used[j].clone();
    }

    /** Those of {@link #usedRows} that have a ratio. */
    public int[] ratioRows(int j) {
        return Arrays.stream(used[j]).filter(i -> triangle.at(i, j) != 0).toArray();
    }

    public boolean isUsed(int i, int j) {
        return Arrays.binarySearch(used[j], i) >= 0;
    }

    public Average average(int j) {
        return choices.averaging(axes().age(j)).average();
    }

    /** The average of the used ratios, even where a typed factor or the curve stands in for it; NaN if none. */
    public double measured(int j) {
        return average(j).over(triangle, j, used[j]);
    }

    /** The averaged or typed factors, before a curve replaces any. */
    public Doubles chosenFactors() {
        return chosen;
    }

    /** The lender's factors at this triangle's ages, its tail's included; empty unless some are used. */
    public Doubles borrowed() {
        return borrowed;
    }

    public Doubles factors() {
        return steps.slice(0, columns());
    }

    /** The factors followed by those of the tail's periods. */
    public Doubles steps() {
        return steps;
    }

    /** The selected factor of a step; NaN where the triangle has no such column. */
    public double factorFrom(Age age, Grain step) {
        int j = axes().column(age);
        return j < 0 || j >= columns() || step != axes().step() ? Double.NaN : steps.get(j);
    }

    public double tail() {
        return choices.tail() instanceof TailChoice.Typed typed
                        && !choices.borrowing().reachesTail()
                ? typed.factor()
                : toUltimate[columns()];
    }

    /** The product of the factors from age j on, tail included. */
    public double cumulativeFactor(int j) {
        return toUltimate[j];
    }

    /** The share of the ultimate that is developed at each age, the tail's included. */
    public Doubles developed() {
        return Doubles.of(toUltimate).map(factor -> 1 / factor);
    }

    /** The share developed of each origin. */
    public Doubles developedByOrigin() {
        return Doubles.tabulate(triangle.origins(), i -> 1 / toUltimate[triangle.latestColumn(i)]);
    }

    /** U(i) = L(i) × the remaining factors × the tail. Never floored: falling amounts give negative reserves. */
    public Doubles ultimates() {
        return Doubles.tabulate(triangle.origins(), i -> triangle.latest(i) * toUltimate[triangle.latestColumn(i)]);
    }

    public Doubles reserves() {
        return ultimates().minus(triangle.latest());
    }

    /** The chain ladder's own future increments. */
    public CashFlows flows() {
        return CashFlows.spread(triangle, reserves(), developed());
    }

    public List<Notice> notices() {
        return notices;
    }

    /** On factors that come from elsewhere, the tail's included. */
    public static Result<Development> along(Triangle triangle, Doubles steps) {
        int[][] used = IntStream.range(0, triangle.ages() - 1)
                .mapToObj(j -> Averaging.VOLUME.rows(triangle, j, i -> false))
                .toArray(int[][]::new);
        Doubles all = Doubles.tabulate(Math.max(steps.size(), used.length), j -> steps.getOr(j, 1));
        Development development = new Development(
                triangle,
                DevelopmentChoices.DEFAULT.withTail(new TailChoice.Typed(toUltimate(all)[used.length])),
                used,
                all.slice(0, used.length),
                all,
                Doubles.EMPTY,
                List.of());
        return development.ultimates().allFinite()
                ? Result.success(development)
                : Result.failure(DevelopmentNotice.FACTORS_OVERFLOW.with());
    }
}
