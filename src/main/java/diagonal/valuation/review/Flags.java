package diagonal.valuation.review;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.development.Development;
import diagonal.core.diagnostics.RankTest;
import diagonal.core.reserving.MethodKey;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.Segment;
import diagonal.study.Segment.Topic;
import diagonal.study.history.Acceptance.Reason;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.close.Experience;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.segment.BookingNotice;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The reasons to look at one segment. The thresholds are shares of its reserve; docs/validation.md says how each has fared. */
public final class Flags {
    private static final double OUTER_PERCENTILE = 0.05;
    private static final double TRIANGLES_DIFFER = 0.5;
    private static final double ONE_RATIO = 0.2;
    private static final double CALENDAR = 0.1;
    private static final double RESTATED = 0.01;
    private static final int RECENT_DIAGONALS = 3;

    private final SegmentValuation own;
    private final double size;

    private record Kept(List<Flag> flags) {}

    private Flags(SegmentValuation own) {
        this.own = own;
        this.size = own.selected()
                .orNaN(selected -> selected.reserves().map(Math::abs).sum());
    }

    public static List<Flag> of(Valuation valuation, Segment segment) {
        SegmentValuation own = valuation.segment(segment);
        Optional<Notice> problem = own.reserve().problem();
        if (problem.isPresent()) {
            return List.of(new Flag(Reason.NO_RESERVE, 0, new Warning(Topic.ULTIMATES, null, problem.orElseThrow())));
        }
        List<Flag> ofData = valuation
                .risk(segment)
                .attachments()
                .get(Kept.class, () -> new Kept(ofData(own)))
                .flags();
        return SinceClose.of(valuation)
                .map(last -> Lists.concat(ofData, new Flags(own).sinceClose(last, segment, new Continuity(valuation))))
                .orElse(ofData);
    }

