package diagonal.study.setting;

import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.percent;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.number;

import diagonal.core.inflation.Scenario;
import java.util.List;

/** A scenario's view of future inflation. */
public final class ScenarioSettings {

    private static final Part<Scenario, Scenario> SCENARIO = Part.whole();

    public static final Setting<Scenario, Scenario.Future> FUTURE = SCENARIO.setting(
                    "future", Values.of(Scenario.Future.class), Scenario::future, Scenario::withFuture)
            .main();
    public static final Setting<Scenario, Scenario.Embedded> EMBEDDED = SCENARIO.setting(
                    "embedded", Values.of(Scenario.Embedded.class), Scenario::embedded, Scenario::withEmbedded)
            .when(scenario -> !(scenario.future() instanceof Scenario.Future.Excess))
            .main();
    public static final Setting<Scenario, Double> SHIFT =
            SCENARIO.setting("shift", number(percent(-0.5, 0.5)), Scenario::shift, Scenario::withShift);
    public static final Setting<Scenario, Double> LAST_SHARE =
            SCENARIO.setting("last-share", number(SHARE), Scenario::lastShare, Scenario::withLastShare);
    public static final Setting<Scenario, Boolean> MID_YEAR =
            SCENARIO.setting("mid-year", flag(), Scenario::midYear, Scenario::withMidYear);

    public static final Setting<Scenario, Integer> MONTHS_PASSED = SCENARIO.setting(
                    "months-passed", Values.whole(0, 11), Scenario::monthsPassed, Scenario::withMonthsPassed)
            .when(Scenario::isDated)
            .since(2, 0);

    static final List<Setting<Scenario, ?>> ALL = List.of(FUTURE, MONTHS_PASSED, EMBEDDED, SHIFT, LAST_SHARE, MID_YEAR);

    private ScenarioSettings() {}
}
