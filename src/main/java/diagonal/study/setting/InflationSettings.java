package diagonal.study.setting;

import static diagonal.study.setting.Range.RATE;
import static diagonal.study.setting.Range.SHARE;
import static diagonal.study.setting.Range.YEAR;
import static diagonal.study.setting.Range.between;
import static diagonal.study.setting.Values.choice;
import static diagonal.study.setting.Values.flag;
import static diagonal.study.setting.Values.number;
import static diagonal.study.setting.Values.whole;

import diagonal.core.inflation.IndexChoices;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.Separation;
import diagonal.core.inflation.SeriesPath;
import diagonal.core.statistics.Loess;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a segment's inflation is measured and passed on. */
public final class InflationSettings {

    private static final Part<Segment, InflationChoices> INFLATION =
            Part.<Segment>whole().into("inflation", Segment::inflation, Segment::withInflation);
    private static final Part<Segment, Loess> LOESS =
            INFLATION.into(InflationChoices::loess, InflationChoices::withLoess);
    private static final Part<Segment, IndexChoices> INDICES =
            INFLATION.into(InflationChoices::indices, InflationChoices::withIndices);
    private static final Part<Segment, PassThrough> PASSED =
            INFLATION.into("passThrough", InflationChoices::passThrough, InflationChoices::withPassThrough);

    public static final Setting<Segment, Boolean> PER_CLAIM =
            INFLATION.setting("per-claim", flag(), InflationChoices::perClaim, InflationChoices::withPerClaim);
    public static final Setting<Segment, Optional<Double>> EMBEDDED_RATE = INFLATION.optional(
            "embedded-rate", number(RATE), InflationChoices::embeddedRate, InflationChoices::withEmbeddedRate);
    public static final List<Setting<Segment, ?>> MEASURE = List.of(
            INFLATION
                    .setting(
                            "separation",
                            choice(Separation.Variant.class),
                            InflationChoices::variant,
                            InflationChoices::withVariant)
                    .main(),
            PER_CLAIM,
            EMBEDDED_RATE,
            INFLATION
                    .setting(
                            "dropped",
                            Values.of(Place.class).set(),
                            InflationChoices::dropped,
                            InflationChoices::withDropped)
                    .ownControl());

    public static final Setting<Segment, Double> SPAN = LOESS.setting(
                    "span", number(between(0.01, 100)), Loess::span, Loess::withSpan)
            .main()
            .ownControl();
    public static final List<Setting<Segment, ?>> SMOOTH = List.of(
            SPAN,
            LOESS.setting("degree", whole(1, 2).offering(List.of(1, 2)), Loess::degree, Loess::withDegree)
                    .main(),
            LOESS.setting("robust", flag(), Loess::robust, Loess::withRobust),
            INFLATION.setting(
                    "left-out",
                    Values.of(Origin.class).set(),
                    InflationChoices::leftOut,
                    InflationChoices::withLeftOut));

    public static final List<Setting<Segment, ?>> REGRESSION = List.of(
            INDICES.optional("from-year", whole(YEAR), IndexChoices::fromYear, IndexChoices::withFromYear),
            INDICES.optional("to-year", whole(YEAR), IndexChoices::toYear, IndexChoices::withToYear),
            INDICES.setting(
                            "roles",
                            choice(IndexChoices.Role.class).by(String.class),
                            IndexChoices::roles,
                            IndexChoices::withRoles)
                    .ownControl(),
            INDICES.setting(
                            "series-paths",
                            Values.of(SeriesPath.class).by(String.class),
                            IndexChoices::paths,
                            IndexChoices::withPaths)
                    .storedAs("paths")
                    .ownControl());

    public static final Setting<Segment, Map<Age, Double>> BY_MATURITY = PASSED.setting(
                    "pass-maturity", number(SHARE).by(Age.class), PassThrough::byMaturity, PassThrough::withByMaturity)
            .storedAs("byMaturity")
            .ownControl();
    public static final List<Setting<Segment, ?>> LOAD = List.of(
            PASSED.setting("pass-segment", number(SHARE), PassThrough::segment, PassThrough::withSegment)
                    .storedAs("segment"),
            PASSED.setting("pass-case", number(SHARE), PassThrough::caseReserves, PassThrough::withCaseReserves)
                    .storedAs("caseReserves"),
            PASSED.setting("pass-ibnr", number(SHARE), PassThrough::ibnr, PassThrough::withIbnr)
                    .storedAs("ibnr"),
            BY_MATURITY);

    public static final Setting<Segment, InflationChoices.Deflator> DEFLATOR = INFLATION.setting(
            "deflator",
            Values.of(InflationChoices.Deflator.class),
            InflationChoices::deflator,
            InflationChoices::withDeflator);

    public static final Setting<Segment, Map<Origin, Double>> PAST_EXCESS = INFLATION
            .setting(
                    "past-excess",
                    number(RATE).by(Origin.class),
                    InflationChoices::pastExcess,
                    InflationChoices::withPastExcess)
            .since(2, Map.of());

    static final List<Setting<Segment, ?>> ALL =
            Setting.all(List.of(MEASURE, SMOOTH, REGRESSION, LOAD, List.of(DEFLATOR, PAST_EXCESS)));

    private InflationSettings() {}
}
