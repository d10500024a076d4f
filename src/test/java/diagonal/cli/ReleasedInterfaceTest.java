package diagonal.cli;

import static diagonal.Fixtures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each release offered to scripts. These are the only expected values that come from Diagonal itself. */
class ReleasedInterfaceTest extends CommandBench {
    private static void keys(JsonNode json, String path, Set<String> found) {
        if (json.isObject()) {
            json.properties().forEach(key -> keys(key.getValue(), path + "/" + key.getKey(), found));
            return;
        }
        found.add(path + ":" + json.getNodeType().name().toLowerCase(Locale.ROOT));
        json.forEach(item -> keys(item, path + "/*", found));
    }

    @ParameterizedTest
    @CsvSource({"1.0.0,11", "2.0.0,14"})
    void everyCommandStillPrintsItsKeys(String release, int count) throws IOException {
        Set<String> printed = new HashSet<>();
        Set<String> commands = new HashSet<>();
        String command = "";
        for (String line : Files.readAllLines(Path.of("src/test/resources/releases/" + release + "-keys.txt"))) {
            if (line.startsWith(" ")) {
                assertTrue(printed.contains(line.strip()), command + " lacks " + line);
            } else if (!line.startsWith("#")) {
                command = line;
                commands.add(line.split(" ")[0]);
                printed.clear();
                keys(json(line), "", printed);
            }
        }
        assertEquals(count, commands.size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate @taylor-ashe --runs 3000 --seed 7 | /quantiles/0.995 | 25188942.982500013",
                "simulate @taylor-ashe --runs 3000 --seed 7 --model odp | /quantiles/0.995 | 27622948.555625018",
                "simulate @taylor-ashe --runs 3000 --seed 7 --model one-year | /quantiles/0.995 | 23631313.2553125",
                "treaty --frequency poisson:3 --severity gpd:1e6,1.5e6,0.4 --priority 5e6 --limit 5e6 --runs 1000 | /meanCeded | 1324002.4248152783"
            })
    void theSameSeedGivesTheSameFigures(String line, String pointer, double released) throws IOException {
        assertRelative(released, json(line).at(pointer).asDouble(), 1e-12);
    }
}
