package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Memo;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Projection;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Today's choices, applied to the triangle as it stood some diagonals ago and held against what came next. */
public final class BackTest {
    /**
     * @param choice {@link Contender#SELECTION}, a {@link MethodKey}, or an {@link Averaging} for the chain ladder
     * @param error Σ |actual − expected| / Σ |actual| over every cell tested
     * @param bias Σ (expected − actual) / Σ |actual|: positive where too much was expected
     */
    public record Score(Object choice, double error, double bias) {}

    /** Stands for today's selection in a {@link Score}. */
    public enum Contender {
        SELECTION
    }

    private final SegmentValuation today;
    private final int diagonals;
    private final Kept kept;

    private record Contest(int diagonals, List<Averaging> averages) {}

    private static final class Kept {
        private final Memo<Integer, Result<SegmentValuation>> shortened = new Memo<>();
        private final Memo<Integer, Result<List<Experience>>> tests = new Memo<>();
        private final Memo<Contest, Result<List<Score>>> rankings = new Memo<>();
    }

    public BackTest(RiskValuation risk, int diagonals) {
        this.kept = risk.attachments().get(Kept.class, Kept::new);
        this.today = risk.valuation().settled();
        this.diagonals = diagonals;
    }

    /** A typed ultimate was chosen with hindsight, so the segment's common method takes its place. */
    private Result<SegmentValuation> without(int removed) {
        return kept.shortened.get(removed, () -> {
            Map<Origin, Selection> methods =
                    new HashMap<>(today.segment().ultimates().byOrigin());
            methods.values().removeIf(Selection.Typed.class::isInstance);
            int months = removed * today.axes().step().months();
            Optional<Segment> earlier = today.segment().monthsAgo(months);
            return Result.of(earlier, CloseNotice.TOO_SHORT_TO_TEST.with(removed))
                    .map(shorter -> shorter.withUltimates(shorter.ultimates().withByOrigin(methods)))
                    .map(shorter -> today.whatIf(same -> shorter));
        });
    }

    private Result<Experience> compare(SegmentValuation earlier, Result<Doubles> ultimates, int steps) {
        Measure main = today.data().main();
        if (!today.triangle(main).succeeded()) {
            return today.triangle(main).propagate();
        }
        Triangle full = today.triangle(main).orElseThrow();
        return earlier.triangle(main).flatMap(shorter -> {
            Axes axes = shorter.axes();
            Doubles actual = Doubles.tabulate(axes.size(), i -> {
                int latest = shorter.latestColumn(i);
                boolean projectable = axes.period(i, latest) == 0 && latest + steps < axes.ages();
                return projectable
                        ? full.at(axes.place(i, latest + steps)) - full.at(axes.place(i, latest))
                        : Double.NaN;
            });
            if (actual.stream().allMatch(Double::isNaN)) {
                int months = today.axes().valuationMonth() - axes.valuationMonth();
                return Result.failure(
                        CloseNotice.TOO_SHORT_TO_TEST.with(months / axes.step().months()));
            }
            return ultimates
                    .flatMap(all -> Experience.emergence(earlier, all.minus(shorter.latest())))
                    .map(payments ->
                            Experience.of(earlier, payments, steps * axes.step().months(), actual));
        });
    }

    private Result<Experience> selection(SegmentValuation earlier, int steps) {
        return compare(earlier, earlier.selected().map(SelectedUltimates::ultimates), steps);
    }

    /** All the diagonals removed at once, on the origins that the shorter triangle can project to today. */
    public Result<Experience> whole() {
        return without(diagonals).flatMap(earlier -> selection(earlier, diagonals));
    }

    /** Each diagonal predicted from those before it, oldest first, as far back as the triangle allows. */
    public Result<List<Experience>> byDiagonal() {
        return kept.tests.get(diagonals, this::testEachDiagonal);
    }

    private Result<List<Experience>> testEachDiagonal() {
        List<Experience> tests = new ArrayList<>();
        for (int removed = 1; removed <= diagonals; removed++) {
            Result<Experience> test = without(removed).flatMap(earlier -> selection(earlier, 1));
            if (!test.succeeded()) {
                return tests.isEmpty() ? test.propagate() : Result.success(List.copyOf(tests));
            }
            tests.add(0, test.orElseThrow());
        }
        return Result.success(List.copyOf(tests));
    }

    /** The share of the cells with a range that fell inside it. */
    public double coverage() {
        return byDiagonal()
                .orNaN(tests -> 1
                        - (double) tests.stream().mapToInt(Experience::outside).sum()
                                / tests.stream().mapToInt(Experience::ranged).sum());
    }

    /** Best first, all on the cells of {@link #byDiagonal}. A method that fails on any diagonal is left out. */
    public Result<List<Score>> ranking(List<Averaging> averages, Progress progress) {
        return kept.rankings.get(
                new Contest(diagonals, averages),
                () -> byDiagonal().map(tests -> rank(tests.size(), averages, progress)));
    }

    private List<Score> rank(int tested, List<Averaging> averages, Progress progress) {
        List<Object> choices = Stream.of(List.of(Contender.SELECTION), Methods.keys(), averages)
                .<Object>flatMap(List::stream)
                .toList();
        List<Score> scores = new ArrayList<>();
        for (int k = 0; k < choices.size(); k++) {
            progress.report((double) k / choices.size());
            Object choice = choices.get(k);
            List<Result<Experience>> trials = IntStream.rangeClosed(1, tested)
                    .mapToObj(removed -> without(removed).flatMap(earlier -> trial(earlier, choice)))
                    .toList();
            Result.all(trials).ifSucceeded(all -> scores.add(score(choice, all)));
        }
        return scores.stream()
                .filter(score -> Double.isFinite(score.error()))
                .sorted(Comparator.comparingDouble(score -> (float) score.error()))
                .toList();
    }

    private Result<Experience> trial(SegmentValuation earlier, Object choice) {
        if (choice instanceof MethodKey key) {
            return compare(earlier, earlier.projection(key).map(Projection::ultimates), 1);
        } else if (choice instanceof Averaging averaging) {
            Measure main = earlier.data().main();
            UltimateChoices chainLadder = UltimateChoices.DEFAULT.withCommon(Selection.of(MethodKey.chainLadder(main)));
            UnaryOperator<DevelopmentChoices> averaged =
                    old -> old.withAveraging(averaging).withColumns(Map.of());
            return selection(
                    earlier.whatIf(
                            segment -> segment.withChoices(main, averaged).withUltimates(chainLadder)),
                    1);
        }
        return selection(earlier, 1);
    }

    private static Score score(Object choice, List<Experience> trials) {
        List<Experience.Cell> cells =
                trials.stream().flatMap(trial -> trial.cells().stream()).toList();
        Doubles excess = Doubles.tabulate(
                cells.size(), k -> cells.get(k).expected() - cells.get(k).actual());
        double size =
                cells.stream().mapToDouble(cell -> Math.abs(cell.actual())).sum();
        return new Score(choice, excess.map(Math::abs).sum() / size, excess.sum() / size);
    }
}
