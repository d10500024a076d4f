package diagonal.study.setting;

import static diagonal.study.setting.Range.AMOUNT;
import static diagonal.study.setting.Range.LOSS_RATIO;
import static diagonal.study.setting.Range.POSITIVE;
import static diagonal.study.setting.Range.RATE;
import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.SIZE;
import static diagonal.study.setting.Range.percent;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.numbers;
import static diagonal.study.setting.Values.segment;
import static diagonal.study.setting.Values.text;
import static diagonal.study.setting.Values.whole;

import diagonal.core.Doubles;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.LossIndex;
import diagonal.study.Treaty;
import diagonal.study.Treaty.Generator;
import diagonal.study.Treaty.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** The terms of a treaty, of its generators and of its layers. */
public final class TreatySettings {

    private static final Part<Treaty, Treaty> TREATY = Part.whole();
    private static final Part<Treaty, IndexClause> INDEXING = TREATY.into(Treaty::clause, Treaty::withClause);
    private static final Part<Generator, Generator> GENERATOR = Part.whole();
    private static final Part<Generator, Frequency> FREQUENCY =
            GENERATOR.into(Generator::frequency, Generator::withFrequency);
    private static final Part<Section, Section> SECTION = Part.whole();
    private static final Part<Section, Layer> LAYER = SECTION.into(Section::layer, Section::withLayer);
    private static final Predicate<Section> QUOTA = section -> section.layer().cover() == Layer.Cover.QUOTA_SHARE;
    private static final Predicate<Section> PER_CLAIM =
            section -> section.layer().isPerClaim();
    private static final Predicate<Section> REINSTATED =
            PER_CLAIM.and(section -> section.layer().limit() < Layer.UNLIMITED);

    public static final List<Setting<Treaty, ?>> SIMULATION = List.of(
            TREATY.setting("treaty-inflation", numbers(percent(-0.9, 9), 0), Treaty::path, Treaty::withPath)
                    .storedAs("inflation"),
            TREATY.setting("years", whole(RunPlan.FEWEST_RUNS, RunPlan.MOST_RUNS), Treaty::years, Treaty::withYears));
    public static final List<Setting<Treaty, ?>> CLAUSE = List.of(
            INDEXING.setting("clause", choice(IndexClause.Indexation.class), IndexClause::kind, IndexClause::withKind),
            INDEXING.setting("clause-margin", number(SHARE), IndexClause::margin, IndexClause::withMargin)
                    .storedAs("margin")
                    .when(treaty -> treaty.clause().hasMargin()),
            INDEXING.setting("clause-index", numbers(RATE, 0), IndexClause::index, IndexClause::withIndex)
                    .when(treaty -> treaty.clause().kind() != IndexClause.Indexation.NONE),
            INDEXING.setting("clause-on-market", flag(), IndexClause::onMarket, IndexClause::withOnMarket)
                    .since(2, false)
                    .when(treaty -> treaty.clause().kind() != IndexClause.Indexation.NONE
                            && treaty.clause().index().isEmpty()));
    public static final Setting<Treaty, String> NOTE = TREATY.setting(
                    "treaty-note", text(), Treaty::note, Treaty::withNote)
            .storedAs("note")
            .ownControl();
    static final List<Setting<Treaty, ?>> OF_TREATY = Setting.all(List.of(SIMULATION, CLAUSE, List.of(NOTE)));

    public static final Setting<Generator, String> NAME = GENERATOR
            .setting("generator-name", text(), Generator::name, Generator::withName)
            .storedAs("name");
    public static final Setting<Generator, Optional<Integer>> SEGMENT = GENERATOR
            .optional("generator-segment", segment(), Generator::segment, Generator::withSegment)
            .storedAs("segment");
    public static final List<Setting<Generator, ?>> CLAIMS = List.of(
            FREQUENCY
                    .setting("frequency", choice(Frequency.FrequencyLaw.class), Frequency::law, TreatySettings::under)
                    .main(),
            FREQUENCY
                    .setting("frequency-mean", number(AMOUNT), Frequency::mean, Frequency::withMean)
                    .storedAs("mean")
                    .main(),
            FREQUENCY
                    .setting("frequency-variance", number(AMOUNT), Frequency::variance, Frequency::withVariance)
                    .storedAs("variance")
                    .when(generator -> generator.frequency().law() == Frequency.FrequencyLaw.NEGATIVE_BINOMIAL),
            GENERATOR
                    .optional("losses", Values.of(Losses.class), Generator::losses, Generator::withLosses)
                    .ownControl());
    public static final Setting<Generator, Severity> SEVERITY = GENERATOR
            .setting("severity", Values.of(Severity.class), Generator::severity, Generator::withSeverity)
            .storedAs("")
            .main();
    public static final Setting<Generator, Doubles> PATTERN = GENERATOR
            .setting("generator-pattern", numbers(SHARE, 0), Generator::pattern, Generator::withPattern)
            .storedAs("pattern")
            .when(generator -> !generator.onLargeClaims());
    public static final Setting<Generator, Boolean> ON_LARGE_CLAIMS = GENERATOR
            .setting("on-large-claims", flag(), Generator::onLargeClaims, Generator::withOnLargeClaims)
            .since(2, false);

