package diagonal.io.studyfile;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.failure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diagonal.Judgements;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.FileNotice;
import diagonal.io.SafeFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.construction.Construction;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/studies/format-1.diagonal");

    private static final Path FORMAT_2 = Path.of("src/test/resources/studies/format-2.diagonal");

    @TempDir
    Path folder;

    @Property(tries = 60, seed = "71")
    void studySurvivesSavingAndOpening(@ForAll long seed) {
        Study study = new Judgements(seed).study();
        assertEquals(study, StudyFile.parse("study", StudyFile.bytes(study)).orElseThrow());
    }

    @Test
    void keptStudyLosesNothingAndStillGivesItsSignedResults() throws IOException {
        Study study = StudyFile.open(FORMAT_1).orElseThrow().study();
        Signing signing = new Signing(Valuation.of(study));
        ObjectMapper json = new ObjectMapper();

        assertKept(json.readTree(FORMAT_1.toFile()), json.readTree(StudyFile.bytes(study)), "");
        Segment construction = study.segmentNamed("Construction").orElseThrow();
        study.segments().stream()
                .filter(segment -> !segment.equals(construction))
                .forEach(segment -> assertEquals(List.of(), signing.notices(segment, Progress.IGNORED)));

        // An origin's reserve is −383. Release 1.0.0 signed an error scaled by the flows' sum, where their sizes are
        // right.
        Booked signed = study.history().signOff(construction).orElseThrow().results();
        Booked today = signing.of(construction, Progress.IGNORED);
        double corrected = 1 + 2 * 383 / (signed.get(Booked.Item.RESERVE) - signed.get(Booked.Item.LOAD));
        assertEquals(corrected * signed.get(Booked.Item.RISK_ADJUSTMENT), today.get(Booked.Item.RISK_ADJUSTMENT), 1);
        assertEquals(1, signing.notices(construction, Progress.IGNORED).size());
    }

    /** Every segment in it is signed, so its figures are those of release 2.0.0. The file is never written again. */
    @Test
    void secondFormatLosesNothingAndStillGivesItsSignedResults() throws IOException {
        Study study = StudyFile.open(FORMAT_2).orElseThrow().study();
        ObjectMapper json = new ObjectMapper();
        assertKept(json.readTree(FORMAT_2.toFile()), json.readTree(StudyFile.bytes(study)), "");
        Signing signing = new Signing(Valuation.of(study));
        assertEquals(15, study.history().signOffs().size());
        study.segments()
                .forEach(
                        segment -> assertEquals(List.of(), signing.notices(segment, Progress.IGNORED), segment.name()));
    }

    /** Scripts read study files too, so every key of a released format is written again where it was. */
    private static void assertKept(JsonNode then, JsonNode now, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(key -> assertKept(key.getValue(), now.path(key.getKey()), path + "/" + key.getKey()));
        } else if (then.isArray()) {
            assertEquals(List.of(true, then.size()), List.of(now.isArray(), now.size()), path);
            IntStream.range(0, then.size()).forEach(k -> assertKept(then.get(k), now.get(k), path + "/" + k));
        } else if (!path.endsWith("/version") && !path.endsWith("/writtenBy")) {
            assertEquals(then, now, path);
        }
    }

    @Test
    void migrationsRunInOrderFromTheFilesFormatAndReachItsCloses() throws IOException {
        ObjectNode study = (ObjectNode) new ObjectMapper().readTree("{\"history\": {\"closes\": [{\"study\": {}}]}}");
        Function<String, Consumer<ObjectNode>> step =
                name -> json -> json.put("steps", json.path("steps").asText() + name);
        Migrations.apply(List.of(step.apply("a"), step.apply("b"), step.apply("c")), study, 2);

        assertEquals(List.of("bc", "bc"), study.findValuesAsText("steps"));
    }

    @Test
    void keptStudyOpensWhole() {
        Valuation valuation =
                Valuation.of(StudyFile.open(FORMAT_1).orElseThrow().study());
        // The motor sample under its recent trend; Taylor-Ashe without 2004:1 and 2004:3; Bornhuetter-Ferguson at 70%.
        assertEquals(
                66_394.149 + 12_548.27, valuation.segments().get(0).reserve().orElseThrow(), 0.01);
        assertEquals(18_009_060, valuation.segments().get(2).reserve().orElseThrow(), 0.5);
        assertEquals(
                74_523_445, valuation.segments().get(3).selected().orElseThrow().total(), 0.5);
        assertEquals(
                68_226_671,
                Construction.of(valuation.segments().get(4))
                        .orElseThrow()
                        .notManifested()
                        .sum(),
                0.5);
        // The rest as release 1.0.0 gave them.
        assertEquals(4_849.112 + 233.910, valuation.segments().get(1).reserve().orElseThrow(), 0.001);
        assertEquals(30_718_335.54, valuation.segments().get(5).reserve().orElseThrow(), 0.01);
        assertEquals(
                List.of(6, 2, 2),
                valuation.study().treaties().stream()
                        .map(treaty -> treaty.sections().size())
                        .toList());
        assertEquals(612, valuation.study().largeClaims().listing().claims().size());
    }

    @Test
    void newerFormatIsRefusedByNameAndDamageIsLocated() throws IOException {
        String text = Files.readString(FORMAT_1);
        Function<String, Notice> problem = changed -> StudyFile.parse("s", changed.getBytes(StandardCharsets.UTF_8))
                .problem()
                .orElseThrow();
        assertEquals(
                FileNotice.STUDY_TOO_NEW.with("s", 99, StudyFile.VERSION),
                problem.apply(text.replace("\"version\" : 1", "\"version\" : 99")));
        assertEquals(
                FileNotice.STUDY_DAMAGED.with("s", "segments/0/inflation/span"),
                problem.apply(text.replaceFirst("\"span\"", "\"spam\"")));
        assertEquals(
                FileNotice.STUDY_DAMAGED.with("s", "segments/0/risk/more"),
                problem.apply(text.replaceFirst("\"prudent\"", "\"more\": 1, \"prudent\"")));
        assertEquals(
                FileNotice.STUDY_DAMAGED.with("s", "segments/0/risk/model"),
                problem.apply(text.replaceFirst("\"mack\"", "null")));
        assertEquals(
                FileNotice.STUDY_DAMAGED, problem.apply(text.substring(0, 5000)).kind());
        assertEquals(FileNotice.STUDY_DAMAGED, problem.apply("").kind());
    }

    @Property(tries = 300, seed = "72")
    void mutatedStudyOpensAndIsValuedOrGetsAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines =
                new ArrayList<>(new String(StudyFile.bytes(new Judgements(seed % 5).study()), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
        int line = random.nextInt(lines.size());
        lines.set(
                line,
                lines.get(line)
                        .replaceFirst(
                                "(?<=: )[^,\\[{]+",
                                List.of("null", "-1", "0", "1e300", "\"x\"", "\"NaN\"", "[ ]")
                                        .get(random.nextInt(7))));
        Result<Study> study = StudyFile.parse("s", String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        study.problem().ifPresent(problem -> assertTrue(ENGLISH.name(problem).startsWith("s ")));
        study.toOptional().map(Valuation::of).ifPresent(valuation -> {
            AuditExhibits audit = new AuditExhibits(ENGLISH, valuation);
            assertFalse(Stream.of(audit.summary(), audit.assumptions(), audit.sources(), audit.warnings())
                    .anyMatch(table -> table.headings().isEmpty()));
            valuation
                    .segments()
                    .get(0)
                    .reserve()
                    .toOptional()
                    .ifPresent(reserve -> assertTrue(Double.isFinite(reserve)));
        });
    }

    @Test
    void savingKeepsABackupAndNoticesSomeoneElsesChange() {
        Path path = folder.resolve("close.diagonal");
        StudyFile mine = StudyFile.save(path, new Judgements(1).study()).orElseThrow();
        assertFalse(mine.changedOnDisk());
        StudyFile.save(path, new Judgements(2).study()).orElseThrow();
        assertTrue(mine.changedOnDisk());
        assertEquals(
                mine.study(),
                StudyFile.open(SafeFile.backupOf(path)).orElseThrow().study());
    }

    @Test
    void fullDiskAndOpenReportLeaveTheOldFileAlone() throws IOException {
        Path path = Files.writeString(folder.resolve("report.xlsx"), "old");
        assertEquals(FileNotice.DISK_FULL, failure(SafeFile.write(path, true, out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        })));
        assertArrayEquals(new String[] {"report.xlsx"}, folder.toFile().list());
        Files.createFile(folder.resolve("~$report.xlsx"));
        assertEquals(FileNotice.OPEN_ELSEWHERE, failure(SafeFile.write(path, false, out -> out.write(1))));
        assertEquals("old", Files.readString(path));
        assertEquals(
                FileNotice.NO_FOLDER,
                failure(SafeFile.write(folder.resolve("no/such/folder.xlsx"), false, out -> out.write(1))));
    }

    /** Saves two studies in turn until it is killed, and holds an autosaved copy meanwhile. */
    public static final class Saver {
        public static void main(String[] arguments) {
            List<Study> studies = List.of(new Judgements(1).study(), new Judgements(2).study());
            Recovery recovery = new Recovery(Path.of(arguments[0], "recovery"));
            recovery.save(studies.get(0)).orElseThrow();
            for (int k = 0; k < 1_000_000; k++) {
                StudyFile.save(Path.of(arguments[0], "close.diagonal"), studies.get(k % 2))
                        .orElseThrow();
                if (k == 3) {
                    System.out.println("saving");
                }
            }
            recovery.close();
        }
    }

    @Test
    @Timeout(120)
    void processKilledWhileItSavesLeavesAWholeStudyAndItsAutosave() throws IOException, InterruptedException {
        Recovery recovery = new Recovery(folder.resolve("recovery"));
        for (int round = 0; round < 4; round++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Saver.class.getName(),
                            folder.toString())
                    .redirectErrorStream(true)
                    .start();
            assertEquals("saving", saver.inputReader().readLine());
            assertEquals(
                    round, recovery.abandoned().size(), "the copy of a window that is still running is not offered");
            Thread.sleep(7L * round);
            saver.destroyForcibly().waitFor();
            assertTrue(List.of(new Judgements(1).study(), new Judgements(2).study())
                    .contains(StudyFile.open(folder.resolve("close.diagonal"))
                            .orElseThrow()
                            .study()));
        }
        assertEquals(
                new Judgements(1).study(),
                StudyFile.open(recovery.abandoned().get(0)).orElseThrow().study());
    }
}
