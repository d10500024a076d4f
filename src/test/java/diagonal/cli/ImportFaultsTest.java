package diagonal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 2.0.0 misread. Each expected figure was worked out from the book that the file was made from. */
class ImportFaultsTest extends CommandBench {
    private static final String FILES = "src/test/resources/faults/import/";

    private static String line(String text) {
        return text.replaceAll("#([\\w/-]+)", FILES + "$1.csv");
    }

    private static List<String> names(JsonNode answer) {
        return answer.get("segments")
                .valueStream()
                .map(segment -> segment.get("name").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#bordereau-no-right-answer --set method=chain-ladder:incurred --valuation 2024-12-31 | 16709.35 | 0.005",
                "#bordereau-no-right-answer --set method=chain-ladder:incurred --valuation 2024-12-31 --cumulative | 16709.35 | 0.005",
                "#bordereau-no-right-answer --set method=chain-ladder:incurred --valuation 2024-12-31 --incremental | 16709.35 | 0.005",
                "#currency-blank --currency EUR --rate JPY=0.006 | 152462.5 | 0.005",
                "#title-with-two-terms | 1290000 | 0.005",
                "#salvage-taken-for-incurred --set method=chain-ladder:incurred | 202478.39 | 0.005",
                "#severity-added-to-total | 200309.07 | 0.005",
                "#average-taken-for-paid | 200309.07 | 0.005",
                "#ceded-reported-taken-for-counts | 117061.39 | 0.005",
                "#cover-named-like-a-total | 6984000 | 0.005",
                "#cause-named-like-a-recovery | 610708 | 0.5",
                "#claimant-age-taken-for-development | 49386.98 | 0.005",
                "#age-counted-from-loss-date | 49386.98 | 0.005",
                "#numbered-payment-period-taken-for-age --incremental | 2789.98 | 0.005",
                "#four-monthly-valuations | 1534.42 | 0.005"
            })
    void isReadRightlyWithNothingAssumed(String arguments, double gross, double tolerance) throws IOException {
        JsonNode answer = json(line("import " + arguments));

        assertEquals(gross, answer.at("/total/gross").asDouble(), tolerance);
        assertEquals("[]", answer.get("assumed").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#reserve-rows-added-to-paid --valuation 2024-12-31 | 56783.03 | 0.005 | Expense payment",
                "#standing-amount-summed --valuation 2024-12-31 | 11095.35 | 0.005 | cumulative",
                "#basis-differs-by-book --currency EUR --rate GBP=1.15 | 167359117 | 0.5 | incremental",
                "#monthly-lags-collapsed-to-year --incremental | 2111.91 | 0.005 | read as months"
            })
    void isReadRightlyAndSaysWhatItAssumed(String arguments, double gross, double tolerance, String said)
            throws IOException {
        JsonNode answer = json(line("import " + arguments));

        assertEquals(gross, answer.at("/total/gross").asDouble(), tolerance);
        assertTrue(answer.at("/assumed/0/text").asText().contains(said), answer.get("assumed")::toString);
    }

    @Test
    void expenseRowsCanBeLeftOut() throws IOException {
        JsonNode answer = json(
                line("import #reserve-rows-added-to-paid --valuation 2024-12-31 --rows"), "unused=Expense payment");

        assertEquals(49_386.98, answer.at("/total/gross").asDouble(), 0.005);
        assertEquals("[]", answer.get("assumed").toString());
    }

    @Test
    void selectingOneTypeOfRowLeavesOutTheOthers() throws IOException {
        JsonNode answer = json(
                line("import #reserve-rows-added-to-paid --valuation 2024-12-31 --select"), "Transaction type=Payment");

        assertEquals(49_386.98, answer.at("/total/gross").asDouble(), 0.005);
    }

    @Test
    void instalmentsThatAlwaysRiseAreAddedUpAndSaidToBe() throws IOException {
        JsonNode answer = json(line("import #rising-instalments"));

        assertEquals(
                3_267_000,
                answer.at("/segments/0/latest")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum(),
                0.005);
        assertEquals("--basis cumulative=paid", answer.at("/assumed/0/option").asText());
    }

