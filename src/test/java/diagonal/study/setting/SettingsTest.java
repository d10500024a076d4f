package diagonal.study.setting;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.perClaim;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.selecting;
import static diagonal.Fixtures.signed;
import static diagonal.Fixtures.study;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import diagonal.Judgements;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.Listing;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.TailChoice;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.ifrs17.Route;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.treaty.Severity;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Language;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.exhibit.audit.Journal;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Adjustment;
import diagonal.study.AmountScale;
import diagonal.study.BookingChoices;
import diagonal.study.Derivation;
import diagonal.study.Earning;
import diagonal.study.Economy;
import diagonal.study.Exchange;
import diagonal.study.InflationChoices;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.Acceptance;
import diagonal.study.history.Booked;
import diagonal.study.history.JournalEntry;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each declared setting in turn, so that one that is added is tested with no more ado. */
class SettingsTest {
    private static final List<Study> DONORS = LongStream.range(0, 30)
            .mapToObj(seed -> new Judgements(seed).study())
            .toList();
    private static final Scenario TYPED = Scenario.of("Central", new Scenario.Future.Typed(Doubles.of(0.05)));

    /** Between them they read every shared assumption that can reach a signed figure. */
    private static final List<Study> SIGNED = List.of(
            signedUnder(TYPED, segment -> segment),
            signedUnder(
                    TYPED,
                    segment ->
                            RiskSettings.RANDOM_INFLATION.set(RiskSettings.ROUTE.set(segment, Route.BOOTSTRAP), true)),
            signedUnder(TYPED, segment -> RiskSettings.RANDOM_INFLATION.set(segment, true)),
            signedUnder(
                    TYPED,
                    segment -> RiskSettings.ROUTE
                            .set(segment, Route.ONE_YEAR)
                            .withChoices(Measure.PAID, own -> own.withTail(new TailChoice.Typed(1.05)))),
            signedUnder(
                    TYPED.withEmbedded(new Scenario.Embedded.Market()),
                    segment -> RiskSettings.ROUTE.set(segment, Route.COST_OF_CAPITAL)),
            signedUnder(TYPED.withFuture(new Scenario.Future.Indices(0)), segment -> segment),
            signedUnder(TYPED.withFuture(new Scenario.Future.MeanOfPaths()), segment -> segment),
            signedUnder(
                    TYPED,
                    segment -> InflationSettings.DEFLATOR.set(
                            selecting(segment, "as-if", Measure.PAID), new InflationChoices.Deflator.Series("long"))));

    @TempDir
    Path folder;

    private static EconomicSeries longSeries(double growth) {
        return new EconomicSeries(
                "long",
                IntStream.range(2000, 2024)
                        .boxed()
                        .collect(Collectors.toMap(Origin::year, year -> Math.pow(growth, year - 2000))));
    }

    private static Study signedUnder(Scenario scenario, UnaryOperator<Segment> change) {
        Economy economy = Economy.DEFAULT
                .withSeries(List.of(longSeries(1.03)))
                .withPaths(new RandomPaths.Vasicek(0.03, 0.5, 0.02, 0.04));
        Study study = study(scenario, change.apply(perClaim("household-incremental")))
                .adding(excess(SHOCK))
                .withEconomy(economy)
                .withRuns(new RunPlan(200, 1))
                .withTreaties(DONORS.get(0).treaties())
                .withLargeClaims(DONORS.get(0).largeClaims());
        return signed(study, 1);
    }

    /** Offers a number within each range. */
    private record Filler() implements Notation.Reading {
        @Override
        public double number(String text, Range range) {
            double value =
                    Math.max(range.lowest(), 0) + 0.4 * Math.min(14, range.highest() - Math.max(range.lowest(), 0));
            return range.whole() ? Math.rint(value) : value;
        }

        @Override
        public <T> T named(Class<T> type, String text) {
            throw new IllegalArgumentException();
        }

        @Override
        public List<String> items(String text, int fewest) {
            return List.of(text);
        }

        @Override
        public RuntimeException notAPair(String item) {
            return new IllegalArgumentException(item);
        }
    }