    private static final Part<Generator, LossIndex> RESTATING =
            GENERATOR.into(Generator::lossIndex, Generator::withLossIndex);

    public static final Setting<Generator, String> LOSS_SERIES = RESTATING
            .setting("loss-series", text(), LossIndex::series, LossIndex::withSeries)
            .since(2, "")
            .ownControl();

    public static final List<Setting<Generator, ?>> LOSS_INDEX = List.of(
            RESTATING
                    .setting(
                            "loss-prices", choice(LossIndex.LossPrices.class), LossIndex::prices, LossIndex::withPrices)
                    .since(2, LossIndex.LossPrices.AS_THEY_STAND),
            RESTATING
                    .setting("loss-inflation", number(RATE), LossIndex::rate, LossIndex::withRate)
                    .since(2, 0.0)
                    .when(generator -> generator.lossIndex().prices() == LossIndex.LossPrices.RATE),
            LOSS_SERIES,
            RESTATING
                    .optional("treaty-year", whole(Range.YEAR), LossIndex::year, LossIndex::withYear)
                    .since(2, Optional.empty())
                    .when(TreatySettings::restates),
            RESTATING
                    .optional("reported-from", number(SIZE), LossIndex::reportedFrom, LossIndex::withReportedFrom)
                    .since(2, Optional.empty())
                    .when(TreatySettings::restates));

    static final List<Setting<Generator, ?>> OF_GENERATOR = Setting.all(
            List.of(List.of(NAME, SEGMENT), CLAIMS, LOSS_INDEX, List.of(SEVERITY, PATTERN, ON_LARGE_CLAIMS)));

    public static final List<Setting<Section, ?>> TERMS = List.of(
            LAYER.setting("cover", choice(Layer.Cover.class), Layer::cover, Layer::withCover)
                    .main(),
            bound("limit", POSITIVE, Layer::limit, Layer::withLimit).when(QUOTA.negate()),
            LAYER.setting("priority", number(SIZE), Layer::priority, Layer::withPriority)
                    .when(QUOTA.negate()),
            LAYER.setting("quota", number(percent(0.0001, 1)), Layer::share, Layer::withShare)
                    .storedAs("share")
                    .when(QUOTA),
            LAYER.setting("layer-premium", number(POSITIVE), Layer::premium, Layer::withPremium)
                    .storedAs("premium"),
            LAYER.setting("annual-deductible", number(SIZE), Layer::annualDeductible, Layer::withAnnualDeductible)
                    .when(PER_CLAIM),
            bound("annual-limit", POSITIVE, Layer::annualLimit, Layer::withAnnualLimit)
                    .when(PER_CLAIM),
            bound("reinstatements", Range.whole(0, 1000), Layer::reinstatements, Layer::withReinstatements)
                    .when(REINSTATED),
            LAYER.setting("reinstatement-rates", numbers(LOSS_RATIO, 1), Layer::rates, Layer::withRates)
                    .storedAs("rates")
                    .when(REINSTATED),
            LAYER.setting("first-limit-free", flag(), Layer::firstLimitFree, Layer::withFirstLimitFree)
                    .when(REINSTATED));
    public static final Setting<Section, Optional<Integer>> CEDED_SEGMENT =
            SECTION.optional("ceded-segment", segment(), Section::cededSegment, Section::withCededSegment);
    public static final Setting<Section, Double> REPORTED = SECTION.setting(
                    "reported", number(SHARE), Section::reported, Section::withReported)
            .when(section -> section.cededSegment() == null);
    static final List<Setting<Section, ?>> OF_LAYER = Setting.all(List.of(TERMS, List.of(CEDED_SEGMENT, REPORTED)));

    private TreatySettings() {}
    /** A negative binomial starts at twice the Poisson's variance. */
    private static Frequency under(Frequency old, Frequency.FrequencyLaw law) {
        if (law == old.law()) {
            return old;
        }
        return law == Frequency.FrequencyLaw.POISSON
                ? Frequency.poisson(old.mean())
                : Frequency.negativeBinomial(old.mean(), 2 * old.mean());
    }
    /** No value is no limit. */
    private static Setting<Section, Optional<Double>> bound(
            String id, Range range, Function<Layer, Double> get, BiFunction<Layer, Double, Layer> with) {
        return LAYER.setting(
                id,
                number(range).optional(),
                layer -> Optional.of(get.apply(layer)).filter(Double::isFinite),
                (layer, bound) -> with.apply(layer, bound.orElse(Layer.UNLIMITED)));
    }

    private static boolean restates(Generator generator) {
        return generator.lossIndex().prices() != LossIndex.LossPrices.AS_THEY_STAND;
    }
}
