package diagonal.valuation.close;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.NoticeKind;
import diagonal.core.development.DevelopmentNotice;
import diagonal.core.development.TailChoice;
import diagonal.core.inflation.Scenario;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.CellChange;
import diagonal.study.Close;
import diagonal.study.Dataset;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.segment.BookingNotice;
import diagonal.valuation.segment.MeasuredInflation;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What became of the last close's history and judgements. It is read off the two studies, so a finding goes once it is dealt with. */
public record Continuity(Valuation valuation) {

    private Optional<Study> closed() {
        return valuation.study().history().lastClose().map(Close::study);
    }

    private Optional<Segment> then(Segment segment) {
        return closed().flatMap(study -> study.segment(segment.id()));
    }

    /** The months between two states of a segment. */
    static int elapsed(Segment then, Segment now) {
        return now.valuationMonth() - then.valuationMonth();
    }

    /** The source's cells that the close already knew and that have changed. An opening triangle changes by its nature. */
    public List<CellChange> restated(Segment segment) {
        return restated(then(segment), segment);
    }

    /** Since any close. */
    static List<CellChange> restated(Optional<Segment> earlier, Segment segment) {
        List<CellChange> all = new ArrayList<>();
        earlier.ifPresent(then -> {
            then.triangles().forEach((measure, old) -> {
                Dataset data = segment.triangles().get(measure);
                if (data != null && !measure.isByOpening()) {
                    old.restatedIn(data.imported()).forEach(cell -> all.add(CellChange.of(segment, measure, cell)));
                }
            });
            then.exposures()
                    .forEach((kind, old) -> old.imported().values().forEach((origin, before) -> {
                        double after = segment.exposure(kind).imported().at(origin);
                        if (!Double.isNaN(after) && after != before) {
                            all.add(new CellChange(segment.name(), kind, origin, before, after));
                        }
                    }));
        });
        return all;
    }

    /** Segments that the close had and today lacks. */
    public List<Segment> gone() {
        return closed().stream()
                .flatMap(study -> study.segments().stream())
                .filter(then -> valuation.study().segment(then.id()).isEmpty())
                .toList();
    }

    /** Everything that is listed after a roll forward. */
    public List<Notice> findings(Segment segment) {
        Optional<Segment> earlier = then(segment);
        if (earlier.isEmpty()) {
            return closed().isEmpty() ? List.of() : List.of(CloseNotice.NEW_SINCE_CLOSE.with());
        }
        Segment then = earlier.orElseThrow();
        List<Notice> all = new ArrayList<>();
        List<CellChange> restated = restated(segment);
        if (!restated.isEmpty()) {
            all.add(CloseNotice.HISTORY_RESTATED.with(
                    restated.size(), restated.get(0).data(), restated.get(0).where()));
        }
        Axes axes = valuation.segment(segment).axes();
        List<Origin> dropped = valuation.atLastClose(segment).orElseThrow().axes().origins().stream()
                .filter(origin -> origin.endMonth() <= axes.origin(0).startMonth())
                .toList();
        if (!dropped.isEmpty()) {
            all.add(CloseNotice.ORIGINS_DROPPED.with(dropped.size(), dropped.get(dropped.size() - 1)));
        }
        then.triangles().forEach((measure, old) -> all.addAll(onCells(segment, measure, old)));
        segment.inflation().dropped().stream()
                .filter(place -> axes.row(place.origin()) < 0)
                .forEach(place -> all.add(CloseNotice.DROPPED_CELL_GONE.with(place)));
        Set<NoticeKind> orphans = Set.of(
                DevelopmentNotice.EXCLUSION_WITHOUT_RATIO,
                ValuationNotice.FACTOR_WITHOUT_COLUMN,
                ValuationNotice.SELECTION_WITHOUT_ORIGIN);
        Warning.of(valuation.risk(segment)).stream()
                .map(Warning::notice)
                .filter(notice -> orphans.contains(notice.kind()))
                .forEach(all::add);
        all.addAll(toReview(segment));
        return all;
    }

    private static List<Notice> onCells(Segment segment, Measure measure, Dataset old) {
        Dataset data = segment.triangles().getOrDefault(measure, old);
        Set<Place> restated = old.restatedIn(data.imported()).stream()
                .map(Dataset.Change::place)
                .collect(Collectors.toSet());
        Set<Place> edited = data.edits().stream().map(Dataset.Change::place).collect(Collectors.toSet());
        List<Notice> notices = new ArrayList<>();
        for (Dataset.Change edit : old.edits()) {
            if (!edited.contains(edit.place())) {
                notices.add(CloseNotice.EDIT_LOST.with(measure, edit.place()));
            } else if (restated.contains(edit.place())) {
                notices.add(CloseNotice.EDIT_HIDES_RESTATEMENT.with(measure, edit.place()));
            }
        }
        Grain step = ShortDiagonals.settled(data.current()).axes().step();
        segment.choices(measure).exclusions().keySet().stream()
                .filter(ratio ->
                        restated.contains(ratio) || restated.contains(MeasuredInflation.closingCell(ratio, step)))
                .forEach(ratio -> notices.add(CloseNotice.EXCLUDED_RATIO_RESTATED.with(measure, ratio)));
        return notices;
    }

