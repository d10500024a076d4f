package diagonal.io.importing.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Lists;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    private static List<Strength> strengths(String names) {
        return names == null ? List.of() : Lists.map(List.of(names.split(" ")), Strength::valueOf);
    }

    @ParameterizedTest
    @CsvSource({
        "KNOWN_TERM, , CERTAIN",
        "PLAIN_FIGURES, HINT, CERTAIN",
        "STATED, PROVED, CERTAIN",
        "PROVED, KNOWN_TERM PLAIN_FIGURES, CERTAIN",
        "PART_OF_HEADING, , ASSUMED",
        "PART_OF_HEADING LIKELY_FIGURES, , ASSUMED",
        "KNOWN_TERM, PART_OF_HEADING, ASSUMED",
        "KNOWN_TERM CUSTOM, KNOWN_TERM, ASSUMED",
        "KNOWN_TERM, PLAIN_FIGURES, UNDECIDED",
        ", , UNDECIDED"
    })
    void aReadingIsGradedAgainstItsRival(String forIt, String againstIt, Decision.Grade grade) {
        Evidence<String> evidence = new Evidence<>(List.of("this", "rival"));
        strengths(againstIt).forEach(strength -> evidence.add("rival", strength));
        strengths(forIt).forEach(strength -> evidence.add("this", strength));

        assertEquals(new Decision<>("this", grade, Optional.of("rival")), evidence.decide());
    }
}
