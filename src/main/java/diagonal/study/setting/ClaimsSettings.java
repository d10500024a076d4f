package diagonal.study.setting;

import static diagonal.study.setting.Range.POSITIVE;
import static diagonal.study.setting.Range.RATE;
import static diagonal.study.setting.Range.SIZE;
import static diagonal.study.setting.Range.YEAR;
import static diagonal.study.setting.Range.percent;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.numbers;
import static diagonal.study.setting.Values.segment;
import static diagonal.study.setting.Values.text;
import static diagonal.study.setting.Values.whole;

import diagonal.core.Doubles;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.LargeSelection;
import diagonal.core.claims.Listing;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.treaty.BaseDate;
import diagonal.study.LargeClaims;
import diagonal.study.LargeClaims.Trend;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The listing of large claims, and the judgements on it. */
public final class ClaimsSettings {

    private static final Part<LargeClaims, LargeClaims> CLAIMS = Part.whole();
    private static final Part<LargeClaims, ClaimRules> RULES =
            CLAIMS.into("rules", LargeClaims::rules, LargeClaims::withRules);
    private static final Part<LargeClaims, Trend> TREND =
            CLAIMS.into("trend", LargeClaims::trend, LargeClaims::withTrend);
    private static final Part<LargeClaims, LargeSelection> LARGE = TREND.into(Trend::selection, Trend::withSelection);
    private static final Predicate<LargeClaims> SELECTED =
            claims -> claims.trend().segment() == null;
    private static final Predicate<LargeClaims> BY_THRESHOLD = selectedBy(LargeSelection.LargeRule.THRESHOLD);
    private static final Predicate<LargeClaims> BY_RANK = selectedBy(LargeSelection.LargeRule.PER_PREMIUM);

    public static final List<Setting<LargeClaims, ?>> LISTING = List.of(
            CLAIMS.optional("listing", Values.of(Listing.class), LargeClaims::listing, LargeClaims::withListing)
                    .ownControl(),
            CLAIMS.optional("wage-index", Values.of(EconomicSeries.class), LargeClaims::index, LargeClaims::withIndex)
                    .storedAs("index")
                    .ownControl(),
            CLAIMS.optional("wage-growth", number(RATE), LargeClaims::growth, LargeClaims::withGrowth)
                    .storedAs("growth"),
            RULES.setting("drop-last-year", flag(), ClaimRules::dropLastYear, ClaimRules::withDropLastYear)
                    .when(ClaimsSettings::hasListing),
            RULES.setting("ibner-threshold", number(SIZE), ClaimRules::ibnerThreshold, ClaimRules::withIbnerThreshold)
                    .when(ClaimsSettings::hasListing));
    public static final List<Setting<LargeClaims, ?>> CLOSING = List.of(
            RULES.optional("closure", number(percent(0.5, 1)), ClaimRules::closure, ClaimRules::withClosure),
            RULES.setting("class-limits", numbers(SIZE, 0), ClaimRules::limits, ClaimRules::withLimits)
                    .storedAs("limits"),
            RULES.setting("grid-step", number(POSITIVE), ClaimRules::gridStep, ClaimRules::withGridStep)
                    .when(ClaimsSettings::limitsAreSearched),
            RULES.optional("first-limit", number(POSITIVE), ClaimRules::firstLimit, ClaimRules::withFirstLimit)
                    .when(ClaimsSettings::limitsAreSearched),
            RULES.optional("horizon", whole(1, ClaimRules.LONGEST), ClaimRules::horizon, ClaimRules::withHorizon));
    public static final Setting<LargeClaims, Optional<BaseDate>> BASE = CLAIMS.optional(
                    "clause-base", choice(BaseDate.class), LargeClaims::base, LargeClaims::withBase)
            .since(2, Optional.empty());

