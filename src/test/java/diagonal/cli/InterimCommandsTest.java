package diagonal.cli;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.assertRelative;
import static diagonal.Fixtures.external;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.core.Doubles;
import diagonal.valuation.Valuation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterimCommandsTest extends CommandBench {
    private static String figures(String name) {
        return external("faults/figures/" + name).toString();
    }

    @Test
    void aJuneDiagonalIsInterpolated() throws IOException {
        JsonNode answer = json("reserve @liability-june --short-diagonal --valuation 2026-06-30");
        assertEquals(
                75_428_226,
                answer.get("totalReserve").asDouble()
                        - answer.at("/reserves/12").asDouble(),
                1);
        assertEquals(25_181_848, answer.at("/ultimates/12").asDouble(), 1);
        assertEquals(12_590_924, answer.at("/booked/unearned").asDouble(), 1);
        assertTrue(answer.get("warnings").toString().contains("2026 is projected on the pattern extended"));
        assertRefused("reserve @liability-june --short-diagonal", 1, "--valuation");
    }

    @Test
    void aShortDiagonalIsRolledToAndThenReplaced() throws IOException {
        String columns =
                "Cumulative paid\norigin,12,24,36,48,60\n2021,100,200,240,250,%s\n2022,110,220,264,%s,\n2023,120,240,%s,,\n2024,130,%s,,,\n";
        Files.writeString(folder.resolve("december.csv"), columns.formatted("", "", "", ""));
        Files.writeString(folder.resolve("march.csv"), columns.formatted(250, 267, 255, 170) + "2025,12,,,,\n");
        Files.writeString(folder.resolve("june.csv"), columns.formatted(250, 270, 268, 205) + "2025,40,,,,\n");
        Files.writeString(folder.resolve("next.csv"), columns.formatted(250, 275, 288, 260) + "2025,140,,,,\n");
        json("reserve ~/december.csv --exclude 2022:1 --save ~/0.diagonal");
        List<String> rolls = List.of(
                "~/march.csv --short-diagonal --valuation 2025-03-31",
                "~/june.csv --short-diagonal --valuation 2025-06-30 --hold factors",
                "~/next.csv");
        List<Double> payments = new ArrayList<>();
        JsonNode answer = json("run ~/0.diagonal");
        for (int k = 0; k < rolls.size(); k++) {
            answer = json("roll-forward ~/%d.diagonal %s --save ~/%d.diagonal".formatted(k, rolls.get(k), k + 1));
            assertEquals(
                    List.of("payments", "new-origin", "restatements"),
                    answer.at("/change/steps").findValuesAsText("cause").subList(0, 3));
            assertEquals(0, answer.at("/change/steps/2/amount").asDouble());
            assertFalse(
                    answer.get("warnings").toString().matches(".*(restated|exclusion).*"),
                    answer.get("warnings").toString());
            payments.add(answer.at("/change/steps/0/amount").asDouble());
        }
        assertEquals(List.of(-70.0, -79.0, -180.0), payments);
        assertEquals(json("reserve ~/next.csv --exclude 2022:1").get("booked"), answer.at("/segments/0/booked"));
    }

    @Test
    void aLastColumnDatedWithinTheYearIsAShortDiagonal() throws IOException {
        JsonNode answer = json("reserve " + external("faults/files/stub-column.csv"));
        assertEquals(
                List.of(970.0, 600.0),
                List.of(
                        answer.at("/latest/0").asDouble(),
                        answer.at("/latest/5").asDouble()));
        assertRelative(
                answer.at("/ultimates/5").asDouble() / 4,
                answer.at("/booked/unearned").asDouble(),
                1e-12);
    }

    @Test
    void onlyWhatIsEarnedIsBooked() throws IOException {
        assertEquals(
                3_222_294,
                json("reserve " + figures("june.csv") + " --origins-by year")
                        .at("/booked/gross")
                        .asDouble(),
                1);
        assertEquals(
                3_222_294,
                json("run " + figures("june-earned-premium.diagonal"))
                        .at("/total/gross")
                        .asDouble(),
                1);
        assertEquals(
                1_200_000,
                json("reserve " + figures("underwriting.csv"))
                        .at("/booked/gross")
                        .asDouble(),
                1);
        JsonNode steps = json("run " + figures("march-to-june.diagonal")).at("/change/steps");
        assertEquals(
                List.of("recalculation", "payments", "new-origin", "restatements", "experience"),
                steps.findValuesAsText("cause").subList(0, 5));
        assertClose(
                Doubles.of(1e6, 0, 0), Doubles.of(steps.findValues("amount").subList(2, 5), JsonNode::asDouble), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "factors", "run-off", "ultimates"})
    void aYearAsExpectedClosesAlikeWhateverIsHeld(String hold) throws IOException {
        json("reserve " + figures("as-expected-2025.csv")
                + " --excess-inflation 0.064,0.034,0.01,0.002 --save ~/then.diagonal");
        json("roll-forward ~/then.diagonal " + figures("as-expected-2026.csv") + " --hold " + hold
                + " --save ~/now.diagonal");
        Doubles reserves = Valuation.of(opened("now.diagonal"))
                .segments()
                .get(0)
                .reserves()
                .orElseThrow();
        assertEquals(25_055_628, reserves.sum() - reserves.last(), 1);
    }
}