    /** Those that need no earlier close. */
    static List<Flag> ofData(SegmentValuation own) {
        Flags flags = new Flags(own);
        return Stream.of(flags.opinion(), flags.triangles(), flags.oneRatio(), flags.calendar())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Flag> beyond(double threshold, Reason reason, double amount, Warning evidence) {
        return Math.abs(amount) > threshold * size ? Optional.of(new Flag(reason, amount, evidence)) : Optional.empty();
    }

    private Optional<Flag> opinion() {
        return Standing.of(own)
                .toOptional()
                .filter(standing -> Math.abs(standing.percentile() - 0.5) > 0.5 - OUTER_PERCENTILE)
                .map(standing -> new Flag(
                        Reason.SECOND_OPINION,
                        standing.gap(),
                        new Warning(
                                Topic.ULTIMATES,
                                null,
                                (standing.gap() > 0 ? ReviewNotice.ABOVE_THE_OPINION : ReviewNotice.BELOW_THE_OPINION)
                                        .with(Math.abs(standing.gap()), new Notice.Rate(standing.percentile())))));
    }

    private Optional<Flag> triangles() {
        ToDoubleFunction<Measure> ultimate = measure -> own.development(measure)
                .orNaN(development -> development.ultimates().sum());
        double gap = ultimate.applyAsDouble(Measure.INCURRED) - ultimate.applyAsDouble(Measure.PAID);
        return beyond(
                TRIANGLES_DIFFER,
                Reason.PAID_AND_INCURRED,
                gap,
                new Warning(Topic.DIAGNOSTICS, null, ReviewNotice.PAID_AND_INCURRED_DIFFER.with(gap)));
    }

    /** The triangle on whose ratios the selection rests. */
    private Optional<Measure> projected() {
        return Lists.first(own.selectedMethods(), key -> key.method().ignores().isEmpty())
                .map(MethodKey::measure);
    }

    private Optional<Flag> oneRatio() {
        return projected()
                .flatMap(measure -> own.data()
                        .influence(measure)
                        .toOptional()
                        .flatMap(influence -> influence.largest(1).stream().findFirst())
                        .flatMap(effect -> beyond(
                                ONE_RATIO,
                                Reason.ONE_RATIO,
                                effect.change(),
                                new Warning(
                                        Topic.FACTORS,
                                        measure,
                                        ReviewNotice.RESTS_ON_ONE_RATIO.with(effect.ratio(), effect.change())))));
    }

    /** Mack's test says that there is one, and the newest diagonals alone say what it is worth. */
    private Optional<Flag> calendar() {
        return projected()
                .flatMap(measure -> own.data()
                        .settled()
                        .development(measure)
                        .toOptional()
                        .flatMap(all -> {
                            RankTest test = RankTest.calendarYears(all);
                            if (!test.known() || !test.rejects()) {
                                return Optional.empty();
                            }
                            int diagonals = RECENT_DIAGONALS * all.axes().step().perYear();
                            double gap = Development.of(
                                                    all.triangle(),
                                                    all.choices()
                                                            .withAveraging(all.choices()
                                                                    .averaging()
                                                                    .withLast(diagonals)))
                                            .orNaN(recent -> recent.ultimates().sum())
                                    - all.ultimates().sum();
                            return beyond(
                                    CALENDAR,
                                    Reason.CALENDAR,
                                    gap,
                                    new Warning(
                                            Topic.DIAGNOSTICS,
                                            measure,
                                            ReviewNotice.CALENDAR_EFFECT.with(RECENT_DIAGONALS, gap)));
                        }));
    }

    private List<Flag> sinceClose(SinceClose last, Segment segment, Continuity continuity) {
        Optional<Flag> experience = last.experience(segment)
                .toOptional()
                .map(Experience::total)
                .filter(Experience.Cell::isOutside)
                .map(total -> new Flag(
                        Reason.EXPERIENCE,
                        total.actual() - total.expected(),
                        new Warning(
                                Topic.CLOSE,
                                null,
                                ReviewNotice.EXPERIENCE_OUTSIDE.with(total.actual(), total.low(), total.high()))));
        int cells = last.restated(segment).size();
        double restated = cells == 0
                ? 0
                : last.waterfall(segment, SinceClose.Explained.RESERVE).step(Waterfall.Cause.RESTATEMENTS);
        return Stream.of(
                        experience,
                        beyond(
                                RESTATED,
                                Reason.RESTATEMENT,
                                restated,
                                new Warning(Topic.CLOSE, null, ReviewNotice.RESTATED_BY.with(cells, restated))),
                        stale(continuity.toReview(segment)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The largest amount that was typed for the last close and not looked at since. */
    private Optional<Flag> stale(List<Notice> overtaken) {
        List<Flag> all = new ArrayList<>();
        SelectedUltimates selected = own.selected().orElseThrow();
        for (Notice notice : overtaken) {
            if (notice.kind() == CloseNotice.ULTIMATE_TYPED_EARLIER) {
                all.add(new Flag(
                        Reason.STALE,
                        selected.reserves()
                                .getOr(
                                        own.axes()
                                                .row(notice.detail(Origin.class).orElseThrow()),
                                        0),
                        new Warning(Topic.ULTIMATES, null, notice)));
            } else if (notice.kind() == CloseNotice.TAIL_TYPED_EARLIER) {
                Measure measure = notice.detail(Measure.class).orElseThrow();
                all.add(new Flag(
                        Reason.STALE,
                        own.settled()
                                .development(measure)
                                .map(tailed -> tailed.ultimates().sum() * (1 - 1 / tailed.tail()))
                                .orElse(0.0),
                        new Warning(Topic.FACTORS, measure, notice)));
            } else if (notice.kind() == CloseNotice.PATH_TYPED_EARLIER) {
                all.add(new Flag(
                        Reason.STALE,
                        own.load().orNaN(InflationLoad::total),
                        new Warning(Topic.INFLATION, null, notice)));
            }
        }
        own.segment()
                .booking()
                .toReview(own.axes().valuationMonth())
                .forEach(one -> all.add(new Flag(
                        Reason.STALE,
                        one.amount(),
                        new Warning(
                                Topic.BOOKING,
                                null,
                                BookingNotice.ADJUSTMENT_TO_REVIEW.with(one.name(), one.reviewed())))));
        return all.stream().max(Comparator.comparingDouble(flag -> Math.abs(flag.amount())));
    }
}
