package diagonal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.Fixtures;
import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.exhibit.audit.Journal;
import diagonal.io.importing.Imports;
import diagonal.io.rolling.Refresh;
import diagonal.io.sheet.Books;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An assumed reading from the import to its confirmation. The ledger pays 100 and 50 on 2020 and 120 on 2021, and a fee of 30 on 2021. */
class AssumedReadingsTest extends CommandBench {
    private static final String LEDGER = """
            Claim,Loss date,Transaction date,Type,Amount
            A,2020-03-14,2020-12-20,Payment,100
            A,2020-03-14,2021-12-20,Payment,50
            B,2021-02-17,2021-12-19,Payment,120
            B,2021-02-17,2021-12-19,Fee,30
            """;
    private static final String NEXT_YEAR = """
            A,2020-03-14,2022-12-20,Payment,15
            B,2021-02-17,2022-12-19,Payment,60
            B,2021-02-17,2022-12-19,Fee,10
            C,2022-02-17,2022-12-19,Payment,130
            """;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static List<String> options(JsonNode answer) {
        return answer.get("assumed").findValuesAsText("option");
    }

    /** Words, of which those between quotation marks are one. */
    private static String[] split(String option) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(option)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
    }

    @Test
    void itStaysWithTheStudyAndOnTheReviewListUntilItIsConfirmed() throws IOException {
        write("l.csv", LEDGER);
        json("import ~/l.csv --incremental --save ~/s.diagonal");

        JsonNode open = json("run ~/s.diagonal");
        String text = open.at("/assumed/0/text").asText();
        assertEquals(List.of("--rows unused=Type:Fee"), options(open));
        assertEquals(
                1,
                open.get("warnings")
                        .valueStream()
                        .filter(warning -> warning.asText().contains("Fee"))
                        .count());
        assertTrue(open.get("warnings")
                .valueStream()
                .anyMatch(warning -> warning.asText().equals(text)));
        JsonNode line = Lists.first(
                        open.get("exceptions").valueStream().toList(),
                        one -> one.get("reason").asText().equals("assumed-reading"))
                .orElseThrow();
        assertEquals(0.5 * 150, line.get("amount").asDouble(), 1e-9);

        json("run ~/s.diagonal --confirm-readings --save ~/s.diagonal");
        JsonNode confirmed = json("run ~/s.diagonal");
        assertEquals(List.of(), options(confirmed));
        assertFalse(confirmed.toString().contains("Fee"));
        assertEquals(open.get("total"), confirmed.get("total"));
        assertTrue(
                Journal.table(Fixtures.ENGLISH, opened("s.diagonal").history().journal())
                        .toString()
                        .contains("Not confirmed"));
    }

    @ParameterizedTest
    @CsvSource({"en, were read as", "fr, ont été lues comme"})
    void itReachesTheSummaryReport(String language, String words) throws IOException {
        write("l.csv", LEDGER);

        json("import ~/l.csv --incremental --xlsx ~/r.xlsx --report summary --language " + language);

        assertTrue(Imports.open(folder.resolve("r.xlsx")).sheets().stream()
                .anyMatch(sheet -> IntStream.range(0, sheet.height())
                        .anyMatch(row -> IntStream.range(0, sheet.width())
                                .anyMatch(column -> sheet.text(row, column).contains(words)))));
    }

    @Test
    void whatWasSaidHoldsAtTheNextCloseAndOnlyANewTypeIsAssumed() throws IOException {
        write("l.csv", LEDGER);
        write("next.csv", LEDGER + NEXT_YEAR + "C,2022-02-17,2022-12-20,Zorblat,5\n");
        json("import ~/l.csv --incremental --rows unused=Fee --save ~/s.diagonal");

        JsonNode rolled = json("roll-forward ~/s.diagonal ~/next.csv");

        assertEquals("[165.0,180.0,135.0]", rolled.at("/segments/0/latest").toString());
        assertEquals(List.of("--rows unused=Type:Zorblat"), options(rolled));
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "' --confirm-readings', 0"})
    void aRollForwardNeitherConfirmsAReadingNorAsksAboutItAgain(String confirming, int open) throws IOException {
        write("l.csv", LEDGER);
        write("next.csv", LEDGER + NEXT_YEAR);
        json("import ~/l.csv --incremental --save ~/s.diagonal" + confirming);

        JsonNode rolled = json("roll-forward ~/s.diagonal ~/next.csv");

        assertEquals("[165.0,220.0,130.0]", rolled.at("/segments/0/latest").toString());
        assertEquals(open, options(rolled).size());
    }

    @Test
    void aRefreshFollowsWhatWasSaid() throws IOException {
        write("l.csv", LEDGER);
        json(
                "import ~/l.csv --incremental --rows unused=Fee --year-start 2 --valuation 2022-01-31 --save ~/s.diagonal");
        write("l.csv", LEDGER.replace("Fee,30", "Fee,99").replace("120", "125"));

        Refresh refresh = Refresh.of(opened("s.diagonal"), file -> Books.open(Path.of(file), "", Progress.IGNORED));

        assertEquals(List.of(5.0), Lists.map(refresh.changes(), change -> change.after() - change.before()));
        assertEquals(List.of(), refresh.study().assumedReadings());
    }

    /** In each file one thing is assumed. Its option must settle it, and must give the figure of the other reading. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Origin,1,2,3 / 2020,100,160,176 / 2021,100,160 / 2022,100 | 92 | 512",
                "AY,Lag,Cumulative paid,Zorblat cumulative paid / 2020,1,100,10 / 2020,2,150,20 / 2021,1,120,30 | 60 | 30",
                "AY,Lag,Cumulative paid,Cumulative paid ALAE / 2020,1,100,10 / 2020,2,150,20 / 2021,1,120,30 | 60 | 90",
                "Line,AY,Lag,Cumulative paid / A,2020,1,100 / A,2020,2,150 / A,2021,1,120 / Total,2020,1,200 / Total,2020,2,400 / Total,2021,1,130 | 60 | 190",
                "Cumulative paid, / AY,1,2 / 2020,100,150 / 2021,120 / , / , / Zorblat cumulative paid, / AY,1,2 / 2020,10,20 / 2021,30 | 60 | 30",
                "Loss date,Date,Status,Payment / 2020-03-14,2020-12-20,Paid,100 / 2020-03-14,2021-12-20,Paid,50 / 2021-02-17,2021-12-19,Paid,120 / 2021-02-17,2021-12-19,Void,20 | 70 | 60",
                "Loss date,Date,Type,Payment / 2020-03-14,2020-12-20,Loss,100 / 2020-03-14,2021-12-20,Loss,50 / 2021-02-17,2021-12-19,Loss,120 / 2021-02-17,2021-12-19,Salvage,20 | 50 | 70",
                "Loss date,Date,Payment,Salvage / 2020-03-14,2020-12-20,100,0 / 2020-03-14,2021-12-20,50,0 / 2021-02-17,2021-12-19,120,20 | 60 | 50",
                "Loss date,Date,Payment / 01/01/2020,12/12/2020,100 / 02/03/2020,12/12/2021,50 / 04/05/2021,12/12/2021,120 / 02/11/2021,10/10/2021,20 | 70 | 60"
            })
    void theOptionChoosesTheRival(String rows, double taken, double rival) throws IOException {
        write("t.csv", rows.replace(" / ", "\n"));

        JsonNode first = json("import ~/t.csv");
        assertEquals(taken, first.at("/total/gross").asDouble(), 0.005);
        assertEquals(1, options(first).size(), first.get("assumed")::toString);

        JsonNode second = json("import ~/t.csv", split(options(first).get(0)));
        assertEquals(rival, second.at("/total/gross").asDouble(), 0.005);
        assertEquals(List.of(), options(second));
    }

    @Test
    void twoEquallyGoodColumnsAreAQuestion() throws IOException {
        write("t.csv", "AY,Lag,Cumulative paid,Paid cumulative\n2020,1,100,10\n2020,2,150,20\n2021,1,120,30\n");

        assertRefused("import ~/t.csv", 1, "--column");
        assertEquals(
                30,
                json("import ~/t.csv --column", "paid=Paid cumulative")
                        .at("/total/gross")
                        .asDouble(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rows unused=Fees", "--basis cumulative=Sum", "--block paid=B2:C3", "--column type=Kind"})
    void aMistypedNameIsRefused(String option) throws IOException {
        write("l.csv", LEDGER);

        assertRefused("import ~/l.csv " + option, 1, option.substring(option.indexOf('=') + 1));
    }

    @Test
    void inspectShowsTheRolesTheTypesTheTriangleAndItsReserve() throws IOException {
        write("l.csv", LEDGER);

        JsonNode answer = json("inspect ~/l.csv --incremental");
        assertEquals(
                List.of("claim", "origin", "development", "type", "amount"),
                answer.at("/tables/0/columns").findValuesAsText("role"));
        assertEquals(List.of("Payment", "Fee"), answer.at("/tables/0/rowTypes").findValuesAsText("value"));
        assertEquals(75, answer.at("/triangles/0/chainLadderReserve").asDouble(), 1e-9);
        assertEquals(List.of("--rows unused=Type:Fee"), options(answer));
        assertTrue(
                run("inspect ~/l.csv --incremental").out().replaceAll(" +", " ").contains("2020 100.00 150.00"));
    }

    @Test
    void anUnknownColumnOfAListingMayBeItsReserves() throws IOException {
        write("claims.csv", Files.readString(Fixtures.data("large-claims")).replaceFirst("reserve", "zorblat"));

        assertEquals(
                List.of("--column reserve=zorblat"),
                options(json("claims ~/claims.csv --class-limits 0 --closure-threshold 0.95")));
        assertEquals(
                json("claims @large-claims --class-limits 0 --closure-threshold 0.95"),
                json("claims ~/claims.csv --class-limits 0 --closure-threshold 0.95 --column reserve=zorblat"));
    }

    @Test
    void everyAssumptionIsWordedInBothLanguages() {
        for (Assumption.Question question : Assumption.Question.values()) {
            String reading = question.isOfValuationDate() ? "2024-12-31" : "paid";
            assertTrue(Fixtures.FRENCH
                    .name(new Assumption(question, "X", List.of("Y"), reading, reading))
                    .endsWith("."));
        }
        Stream<Enum<?>> readings = Stream.<Enum<?>[]>of(
                        ColumnRole.values(), Basis.values(), Grain.values(), Exposure.Kind.values())
                .flatMap(Stream::of);
        assertEquals(
                List.of(),
                readings.filter(reading -> !Fixtures.ENGLISH.has("read-as." + Codes.of(reading)))
                        .toList());
    }

    /** Each claim of 2020 pays 10 and then 5, and each of 2021 pays 10, so the reserve is 6 × 5. */
    @Test
    void aTypeOfRowThatOpensEveryClaimIsItsFirstEstimate() throws IOException {
        StringBuilder ledger = new StringBuilder("Claim,Loss date,Transaction date,Type,Amount\n");
        for (int claim = 0; claim < 12; claim++) {
            int year = 2020 + claim % 2;
            String head = "C%d,%d-03-14,".formatted(claim, year);
            ledger.append(head + year + "-12-19,Zorblat,100\n" + head + year + "-12-20,Payment,10\n");
            ledger.append(year == 2020 ? head + "2021-12-20,Payment,5\n" : "");
        }
        write("l.csv", ledger.toString());

        JsonNode answer = json("import ~/l.csv --incremental");

        assertEquals(30, answer.at("/total/gross").asDouble(), 1e-9);
        assertEquals(List.of("--rows paid=Type:Zorblat"), options(answer));
    }

    @Test
    void aMistypedNameIsRefusedWhenTheCommandReadsSeveralFiles() {
        assertRefused("reserve @liability-paid --exposure @liability-premium --block paid=Nowhere", 1, "Nowhere");
    }
}