    private static <O, T> Stream<T> candidates(Scope<O> scope, Setting<O, T> setting) {
        List<T> all = new ArrayList<>(setting.values().options());
        Study rare = SIGNED.get(0)
                .withAverages(List.of(Averaging.VOLUME))
                .withEconomy(Economy.DEFAULT.withSeries(List.of(longSeries(1.05))))
                .withSolvency(new StandardFormula(
                        StandardFormula.REGULATION.sigmas().map(sigma -> 2 * sigma),
                        StandardFormula.REGULATION.correlations()))
                .withExchange(new Exchange(
                        "CHF",
                        Map.of("GBP", 1.1),
                        Map.of("GBP", 1.12),
                        Map.of("GBP", DiscountCurve.flat(0.04)),
                        AmountScale.UNITS))
                .withGrouping(List.of("line"))
                .withShownMethods(List.of("munich"))
                .changingHistory(history -> history.withReturnYears(15)
                        .accepting(new Acceptance(1, Acceptance.Reason.CALENDAR, 120, "Known")))
                .withBenchmarks(Map.of("Market", new AgePattern(new Age(12), Grain.YEAR, Doubles.of(2, 1.2))))
                .withSegment(
                        1,
                        one -> one.withScenario("Excess")
                                .withMoney(new Money("GBP", AmountScale.UNITS))
                                .withEarning(Earning.DEFAULT
                                        .withShares(Map.of(Origin.year(2022), 0.9))
                                        .withWholePremiums(Map.of(Origin.year(2022), 9e6)))
                                .withBooking(new BookingChoices(
                                        List.of(Adjustment.of(
                                                        "Storm",
                                                        Adjustment.Kind.EVENT,
                                                        Origin.year(2020),
                                                        50,
                                                        LocalDate.of(2022, 12, 31))
                                                .withPaidOut(Map.of(Origin.year(2021), 5.0))),
                                        0.04,
                                        Map.of(Origin.year(2021), 9.0),
                                        0.2,
                                        Map.of(Origin.year(2020), 0.3),
                                        7,
                                        10,
                                        Map.of(ratios("2020:1").get(0), 900.0),
                                        Map.of(ratios("2020:1").get(0), 800.0)))
                                .withDerivation(new Derivation(Set.of(7), Set.of(8), Derivation.Allocation.NONE))
                                .withUltimates(one.ultimates()
                                        .withUnderAge(Map.of(
                                                new Age(36), Selection.of(new MethodKey("cape-cod", Measure.PAID))))
                                        .withRolled(new RolledPrior(
                                                Origin.year(2010),
                                                Origin.year(2012),
                                                0.02,
                                                Map.of(Origin.year(2013), 0.05))))
                                .withChoices(
                                        Measure.PAID,
                                        own -> own.withBorrowing(Borrowing.NONE
                                                .withSegment(7)
                                                .withBenchmark("Market")
                                                .withColumns(Set.of(new Age(24))))));
        Stream.concat(Stream.of(rare), DONORS.stream())
                .flatMap(donor -> scope.owners(donor).stream())
                .forEach(owner -> all.add(setting.get(owner.value())));
        all.add(setting.values().type().contains(Listing.class) ? 0 : all.size(), setting.get(scope.blank()));
        try {
            all.add(setting.values().read("x", new Filler()));
        } catch (IllegalArgumentException e) {
            assertFalse(all.isEmpty());
        }
        return all.stream().distinct();
    }

    /** The study with this one setting changed in its first owner. */
    private static <O, T> Study changed(Study study, Scope<O> scope, Setting<O, T> setting) {
        Scope.Owner<O> owner = scope.owners(study).get(0);
        return candidates(scope, setting)
                .filter(value -> !value.equals(setting.get(owner.value())))
                .map(value -> owner.put().apply(study, setting.set(owner.value(), value)))
                .filter(other -> other.treaties().get(0).programme().problem().isEmpty())
                .findFirst()
                .orElseThrow(() -> new AssertionError("Judgements has no other value for " + setting.id()));
    }

    private static <O> Stream<DynamicTest> each(Scope<O> scope, BiConsumer<Setting<?, ?>, UnaryOperator<Study>> test) {
        return scope.settings().stream()
                .map(setting ->
                        dynamicTest(setting.id(), () -> test.accept(setting, study -> changed(study, scope, setting))));
    }

    private static Stream<DynamicTest> each(BiConsumer<Setting<?, ?>, UnaryOperator<Study>> test) {
        return Scopes.ALL.stream().flatMap(scope -> each(scope, test));
    }

    private static Table assumptions(Study study) {
        return new AuditExhibits(Words.unrounded(Language.ENGLISH), Valuation.of(study)).assumptions();
    }

    @TestFactory
    Stream<DynamicTest> isSavedJournalledAndReported() {
        return each((setting, change) -> {
            Study before = SIGNED.get(0);
            Study after = change.apply(before);
            Path file = StudyFile.save(folder.resolve(setting.id() + ".diagonal"), after)
                    .orElseThrow()
                    .path();

            assertEquals(after, StudyFile.open(file).orElseThrow().study());
            for (Words words : List.of(ENGLISH, FRENCH)) {
                List<JournalEntry.Change> lines = Journal.account("edit.set", before, after)
                        .in(words.language().locale().getLanguage())
                        .changes();
                assertTrue(
                        lines.stream()
                                .anyMatch(line -> line.setting().startsWith(words.get(setting.label()))
                                        && !line.from().equals(line.to())),
                        lines.toString());
                assertTrue(words.has(setting.label() + ".help"));
            }
            assertNotEquals(assumptions(before), assumptions(after));
        });
    }

