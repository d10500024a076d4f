package diagonal.cli;

import static diagonal.Fixtures.csv;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.signed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import diagonal.core.Lists;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.importing.Imports;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command replaces what it reads, or work that cannot be made again. */
class LostWorkTest extends CommandBench {
    @BeforeEach
    void files() throws IOException {
        Files.copy(data("taylor-ashe"), folder.resolve("t.csv"));
        Files.copy(data("french-indices"), folder.resolve("i.csv"));
        Files.writeString(folder.resolve("c.csv"), "maturity,spot\n1,0.01\n2,0.02\n20,0.02\n");
        json("reserve ~/t.csv --save ~/s.diagonal");
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> all = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return all;
    }

    private void assertRefusedAndNothingWritten(String line, String message) throws IOException {
        Map<Path, String> before = contents();
        assertRefused(line, 1, message);
        assertEquals(before, contents());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run ~/s.diagonal --xlsx ~/s.diagonal | is an input",
                "run ~/s.diagonal --xlsx ~/./t.csv | is an input",
                "run ~/s.diagonal --xlsx ~/r.xlsx --save ~/t.csv | is an input",
                "reserve ~/t.csv --xlsx ~/s.diagonal | is a study",
                "inflation @household-incremental --indices ~/i.csv --save ~/i.csv | is an input",
                "risk-adjustment ~/t.csv --runs 100 --discount ~/c.csv --save ~/c.csv | is an input",
                "reserve ~/t.csv --xlsx ~/both --save ~/both | both",
                "reserve ~/t.csv --xlsx ~/r.xlsx --save ~/workspace/s.diagonal | does not exist",
                "reserve ~/t.csv --xlsx ~/. | is a folder"
            })
    void refusals(String line, String message) throws IOException {
        assertRefusedAndNothingWritten(line, message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkDoesNotHideAnInput() throws IOException {
        Files.createSymbolicLink(folder.resolve("soft.xlsx"), folder.resolve("t.csv"));
        Files.createLink(folder.resolve("hard.xlsx"), folder.resolve("t.csv"));
        assertRefusedAndNothingWritten("run ~/s.diagonal --xlsx ~/soft.xlsx", "is an input");
        assertRefusedAndNothingWritten("run ~/s.diagonal --xlsx ~/hard.xlsx", "is an input");
    }

    @Test
    void aSourceThatMovedWithItsStudyIsStillOne() throws IOException {
        Path moved = Files.createDirectory(folder.resolve("moved"));
        for (String name : List.of("t.csv", "s.diagonal")) {
            Files.move(folder.resolve(name), moved.resolve(name));
        }
        assertRefusedAndNothingWritten("run ~/moved/s.diagonal --xlsx ~/moved/t.csv", "is an input");
    }

    @Test
    void aSignedStudyOutlivesTwoSavesOverIt() throws IOException {
        Study signed = signed(opened("s.diagonal"), 1);
        StudyFile.save(folder.resolve("s.diagonal"), signed).orElseThrow();
        String told = json("reserve ~/t.csv --last 3 --save ~/s.diagonal")
                .get("warnings")
                .toString();
        json("reserve ~/t.csv --last 4 --save ~/s.diagonal");
        List<String> copies =
                Lists.filter(Lists.map(contents().keySet(), FileNames::nameOf), name -> name.startsWith("s-"));
        assertEquals(List.of(signed), Lists.map(copies, this::opened));
        assertTrue(told.contains(copies.get(0)), told);
    }

    @Test
    void restoringABackupKeepsIt() throws IOException {
        Study first = opened("s.diagonal");
        json("run ~/s.diagonal --set last=3 --save ~/s.diagonal");
        json("run ~/s.diagonal.bak --save ~/s.diagonal");
        assertEquals(List.of(first, first), List.of(opened("s.diagonal"), opened("s.diagonal.bak")));
    }

    @Test
    void anotherWritersWorkIsNotReplaced() {
        StudyFile mine = StudyFile.open(folder.resolve("s.diagonal")).orElseThrow();
        Study theirs = signed(mine.study(), 1);
        StudyFile.save(mine.path(), theirs).orElseThrow();
        assertEquals(FileNotice.CHANGED_ON_DISK, failure(mine.saveAgain(mine.study())));
        assertEquals(theirs, opened("s.diagonal"));
    }

    @Test
    void anAnswerThatCannotBePrintedIsAFailure() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        assertEquals(
                1,
                Commands.run(
                        new PrintWriter(closed),
                        new PrintWriter(err),
                        "reserve",
                        data("taylor-ashe").toString(),
                        "--json"));
        assertTrue(err.toString().contains("could not be written"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--decay 5 | at most 1",
                "--valuation 2010-02-30 | not a day of the calendar",
                "--valuation 31/12/2010 | such as 2015-12-31"
            })
    void wrongCallsNameTheirCause(String option, String message) {
        assertRefused("reserve ~/t.csv " + option, 2, message);
    }

    @Test
    void aFormulaWithNoValueIsNamed() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        XSSFSheet sheet = workbook.createSheet("Paid");
        List<String[]> lines = csv(data("taylor-ashe"));
        for (int i = 0; i < lines.size(); i++) {
            XSSFRow row = sheet.createRow(i);
            for (int j = i == 0 ? 1 : 0; j < lines.get(i).length && !lines.get(i)[j].isEmpty(); j++) {
                if (i > 0 && j > 0) {
                    row.createCell(j).setCellFormula(lines.get(i)[j] + "*1");
                } else {
                    row.createCell(j).setCellValue(Double.parseDouble(lines.get(i)[j]));
                }
            }
        }
        Imports.save(workbook, folder.resolve("f.xlsx"));
        assertRefused("reserve ~/f.xlsx", 1, "B2 holds a formula with no stored value");
    }

    @Test
    void aStudyOfTooManySegmentsIsNotCalledDamaged() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode study = mapper.readTree(folder.resolve("s.diagonal").toFile());
        ArrayNode segments = (ArrayNode) study.get("segments");
        segments.addAll(Collections.nCopies(1000, segments.get(0)));
        mapper.writeValue(folder.resolve("s.diagonal").toFile(), study);
        assertRefused("run ~/s.diagonal", 1, "has 1001 segments");
    }
}