    /** Figures typed for the last close that now mean something else. They are warnings until they are changed or signed. */
    public List<Notice> toReview(Segment segment) {
        Optional<Segment> earlier = then(segment);
        if (earlier.isEmpty() || valuation.study().history().signOff(segment).isPresent()) {
            return List.of();
        }
        Segment then = earlier.orElseThrow();
        if (elapsed(then, segment) <= 0) {
            return List.of(CloseNotice.NOT_ROLLED.with());
        }
        List<Notice> notices = new ArrayList<>();
        segment.triangles()
                .forEach((measure, data) -> notices.addAll(editsNotContinued(measure, data, then.valuationMonth())));
        segment.ultimates().byOrigin().forEach((origin, selection) -> {
            if (selection instanceof Selection.Typed
                    && selection.equals(then.ultimates().byOrigin().get(origin))) {
                notices.add(CloseNotice.ULTIMATE_TYPED_EARLIER.with(origin));
            }
        });
        segment.development().forEach((measure, choices) -> {
            boolean same = choices.tail() instanceof TailChoice.Typed typed
                    && typed.factor() != 1
                    && typed.equals(then.choices(measure).tail());
            if (same
                    && ages(valuation.segment(segment), measure)
                            > ages(valuation.atLastClose(segment).orElseThrow(), measure)) {
                notices.add(CloseNotice.TAIL_TYPED_EARLIER.with(measure));
            }
        });
        segment.earning().shares().forEach((origin, share) -> {
            if (share < 1 && share.equals(then.earning().shares().get(origin))) {
                notices.add(BookingNotice.SHARE_TYPED_EARLIER.with(origin));
            }
        });
        Study study = valuation.study();
        Study close = closed().orElseThrow();
        Scenario scenario = study.scenarioOf(segment);
        boolean unmoved = scenario.equals(close.scenarioOf(then))
                && !scenario.after(elapsed(then, segment)).equals(scenario);
        boolean onPaths = scenario.future() instanceof Scenario.Future.MeanOfPaths
                && Objects.equals(study.economy().paths(), close.economy().paths());
        Doubles market = study.economy().market();
        boolean onMarket = !(scenario.future() instanceof Scenario.Future.Excess)
                && scenario.embedded() instanceof Scenario.Embedded.Market
                && market.size() > 1
                && market.equals(close.economy().market());
        if (unmoved || onPaths || onMarket) {
            notices.add(CloseNotice.PATH_TYPED_EARLIER.with(scenario.name()));
        }
        Map<Origin, Double> expected = valuation
                .atLastClose(segment)
                .orElseThrow()
                .inflationAfter(elapsed(then, segment))
                .pastExcess();
        if (!expected.equals(then.inflation().pastExcess())) {
            Map<Origin, Double> past = segment.inflation().pastExcess();
            if (past.equals(expected)) {
                notices.add(CloseNotice.PAST_EXCESS_AS_EXPECTED.with());
            } else if (past.equals(then.inflation().pastExcess())) {
                notices.add(CloseNotice.PAST_EXCESS_MISSING.with());
            }
        }
        String currency = segment.money().currency();
        if (study.exchange().rates().containsKey(currency)
                && study.rate(currency).equals(close.rate(currency))) {
            notices.add(CloseNotice.RATE_FROM_EARLIER.with(currency));
        }
        if (study.curve(currency).equals(close.curve(currency))
                && !Ifrs17Choices.isIllustrative(study.curve(currency))) {
            notices.add(CloseNotice.CURVE_FROM_EARLIER.with());
        }
        return notices;
    }

    /** A cumulative amount edited on the old diagonal comes back in the next cell, where it looks like a payment. */
    private static List<Notice> editsNotContinued(Measure measure, Dataset data, int closeMonth) {
        Axes axes = data.current().axes();
        return data.edits().stream()
                .map(Dataset.Change::place)
                .filter(place -> {
                    int i = axes.row(place.origin());
                    int j = axes.column(place.age());
                    return data.basis() == Basis.CUMULATIVE
                            && axes.month(i, j) == closeMonth
                            && data.current().has(i, j + 1)
                            && !data.isEdited(i, j + 1, Basis.CUMULATIVE);
                })
                .map(place -> CloseNotice.EDIT_NOT_CONTINUED.with(measure, place))
                .toList();
    }

    private static int ages(SegmentValuation segment, Measure measure) {
        return segment.settled().triangle(measure).map(Triangle::ages).orElse(0);
    }
}