    @Test
    void oneBasisHoldsForEveryBookOfAColumnAndForItsCededPart() throws IOException {
        json(line("import #basis-differs-by-book --save ~/s.diagonal"));

        for (Segment segment : opened("s.diagonal").segments()) {
            assertEquals(
                    Basis.INCREMENTAL, segment.triangles().get(Measure.PAID).basis(), segment.name());
            assertEquals(
                    Basis.INCREMENTAL,
                    segment.triangles().get(Measure.CEDED_PAID).basis(),
                    segment.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--set year-start=7", "--year-start 7"})
    void aLedgerIsAddedUpByFinancialYear(String option) throws IOException {
        JsonNode answer = json(line("import #ledger-financial-year-ignored --valuation 2024-06-30 " + option));

        assertEquals(67_928.03, answer.at("/total/reserve").asDouble(), 0.005);
    }

    @Test
    void aFinancialYearThatComesTooLateIsSaidToHaveNoEffect() throws IOException {
        json(line("import #ledger-financial-year-ignored --valuation 2024-12-31 --save ~/s.diagonal"));

        assertTrue(json("run ~/s.diagonal --set year-start=7")
                .get("warnings")
                .toString()
                .contains("has no effect"));
    }

    @Test
    void aYearToDateColumnIsAShortDiagonalOnceItHasItsDate() throws IOException {
        assertRefused(line("import #year-to-date-column"), 1, "--valuation");

        JsonNode segment =
                json(line("import #year-to-date-column --valuation 2025-06-30")).at("/segments/0");
        assertEquals(
                "[13650.0,14600.0,14560.0,14420.0,11050.0]",
                segment.get("latest").toString());
    }

    @Test
    void aLaterColumnUnderAnyOtherHeadingIsNamedWithItsOrigin() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                Files.readString(Path.of(line("#year-to-date-column"))).replace("2025 YTD", "2025 (six months)"));

        String warnings = json("import ~/t.csv").get("warnings").toString();
        assertTrue(warnings.contains("under F1") && warnings.contains("cell A6"), warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#single-loss-run-projected --valuation 2024-12-31 | one row for each claim",
                "#policy-list-read-as-triangles | no column of origins"
            })
    void aListThatHoldsNoTriangleIsRefused(String arguments, String reason) {
        assertRefused(line("import " + arguments), 1, reason);
    }

    @Test
    void ratesBesideAnIndexArePassedOver() throws IOException {
        JsonNode answer = json(line(
                "reserve #index-paid --method as-if --index #index-beside-rate --future-inflation 0.02 --per-claim"));

        assertEquals(2771.32, answer.get("totalReserve").asDouble(), 0.005);
    }

    @Test
    void eachOfTwoLedgersIsRolledAsItWasRead() throws IOException {
        json(line("import #two-ledgers/a-2025 #two-ledgers/b-2025 --save ~/s.diagonal"));

        JsonNode rolled = json(line("roll-forward ~/s.diagonal #two-ledgers/b-2026 #two-ledgers/a-2026"));

        JsonNode fresh = json(line("import #two-ledgers/a-2026 #two-ledgers/b-2026"));
        assertEquals(names(fresh), names(rolled));
        assertEquals(fresh.findValues("latest"), rolled.findValues("latest"));
    }

    @Test
    void booksThatAreNamedByCodesKeepTheirNames() throws IOException {
        assertEquals(
                List.of("101", "10-20", "4.1", "1/2", "=1+1", "+33"),
                names(json(line("import #code-names --by line"))));
    }

    @Test
    void twoSpellingsOfAnAccentAreOneBook() throws IOException {
        assertEquals(List.of("Satadu\u00e9", "Liability"), names(json(line("import #two-spellings-of-an-accent"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#units-row", "#remarks", "#stray-byte"})
    void aRowOfUnitsARemarkOrAStrayByteChangesNoFigure(String file) throws IOException {
        List<String> rows = Files.readAllLines(Path.of(line("#units-row")));
        Files.write(folder.resolve("clean.csv"), Lists.filter(rows, row -> !row.startsWith(",")));
        JsonNode clean = json("import ~/clean.csv");

        JsonNode answer = json(line("import " + file));

        assertEquals(clean.get("total"), answer.get("total"));
        assertEquals(
                names(clean).subList(1, 3),
                names(answer).subList(1, names(answer).size()));
        assertEquals(clean.at("/segments/1/attributes"), answer.at("/segments/1/attributes"));
        assertEquals(
                file.equals("#stray-byte"), answer.get("warnings").toString().contains("Cell B2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Japan,, | Cell B12 is empty", "Japan,$, | Cell B12 holds"})
    void aBookWhoseCurrencyIsUnknownIsNotAddedToTheOthers(String cells, String reason) throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                Files.readString(Path.of(line("#currency-blank")))
                        .replaceAll("Japan,(JPY)?,", cells.replace("$", "\\$")));

        assertRefused("import ~/t.csv", 1, reason);
    }

    @Test
    void aListingTakesItsWordsFromTheSameVocabulary() {
        Book book = Books.pasted(
                        "l",
                        "Schadennummer,Anfalljahr,Development,Cumulative paid,Case estimate\nA,2020,0,10,90\nA,2020,1,40,70\n")
                .orElseThrow();

        Listing listing = ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                .orElseThrow();

        assertEquals(Doubles.of(100, 110), listing.claims().get(0).incurred());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Motor.", "*Motor", "Ｍｏｔｏｒ"})
    void aNameMistypedOnOneRowIsNoBookOfItsOwn(String slip) throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                Files.readString(Fixtures.data("ledger")).replaceFirst("Motor", slip));

        JsonNode answer = json("import ~/t.csv");

        assertEquals(json("import @ledger").get("total"), answer.get("total"));
        assertTrue(answer.get("warnings").toString().contains(slip));
    }
}
