package diagonal.study.setting;

import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.OriginBasis;
import diagonal.core.triangle.Place;
import diagonal.study.Adjustment;
import diagonal.study.BookingChoices;
import diagonal.study.Earning;
import diagonal.study.Segment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is earned, and the lines from the reserve to the books. */
public final class BookingSettings {
    private static final Part<Segment, Earning> EARNING =
            Part.<Segment>whole().into("earning", Segment::earning, Segment::withEarning);
    private static final Part<Segment, BookingChoices> BOOKING =
            Part.<Segment>whole().into("booking", Segment::booking, Segment::withBooking);

    public static final Setting<Segment, OriginBasis> ORIGIN_BASIS = EARNING.setting(
                    "origin-basis", Values.choice(OriginBasis.class), Earning::basis, Earning::withBasis)
            .since(2, OriginBasis.ACCIDENT);
    public static final Setting<Segment, Integer> TERM = EARNING.setting(
                    "policy-term", Values.whole(1, 240), Earning::termMonths, Earning::withTermMonths)
            .since(2, 12)
            .when(segment -> segment.earning().basis() == OriginBasis.UNDERWRITING);
    public static final List<Setting<Segment, ?>> PART_EARNED = List.of(
            EARNING.setting(
                            "premium-basis",
                            Values.choice(Earning.PremiumBasis.class),
                            Earning::premiumIs,
                            Earning::withPremiumIs)
                    .since(2, Earning.PremiumBasis.EARNED)
                    .when(BookingSettings::hasPremium),
            EARNING.setting(
                            "whole-premiums",
                            Values.number(Range.POSITIVE).by(Origin.class),
                            Earning::wholePremiums,
                            Earning::withWholePremiums)
                    .since(2, Map.of())
                    .when(BookingSettings::hasPremium),
            EARNING.setting(
                            "earned-shares",
                            Values.number(Range.percent(1e-4, 1)).by(Origin.class),
                            Earning::shares,
                            Earning::withShares)
                    .since(2, Map.of()));

    public static final Setting<Segment, List<Adjustment>> ADJUSTMENTS = BOOKING.setting(
                    "adjustments",
                    Values.of(Adjustment.class)
                            .list((one, notation) -> new Values.Line(one.name(), notation.name(one), one.reason())),
                    BookingChoices::adjustments,
                    BookingChoices::withAdjustments)
            .since(2, List.of())
            .ownControl();
    public static final List<Setting<Segment, ?>> HANDLING = List.of(
            BOOKING.optional(
                            "handling-rate",
                            Values.number(Range.SHARE),
                            BookingChoices::handlingRate,
                            BookingChoices::withHandlingRate)
                    .since(2, Optional.empty()),
            BOOKING.setting(
                            "handling-expenses",
                            Values.number(Range.SIZE).by(Origin.class),
                            BookingChoices::handlingExpenses,
                            BookingChoices::withHandlingExpenses)
                    .since(2, Map.of())
                    .when(segment -> segment.booking().handlingRate() == null));
    public static final List<Setting<Segment, ?>> QUOTA_SHARE = List.of(
            BOOKING.optional(
                            "ceded-share",
                            Values.number(Range.SHARE),
                            BookingChoices::cededShare,
                            BookingChoices::withCededShare)
                    .since(2, Optional.empty())
                    .when(BookingSettings::isUnlinked),
            BOOKING.setting(
                            "ceded-shares",
                            Values.number(Range.SHARE).by(Origin.class),
                            BookingChoices::cededShares,
                            BookingChoices::withCededShares)
                    .since(2, Map.of())
                    .when(BookingSettings::isUnlinked));
    public static final Setting<Segment, Optional<Integer>> NET_SEGMENT = BOOKING.optional(
                    "net-segment", Values.segment(), BookingChoices::netSegment, BookingChoices::withNetSegment)
            .since(2, Optional.empty());
    public static final Setting<Segment, Double> MARGIN = BOOKING.setting(
                    "management-margin",
                    Values.number(Range.AMOUNT),
                    BookingChoices::margin,
                    BookingChoices::withMargin)
            .since(2, 0.0);
    public static final Setting<Segment, Map<Place, Double>> PAST_ESTIMATES = BOOKING.setting(
                    "past-estimates",
                    Values.number(Range.AMOUNT).by(Place.class),
                    BookingChoices::pastEstimates,
                    BookingChoices::withPastEstimates)
            .since(2, Map.of())
            .ownControl();
    public static final Setting<Segment, Map<Place, Double>> PAST_NET = BOOKING.setting(
                    "past-net-estimates",
                    Values.number(Range.AMOUNT).by(Place.class),
                    BookingChoices::pastNet,
                    BookingChoices::withPastNet)
            .since(2, Map.of())
            .ownControl();

    static final List<Setting<Segment, ?>> ALL = Setting.all(List.of(
            List.of(ORIGIN_BASIS, TERM),
            PART_EARNED,
            List.of(ADJUSTMENTS),
            HANDLING,
            QUOTA_SHARE,
            List.of(NET_SEGMENT, MARGIN, PAST_ESTIMATES, PAST_NET)));

    private BookingSettings() {}

    private static boolean hasPremium(Segment segment) {
        return segment.exposures().containsKey(Exposure.Kind.PREMIUM);
    }

    private static boolean isUnlinked(Segment segment) {
        return segment.booking().netSegment() == null;
    }
}
