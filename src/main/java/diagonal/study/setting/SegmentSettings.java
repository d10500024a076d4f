package diagonal.study.setting;

import static diagonal.study.setting.Range.LOSS_RATIO;
import static diagonal.study.setting.Range.RATE;
import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.between;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.months;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.text;

import diagonal.core.Lists;
import diagonal.core.reserving.GrowthCurve;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.reserving.RolledPrior;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.study.AmountScale;
import diagonal.study.Derivation;
import diagonal.study.Money;
import diagonal.study.OpeningChoices;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A segment's data, its selection and its methods. */
public final class SegmentSettings {

    private static final Part<Segment, Segment> SEGMENT = Part.whole();
    private static final Part<Segment, Preparation> PREPARATION =
            SEGMENT.into(Segment::preparation, Segment::withPreparation);
    private static final Part<Segment, UltimateChoices> ULTIMATES =
            SEGMENT.into("ultimates", Segment::ultimates, Segment::withUltimates);
    private static final Part<Segment, MethodOptions> OPTIONS =
            ULTIMATES.into(UltimateChoices::options, UltimateChoices::withOptions);

    public static final Setting<Segment, String> UNIT = SEGMENT.setting(
                    "unit", text(), Segment::unit, Segment::withUnit)
            .when(segment -> !segment.money().isStated());
    private static final Part<Segment, Money> MONEY = SEGMENT.into(Segment::money, Segment::withMoney);
    public static final Setting<Segment, String> CURRENCY = MONEY.setting(
                    "currency", Values.currency(), Money::currency, Money::withCurrency)
            .since(2, "");
    public static final Setting<Segment, AmountScale> SCALE = MONEY.setting(
                    "scale", choice(AmountScale.class), Money::scale, Money::withScale)
            .since(2, AmountScale.UNITS)
            .when(segment -> segment.money().isStated() || segment.money().scale() != AmountScale.UNITS);
    public static final Setting<Segment, Boolean> IN_TOTALS = SEGMENT.setting(
                    "in-totals", Values.flag(), Segment::inTotals, Segment::withInTotals)
            .since(2, true);
    private static final Part<Segment, Derivation> DERIVED =
            SEGMENT.into("derived", Segment::derivation, Segment::withDerivation);
    public static final List<Setting<Segment, ?>> DERIVATION = List.of(
            DERIVED.setting("sum-of", Values.segment().set(), Derivation::added, Derivation::withAdded)
                    .since(2, Set.of())
                    .ownControl(),
            DERIVED.setting("less", Values.segment().set(), Derivation::subtracted, Derivation::withSubtracted)
                    .since(2, Set.of())
                    .ownControl(),
            DERIVED.setting(
                            "allocation",
                            choice(Derivation.Allocation.class),
                            Derivation::allocation,
                            Derivation::withAllocation)
                    .since(2, Derivation.Allocation.NONE)
                    .when(segment -> segment.derivation().isDerived()
                            && segment.derivation().subtracted().isEmpty()));
    public static final Setting<Segment, Optional<Grain>> ORIGINS_BY = PREPARATION.optional(
            "origins-by", choice(Grain.class), Preparation::originGrain, Preparation::withOriginGrain);
    public static final Setting<Segment, Optional<Grain>> DEVELOPMENT_BY =
            PREPARATION.optional("development-by", choice(Grain.class), Preparation::step, Preparation::withStep);
    public static final Setting<Segment, Optional<Origin>> CLOSING_CHANGE = PREPARATION.optional(
            "closing-change", Values.of(Origin.class), Preparation::closingChange, Preparation::withClosingChange);
    public static final Setting<Segment, Integer> YEAR_START = PREPARATION
            .setting(
                    "year-start",
                    Values.numbered("month", 1, 12).offering(Lists.tabulate(12, k -> k + 1)),
                    Preparation::yearStart,
                    Preparation::withYearStart)
            .since(2, 1)
            .when(segment -> segment.preparation().originGrain() != null);
    public static final Setting<Segment, Boolean> SHORT_DIAGONAL = PREPARATION
            .setting("short-diagonal", flag(), Preparation::shortDiagonal, Preparation::withShortDiagonal)
            .since(2, false)
            .when(segment -> segment.monthsIntoStep() > 0);
    public static final Setting<Segment, Boolean> OWN_PATTERN = PREPARATION
            .setting("own-pattern", flag(), Preparation::ownPattern, Preparation::withOwnPattern)
            .since(2, false)
            .when(segment -> segment.preparation().shortDiagonal()
                    && segment.preparation().step() != null);
    public static final Setting<Segment, UltimateChoices.Hold> HOLD = ULTIMATES
            .setting("hold", choice(UltimateChoices.Hold.class), UltimateChoices::hold, UltimateChoices::withHold)
            .since(2, UltimateChoices.Hold.NOTHING);
    public static final Setting<Segment, Optional<Selection>> METHOD = ULTIMATES
            .optional("method", Values.of(Selection.class), UltimateChoices::common, UltimateChoices::withCommon)
            .storedAs("common")
            .main()
            .ownControl();
    public static final Setting<Segment, PaymentPattern> PATTERN = ULTIMATES
            .setting("pattern", Values.of(PaymentPattern.class), UltimateChoices::pattern, UltimateChoices::withPattern)
            .storedAs("")
            .main();
    public static final Setting<Segment, String> SCENARIO = SEGMENT.setting(
                    "scenario", text(), Segment::scenario, Segment::withScenario)
            .main()
            .ownControl();

