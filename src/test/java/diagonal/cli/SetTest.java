package diagonal.cli;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.SHOCK;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.signed;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diagonal.Judgements;
import diagonal.exhibit.Defaults;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import diagonal.study.history.JournalEntry;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetTest extends CommandBench {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@taylor-ashe | --tail weibull --average simple --last 5 | --set tail=weibull --set average=simple --set last=5",
                "@liability-incurred --paid @liability-paid | --tail 1.05 --drop-high | --set tail=1.05 --set drop-high=true",
                "@liability-paid --exposure @liability-premium | --method benktander --loss-ratio 0.7 | --set loss-ratio=70% --set method=benktander",
                "@liability-paid --exposure @liability-claims | --method separation --future-inflation 0.03 | --set method=separation --set embedded-rate=0.03",
                "@taylor-ashe | --excess-inflation 0.05 --mid-year | --set future={\"kind\":\"excess\",\"values\":[0.05]} --set mid-year=yes"
            })
    void aSettingDoesWhatItsOptionDoes(String data, String options, String settings) throws IOException {
        assertEquals(json("reserve " + data + " " + options), json("reserve " + data + " " + settings));
    }

    @Test
    void everySettingTakesItsPrintedDefault() throws IOException {
        Study study = Defaults.study(ENGLISH)
                .adding(segment(triangle(B)))
                .withTreaties(new Judgements(0).study().treaties());
        String file = StudyFile.save(folder.resolve("s.diagonal"), study)
                .orElseThrow()
                .path()
                .toString();
        JsonNode settings = json("settings").get("settings");
        for (JsonNode setting : settings) {
            String id = setting.get("id").asText();
            // With these the treaty would be impossible.

            if (!Set.of("priority", "limit", "frequency-variance").contains(id)) {
                Outcome outcome = run(
                        "run", file, "--set", id + "=" + setting.get("default").asText(), "--json");
                assertEquals(0, outcome.status(), id + outcome.err());
            }
            assertFalse(setting.get("help").asText().isBlank()
                    || setting.get("scope").asText().isBlank());
        }
        assertTrue(settings.findValuesAsText("id")
                .containsAll(List.of("method", "tail", "average", "last", "loss-ratio", "span", "scenario")));
    }

    @Test
    void theFileChangesOnlyWithSaveAndTheChangeIsJournalled() throws IOException {
        json("reserve @motor-incremental --per-claim --save ~/s.diagonal");
        Study saved = opened("s.diagonal");
        Outcome outcome =
                run("run", folder.resolve("s.diagonal").toString(), "--set", "scenario=Recent trend", "--json");

        assertEquals(
                12_548.27,
                new ObjectMapper()
                        .readTree(outcome.out())
                        .at("/segments/0/inflationLoad")
                        .asDouble(),
                0.005);
        assertEquals(saved, opened("s.diagonal"));
        json("run ~/s.diagonal --set span=0.6 --set paid.last=3 --save ~/s.diagonal");
        assertEquals(
                List.of(
                        new JournalEntry.Change("motor-incremental", "Loess span", "0.75", "0.6", ""),
                        new JournalEntry.Change("motor-incremental", "Last (Paid)", "All", "3", "")),
                opened("s.diagonal")
                        .history()
                        .journal()
                        .get(0)
                        .account()
                        .in("en")
                        .changes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "last=3 | 1 | signed off",
                "spam=1 | 2 | no such setting",
                "span=0 | 2 | from 0.01 to 100",
                "last=2.5 | 2 | whole number",
                "average=mean | 2 | volume, simple",
                "scenario=Nope | 2 | scenarios are: Excess",
                "method=nope | 2 | chain-ladder",
                "incurred.tail=1.1 | 2 | no such triangle",
                "years=500 | 2 | no such treaty",
                "loss-ratios={\"2020\":-1} | 2 | from 0 to 10",
                "future=high | 2 | as the study file holds",
                "robust=maybe | 2 | true or false"
            })
    void refusals(String setting, int status, String message) {
        StudyFile.save(folder.resolve("s.diagonal"), signed(study(excess(SHOCK), segment(triangle(B))), 1))
                .orElseThrow();
        assertRefused("run ~/s.diagonal --set " + setting, status, message);
    }
}
