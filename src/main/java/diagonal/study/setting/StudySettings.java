package diagonal.study.setting;

import static diagonal.study.setting.Range.RATE;
import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.between;
import static diagonal.study.setting.Range.percent;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.numbers;
import static diagonal.study.setting.Values.whole;

import diagonal.core.Doubles;
import diagonal.core.development.AgePattern;
import diagonal.core.development.Averaging;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.study.AmountScale;
import diagonal.study.Economy;
import diagonal.study.Exchange;
import diagonal.study.History;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Study;
import diagonal.study.history.Acceptance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What all segments share. */
public final class StudySettings {

    private static final Part<Study, Study> STUDY = Part.whole();
    private static final Part<Study, RunPlan> PLAN = STUDY.into(Study::runs, Study::withRuns);
    private static final Part<Study, Economy> ECONOMY = STUDY.into("economy", Study::economy, Study::withEconomy);
    private static final Part<Study, Ifrs17Choices> IFRS17 = STUDY.into("ifrs17", Study::ifrs17, Study::withIfrs17);
    private static final Part<Study, DiscountCurve> DISCOUNT =
            IFRS17.into(Ifrs17Choices::curve, Ifrs17Choices::withCurve);
    private static final Values<Long> SEEDS =
            number(Range.whole(0, 1e12), Long.class, seed -> seed, seed -> (long) seed);
    private static final Values<List<Averaging>> ROWS =
            Values.of(Averaging.class).list((row, notation) -> Values.Line.of(notation.name(row), notation.name(true)));
    private static final Values<List<EconomicSeries>> SERIES = Values.of(EconomicSeries.class)
            .list((series, notation) -> Values.Line.of(series.name(), notation.name(series)));
    private static final Values<StandardFormula> MATRIX =
            Values.of(StandardFormula.class).listedBy(StudySettings::parameters);

    public static final List<Setting<Study, ?>> SIMULATION = List.of(
            PLAN.setting("runs", whole(RunPlan.FEWEST_RUNS, RunPlan.MOST_RUNS), RunPlan::runs, RunPlan::withRuns)
                    .main(),
            PLAN.setting("seed", SEEDS, RunPlan::seed, RunPlan::withSeed).main());
    public static final Setting<Study, Doubles> MARKET = ECONOMY.setting(
                    "market", numbers(RATE, 1), Economy::market, Economy::withMarket)
            .main();
    public static final Setting<Study, Integer> RETURN_YEARS = STUDY.into("history", Study::history, Study::withHistory)
            .setting(
                    "return-years",
                    Values.whole(10, 15).offering(List.of(10, 15)),
                    History::returnYears,
                    History::withReturnYears)
            .since(2, 10);
    public static final Setting<Study, History.Since> SINCE = STUDY.into("history", Study::history, Study::withHistory)
            .setting("since", choice(History.Since.class), History::since, History::withSince)
            .since(2, History.Since.LAST_CLOSE)
            .when(study -> study.history().closes().size() > 1);
    public static final Setting<Study, List<Acceptance>> ACCEPTED = STUDY.into(
                    "history", Study::history, Study::withHistory)
            .setting(
                    "accepted",
                    Values.of(Acceptance.class)
                            .list((one, notation) -> new Values.Line(
                                    notation.numbered("segment", one.segment()) + ", " + notation.name(one.reason()),
                                    notation.number(Math.rint(one.amount()), Range.AMOUNT),
                                    one.note())),
                    History::accepted,
                    History::withAccepted)
            .since(2, List.of())
            .ownControl();
    public static final Setting<Study, Integer> TESTED_DIAGONALS = STUDY.into(
                    "history", Study::history, Study::withHistory)
            .setting(
                    "tested-diagonals",
                    whole(1, History.MOST_TESTED),
                    History::testedDiagonals,
                    History::withTestedDiagonals);
    private static final List<Setting<Study, ?>> TABLES = List.of(
            STUDY.setting("averages", ROWS, Study::averages, Study::withAverages)
                    .ownControl(),
            STUDY.setting("shown-methods", Values.text().sequence(), Study::shownMethods, Study::withShownMethods)
                    .since(2, List.of())
                    .ownControl(),
            STUDY.setting("solvency", MATRIX, Study::solvency, Study::withSolvency)
                    .ownControl(),
            ECONOMY.setting("series", SERIES, Economy::series, Economy::withSeries)
                    .ownControl(),
            paths("vasicek", RandomPaths.Vasicek.class),
            paths("paths", RandomPaths.Imported.class));