    public static final List<Setting<Segment, ?>> METHODS = List.of(
            OPTIONS.optional("loss-ratio", number(LOSS_RATIO), MethodOptions::lossRatio, MethodOptions::withLossRatio),
            OPTIONS.setting(
                            "loss-ratios",
                            number(LOSS_RATIO).by(Origin.class),
                            MethodOptions::lossRatios,
                            MethodOptions::withLossRatios)
                    .ownControl(),
            OPTIONS.setting(
                    "cape-cod-trend", number(RATE), MethodOptions::capeCodTrend, MethodOptions::withCapeCodTrend),
            OPTIONS.setting(
                    "cape-cod-decay", number(SHARE), MethodOptions::capeCodDecay, MethodOptions::withCapeCodDecay),
            OPTIONS.setting(
                    "credibility-power",
                    number(between(0, 2)),
                    MethodOptions::credibilityPower,
                    MethodOptions::withCredibilityPower),
            OPTIONS.setting(
                    "growth-curve",
                    choice(GrowthCurve.class),
                    MethodOptions::growthCurve,
                    MethodOptions::withGrowthCurve),
            OPTIONS.optional("growth-end", months(2400), MethodOptions::growthEnd, MethodOptions::withGrowthEnd),
            OPTIONS.optional("case-trend", number(RATE), MethodOptions::caseTrend, MethodOptions::withCaseTrend),
            OPTIONS.setting(
                            "projectable",
                            flag(),
                            MethodOptions::averageCostsProjectable,
                            MethodOptions::withAverageCostsProjectable)
                    .storedAs("averageCostsProjectable"),
            ULTIMATES
                    .setting(
                            "by-origin",
                            Values.of(Selection.class).by(Origin.class),
                            UltimateChoices::byOrigin,
                            UltimateChoices::withByOrigin)
                    .ownControl());

    public static final Setting<Segment, Map<String, String>> ATTRIBUTES = SEGMENT.setting(
                    "attributes", text().by(String.class), Segment::attributes, Segment::withAttributes)
            .since(2, Map.of())
            .ownControl();

    public static final Setting<Segment, Map<Age, Selection>> UNDER_AGE = ULTIMATES
            .setting(
                    "under-age",
                    Values.of(Selection.class).by(Age.class),
                    UltimateChoices::underAge,
                    UltimateChoices::withUnderAge)
            .since(2, Map.of())
            .ownControl();
    private static final Part<Segment, RolledPrior> ROLLED =
            ULTIMATES.into(UltimateChoices::rolled, UltimateChoices::withRolled);

    public static final Setting<Segment, Optional<Origin>> PRIOR_TO = ROLLED.optional(
                    "prior-to", Values.of(Origin.class), RolledPrior::to, RolledPrior::withTo)
            .since(2, Optional.empty());
    public static final Setting<Segment, Optional<Origin>> PRIOR_FROM = ROLLED.optional(
                    "prior-from", Values.of(Origin.class), RolledPrior::from, RolledPrior::withFrom)
            .since(2, Optional.empty())
            .when(SegmentSettings::rolls);
    public static final List<Setting<Segment, ?>> PRIOR_LEVELS = List.of(
            ROLLED.optional("prior-trend", number(RATE), RolledPrior::trend, RolledPrior::withTrend)
                    .since(2, Optional.empty())
                    .when(SegmentSettings::rolls),
            ROLLED.setting(
                            "rate-changes",
                            number(RATE).by(Origin.class),
                            RolledPrior::rateChanges,
                            RolledPrior::withRateChanges)
                    .since(2, Map.of())
                    .when(SegmentSettings::rolls));

    private static final Part<Segment, OpeningChoices> OPENING = SEGMENT.into(Segment::opening, Segment::withOpening);

    public static final List<Setting<Segment, ?>> BY_OPENING = List.of(
            OPENING.setting(
                            "on-premium",
                            Values.of(Origin.class).set(),
                            OpeningChoices::onPremium,
                            OpeningChoices::withOnPremium)
                    .since(2, Set.of()),
            OPENING.optional(
                            "opening-loss-ratio",
                            number(LOSS_RATIO),
                            OpeningChoices::lossRatio,
                            OpeningChoices::withLossRatio)
                    .since(2, Optional.empty())
                    .when(segment -> !segment.opening().onPremium().isEmpty()));

    private static final Setting<Segment, ?> NOTES = SEGMENT.setting(
                    "notes", text().by(Segment.Topic.class), Segment::notes, Segment::withNotes)
            .ownControl();

    static final List<Setting<Segment, ?>> ALL = Setting.all(List.of(
            List.of(UNIT, CURRENCY, SCALE, ATTRIBUTES, IN_TOTALS),
            DERIVATION,
            List.of(
                    ORIGINS_BY,
                    DEVELOPMENT_BY,
                    YEAR_START,
                    SHORT_DIAGONAL,
                    OWN_PATTERN,
                    CLOSING_CHANGE,
                    METHOD,
                    UNDER_AGE,
                    HOLD),
            METHODS,
            List.of(PRIOR_TO, PRIOR_FROM),
            PRIOR_LEVELS,
            BY_OPENING,
            List.of(PATTERN, SCENARIO, NOTES)));

    private SegmentSettings() {}

    private static boolean rolls(Segment segment) {
        return segment.ultimates().rolled().isUsed();
    }
}
