package diagonal.valuation.portfolio;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.Group;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.BookingNotice;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SelectedUltimates;
import diagonal.valuation.segment.ValuationNotice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some segments of a study together. Every total is made here, so that all pages, reports and commands agree on it. */
public final class Portfolio {
    private final Valuation valuation;
    private final Predicate<Segment> scope;
    private final Function<Valuation, Conversion> converter;
    private final Progress progress;
    private final Conversion conversion;
    private final List<Segment> members;
    private final List<Segment> segments;

    /** @param converter gives the conversion in any state of the study */
    private Portfolio(
            Valuation valuation,
            Predicate<Segment> scope,
            Function<Valuation, Conversion> converter,
            Conversion conversion,
            Progress progress) {
        this.valuation = valuation;
        this.scope = scope;
        this.converter = converter;
        this.progress = progress;
        this.members = Lists.filter(valuation.study().segments(), scope);
        this.conversion = conversion;
        this.segments =
                Lists.filter(members, segment -> conversion.factor(segment).succeeded());
    }

    public static Portfolio of(Valuation valuation, Progress progress) {
        return new Portfolio(valuation, segment -> true, Conversion::of, Conversion.of(valuation), progress);
    }

    /** Some segments on their own: a part counts if its whole is not among them. */
    public Portfolio among(List<Segment> some) {
        Set<Integer> ids = Set.copyOf(Lists.map(some, Segment::id));
        Predicate<Segment> chosen = segment -> ids.contains(segment.id());
        Function<Valuation, Conversion> apart =
                state -> Conversion.among(state, Lists.filter(state.study().segments(), chosen));
        return ids.size() == valuation.study().segments().size()
                ? this
                : new Portfolio(valuation, chosen, apart, apart.apply(valuation), progress);
    }

    /** Some segments as they count in this total, so that its parts add up to it. */
    public Portfolio part(Predicate<Segment> wanted) {
        return new Portfolio(valuation, scope.and(wanted), converter, conversion, progress);
    }

    public Portfolio reporting(Progress other) {
        return new Portfolio(valuation, scope, converter, conversion, other);
    }

    /** The same choice of segments in another state of the study. */
    Portfolio in(Valuation other) {
        return new Portfolio(other, scope, converter, converter.apply(other), progress);
    }

    public Valuation valuation() {
        return valuation;
    }

    public Progress progress() {
        return progress;
    }

    /** Those that enter the totals. */
    public List<Segment> segments() {
        return segments;
    }

    /** With those that stay out of them. */
    public List<Segment> members() {
        return members;
    }

    /** Of every total. */
    public Money money() {
        return conversion.money();
    }

    /** What a member's amounts are multiplied by, or why it stays out. */
    public Result<Double> factor(Segment member) {
        return conversion.factor(member);
    }

    public Doubles factors() {
        return Doubles.of(segments, segment -> factor(segment).orElseThrow());
    }

    /** By these attributes, in order of first appearance. */
    public Map<Group, Portfolio> groups(List<String> attributes) {
        Map<Group, Portfolio> groups = new LinkedHashMap<>();
        Group.among(segments, attributes).forEach(group -> groups.put(group, part(group::holds)));
        return groups;
    }

    public List<String> names() {
        return Lists.map(segments, Segment::name);
    }

    Total total(Function<SegmentFigures, Result<Double>> figure) {
        List<Result<Double>> parts = new ArrayList<>();
        for (Segment segment : segments) {
            double factor = factor(segment).orElseThrow();
            parts.add(figure.apply(valuation.figures(segment))
                    .map(amount -> amount * factor)
                    .explained(problem -> ValuationNotice.IN_SEGMENT.with(segment.name(), problem)));
        }
        Doubles known = Doubles.of(parts, part -> part.orElse(Double.NaN));
        return new Total(known, Result.all(parts).map(all -> known.sum()));
    }

    /** Of converted figures whose reasons for being unknown are told elsewhere. */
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

    /** How far the reserve is from an earlier state's; NaN if they are in different money. */
    public double reserveBeyond(Portfolio before) {
        boolean alike = money().scale() == before.money().scale()
                && (money().equals(before.money())
                        || !money().isStated()
                        || !before.money().isStated());
        return alike || segments.isEmpty() || before.segments.isEmpty()
                ? reserve().value() - before.reserve().value()
                : Double.NaN;
    }

    /** The same, but NaN too if a segment has dropped out for its date or its currency: it has not become worthless. */
    public double worthBeyond(Portfolio before) {
        Set<Integer> counted = Set.copyOf(Lists.map(before.segments, Segment::id));
        return missing().stream().map(Segment::id).anyMatch(counted::contains) ? Double.NaN : reserveBeyond(before);
    }

    /** The members that stay out for want of something, and by no choice of the analyst's. */
    public List<Segment> missing() {
        return Lists.filter(
                members,
                member -> factor(member).problem().filter(Conversion::isFault).isPresent());
    }