    public static final Setting<Study, Double> LEVEL = IFRS17.setting(
                    "level", number(percent(0.5, 0.9999)), Ifrs17Choices::level, Ifrs17Choices::withLevel)
            .main();
    public static final Setting<Study, Double> COST_OF_CAPITAL = IFRS17.setting(
            "cost-of-capital", number(SHARE), Ifrs17Choices::costOfCapital, Ifrs17Choices::withCostOfCapital);
    public static final Setting<Study, DiscountCurve> CURVE = DISCOUNT.setting(
                    "curve",
                    Values.of(DiscountCurve.class),
                    curve -> curve.withIlliquidity(0),
                    (old, curve) -> curve.withIlliquidity(old.illiquidity()))
            .storedAs("")
            .main()
            .ownControl();
    public static final Setting<Study, Double> ILLIQUIDITY = DISCOUNT.setting(
            "illiquidity", number(percent(-0.2, 0.2)), DiscountCurve::illiquidity, DiscountCurve::withIlliquidity);
    public static final Setting<Study, Double> STRESS =
            IFRS17.setting("stress", number(SHARE), Ifrs17Choices::stress, Ifrs17Choices::withStress);
    public static final List<Setting<Study, ?>> ENTITY = List.of(
            IFRS17.setting(
                    "volatility",
                    choice(Ifrs17Choices.Volatility.class),
                    Ifrs17Choices::volatility,
                    Ifrs17Choices::withVolatility),
            IFRS17.setting("law", choice(Law.class), Ifrs17Choices::law, Ifrs17Choices::withLaw));

    private static final Part<Study, Exchange> EXCHANGE = STUDY.into("exchange", Study::exchange, Study::withExchange);
    /** Changing it turns the rates round, so it comes before them. */
    public static final Setting<Study, String> CURRENCY = STUDY.into(
                    "exchange", study -> study, (Study old, Study study) -> study)
            .setting(
                    "reporting-currency",
                    Values.currency(),
                    study -> study.exchange().currency(),
                    Study::reportingIn)
            .storedAs("currency")
            .since(2, "")
            .ownControl();

    public static final Setting<Study, Map<String, Double>> RATES = EXCHANGE.setting(
                    "rates", number(Range.POSITIVE).by(String.class), Exchange::rates, Exchange::withRates)
            .since(2, Map.of())
            .ownControl();
    public static final Setting<Study, Map<String, Double>> AVERAGE_RATES = EXCHANGE.setting(
                    "average-rates",
                    number(Range.POSITIVE).by(String.class),
                    Exchange::averageRates,
                    Exchange::withAverageRates)
            .since(2, Map.of())
            .ownControl();
    public static final Setting<Study, AmountScale> SHOWN_IN = EXCHANGE.setting(
                    "shown-in", choice(AmountScale.class), Exchange::shownIn, Exchange::withShownIn)
            .since(2, AmountScale.UNITS)
            .ownControl();
    public static final Setting<Study, List<String>> GROUP_BY = STUDY.setting(
                    "group-by", Values.text().sequence(), Study::grouping, Study::withGrouping)
            .since(2, List.of())
            .ownControl();
    private static final List<Setting<Study, ?>> PORTFOLIO = List.of(
            GROUP_BY,
            CURRENCY,
            RATES,
            AVERAGE_RATES,
            SHOWN_IN,
            EXCHANGE.setting(
                            "curves",
                            Values.of(DiscountCurve.class).by(String.class),
                            Exchange::curves,
                            Exchange::withCurves)
                    .since(2, Map.of())
                    .ownControl(),
            STUDY.setting(
                            "benchmarks",
                            Values.of(AgePattern.class).by(String.class),
                            Study::benchmarks,
                            Study::withBenchmarks)
                    .since(2, Map.of())
                    .ownControl());

    static final List<Setting<Study, ?>> ALL = Setting.all(List.of(
            PORTFOLIO,
            SIMULATION,
            List.of(MARKET, TESTED_DIAGONALS, RETURN_YEARS, SINCE, ACCEPTED),
            TABLES,
            List.of(LEVEL, COST_OF_CAPITAL, CURVE, ILLIQUIDITY, STRESS),
            ENTITY));

    private StudySettings() {}
    /** A study has one kind of random paths at most, so that setting one removes the other. */
    private static <T extends RandomPaths> Setting<Study, Optional<T>> paths(String id, Class<T> kind) {
        Part.ReadNullable<Economy, T> read =
                economy -> kind.isInstance(economy.paths()) ? kind.cast(economy.paths()) : null;
        Part.WriteNullable<Economy, T> write = (economy, paths) ->
                paths != null || kind.isInstance(economy.paths()) ? economy.withPaths(paths) : economy;
        return ECONOMY.optional(id, Values.of(kind), read, write).ownControl();
    }

    private static List<Values.Line> parameters(StandardFormula formula, Notation notation) {
        List<Values.Line> lines = new ArrayList<>();
        for (int line = 0; line < StandardFormula.LINES; line++) {
            String name = notation.numbered("line", line + 1);
            lines.add(Values.Line.of(name, notation.number(formula.sigmas().get(line), SHARE)));
            for (int later = line + 1; later < StandardFormula.LINES; later++) {
                String pair = notation.list(List.of(name, notation.numbered("line", later + 1)));
                lines.add(Values.Line.of(
                        pair, notation.number(formula.correlations().at(line, later), between(-1, 1))));
            }
        }
        return lines;
    }
}
