package diagonal.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.core.Progress;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.io.importing.Imports;
import diagonal.io.rolling.Refresh;
import diagonal.io.rolling.RollForward;
import diagonal.io.sheet.Books;
import diagonal.study.Study;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.PreparedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ledger of daily transactions through the closes of a year. Expected amounts are added up from its rows. */
class LedgerCloseTest extends CommandBench {
    private record Row(LocalDate loss, LocalDate date, int paid, int recovered) {}

    private static final List<Row> ROWS = rows();

    private static List<Row> rows() {
        Random random = new Random(1);
        return IntStream.range(0, 2400)
                .mapToObj(k -> {
                    LocalDate loss = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(7 * 365));
                    return new Row(
                            loss,
                            loss.plusDays((long) (-300 * Math.log(1 - random.nextDouble()))),
                            100 + random.nextInt(900),
                            random.nextInt(8) == 0 ? 40 : 0);
                })
                .toList();
    }

    private static Stream<Row> until(String date) {
        return ROWS.stream().filter(row -> !row.date().isAfter(LocalDate.parse(date)));
    }

    private void extract(String date, int sign) throws IOException {
        Files.writeString(
                folder.resolve("l.csv"),
                until(date)
                        .map(row ->
                                row.loss() + "," + row.date() + "," + row.paid() + "," + sign * row.recovered() + "\n")
                        .collect(joining("", "Loss date,Transaction date,Payment,Recovery\n", "")));
    }

    private static double latest(JsonNode answer) {
        return answer.at("/segments/0/latest")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"1,''", "-1,--valuation 2025-12-31"})
    void eachQuarterKeepsTheYearEndColumnsAndTheYearEndsAsAFreshImport(int sign, String stated) throws IOException {
        String reading = "--column recoveries=Recovery";
        extract("2025-12-31", sign);
        json(("import ~/l.csv --save ~/s.diagonal " + reading + " " + stated).strip());
        for (String date : List.of("2026-03-31", "2026-06-30", "2026-09-30", "2026-12-31")) {
            extract(date, sign);
            JsonNode rolled = json("roll-forward ~/s.diagonal ~/l.csv --save ~/s.diagonal");
            JsonNode fresh = json("import ~/l.csv " + reading + " --valuation " + date
                    + (date.endsWith("12-31") ? "" : " --short-diagonal"));
            Study study = opened("s.diagonal");

            assertEquals(LocalDate.parse(date), Axes.dayBefore(study.valuationMonth()));
            assertEquals(
                    new Age(12),
                    new PreparedData(study.segments().get(0)).settled().axes().firstAge());
            assertEquals(
                    until(date).mapToInt(row -> row.paid() - row.recovered()).sum(), latest(rolled), 1e-6);
            assertEquals(
                    fresh.at("/total/gross").doubleValue(),
                    rolled.at("/total/gross").doubleValue(),
                    1e-6);
            assertTrue(rolled.at("/total/gross").doubleValue() > 0);
            rolled.at("/change/steps")
                    .forEach(step -> assertTrue(!step.get("cause").asText().equals("restatements")
                            || Math.abs(step.get("amount").asDouble()) < 1e-6));
            assertEquals(
                    List.of(),
                    Refresh.of(study, file -> Books.open(Path.of(file), "", Progress.IGNORED))
                            .changes());
        }
    }

    @Test
    void aStatedDateCutsALongerLedgerAndOneBeyondItIsDoubted() throws IOException {
        extract("2026-05-20", 1);
        json("import ~/l.csv --valuation 2025-12-31 --save ~/s.diagonal");

        assertEquals(
                until("2026-03-31").mapToInt(Row::paid).sum(),
                latest(json("roll-forward ~/s.diagonal ~/l.csv --valuation 2026-03-31")),
                1e-6);
        assertRefused("roll-forward ~/s.diagonal ~/l.csv --valuation 2026-12-31", 1, "well before the valuation date");
        assertTrue(json("import ~/l.csv --valuation 2026-12-31")
                .get("warnings")
                .toString()
                .contains("well before the valuation date"));
    }

    @Test
    void aYearThatEndsInJuneRollsToTheNextJune() throws IOException {
        extract("2025-06-30", 1);
        json("import ~/l.csv --save ~/s.diagonal");
        extract("2026-06-30", 1);
        RollForward roll = RollForward.at(
                Optional.of(LocalDate.of(2026, 6, 30)),
                Valuation.of(opened("s.diagonal")),
                List.of(Imports.open(folder.resolve("l.csv"))),
                Optional.empty(),
                Stamp.now(),
                Progress.IGNORED);

        assertEquals(List.of(), roll.differences());
        assertEquals(
                new Age(6),
                roll.rolled().segments().get(0).anyData().current().axes().firstAge());
    }
}
