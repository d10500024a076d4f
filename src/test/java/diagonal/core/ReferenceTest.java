package diagonal.core;

import static diagonal.Fixtures.dataset;
import static diagonal.Fixtures.exposure;
import static diagonal.Fixtures.external;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.risk;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.value;
import static diagonal.Fixtures.withOptions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.diagnostics.RankTest;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Projection;
import diagonal.core.reserving.ReservingNotice;
import diagonal.core.statistics.Distribution;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.MackParameters;
import diagonal.core.uncertainty.MerzWuthrich;
import diagonal.core.uncertainty.PoissonModel;
import diagonal.io.FileNames;
import diagonal.study.Earning;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The results of R ChainLadder 0.2.21 and chainladder-python 0.10.0 on 27 published triangles, and R's loess. */
class ReferenceTest {
    /** Where we differ on purpose; docs/validation.md gives the reasons. */
    private static final List<String> OTHER_CONVENTION = List.of(
            "infinite ratio",
            "how zero sigmas enter",
            "no curve is fitted",
            "reset to 1",
            "even where they do not bracket");

    /** R does not centre its residuals, which moves its mean by up to this share. */
    private static final double UNCENTRED = 0.005;

    private record Block(String triangle, JsonNode json) {
        String id() {
            return json.path("id").asText();
        }

        JsonNode option(String name) {
            return json.path("options").path(name);
        }

        boolean notes(String text) {
            return json.path("notes").toString().contains(text);
        }

        boolean fromR() {
            return json.path("peer").asText().startsWith("R");
        }

        Doubles expected(String name) {
            return numbers(json.path("results").path(name));
        }

        /** The tolerance applies to the largest gap over the largest magnitude. */
        void check(String name, Doubles actual, double tolerance) {
            Doubles expected = expected(name);
            assertArrayEquals(
                    expected.toArray(),
                    actual.toArray(),
                    tolerance * expected.map(Math::abs).stream().max().orElseThrow() + 1e-9,
                    this + " " + name);
        }

        void check(String name, double actual, double tolerance) {
            check(name, Doubles.of(actual), tolerance);
        }

        @Override
        public String toString() {
            return triangle + " " + id() + (fromR() ? " R" : " Python");
        }
    }

    private static Doubles numbers(JsonNode node) {
        return node.isArray()
                ? Doubles.tabulate(node.size(), k -> node.get(k).asDouble())
                : Doubles.of(node.asDouble());
    }

