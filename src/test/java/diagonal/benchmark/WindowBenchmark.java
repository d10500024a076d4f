package diagonal.benchmark;

import static diagonal.Fixtures.random;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;

import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.Scenario;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Ifrs17Choices;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds from a gesture on a 40 × 40 triangle until the real window has the answer styled and laid out, with
 * percentiles. Gestures follow each other at once, so each also has to interrupt the last one's simulation. Needs a display.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-Dprism.order=sw"})
@Warmup(iterations = 8, time = 4)
@Measurement(iterations = 2, time = 5)
public class WindowBenchmark {
    private final LiveWindow window = new LiveWindow();
    private Workspace workspace;
    private int gestures;

    @Setup(Level.Trial)
    public void open() throws IOException {
        Path folder = Files.createTempDirectory("window");
        Segment segment = segment(random(1, 40, 40)).withInflation(InflationChoices.DEFAULT.withPerClaim(true));
        Study study = study(Scenario.of("Recent", new Scenario.Future.RecentTrend(4)), segment)
                .withRuns(RunPlan.DEFAULT);
        Path file = StudyFile.save(folder.resolve("large.diagonal"), study)
                .orElseThrow()
                .path();
        window.start();
        window.open(file);
        window.goTo("workbench");
        workspace = window.workspace();
    }

    @TearDown(Level.Trial)
    public void close() {
        window.close();
    }

    private void gesture(String card, Runnable edit) {
        gestures++;
        window.gesture(card, edit);
    }

    private void toggle() {
        Place ratio = new Place(Origin.year(1984 + gestures % 29), new Age(12 * (1 + gestures % 7)));
        workspace.session().development().change("edit.exclusion", choices -> choices.toggling(List.of(ratio)));
    }

    private void drag() {
        workspace
                .session()
                .inflation()
                .change(
                        "setting.span",
                        choices -> choices.withLoess(Loess.DEFAULT.withSpan(0.3 + 0.05 * (gestures % 13))));
    }

    @Benchmark
    public void exclusionToTilesAndCharts() {
        gesture("ultimates", this::toggle);
    }

    @Benchmark
    public void exclusionToFirstDistribution() {
        gesture("distribution", this::toggle);
    }

    @Benchmark
    public void exclusionToAllRuns() {
        gesture("ultimates", this::toggle);
        window.awaitIdle();
    }

    @Benchmark
    public void spanToAllRuns() {
        gesture("ultimates", this::drag);
        window.awaitIdle();
    }

    private void onPage(String page) {
        if (gestures == 0) {
            window.goTo(page);
        }
    }

    @Benchmark
    public void exclusionToEveryMethod() {
        onPage("ultimates");
        gesture("ultimates", this::toggle);
    }

    private void changeIfrs17(UnaryOperator<Ifrs17Choices> change) {
        onPage("ifrs17");
        gesture(
                "discounted",
                () -> workspace
                        .session()
                        .study()
                        .change("setting.level", study -> study.withIfrs17(change.apply(study.ifrs17()))));
    }

    @Benchmark
    public void confidenceLevel() {
        changeIfrs17(choices -> choices.withLevel(0.6 + 0.02 * (gestures % 12)));
    }

    @Benchmark
    public void discountCurve() {
        changeIfrs17(choices -> choices.withCurve(DiscountCurve.flat(0.0001 * gestures)));
    }
}
