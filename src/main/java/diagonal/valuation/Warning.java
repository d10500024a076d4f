package diagonal.valuation;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.reserving.ExpectedLossRatio;
import diagonal.core.reserving.Judgement;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.TriangleNotice;
import diagonal.study.Segment;
import diagonal.study.UltimateChoices;
import diagonal.study.source.SourceNotice;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.Carried;
import diagonal.valuation.segment.InflationWarnings;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A notice with the part of the segment that it is about, so that it can lead there.
 *
 * @param measure the triangle concerned, if any
 */
public record Warning(Segment.Topic topic, @Nullable Measure measure, Notice notice) {
    private static final double SHORTFALL = 0.05;

    /** Everything that limits the booked figure of a segment, without what only a simulation can tell. */
    public static List<Warning> of(RiskValuation risk) {
        return risk.attachments().get(Kept.class, () -> new Kept(find(risk))).warnings();
    }

    private record Kept(List<Warning> warnings) {}

    private static List<Warning> find(RiskValuation risk) {
        SegmentValuation valuation = risk.valuation();
        Set<Warning> all = new LinkedHashSet<>();
        PreparedData data = valuation.data();
        for (Measure measure : data.developable()) {
            for (Notice notice : data.notices(measure)) {

                all.add(new Warning(
                        notice.kind() instanceof TriangleNotice ? Segment.Topic.DATA : Segment.Topic.FACTORS,
                        measure,
                        notice));
            }
        }
        unusedYearStart(valuation.segment())
                .ifPresent(notice -> all.add(new Warning(Segment.Topic.DATA, null, notice)));
        ofUltimates(valuation).forEach(notice -> all.add(new Warning(Segment.Topic.ULTIMATES, null, notice)));
        new InflationWarnings(valuation)
                .ofReserve()
                .forEach(notice -> all.add(new Warning(Segment.Topic.INFLATION, null, notice)));
        valuation.booked().notices().forEach(notice -> all.add(new Warning(Segment.Topic.BOOKING, null, notice)));
        risk.notices().forEach(notice -> all.add(new Warning(Segment.Topic.RISK, null, notice)));
        // A failure is passed down from stage to stage; it is told once, where it began.
        Set<Notice> told = all.stream()
                .filter(warning -> warning.measure() != null)
                .map(Warning::notice)
                .collect(Collectors.toCollection(HashSet::new));
        return Lists.filter(all, warning -> warning.measure() != null || told.add(warning.notice()));
    }

    /** Origins that were imported as years cannot be gathered into other years afterwards. */
    private static Optional<Notice> unusedYearStart(Segment segment) {
        int asked = segment.preparation().yearStart();
        boolean unused = asked != 1 && segment.yearOffset() != asked - 1;
        return unused
                ? Optional.of(SourceNotice.YEAR_START_UNUSED.with(asked, segment.yearOffset() + 1))
                : Optional.empty();
    }

    private static List<Notice> ofUltimates(SegmentValuation valuation) {
        List<Notice> notices = new ArrayList<>();
        valuation.rolledOptions().problem().ifPresent(notices::add);
        valuation.selected().problem().ifPresent(notices::add);
        if (valuation.data().main() != Measure.PAID && valuation.selected().succeeded()) {
            notices.add(ValuationNotice.RESERVE_IS_IBNR.with());
        }
        valuation
                .selectedMethods()
                .forEach(key ->
                        valuation.projection(key).ifSucceeded(projection -> notices.addAll(projection.notices())));
        notices.addAll(ignoredJudgements(valuation));
        notices.addAll(Carried.notices(valuation));
        belowCaseReserves(valuation).ifPresent(notices::add);
        Exposure premium = valuation.segment().exposure(Exposure.Kind.PREMIUM).current();
        Lists.first(valuation.axes().missingOrigins(), origin -> premium.at(origin) > 0)
                .ifPresent(
                        origin -> notices.add(TriangleNotice.PREMIUM_WITHOUT_ORIGIN.with(origin, premium.at(origin))));
        if (valuation.segment().ultimates().pattern() instanceof PaymentPattern.Typed typed
                && !typed.isOn(valuation.axes())) {
            notices.add(ValuationNotice.PATTERN_READ_AT_OTHER_AGES.with(
                    typed.firstAge(),
                    typed.step().months(),
                    valuation.axes().age(0),
                    valuation.axes().age(1)));
        }
        valuation.segment().ultimates().byOrigin().keySet().stream()
                .filter(origin -> valuation.axes().row(origin) < 0)
                .forEach(origin -> notices.add(ValuationNotice.SELECTION_WITHOUT_ORIGIN.with(origin)));
        return notices;
    }

    /** Methods on payments alone cannot see the case reserves. A held ultimate has its own warning. */
    private static Optional<Notice> belowCaseReserves(SegmentValuation valuation) {
        boolean blind = valuation.segment().ultimates().hold() == UltimateChoices.Hold.NOTHING
                && valuation.data().projectedMeasures().equals(List.of(Measure.PAID));
        return valuation
                .selected()
                .toOptional()
                .filter(selected -> blind
                        && selected.caseReserves().sum() > 0
                        && selected.total()
                                < (1 - SHORTFALL) * selected.caseReserves().sum())
                .map(selected -> ValuationNotice.BELOW_CASE_RESERVES.with(
                        selected.total(), selected.caseReserves().sum()));
    }

    /** A loss ratio on some origins beside a chain ladder on others is usual, and nobody expects it to use the factors. */
    private static List<Notice> ignoredJudgements(SegmentValuation valuation) {
        List<Notice> notices = new ArrayList<>();
        List<MethodKey> methods = valuation.selectedMethods();
        for (MethodKey key : methods) {
            List<Judgement> ignored = new ArrayList<>();
            for (Judgement judgement : Judgement.values()) {
                boolean usedBeside = key.method() instanceof ExpectedLossRatio
                        && methods.stream()
                                .anyMatch(other -> other.measure() == key.measure()
                                        && !other.method().ignores().contains(judgement));
                if (key.method().ignores().contains(judgement)
                        && judgement.isMade(valuation.segment().choices(key.measure()))
                        && !usedBeside) {
                    ignored.add(judgement);
                }
            }
            if (!ignored.isEmpty()) {
                notices.add(ValuationNotice.METHOD_IGNORES.with(key, new Notice.Several(List.copyOf(ignored))));
            }
        }
        return notices;
    }

    /** The cell, the column or the origin that it names. */
    public Optional<Object> subject() {
        return notice.detail(Place.class)
                .<Object>map(place -> place)
                .or(() -> notice.detail(Age.class))
                .or(() -> notice.detail(Origin.class));
    }
}
