package diagonal.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long table of books that pay 50%, 80%, 95% and all of 1,000 a year, and cede a fifth of it, through several closes. Marine is three times the size. */
class LaterClosesTest extends CommandBench {
    private static final double[] PAID = {0, 0.5, 0.8, 0.95, 1};
    private static final String FIRE =
            "adjustments=[{\"name\":\"Fire\",\"kind\":\"large-claim\",\"origin\":\"%s\",\"amount\":%s,\"reason\":\"\",\"reviewed\":\"2026-12-31\",\"paidOn\":null,\"cededShare\":null,\"paidOut\":{%s},\"incurredOut\":{%s}}]";

    /** @param yearEnd the month in which its years end */
    private void table(String date, int yearEnd, String... lines) throws IOException {
        StringBuilder text = new StringBuilder(
                "line,currency,accident_year,valuation_date,paid,incurred,earned_premium,ceded_paid,ceded_incurred\n");
        for (String line : lines) {
            for (int year = 2018; year <= 2026; year++) {
                YearMonth start = YearMonth.of(year, 1).plusMonths(yearEnd % 12);
                for (int age = 3; !start.plusMonths(age - 1).atEndOfMonth().isAfter(LocalDate.parse(date)); age += 3) {
                    double earned = Math.min(1, age / 12.0);
                    double size = line.equals("Marine") ? 3000 : 1000;
                    double paid = size
                            * (PAID[Math.min(4, age / 12)]
                                    + (PAID[Math.min(4, age / 12 + 1)] - PAID[Math.min(4, age / 12)])
                                            * (age % 12)
                                            / 12);
                    LocalDate day = start.plusMonths(age - 1).atEndOfMonth();
                    if (age % 12 == 0 || day.toString().equals(date)) {
                        text.append(Stream.of(
                                        line,
                                        "EUR",
                                        year,
                                        day,
                                        paid,
                                        size * earned,
                                        1.25 * size * earned,
                                        paid / 5,
                                        0.202 * size * earned)
                                .map(Object::toString)
                                .collect(joining(",", "", "\n")));
                    }
                }
            }
        }
        Files.writeString(folder.resolve("t.csv"), text);
    }

    private void closeAt2024(String options, String... lines) throws IOException {
        table("2024-12-31", 12, lines);
        json(("import ~/t.csv --cumulative --set runs=100 --save ~/s.diagonal " + options).strip());
    }

    private JsonNode roll(String date, String options, String... lines) throws IOException {
        table(date, 12, lines);
        return json(("roll-forward ~/s.diagonal ~/t.csv --save ~/s.diagonal " + options).strip());
    }

    private static double total(JsonNode answer, String line) {
        return answer.at("/total/" + line).doubleValue();
    }

    @Test
    void aNewBookTakesItsTablesScaleAndColumns() throws IOException {
        closeAt2024("--set scale=thousands", "Motor", "Home");
        JsonNode june = roll("2025-06-30", "", "Motor", "Home", "Marine");

        assertEquals(
                3 * june.at("/segments/0/reserves/6").doubleValue(),
                june.at("/segments/2/reserves/6").doubleValue(),
                1e-6);
        assertEquals("thousands", june.at("/total/scale").asText());
        assertEquals(5 * 750, total(roll("2025-12-31", "", "Motor", "Home", "Marine"), "gross"), 1e-6);
    }

    @Test
    void aBookThatWasLeftBehindCatchesUp() throws IOException {
        closeAt2024("", "Motor", "Home");
        Study first = opened("s.diagonal");
        StudyFile.save(
                        folder.resolve("s.diagonal"),
                        first.withSegment(
                                2,
                                home -> home.withTriangles(
                                        home.monthsAgo(12).orElseThrow().triangles())))
                .orElseThrow();

        assertEquals(2 * 750, total(roll("2025-12-31", "--accept-differences", "Motor", "Home"), "gross"), 1e-6);
    }

    @Test
    void aPlannedPremiumEndsWithItsYearAndANewYearWithoutACededShareIsSaid() throws IOException {
        closeAt2024("--set ceded-shares=2024:0.4", "Motor");
        roll("2025-03-31", "--set whole-premiums=2025:2000", "Motor");
        JsonNode december = roll("2025-12-31", "", "Motor");

        assertEquals(750, total(december, "gross"), 1e-6);
        assertTrue(december.get("warnings").toString().contains("2025 has no ceded share"));
        assertTrue(json("run ~/s.diagonal --set whole-premiums=2025:2000")
                .get("warnings")
                .toString()
                .contains("2025 has ended"));
    }

    /** Of the claim's 150, 100 were paid and 50 are booked apart. */
    @ParameterizedTest
    @ValueSource(strings = {"ultimates", "run-off"})
    void takingAKnownClaimOutLeavesAHeldFigureAsItIs(String hold) throws IOException {
        closeAt2024("", "Motor");
        double held = total(roll("2025-03-31", "--hold " + hold + " --set loss-ratios=2025:0.8", "Motor"), "gross");
        JsonNode apart = json("run ~/s.diagonal --set " + FIRE.formatted("2023", 50, "\"2024\":100", "\"2024\":150"));

        assertEquals(held, total(apart, "gross"), 5);
        assertTrue(json("run ~/s.diagonal --set " + FIRE.formatted("2023", 50, "\"2025\":100", ""))
                .get("warnings")
                .toString()
                .contains("write 2025Q1"));
    }

    @Test
    void aTailChangedAfterTheRollComesBeforeHeldFactors() throws IOException {
        closeAt2024("", "Motor");
        roll("2025-12-31", "--hold factors", "Motor");

        assertEquals(750 + 8 * 200, total(json("run ~/s.diagonal --set tail=1.2"), "gross"), 1e-6);
    }

    @Test
    void anAdjustmentOnAMatureOriginIsCededAlikeUnderATinyTail() throws IOException {
        closeAt2024("--set " + FIRE.formatted("2018", 500, "", ""), "Motor");

        assertEquals(
                total(json("run ~/s.diagonal"), "net"), total(json("run ~/s.diagonal --set tail=1.0001"), "net"), 2);
    }

    @Test
    void premiumsOfYearsThatStartInJulyOutlastARoll() throws IOException {
        table("2024-06-30", 6, "Motor");
        json(
                "import ~/t.csv --cumulative --first-origin 2018-07-01 --valuation 2024-06-30 --set method=bornhuetter-ferguson --set loss-ratio=0.8 --save ~/s.diagonal");
        table("2025-06-30", 6, "Motor");

        assertEquals(750, total(json("roll-forward ~/s.diagonal ~/t.csv"), "gross"), 1e-6);
    }

    @Test
    void levelInstalmentsAreAskedAbout() throws IOException {
        Files.writeString(
                folder.resolve("l.csv"),
                IntStream.range(0, 60)
                        .mapToObj(k -> "C" + k / 6 + "," + (2020 + k / 30) + "-01-15," + (2021 + k % 6 / 3) + "-0"
                                + (k % 3 + 3) + "-17,900\n")
                        .collect(joining("", "claim_id,loss_date,transaction_date,paid\n", "")));

        assertRefused("import ~/l.csv", 1, "--cumulative or --incremental");
    }

    @Test
    void booksNamedInAnotherAlphabetKeepTheirNames() throws IOException {
        closeAt2024("", "Каско", "火災");

        assertEquals(List.of("Каско", "火災"), opened("s.diagonal").segmentNames());
    }
}
