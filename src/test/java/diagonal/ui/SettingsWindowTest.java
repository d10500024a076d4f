package diagonal.ui;

import static diagonal.Fixtures.ENGLISH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.uncertainty.RunPlan;
import diagonal.io.sample.Examples;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SettingsWindowTest extends Bench {
    @Test
    void everySettingWithoutAControlOfItsOwnHasAFieldOnSomePage() {
        start(Examples.of(ENGLISH).withRuns(new RunPlan(100, 1)));
        Set<String> missing = Scopes.ALL.stream()
                .flatMap(scope -> scope.settings().stream())
                .filter(setting -> !setting.hasOwnControl())
                .map(Setting::id)
                .collect(Collectors.toCollection(TreeSet::new));
        for (Pages page : Pages.values()) {
            goTo(page);
            interact(() -> missing.removeIf(id -> stage.getScene().lookup("#setting-" + id) != null));
        }

        assertEquals(Set.of(), missing);
    }
}
