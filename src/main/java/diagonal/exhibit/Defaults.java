package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.inflation.Scenario;
import diagonal.study.Study;
import java.util.List;

/** What a new study starts with, named in the user's language. */
public final class Defaults {
    /** A passing shock, as an example to overwrite. */
    private static final Doubles EXAMPLE_EXCESS = Doubles.of(0.064, 0.034, 0.01, 0.002);

    private Defaults() {}

    public static Study study(Words words) {
        Scenario.Future passingShock = new Scenario.Future.RecentTrend(Scenario.PASSING_SHOCK_YEARS);
        return Study.empty(List.of(
                Scenario.of(words.get("scenario.none"), Scenario.Future.NONE),
                Scenario.of(words.get("scenario.excess"), new Scenario.Future.Excess(EXAMPLE_EXCESS)),
                Scenario.of(words.get("scenario.recent-trend"), passingShock)));
    }
}