    /** The members with books of their own, for a table that leaves each in its own money. */
    public List<Segment> ownBooks() {
        return Lists.filter(
                members,
                member -> factor(member).problem().map(Conversion::isFault).orElse(true));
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
            lines.put(item, total(Doubles.of(all, booked -> booked.get(item)).times(factors())));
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

    /** What is left out of the totals for want of something, and why they may otherwise not mean much. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(leftOut(Conversion::isFault));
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
        Study study = valuation.study();
        List<Segment> unstated =
                Lists.filter(segments, segment -> !segment.money().isStated());
        if (!unstated.isEmpty() && (!study.foreignCurrencies().isEmpty() || (money().isStated() && !units.isEmpty()))) {
            notices.add(ValuationNotice.CURRENCY_ASSUMED.with(named(unstated), money().currency()));
        }
        if (!Ifrs17Choices.isIllustrative(study.ifrs17().curve())) {
            study.foreignCurrencies().stream()
                    .filter(code -> !study.exchange().curves().containsKey(code)
                            && segments.stream()
                                    .anyMatch(segment ->
                                            segment.money().currency().equals(code)))
                    .forEach(code -> notices.add(ValuationNotice.CURVE_OF_OTHER_CURRENCY.with(code, study.currency())));
        }
        notices.addAll(linesLeftBehind());
        onlyIbnr().filter(notice -> segments.size() > 1).ifPresent(notices::add);
        ControlTotal.of(study).forEach(total -> total.difference().ifPresent(notices::add));
        return notices;
    }

    /** A derived segment takes its sources' data, and not what is booked on them. */
    private List<Notice> linesLeftBehind() {
        Map<List<Object>, List<Segment>> lost = new LinkedHashMap<>();
        for (Segment part : members) {
            factor(part)
                    .problem()
                    .filter(reason -> reason.kind() == ValuationNotice.IS_A_PART)
                    .flatMap(reason -> reason.detail(String.class))
                    .flatMap(valuation.study()::segmentNamed)
                    .ifPresent(whole -> Stream.of(BookedLine.ADJUSTMENTS, BookedLine.HANDLING, BookedLine.CEDED)
                            .filter(line -> valuation.segment(part).booked().uses(line)
                                    && !valuation.segment(whole).booked().uses(line))
                            .forEach(line -> lost.computeIfAbsent(
                                            List.of(whole.name(), line), first -> new ArrayList<>())
                                    .add(part)));
        }
        return Lists.map(
                lost.entrySet(),
                some -> ValuationNotice.LINE_LEFT_BEHIND.with(
                        some.getKey().get(0),
                        named(some.getValue()),
                        some.getKey().get(1)));
    }

    /** The members that stay out for some kinds of reason, with one notice for each reason. */
    public List<Notice> leftOut(Predicate<Notice> wanted) {
        Map<Notice, List<Segment>> byReason = new LinkedHashMap<>();
        members.forEach(member -> factor(member)
                .problem()
                .filter(wanted)
                .ifPresent(reason -> byReason.computeIfAbsent(reason, first -> new ArrayList<>())
                        .add(member)));
        return Lists.map(
                byReason.entrySet(), some -> ValuationNotice.LEFT_OUT.with(named(some.getValue()), some.getKey()));
    }

    private static Notice.Names named(List<Segment> some) {
        return new Notice.Names(Lists.map(some, Segment::name));
    }

    /** The study's segments that are not among these. */
    public List<Segment> others() {
        return Lists.filter(valuation.study().segments(), scope.negate());
    }

    /** What the last close had and today lacks. */
    public List<Segment> gone() {
        return Lists.filter(new Continuity(valuation).gone(), scope);
    }

    /** A figure by origin, added up by each segment's own years. */
    public SortedMap<Origin, Double> byYear(Function<SegmentFigures, Doubles> byOrigin) {
        SortedMap<Origin, Double> years = new TreeMap<>();
        for (Segment segment : segments) {
            SegmentFigures own = valuation.figures(segment);
            double factor = factor(segment).orElseThrow();
            own.valuation()
                    .axes()
                    .byOrigin(byOrigin.apply(own))
                    .forEach((origin, amount) ->
                            years.merge(Origin.year(segment.yearOf(origin)), amount * factor, Double::sum));
        }
        return years;
    }

    /** The latest among the segments that have one. */
    public Optional<LocalDate> date() {
        Stream<Axes> axes =
                segments.stream().map(segment -> segment.anyData().current().axes());
        return axes.filter(one -> one.origin(0).isDated())
                .map(Axes::valuationDate)
                .max(Comparator.naturalOrder());
    }

    public Total line(BookedLine line) {
        return total(own -> own.valuation().booked().total(line));
    }

    public boolean uses(BookedLine line) {
        return segments.stream()
                .anyMatch(segment -> valuation.segment(segment).booked().uses(line));
    }

    /** Whether some segment's figure is anything but its reserve and its load. */
    public boolean goesBeyondLoad() {
        return segments.stream()
                .anyMatch(segment -> valuation.segment(segment).booked().goesBeyondLoad());
    }

    /** Whether the booking has more to show than the reserves and their loads. */
    public boolean hasBookingLines() {
        return uses(BookedLine.MARGIN)
                || segments.stream()
                        .anyMatch(segment -> valuation.segment(segment).booked().hasLines());
    }

    public Total beyondLoad() {
        return total(own -> own.valuation().booked().beyondLoad().map(Doubles::sum));
    }

    public Total cededValue() {
        return total(SegmentFigures::cededValue);
    }

    /** Diversified as the gross one is. */
    public double cededAdjustment() {
        return total(own -> own.cededAdjustment(progress)).value()
                * risk().keptShare(risk().entity().adjustments().parts());
    }

    /** The segments that have no payments, and so no case reserves in their figures. */
    public Optional<Notice> onlyIbnr() {
        List<Segment> some = Lists.filter(segments, segment -> segment.main() != Measure.PAID);
        return some.isEmpty() ? Optional.empty() : Optional.of(BookingNotice.ONLY_IBNR.with(named(some)));
    }
}
