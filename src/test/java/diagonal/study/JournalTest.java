package diagonal.study;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.Judgements;
import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.audit.Journal;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.JournalEntry;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private final StudyEditor editor = new StudyEditor(
            study(excess(Doubles.EMPTY), segment(triangle("100 150 / 100 170 / 200")), segment(triangle(B))),
            Journal::account,
            () -> Fixtures.STAMP);

    private Optional<Notice> exclude(int id) {
        return editor.apply(
                "edit.exclusion",
                null,
                study -> study.withSegment(
                        id,
                        one -> one.withChoices(
                                Measure.PAID,
                                choices -> choices.withExclusions(
                                        Map.of(ratios("2021:1").get(0), "Storm")))));
    }

    private List<JournalEntry> journal() {
        return editor.study().history().journal();
    }

    private void sign(int id) {
        editor.review(
                "close.sign",
                "Agreed",
                history -> Fixtures.signed(editor.study(), id).history());
    }

    @Test
    void anEntrySaysWhoChangedWhatAndItsEffect() {
        exclude(1);
        JournalEntry entry = journal().get(0);

        assertEquals(Fixtures.STAMP, entry.stamp());
        assertEquals(
                List.of(new JournalEntry.Change(
                        "Book", "Link ratio excluded (Paid, 2021 at 12 months)", "", "Yes", "Storm")),
                entry.account().in("en").changes());
        assertEquals("Oui", entry.account().in("fr").changes().get(0).to());
        assertEquals(200 * (1.5 - 1.6), entry.account().effect(), 1e-9);
    }

    @Test
    void undoAndRedoAddEntriesAndEraseNone() {
        Study start = editor.study();
        exclude(1);
        JournalEntry first = journal().get(0);
        editor.undo();

        assertEquals(start, editor.study().withoutJournal());
        editor.redo();
        assertSame(first, journal().get(0));
        assertEquals(
                List.of(JournalEntry.Motion.values()),
                journal().stream().map(JournalEntry::motion).toList());
        assertClose(
                Doubles.of(-20, 20, -20),
                Doubles.tabulate(3, k -> journal().get(k).account().effect()),
                1e-9);
    }

    @Test
    void aDragIsOneEntryFromItsStartToItsEnd() {
        for (double shift : new double[] {0.01, 0.02, 0.03004}) {
            editor.apply(
                    "setting.shift",
                    "drag",
                    study -> study.withScenario("Excess", scenario -> scenario.withShift(shift)));
        }

        assertEquals(
                List.of(List.of(new JournalEntry.Change("Scenario: Excess", "Shift", "0.00%", "3.004%", ""))),
                journal().stream()
                        .map(entry -> entry.account().in("en").changes())
                        .toList());
    }

    @Test
    void anEditCannotRewriteTheJournal() {
        exclude(1);
        editor.apply("setting.runs", null, study -> study.withoutJournal().withRuns(new RunPlan(500, 1)));

        assertEquals(2, journal().size());
    }

    @Property(tries = 15, seed = "5")
    void everyKindOfJudgementLeavesALine(@ForAll long seed) {
        Study one = new Judgements(seed).study();
        Study other = new Judgements(seed + 1).study();
        Segment donor = other.segments().get(0);
        List<Study> changed = List.of(
                one.withScenarios(other.scenarios()),
                one.withEconomy(other.economy()),
                one.withRuns(other.runs()),
                one.withIfrs17(other.ifrs17()),
                one.withTreaties(other.treaties()),
                one.withLargeClaims(other.largeClaims()),
                one.withSegment(1, own -> own.withDevelopment(donor.development())),
                one.withSegment(1, own -> own.withUltimates(donor.ultimates())),
                one.withSegment(1, own -> own.withInflation(donor.inflation())),
                one.withSegment(1, own -> own.withRisk(donor.risk())),
                one.withSegment(1, own -> own.withRiskAdjustment(donor.riskAdjustment())),
                one.withSegment(1, own -> own.withTriangles(donor.triangles())),
                one.withSegment(1, own -> own.withName("Fleet")),
                one.withSegment(
                        1,
                        own -> own.withTriangle(
                                Measure.PAID, own.triangles().get(Measure.PAID).editing(0, 0, Basis.INCREMENTAL, 1))),
                one.removing(1));

        for (Study after : changed) {
            assertEquals(
                    after.equals(one),
                    Journal.account("action.import", one, after)
                            .in("fr")
                            .changes()
                            .isEmpty(),
                    () -> "change " + changed.indexOf(after));
        }
    }

    @Test
    void aSignedSegmentIsLockedUntilItIsReopened() {
        exclude(2);
        sign(1);
        Study signed = editor.study();

        assertEquals(Optional.of(CloseNotice.SIGNED_OFF.with("Book")), exclude(1));
        Stream.<UnaryOperator<Study>>of(
                        study -> study.removing(1),
                        study -> study.withScenario("Excess", scenario -> scenario.withShift(0.01)),
                        study -> study.withIfrs17(study.ifrs17().withLevel(0.9)))
                .forEach(change ->
                        assertTrue(editor.apply("setting.shift", null, change).isPresent()));
        editor.undo();
        assertSame(signed, editor.study());

        assertEquals(
                Optional.empty(),
                editor.apply(
                        "setting.runs",
                        null,
                        study -> study.withRuns(new RunPlan(500, 2)).removing(2)));
        editor.review(
                "close.reopen",
                "Late claim",
                history -> history.reopening(signed.segments().get(0)));
        assertEquals(Optional.empty(), exclude(1));
        JournalEntry reopening = journal().get(3);
        assertEquals(
                List.of("Late claim", "Signed off at 120", "Open"),
                List.of(
                        reopening.note(),
                        reopening.account().in("en").changes().get(0).from(),
                        reopening.account().in("en").changes().get(0).to()));
    }

    @Test
    void aSignedStudyIsReproducedFromItsFileUnlessItWasAltered(@TempDir Path folder) throws IOException {
        exclude(1);
        sign(1);
        Path file = StudyFile.save(folder.resolve("signed.diagonal"), editor.study())
                .orElseThrow()
                .path();
        Study opened = StudyFile.open(file).orElseThrow().study();

        assertEquals(editor.study(), opened);
        assertEquals(
                List.of(),
                new Signing(Valuation.of(opened)).notices(opened.segments().get(0), Progress.IGNORED));

        Files.writeString(file, Files.readString(file).replace("[ 200.0 ]", "[ 201.0 ]"));
        Study altered = StudyFile.open(file).orElseThrow().study();
        assertEquals(
                CloseNotice.NOT_REPRODUCED,
                new Signing(Valuation.of(altered))
                        .warnings(altered.segments().get(0))
                        .get(0)
                        .notice()
                        .kind());
    }
}