    private static JsonNode file(Path path) {
        try {
            return new ObjectMapper().readTree(path.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<DynamicTest> each(String ids, Predicate<Block> wanted, Consumer<Block> test)
            throws IOException {
        List<Block> blocks = new ArrayList<>();
        try (Stream<Path> files = Files.list(external("reference/expected"))) {
            files.sorted()
                    .forEach(path -> file(path)
                            .path("blocks")
                            .forEach(json -> blocks.add(new Block(FileNames.stem(FileNames.nameOf(path)), json))));
        }
        blocks.removeIf(block -> !block.id().matches(ids)
                || !block.json().path("status").asText().equals("ok")
                || OTHER_CONVENTION.stream().anyMatch(block::notes)
                || !wanted.test(block));
        assertFalse(blocks.isEmpty(), ids);
        return blocks.stream().map(block -> dynamicTest(block.toString(), () -> test.accept(block)));
    }

    private static Stream<DynamicTest> each(String ids, Consumer<Block> test) throws IOException {
        return each(ids, block -> true, test);
    }

    private static Triangle triangleOf(String name) {
        return read(external("reference/triangles/" + name + ".csv"));
    }

    private static DevelopmentChoices choices(Block block) {
        Triangle triangle = triangleOf(block.triangle());
        Axes axes = triangle.axes();
        Average average = block.option("average").isTextual()
                ? Average.valueOf(block.option("average").asText().toUpperCase(Locale.ROOT))
                : List.of(Average.SIMPLE, Average.VOLUME, Average.REGRESSION)
                        .get(block.option("alpha").asInt(1));
        List<Place> excluded = new ArrayList<>();
        int unit = axes.step() == Grain.YEAR ? 12 : 1;
        block.option("excluded")
                .forEach(one -> excluded.add(new Place(
                        Origin.year(one.path("origin").asInt()),
                        new Age(unit * one.path("development").asInt()))));
        // A peer that leaves out the steps from zero has in effect excluded them.
        for (int i = 0;
                i < axes.size() && (block.id().endsWith("left_out") || block.notes("from zero are left out"));
                i++) {
            for (int j = 0; triangle.hasLink(i, j); j++) {
                if (triangle.at(i, j) == 0) {
                    excluded.add(axes.place(i, j));
                }
            }
        }
        TailChoice tail = block.id().endsWith("tail_fitted")
                ? TailChoice.Fitted.of(TailCurve.EXPONENTIAL)
                : block.option("tail").isMissingNode() ? TailChoice.NONE : new TailChoice.Typed(1.05);
        return DevelopmentChoices.DEFAULT
                .withAveraging(new Averaging(
                        average,
                        block.option("last").asInt() + block.option("n_periods").asInt(),
                        block.option("drop_high").asInt() > 0,
                        block.option("drop_low").asInt() > 0))
                .withTail(tail)
                .excluding(excluded);
    }

    private static Development development(Block block) {
        return Development.of(triangleOf(block.triangle()), choices(block)).orElseThrow();
    }

    private static MackOptions mackOptions(Block block) {
        boolean logLinear = block.id().contains("loglinear") && !block.notes("rejected");
        MackOptions options = MackOptions.DEFAULT.withSigmaRule(
                logLinear ? MackOptions.SigmaRule.LOG_LINEAR : MackOptions.SigmaRule.MACK);
        return block.id().endsWith("tail_given")
                ? options.withTailSigma(block.option("tail.sigma").asDouble())
                        .withTailError(block.option("tail.se").asDouble())
                : options;
    }

    private static Segment segmentOf(Block block) {
        Segment segment = segment(triangleOf(block.triangle()))
                .withChoices(Measure.PAID, old -> choices(block))
                .withRisk(RiskChoices.DEFAULT.withMack(mackOptions(block)));
        Path premium = external("reference/triangles/" + block.triangle() + ".premium.csv");
        // The peers take a premium as it stands.
        return Files.exists(premium)
                ? segment.withEarning(Earning.DEFAULT.withPremiumIs(Earning.PremiumBasis.WHOLE))
                        .withExposure(Exposure.Kind.PREMIUM, exposure(premium))
                : segment;
    }

    private static Projection project(Segment segment, String method, Measure measure) {
        return value(segment).projection(new MethodKey(method, measure)).orElseThrow();
    }

    @TestFactory
    Stream<DynamicTest> chainLadder() throws IOException {
        return each("chain_ladder\\..*", block -> {
            block.check("f", development(block).factors(), 1e-9);
            block.check("reserve", development(block).reserves(), 1e-9);
        });
    }

    @TestFactory
    Stream<DynamicTest> mack() throws IOException {
        // "independence" is another estimator, which we do not offer.
        return each("mack\\.(?!independence).*", block -> !block.notes("zero cells are kept"), block -> {
            Mack mack = Mack.of(development(block), mackOptions(block)).orElseThrow();
            block.check("se", mack.errors().byOrigin(), 1e-7);
            block.check("total_process_se", mack.process().total(), 1e-7);
            block.check("total_parameter_se", mack.parameter().total(), 1e-7);
        });
    }

    @TestFactory
    Stream<DynamicTest> merzWuthrich() throws IOException {
        return each("cdr\\..*", block -> {
            MerzWuthrich oneYear = MerzWuthrich.of(
                    MackParameters.of(development(block), mackOptions(block)).orElseThrow());
            block.check("one_year_se", oneYear.prospective().byOrigin(), 1e-7);
            block.check("total_one_year_se", oneYear.prospective().total(), 1e-7);
            if (block.id().endsWith("mack")) {
                block.check(
                        "total_runoff_se",
                        Doubles.tabulate(
                                block.expected("total_runoff_se").size(),
                                k -> k < oneYear.runOff().size()
                                        ? oneYear.runOff().get(k).total()
                                        : 0),
                        1e-6);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> poisson() throws IOException {
        return each("odp\\..*", block -> {
            PoissonModel model = PoissonModel.of(development(block)).orElseThrow();
            double tolerance = block.id().endsWith("plain_glm") ? 1e-6 : 1e-3;
            block.check("phi", model.dispersion(), tolerance);
            block.check("se", model.predictionErrors().orElseThrow().byOrigin(), tolerance);
            block.check("total_se", model.predictionErrors().orElseThrow().total(), tolerance);
        });
    }

    @TestFactory
    Stream<DynamicTest> poissonBootstrap() throws IOException {
        int runs = 20_000;
        return each("bootstrap\\.gamma", block -> {
            Distribution ours = new Distribution(risk(value(segmentOf(block)), runs)
                    .sample(RiskChoices.Model.POISSON, Progress.IGNORED)
                    .orElseThrow()
                    .totals());
            double errors = 4 * Math.sqrt(1 + block.option("sims").asDouble() / runs);
            assertEquals(
                    block.expected("total_sd").get(0),
                    ours.standardDeviation(),
                    errors * block.expected("mc_se_total_sd").get(0),
                    block + " sd");
            assertEquals(
                    block.expected("total_mean").get(0),
                    ours.mean(),
                    errors * block.expected("mc_se_total_mean").get(0) + UNCENTRED * ours.mean(),
                    block + " mean");
        });
    }

    @TestFactory
    Stream<DynamicTest> tails() throws IOException {
        return each("tail\\..*", block -> {
            Triangle triangle = triangleOf(block.triangle());
            TailCurve curve = TailCurve.valueOf(
                    block.id().substring(5).replace("_from3", "").toUpperCase(Locale.ROOT));
            Set<Age> leftOut = IntStream.range(
                            0, block.option("first_factor_fitted").asInt(1) - 1)
                    .mapToObj(triangle.axes()::age)
                    .collect(Collectors.toSet());
            Result<Development> ours = Development.of(
                    triangle,
                    choices(block)
                            .withTail(
                                    TailChoice.Fitted.of(curve).withPeriods(100).withLeftOut(leftOut)));
            double decay = block.expected("slope").get(0) * (curve == TailCurve.WEIBULL ? 1 : -1);
            assertEquals(
                    decay > 0, ours.succeeded(), block + ": we refuse the curves that do not decay, and only those");
            ours.toOptional().ifPresent(development -> block.check("tail", development.tail(), 1e-9));
        });
    }

    @TestFactory
    Stream<DynamicTest> methodsOnPremium() throws IOException {
        return each("(bornhuetter_ferguson|benktander|cape_cod)\\..*|additive.volume", block -> {
            Segment segment = withOptions(
                    segmentOf(block),
                    options -> options.withLossRatio(0.7)
                            .withCapeCodTrend(block.option("trend").asDouble())
                            .withCapeCodDecay(block.option("decay").asDouble(1)));
            block.check(
                    "ultimate",
                    project(segment, block.id().split("\\.")[0].replace('_', '-'), Measure.PAID)
                            .ultimates(),
                    1e-9);
        });
    }

    @TestFactory
    Stream<DynamicTest> clark() throws IOException {
        // On quarters, both peers leave out the paper's allowance for the part of the year not yet earned.
        return each("clark_.*", block -> !block.triangle().startsWith("q"), block -> {
            Age end = block.option("maxage").isNumber()
                    ? new Age(12 * block.option("maxage").asInt())
                    : null;
            GrowthCurve curve = block.id().contains("weibull") ? GrowthCurve.WEIBULL : GrowthCurve.LOG_LOGISTIC;
            Segment segment = withOptions(
                    segmentOf(block).withDevelopment(Map.of()),
                    options -> options.withGrowthCurve(curve).withGrowthEnd(end));
            Result<Projection> result = value(segment)
                    .projection(new MethodKey(block.id().contains("ldf") ? "clark" : "clark-cape-cod", Measure.PAID));
            if (block.expected("theta").get(0) > 100) {
                assertEquals(
                        ReservingNotice.NOT_CONVERGED, failure(result), block + ": a scale of centuries is no maximum");
                return;
            }
            Projection fit = result.orElseThrow();
            double omega = fit.working().get("omega").get(0);
            double theta = fit.working().get("theta").get(0);
            if (Math.abs(omega / block.expected("omega").get(0) - 1)
                            + Math.abs(theta / block.expected("theta").get(0) - 1)
                    < 0.001) {
                block.check("total_ultimate", fit.ultimates().sum(), 0.005);
            } else {
                assertTrue(
                        likelihood(block, curve, omega, theta)
                                > likelihood(
                                        block,
                                        curve,
                                        block.expected("omega").get(0),
                                        block.expected("theta").get(0)),
                        block + ": the peer's optimiser must have stopped short");
            }
        });
    }

    /** Σ X ln μ − μ, with the levels that are best for this curve. */
    private static double likelihood(Block block, GrowthCurve curve, double omega, double theta) {
        Triangle triangle = triangleOf(block.triangle());
        IntToDoubleFunction share = j -> j < 0 ? 0 : curve.share(j + 0.5, omega, theta);
        Doubles developed = Doubles.tabulate(triangle.origins(), i -> share.applyAsDouble(triangle.latestColumn(i)));
        Doubles levels = block.id().contains("ldf")
                ? triangle.latest().times(developed.map(p -> 1 / p))
                : value(segmentOf(block))
                        .premium()
                        .map(premium -> premium.map(e -> e
                                * triangle.latest().sum()
                                / premium.times(developed).sum()))
                        .orElseThrow();
        double sum = 0;
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j <= triangle.latestColumn(i); j++) {
                double mean = levels.get(i) * (share.applyAsDouble(j) - share.applyAsDouble(j - 1));
                sum += mean == 0 ? 0 : triangle.increment(i, j) * Math.log(mean) - mean;
            }
        }
        return sum;
    }

    @TestFactory
    Stream<DynamicTest> munich() throws IOException {
        return each("munich\\.sigma_(mack|loglinear)", block -> {
            Segment segment = segmentOf(block)
                    .withTriangle(
                            Measure.INCURRED,
                            dataset(triangleOf(block.option("incurred").asText())));
            block.check(
                    "ultimate_paid", project(segment, "munich", Measure.PAID).ultimates(), 1e-9);
            block.check(
                    "ultimate_incurred",
                    project(segment, "munich", Measure.INCURRED).ultimates(),
                    1e-9);
        });
    }

    @TestFactory
    Stream<DynamicTest> berquistSherman() throws IOException {
        return each("berquist_sherman\\..*", block -> {
            String book = block.triangle().startsWith("Auto") ? "AutoBI" : "MedMal";
            Segment segment = segment(triangleOf(book + "Paid"))
                    .withTriangle(Measure.REPORTED_COUNTS, dataset(triangleOf(book + "ReportedCounts")))
                    .withTriangle(
                            Measure.CLOSED_COUNTS,
                            dataset(triangleOf(book.equals("AutoBI") ? "AutoBIClosed" : "MedMalClosedCounts")))
                    .withTriangle(Measure.INCURRED, dataset(triangleOf(block.triangle())));
            Measure measure = block.id().endsWith("adequacy") ? Measure.INCURRED : Measure.PAID;
            block.check(
                    "ultimate",
                    project(withOptions(segment, options -> options.withCaseTrend(0.15)), "berquist-sherman", measure)
                            .ultimates(),
                    1e-9);
        });
    }

    @TestFactory
    Stream<DynamicTest> rankTests() throws IOException {
        // A step from zero has no ratio for us, while the peers rank it, each in its own way.
        return each("test\\.(calendar_year|factor_correlation)", block -> !block.notes("zero"), block -> {
            boolean calendar = block.id().endsWith("year");
            RankTest test = calendar
                    ? RankTest.calendarYears(development(block))
                    : RankTest.correlatedFactors(development(block));
            block.check(calendar ? "z" : "t", test.statistic(), 1e-9);
            block.check("variance", test.variance(), 1e-9);
            assertEquals(block.json().path("results").path("significant").asBoolean(), test.rejects());
        });
    }

    @TestFactory
    Stream<DynamicTest> loess() throws IOException {
        JsonNode series = file(external("reference/expected/loess.json")).path("series");
        return each("loess\\..*", block -> {
            JsonNode points = series.path(block.option("series").asText());
            Loess loess = new Loess(
                    block.option("span").asDouble(),
                    block.option("degree").asInt(),
                    block.option("family").asText().equals("symmetric"));
            Doubles x = numbers(points.path("x"));
            block.check("fitted", loess.fit(x, numbers(points.path("y")), x), 1e-8);
            block.check("predicted", loess.fit(x, numbers(points.path("y")), numbers(block.option("predict_x"))), 1e-8);
        });
    }
}