    @TestFactory
    Stream<DynamicTest> isRefusedOrMovesNoSignedFigure() {
        return each((setting, change) -> {
            for (Study study : SIGNED) {
                StudyEditor editor = Journal.editor(study);
                if (editor.apply("edit.set", null, change).isEmpty()) {
                    Study after = editor.study();
                    assertEquals(
                            List.of(),
                            new Signing(Valuation.of(after))
                                    .gaps(after.segments().get(0), Progress.IGNORED),
                            "study " + SIGNED.indexOf(study));
                } else {
                    assertSame(study, editor.study());
                }
            }
        });
    }

    @Test
    void everySignedStudyHereHasItsFigures() {
        for (Study study : SIGNED) {
            assertTrue(
                    study.history().signOffs().get(1).results().get(Booked.Item.RISK_ADJUSTMENT) > 0,
                    "study " + SIGNED.indexOf(study));
        }
    }

    @TestFactory
    Stream<DynamicTest> neverLeavesAKeptResultOutOfDate() {
        Study before = SIGNED.get(1);
        Valuation known = Valuation.of(before);
        known.figures(before.segments().get(0)).booked(Progress.IGNORED);
        return each((setting, change) -> {
            Study after = change.apply(before);
            Segment segment = after.segments().get(0);
            assertEquals(
                    Valuation.of(after).figures(segment).booked(Progress.IGNORED),
                    known.next(after).figures(segment).booked(Progress.IGNORED));
        });
    }

    @Test
    void idsAreUniqueAndWhatASignOffLeavesFreeStaysFree() {
        List<String> ids = Scopes.ALL.stream()
                .flatMap(scope -> scope.settings().stream())
                .map(Setting::id)
                .toList();
        List<String> free = new ArrayList<>();
        for (Setting<Study, ?> setting : Scopes.STUDY.settings()) {
            if (Journal.editor(SIGNED.get(0))
                    .apply("edit.set", null, study -> changed(study, Scopes.STUDY, setting))
                    .isEmpty()) {
                free.add(setting.id());
            }
        }

        assertEquals(ids.size(), Set.copyOf(ids).size());
        assertTrue(
                free.containsAll(List.of("runs", "seed", "market", "series", "solvency", "vasicek", "stress")),
                free.toString());
    }

    /** The leaves of a record, through the records that it holds. */
    private static void leaves(Object value, String path, Map<String, Object> found) {
        for (RecordComponent part : value.getClass().getRecordComponents()) {
            Object inner = assertDoesNotThrow(() -> part.getAccessor().invoke(value));
            String name = path + "." + part.getName();
            boolean group = part.getType().isRecord()
                    && inner != null
                    && !part.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    && !Set.of(StandardFormula.class, Severity.class, DiscountCurve.class)
                            .contains(part.getType());
            if (group) {
                leaves(inner, name, found);
            } else {
                found.put(name, Optional.ofNullable(inner));
            }
        }
    }

    private static <O> Set<String> undeclared(Scope<O> scope) {
        Map<String, Object> before = new TreeMap<>();
        leaves(scope.owners(SIGNED.get(0)).get(0).value(), scope.code(), before);
        Set<String> untouched = new TreeSet<>(before.keySet());
        for (Setting<O, ?> setting : scope.settings()) {
            Map<String, Object> after = new HashMap<>();
            leaves(scope.owners(changed(SIGNED.get(0), scope, setting)).get(0).value(), scope.code(), after);
            untouched.removeIf(name -> !before.get(name).equals(after.get(name)));
        }
        return untouched;
    }

    @Test
    void whatIsNoSettingIsDataOrStructure() {
        String expected =
                "study.assumedReadings study.history.closes study.history.journal study.history.signOffs study.linkedFiles study.scenarios study.segments study.treaties scenario.name segment.development segment.exposures segment.id segment.name segment.triangles triangle.borrowing.pattern treaty.generators treaty.id treaty.name treaty.sections";

        assertEquals(
                List.of(expected.split(" ")),
                Scopes.ALL.stream()
                        .flatMap(scope -> undeclared(scope).stream())
                        .filter(name -> !name.startsWith("study.largeClaims."))
                        .toList());
    }
}
