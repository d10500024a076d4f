package diagonal.cli;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.Fixtures;
import diagonal.io.importing.Imports;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends CommandBench {

    @ParameterizedTest
    @CsvFileSource(resources = "/commands.csv", delimiter = '|')
    void checkValues(String line, String pointer, double expected, double tolerance) throws IOException {
        JsonNode value = json(line).at(pointer);
        assertTrue(value.isNumber(), pointer);
        assertEquals(expected, value.asDouble(), tolerance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reserve @taylor-ashe | origins factors tail latest ultimates reserves totalReserve cashFlows inflationLoad mack oneYear",
                "simulate @taylor-ashe --runs 100 | mean standardDeviation quantiles",
                "inflation @motor-incremental | pattern lambda smoothed embeddedRate recentRate futureRates inflationLoad suggestedSpan regression corrector",
                "inspect samples/liability.xlsx | triangles",
                "backtest @taylor-ashe --diagonals 3 | expected actual byOrigin diagonals coverage ranking"
            })
    void promisedKeysAreThereAndTablesPrintInBothLanguages(String line, String keys) throws IOException {
        JsonNode json = json(line);
        Stream.of(keys.split(" ")).forEach(key -> assertTrue(json.has(key), key));
        assertTrue(run(line).out().contains("-----"));
        assertNotEquals(run(line).out(), run(line + " --language fr").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reserve missing.csv | 1 | missing.csv was not found",
                "reserve samples/liability.xlsx | 1 | --range C21:N32",
                "reserve samples/liability.xlsx --sheet Nope | 1 | Its sheets are: Liability",
                "reserve src/test/resources/messy/long.csv | 1 | line=Home",
                "reserve @taylor-ashe --exclude 2010:1 | 1 | has no link ratio 2010:1",
                "reserve @taylor-ashe --method cape-cod | 1 | --exposure",
                "reserve @taylor-ashe --method separation | 1 | --future-inflation",
                "run @taylor-ashe | 1 | is not a Diagonal study",
                "reserve @taylor-ashe --average mean | 2 | volume, simple",
                "reserve @taylor-ashe --excess-inflation 6.4 | 2 | at most 1",
                "reserve @taylor-ashe --cumulative --incremental | 2 | exclude each other",
                "reserve @taylor-ashe --future-inflation 0.03 | 2 | --excess-inflation",
                "simulate @taylor-ashe --runs 20000000 | 2 | 10,000,000",
                "backtest @taylor-ashe --diagonals 9 | 1 | too short",
                "backtest @taylor-ashe --diagonals 0 | 2 | from 1 to 40",
                "resrve | 2 | reserve"
            })
    void badInputAndWrongCalls(String line, int status, String message) {
        assertRefused(line, status, message);
    }

    @Test
    void fallingClassLimitsAreSortedAloud() {
        Outcome outcome = run("claims @large-claims --index @large-claims-index --class-limits 900000,600000");
        assertTrue((outcome.out() + outcome.err()).contains("do not rise, and were sorted"), outcome.toString());
    }

    @Test
    void badCellIsNamedWithItsFile() throws IOException {
        Files.writeString(folder.resolve("bad.csv"), Imports.text(triangle(B)).replace("222", "oops"));
        assertEquals(
                "bad.csv, B2:F6: Cell C4 holds “oops”, which is not a number.",
                run("reserve ~/bad.csv").err().strip());
    }

    @Test
    void whatCannotBeComputedIsNullWithAWarning() throws IOException {
        Files.writeString(folder.resolve("zero.csv"), Imports.text(triangle("100 150 165 / 0 60 / 80")));
        JsonNode json = json("reserve ~/zero.csv");
        assertEquals("2020", json.at("/origins/0").textValue());
        assertTrue(json.at("/mack/total").isNull());
        assertTrue(json.get("warnings").toString().contains("standard error is unknown"));
    }

    @Test
    void savedStudyRunsToTheSameFigures() throws IOException {
        JsonNode direct = json(
                "reserve @taylor-ashe --last 5 --tail weibull --excess-inflation 0.05 --save ~/s.diagonal --xlsx ~/r.xlsx");
        JsonNode again = json("run ~/s.diagonal").at("/segments/0");
        assertEquals("taylor-ashe", again.get("name").textValue());
        Stream.of("ultimates", "inflationLoad", "mack").forEach(key -> assertEquals(direct.get(key), again.get(key)));
        assertEquals(
                53_038_946 - 18_680_856,
                json("inspect ~/r.xlsx").at("/triangles/0/latestTotal").asDouble(),
                0.5);
    }

    @Test
    void rollForwardExplainsTheChangeAndLeavesTheStudyAlone() throws IOException {
        Files.writeString(
                folder.resolve("then.csv"),
                Imports.text(Fixtures.read("taylor-ashe").withoutDiagonals(1).orElseThrow()));
        double opening = json("reserve ~/then.csv --save ~/then.diagonal")
                .get("totalReserve")
                .asDouble();
        String saved = Files.readString(folder.resolve("then.diagonal"));

        Outcome refused = run("roll-forward ~/then.diagonal ~/then.csv --save ~/then.diagonal");
        JsonNode json = json("roll-forward ~/then.diagonal @taylor-ashe --save ~/now.diagonal --xlsx ~/now.xlsx");

        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("no new diagonal"), refused.err());
        assertEquals(saved, Files.readString(folder.resolve("then.diagonal")));
        assertEquals(18_680_856, json.at("/segments/0/totalReserve").asDouble(), 0.5);
        assertEquals(
                18_680_856 - opening,
                json.at("/change/steps").findValues("amount").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum(),
                0.5);
        assertEquals(4_841_124, json.at("/segments/0/experience/expected").asDouble(), 0.5);
        assertEquals(json.get("change"), json("run ~/now.diagonal").get("change"));
    }

    @Test
    void withNoDisplayItSaysSoAndPrintsTheSample() {
        StringWriter out = new StringWriter();
        assertEquals(0, Commands.withoutDisplay(new PrintWriter(out), new PrintWriter(out), List.of(), ENGLISH));
        assertTrue(
                out.toString().startsWith("There is no display")
                        && out.toString().contains("13,695,620"),
                out.toString());
        assertTrue(Commands.areForWindow(List.of("book.xlsx")));
        assertFalse(Commands.areForWindow(List.of("reserve", "book.xlsx")));
    }
}
