package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.inflation.Scenario;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.history.Booked;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SelectedUltimates;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Some segments of a study together. Every total is made here, so that all pages, reports and commands agree on it. */
public record Portfolio(Valuation valuation, List<Segment> segments, Progress progress) {
    public static Portfolio of(Valuation valuation, Progress progress) {
        return new Portfolio(valuation, valuation.study().segments(), progress);
    }

    public Portfolio among(List<Segment> some) {
        return new Portfolio(valuation, some, progress);
    }

    public List<String> names() {
        return Lists.map(segments, Segment::name);
    }

    Total total(Function<SegmentFigures, Result<Double>> figure) {
        List<Result<Double>> parts = new ArrayList<>();
        for (Segment segment : segments) {
            parts.add(figure.apply(valuation.figures(segment))
                    .explained(problem -> ValuationNotice.IN_SEGMENT.with(segment.name(), problem)));
        }
        Doubles known = Doubles.of(parts, part -> part.orElse(Double.NaN));
        return new Total(known, Result.all(parts).map(all -> known.sum()));
    }

    /** Of figures whose reasons for being unknown are told elsewhere. */
    Total total(Doubles parts) {
        return new Total(parts, Result.success(parts.sum()));
    }

    private Total selected(Function<SelectedUltimates, Doubles> byOrigin) {
        return total(own -> own.valuation().selected().map(byOrigin).map(Doubles::sum));
    }

    public Total latest() {
        return selected(SelectedUltimates::latest);
    }

    public Total ultimate() {
        return selected(SelectedUltimates::ultimates);
    }

    public Total reserveBeforeLoad() {
        return selected(SelectedUltimates::reserves);
    }

    public Total load() {
        return total(own -> own.valuation().load().map(InflationLoad::total));
    }

    public Total reserve() {
        return total(own -> own.valuation().reserve());
    }

    public Total reserveUnder(Scenario scenario) {
        return total(own -> own.valuation().under(scenario).reserve());
    }

    public Total presentValue() {
        return total(own -> own.liability(progress).presentValue().map(PresentValue::total));
    }
    /** Empty where no segment is of a kind that has such a reserve. */
    public Optional<Total> notManifested() {
        boolean any = segments.stream().anyMatch(segment -> segment.kind() != SegmentKind.ORDINARY);
        return any ? Optional.of(total(SegmentFigures::notManifested)) : Optional.empty();
    }
    /** Each line of what is signed. The risk adjustments are added as they stand; {@link Entity} diversifies them. */
    public Map<Booked.Item, Total> booked() {
        List<Booked> all =
                Lists.map(segments, segment -> valuation.figures(segment).booked(progress));
        Map<Booked.Item, Total> lines = new EnumMap<>(Booked.Item.class);
        for (Booked.Item item : Booked.Item.values()) {
            lines.put(item, total(Doubles.of(all, booked -> booked.get(item))));
        }
        return lines;
    }

    public Result<PortfolioChange> change() {
        return SinceClose.of(valuation).map(last -> new PortfolioChange(this, last));
    }

    public PortfolioRisk risk() {
        return risk(valuation.study().runs().runs());
    }

    public PortfolioRisk risk(int runs) {
        return new PortfolioRisk(this, valuation.study().runs().withRuns(runs));
    }

    /** Why a total over the segments may not mean much. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        List<String> units = segments.stream()
                .map(Segment::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            notices.add(ValuationNotice.UNITS_DIFFER.with(String.join(", ", units)));
        }
        if (segments.stream().map(Segment::valuationMonth).distinct().count() > 1) {
            notices.add(ValuationNotice.DATES_DIFFER.with());
        }
        ControlTotal.of(valuation.study()).forEach(total -> total.difference().ifPresent(notices::add));
        return notices;
    }

    /** The study's segments that are not among these. */
    public List<Segment> others() {
        Set<Integer> own = Set.copyOf(Lists.map(segments, Segment::id));
        return Lists.filter(valuation.study().segments(), segment -> !own.contains(segment.id()));
    }

    /** What the last close had and today lacks. It belongs to the whole study, and to no choice among today's segments. */
    public List<Segment> gone() {
        return others().isEmpty() ? new Continuity(valuation).gone() : List.of();
    }
}
