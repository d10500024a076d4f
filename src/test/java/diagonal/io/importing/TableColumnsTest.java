package diagonal.io.importing;

import static diagonal.Fixtures.triangle;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.rolling.Refresh;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Study;
import diagonal.study.source.ColumnRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableColumnsTest {
    @TempDir
    Path folder;

    /** Payments of 100 and 50 on 2020 and 120 on 2021 leave 60. */
    private static String ledger(String headings, String line) {
        return Stream.of(
                        "A,2020-03-14,2020-12-20,7,100",
                        "A,2020-03-14,2021-12-20,9,50",
                        "B,2021-02-17,2021-12-19,3,120")
                .map(row -> line + "," + row + "\n")
                .collect(joining("", headings.isEmpty() ? "" : "Line,Claim,Loss date,Date," + headings + "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Recovery paid,Payment",
                "Recoveries,Amount",
                "Montant recours,Montant",
                "Fees paid,Amount",
                "Salvage,Paid net of salvage",
                "Expenses paid,Paid loss & ALAE"
            })
    void recoveriesAndCostsDoNotPassForTheClaimsAndAreNamed(String headings) throws IOException {
        Path file = Files.writeString(folder.resolve("l.csv"), ledger(headings, "Motor"));

        assertEquals(
                Doubles.of(150, 120),
                Imports.studyOf(file)
                        .segments()
                        .get(0)
                        .triangle(Measure.PAID)
                        .orElseThrow()
                        .latest());
        assertEquals(
                List.of(ImportNotice.COLUMNS_NOT_USED.with("l.csv", headings.split(",")[0])),
                new Importer(Imports.open(file)).unused());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Type,Payment,Recovery | Payment,100,0 / Recovery,0,10 / Payment,50,0 / Payment,120,0",
                "Type,Payment,Recoveries to date | Payment,100,4 / Payment,0,10 / Payment,50,10 / Payment,120,0"
            })
    void recoveriesComeOffOnceHoweverTheyAreMarked(String headings, String amounts) {
        List<String> dates = List.of(
                "A,2020-03-14,2020-12-20,",
                "A,2020-03-14,2021-06-11,",
                "A,2020-03-14,2021-12-20,",
                "B,2021-02-17,2021-12-19,");
        String text = "Claim,Loss date,Date," + headings
                + IntStream.range(0, 4)
                        .mapToObj(k -> "\n" + dates.get(k) + amounts.split(" / ")[k])
                        .collect(joining());
        Importer importer = new Importer(
                Books.pasted("l", text).orElseThrow(),
                ImportAnswers.NONE.withRoles(Map.of(headings.split(",")[2], ColumnRole.RECOVERIES)),
                reading -> reading);

        assertEquals(
                Doubles.of(140, 120),
                Proposal.of(importer, Progress.IGNORED)
                        .get(0)
                        .triangle()
                        .orElseThrow()
                        .triangle()
                        .latest());
    }

    @Test
    void aBookWhoseNameStartsWithTotalIsNotLeftOutInSilence() throws IOException {
        Path file = Files.writeString(
                folder.resolve("l.csv"),
                ledger("Fees,Payment", "Motor") + ledger("", "TotalEnergies") + "Total all lines,,,,38,540\n");

        assertEquals(
                List.of(
                        ImportNotice.COLUMNS_NOT_USED.with("l.csv", "Fees"),
                        ImportNotice.BOOK_REPEATS_OTHERS.with("Line", "TotalEnergies")),
                new Importer(Imports.open(file)).unused());
    }

    @Test
    void twoSheetsThatEachHaveANilTriangleAreNoCopies() throws IOException {
        Workbook workbook = new XSSFWorkbook();
        Map.of("Motor", "100 150 160 / 110 170 / 120", "Home", "50 70 75 / 60 90 / 65")
                .forEach((name, paid) -> {
                    org.apache.poi.ss.usermodel.Sheet sheet = workbook.createSheet(name);
                    Imports.write(
                            sheet,
                            Imports.write(sheet, 0, "Cumulative paid", triangle(paid)),
                            "Case reserves",
                            triangle("0 0 0 / 0 0 / 0"));
                });

        assertEquals(
                Set.of("Motor", "Home"),
                Set.copyOf(Imports.studyOf(Imports.save(workbook, folder.resolve("w.xlsx")))
                        .segmentNames()));
    }

    @Test
    void aRefreshNamesTheLinesThatNoSegmentReads() throws IOException {
        String known = ledger("Fees,Payment", "Motor") + ledger("", "Home");
        Path file = Files.writeString(folder.resolve("l.csv"), known);
        Study study = Imports.studyOf(file);
        Function<String, Result<Book>> opener = name -> Books.open(Path.of(name), "", Progress.IGNORED);
        assertEquals(List.of(), Refresh.of(study, opener).problems());

        Files.writeString(file, known + ledger("", "Marine"));

        assertEquals(
                List.of(ImportNotice.BOOKS_NOT_IN_STUDY.with("l", new Notice.Names(List.of("Marine")))),
                Refresh.of(study, opener).problems());
    }
}
