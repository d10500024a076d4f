package diagonal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.study.Close;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.ExposureData;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.PassedTime;
import diagonal.valuation.close.Signing;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.risk.Samples;
import diagonal.valuation.segment.SegmentValuation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangles and studies for tests, built without the importer so that a fault there does not hide one here. */
public final class Fixtures {
    public static final Words ENGLISH = new Words(Language.ENGLISH);
    public static final Words FRENCH = new Words(Language.FRENCH);
    public static final String B = "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230 / 140";
    public static final Doubles SHOCK = Doubles.of(0.064, 0.034, 0.01, 0.002);

    public static final Stamp STAMP = new Stamp(Instant.parse("2025-01-15T09:30:00Z"), "actuary");

    private Fixtures() {}

    public static Path data(String name) {
        return Path.of(name.equals("company") ? "samples" : "src/test/resources/data", name + ".csv");
    }

    /** Other people's files, which a fresh clone does not have. */
    public static Path external(String name) {
        String folder = System.getProperty("diagonal.external", "");
        assumeTrue(!folder.isBlank(), "diagonal.external is not set");
        return Path.of(folder, name);
    }

    public static List<String[]> csv(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Yearly origins from 2020, split by "/"; "?" is an empty cell. */
    public static Triangle triangle(String rows) {
        return triangle(rows, Grain.YEAR);
    }

    public static Triangle triangle(String rows, Grain step) {
        List<String[]> cells =
                Stream.of(rows.split("/")).map(row -> row.strip().split(" +")).toList();
        return of(
                IntStream.range(0, cells.size())
                        .mapToObj(i -> Origin.year(2020 + i))
                        .toList(),
                step,
                cells);
    }

    private static Triangle of(List<Origin> origins, Grain step, List<String[]> cells) {
        int ages = cells.stream().mapToInt(row -> row.length).max().orElseThrow();
        int valuation = IntStream.range(0, cells.size())
                .map(i -> origins.get(i).startMonth() + cells.get(i).length * step.months())
                .max()
                .orElseThrow();
        return Triangle.cumulative(
                new Axes(origins, new Age(step.months()), step, ages, valuation),
                (i, j) -> j >= cells.get(i).length || cells.get(i)[j].equals("?")
                        ? Double.NaN
                        : Double.parseDouble(cells.get(i)[j]));
    }

    public static Triangle read(Path file) {
        List<String[]> lines = csv(file);
        List<String[]> body = lines.subList(1, lines.size());
        Triangle written = of(
                body.stream()
                        .map(line -> Origin.year(Integer.parseInt(line[0])))
                        .toList(),
                lines.get(0)[1].equals("3") ? Grain.QUARTER : Grain.YEAR,
                body.stream()
                        .map(line -> Stream.of(line)
                                .skip(1)
                                .takeWhile(cell -> !cell.isEmpty())
                                .toArray(String[]::new))
                        .toList());
        return file.toString().contains("incremental") ? Triangle.incremental(written.axes(), written::at) : written;
    }

    public static Triangle read(String name) {
        return read(data(name));
    }

    public static Map<Origin, Double> column(Path file, int column) {
        return csv(file).stream()
                .skip(1)
                .collect(Collectors.toMap(
                        line -> Origin.year(Integer.parseInt(line[0])), line -> Double.valueOf(line[column])));
    }

    public static ExposureData exposure(Path file) {
        return ExposureData.of(new Exposure(column(file, 1)), null);
    }

    public static List<EconomicSeries> frenchIndices() {
        return List.of(
                new EconomicSeries("construction cost", column(data("french-indices"), 1)),
                new EconomicSeries("consumer prices", column(data("french-indices"), 2)));
    }

    public static Dataset dataset(Triangle triangle) {
        return Dataset.of(triangle, Basis.CUMULATIVE, null);
    }

    public static Segment segment(Triangle paid) {
        return Segment.of("Book", Measure.PAID, dataset(paid));
    }

    public static Segment perClaim(String name) {
        return segment(read(name)).withInflation(InflationChoices.DEFAULT.withPerClaim(true));
    }

    public static Segment decennial() {
        return segment(read("decennial-paid"))
                .withTriangle(Measure.INCURRED, dataset(read("decennial-incurred")))
                .withTriangle(Measure.BY_OPENING, dataset(read("decennial-by-opening")))
                .withExposure(Exposure.Kind.PREMIUM, exposure(data("decennial-premium")));
    }

    public static Segment liability() {
        return segment(read("liability-paid"))
                .withTriangle(Measure.INCURRED, dataset(read("liability-incurred")))
                .withTriangle(Measure.REPORTED_COUNTS, dataset(read("liability-counts")))
                .withExposure(Exposure.Kind.PREMIUM, exposure(data("liability-premium")))
                .withExposure(Exposure.Kind.CLAIMS, exposure(data("liability-claims")))
                .withUltimates(UltimateChoices.DEFAULT.withOptions(MethodOptions.DEFAULT.withLossRatio(0.7)));
    }

    public static Segment selecting(Segment segment, String method, Measure measure) {
        return segment.withUltimates(segment.ultimates().selectingForAll(Selection.of(new MethodKey(method, measure))));
    }

    public static Segment withOptions(Segment segment, UnaryOperator<MethodOptions> change) {
        return segment.withUltimates(
                segment.ultimates().withOptions(change.apply(segment.ultimates().options())));
    }

    public static Scenario excess(Doubles rates) {
        return Scenario.of("Excess", new Scenario.Future.Excess(rates));
    }

    public static SegmentValuation value(Segment segment) {
        return value(segment, excess(Doubles.EMPTY));
    }

    public static SegmentValuation value(Segment segment, Scenario scenario) {
        return new SegmentValuation(segment, scenario, Economy.DEFAULT);
    }

    public static RiskValuation risk(SegmentValuation valuation, int runs) {
        return new RiskValuation(valuation, new RunPlan(runs, 7), new Samples(2));
    }

    public static Study study(Scenario scenario, Segment... segments) {
        Study study = Study.empty(List.of(scenario)).withRuns(new RunPlan(2000, 1));
        for (Segment segment : segments) {
            study = study.adding(segment);
        }
        return study;
    }

    /** The study at its next close, with each segment's data replaced. */
    public static Study rolled(Study study, UnaryOperator<Segment> data) {
        Close close = new Signing(Valuation.of(study)).close(STAMP, Progress.IGNORED);
        return PassedTime.applied(Valuation.of(study), study.withSegments(Lists.map(study.segments(), data)))
                .changingHistory(history -> history.after(close));
    }

    public static Study signed(Study study, int id) {
        Segment segment = study.segment(id).orElseThrow();
        return study.changingHistory(history -> history.signing(
                segment, new SignOff(STAMP, "Agreed", new Signing(Valuation.of(study)).of(segment, Progress.IGNORED))));
    }

    /** The segment's data some diagonals ago. */
    public static Segment shortened(Segment segment, int diagonals) {
        Map<Measure, Dataset> triangles = new HashMap<>(segment.triangles());
        triangles.replaceAll((measure, data) ->
                Dataset.of(data.current().withoutDiagonals(diagonals).orElseThrow(), data.basis(), null));
        return segment.withTriangles(triangles);
    }

    /** "2004:3" is the step of 2004 from its third year to its fourth. */
    public static List<Place> ratios(String... names) {
        return Stream.of(names)
                .map(name -> name.split(":"))
                .map(parts ->
                        new Place(Origin.year(Integer.parseInt(parts[0])), new Age(12 * Integer.parseInt(parts[1]))))
                .toList();
    }

    /** A noisy paid triangle with positive increments, on any number of origins and ages. */
    public static Triangle random(long seed, int origins, int ages) {
        Random random = new Random(seed);
        double decay = Math.pow(0.03, 1.0 / ages);
        return Triangle.incremental(
                Axes.regular(Origin.year(2024 - origins), origins, Grain.YEAR, Math.min(ages, origins)),
                (i, j) -> Math.rint(
                        1e6 * Math.pow(decay, j) * Math.pow(1.03, i + j) * Math.exp(0.15 * random.nextGaussian())));
    }

    public static void assertClose(Doubles expected, Doubles actual, double tolerance) {
        assertArrayEquals(expected.toArray(), actual.toArray(), tolerance);
    }

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }

    public static List<NoticeKind> kinds(Collection<Notice> notices) {
        return notices.stream().map(Notice::kind).toList();
    }

    public static NoticeKind failure(Result<?> result) {
        Notice cause = result.problem().orElseThrow(() -> new AssertionError("Expected a failure"));
        while (cause.detail(Notice.class).isPresent()) {
            cause = cause.detail(Notice.class).orElseThrow();
        }
        return cause.kind();
    }
}