    public static final Setting<LargeClaims, Doubles> PRIORITIES =
            CLAIMS.setting("priorities", numbers(SIZE, 1), LargeClaims::priorities, LargeClaims::withPriorities);
    public static final Setting<LargeClaims, Optional<Integer>> TARGET_YEAR =
            CLAIMS.optional("target-year", whole(YEAR), LargeClaims::targetYear, LargeClaims::withTargetYear);

    public static final Setting<LargeClaims, Optional<Integer>> COST_SEGMENT = TREND.optional(
                    "cost-segment", segment(), Trend::segment, Trend::withSegment)
            .storedAs("segment");
    public static final List<Setting<LargeClaims, ?>> SELECTION = List.of(
            LARGE.setting(
                            "large-rule",
                            choice(LargeSelection.LargeRule.class),
                            LargeSelection::rule,
                            LargeSelection::withRule)
                    .storedAs("rule")
                    .when(SELECTED),
            LARGE.setting("threshold", number(SIZE), LargeSelection::threshold, LargeSelection::withThreshold)
                    .when(BY_THRESHOLD),
            LARGE.setting("indexed", flag(), LargeSelection::indexed, LargeSelection::withIndexed)
                    .when(BY_THRESHOLD),
            LARGE.setting("ranked-at", whole(0, 100), LargeSelection::rankedAt, LargeSelection::withRankedAt)
                    .when(BY_RANK),
            LARGE.setting(
                            "without-largest",
                            whole(0, 1000),
                            LargeSelection::withoutLargest,
                            LargeSelection::withWithoutLargest)
                    .when(BY_RANK),
            LARGE.setting(
                            "indexed-premiums",
                            flag(),
                            LargeSelection::indexedPremiums,
                            LargeSelection::withIndexedPremiums)
                    .when(SELECTED),
            LARGE.optional(
                            "premium-rates",
                            number(RATE),
                            LargeSelection::premiumGrowth,
                            LargeSelection::withPremiumGrowth)
                    .since(2, Optional.empty())
                    .when(SELECTED.and(claims -> claims.trend().selection().indexedPremiums())));
    public static final Setting<LargeClaims, Set<String>> WITHOUT_CEDANTS = LARGE.setting(
                    "without-cedants", text().set(), LargeSelection::leftOut, LargeSelection::withLeftOut)
            .storedAs("leftOut")
            .when(SELECTED);
    public static final List<Setting<LargeClaims, ?>> GROWTH = List.of(
            TREND.setting("large-figure", choice(LargeSelection.LargeFigure.class), Trend::figure, Trend::withFigure)
                    .storedAs("figure")
                    .when(SELECTED),
            TREND.optional("growth-from", whole(YEAR), Trend::fromYear, Trend::withFromYear)
                    .storedAs("fromYear"),
            TREND.optional("growth-to", whole(YEAR), Trend::toYear, Trend::withToYear)
                    .storedAs("toYear"),
            TREND.setting("growth-of", choice(LargeClaims.GrowthOf.class), Trend::reading, Trend::withReading)
                    .storedAs("reading"));
    public static final Setting<LargeClaims, String> NOTE = CLAIMS.setting(
                    "claims-note", text(), LargeClaims::note, LargeClaims::withNote)
            .storedAs("note")
            .ownControl();

    static final List<Setting<LargeClaims, ?>> ALL = Setting.all(List.of(
            LISTING,
            CLOSING,
            List.of(BASE, PRIORITIES, TARGET_YEAR, COST_SEGMENT),
            SELECTION,
            List.of(WITHOUT_CEDANTS),
            GROWTH,
            List.of(NOTE)));

    private ClaimsSettings() {}

    private static boolean hasListing(LargeClaims claims) {
        return claims.listing() != null;
    }

    private static boolean limitsAreSearched(LargeClaims claims) {
        return claims.rules().limits().isEmpty();
    }

    private static Predicate<LargeClaims> selectedBy(LargeSelection.LargeRule rule) {
        return SELECTED.and(claims -> claims.trend().selection().rule() == rule);
    }
}
