package diagonal.study.setting;

import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.numbered;
import static diagonal.study.setting.Values.text;

import diagonal.core.Lists;
import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The judgements on one triangle of a segment. */
public final class FactorSettings {

    private static final Part<DevelopmentChoices, DevelopmentChoices> TRIANGLE = Part.whole();
    private static final Part<DevelopmentChoices, Averaging> MEAN =
            TRIANGLE.into("mean", DevelopmentChoices::averaging, DevelopmentChoices::withAveraging);
    private static final Values<Integer> WINDOWS =
            numbered("last", 0, Axes.MOST_PERIODS).offering(List.of(0, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20));
    private static final Values<Map<Place, String>> NOTED_RATIOS =
            text().by(Place.class).listedBy(FactorSettings::excluded);

    public static final List<Setting<DevelopmentChoices, ?>> AVERAGE = List.of(
            MEAN.setting("average", choice(Average.class), Averaging::average, Averaging::withAverage)
                    .main(),
            MEAN.setting("last", WINDOWS, Averaging::last, Averaging::withLast));
    public static final List<Setting<DevelopmentChoices, ?>> EXTREMES = List.of(
            MEAN.setting("drop-high", flag(), Averaging::dropHigh, Averaging::withDropHigh),
            MEAN.setting("drop-low", flag(), Averaging::dropLow, Averaging::withDropLow));
    private static final List<Setting<DevelopmentChoices, ?>> ON_THE_GRID = List.of(
            TRIANGLE.setting(
                            "factors",
                            Values.of(FactorChoice.class).by(Age.class),
                            DevelopmentChoices::columns,
                            DevelopmentChoices::withColumns)
                    .storedAs("columns")
                    .ownControl(),
            TRIANGLE.setting(
                            "exclusions",
                            NOTED_RATIOS,
                            DevelopmentChoices::exclusions,
                            DevelopmentChoices::withExclusions)
                    .ownControl());
    public static final Setting<DevelopmentChoices, TailChoice> TAIL = TRIANGLE.setting(
                    "tail", Values.of(TailChoice.class), DevelopmentChoices::tail, DevelopmentChoices::withTail)
            .storedAs("")
            .main();

    private static final Part<DevelopmentChoices, Borrowing> BORROWED =
            TRIANGLE.into("borrowed", DevelopmentChoices::borrowing, DevelopmentChoices::withBorrowing);

    public static final List<Setting<DevelopmentChoices, ?>> BORROWING = List.of(
            BORROWED.optional("borrow-from", Values.segment(), Borrowing::segment, Borrowing::withSegment)
                    .since(2, Optional.empty())
                    .ownControl(),
            BORROWED.setting("benchmark", Values.text(), Borrowing::benchmark, Borrowing::withBenchmark)
                    .since(2, "")
                    .ownControl(),
            BORROWED.setting("borrow-all", flag(), Borrowing::everyColumn, Borrowing::withEveryColumn)
                    .since(2, false)
                    .when(FactorSettings::hasSource),
            BORROWED.setting(
                            "borrow-columns",
                            Values.months(Axes.MOST_PERIODS * 12).set(),
                            Borrowing::columns,
                            Borrowing::withColumns)
                    .since(2, Set.of())
                    .ownControl(),
            BORROWED.setting("borrow-tail", flag(), Borrowing::tail, Borrowing::withTail)
                    .since(2, false)
                    .when(FactorSettings::hasSource),
            BORROWED.setting("own-weight", Values.number(Range.SHARE), Borrowing::ownWeight, Borrowing::withOwnWeight)
                    .since(2, 0.0)
                    .when(FactorSettings::hasSource));

    static final List<Setting<DevelopmentChoices, ?>> ALL =
            Setting.all(List.of(AVERAGE, EXTREMES, ON_THE_GRID, List.of(TAIL), BORROWING));

    private FactorSettings() {}

    private static List<Values.Line> excluded(Map<Place, String> notes, Notation notation) {
        return Lists.map(
                notes.entrySet(),
                ratio -> new Values.Line(notation.name(ratio.getKey()), notation.name(true), ratio.getValue()));
    }

    private static boolean hasSource(DevelopmentChoices choices) {
        return choices.borrowing().hasSource();
    }
}
