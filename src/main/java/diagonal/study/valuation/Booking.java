package diagonal.study.valuation;

import diagonal.core.Maps;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.study.history.Booked.Item;
import diagonal.study.history.Close;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.History;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results that are signed and closed, and whether stored ones still come out the same. */
public record Booking(Valuation valuation) {
    public enum Review {
        OPEN,
        SIGNED,
        NOT_REPRODUCED
    }

    /** All but the risk adjustment, which may need a simulation. */
    private Booked direct(Segment segment) {
        SegmentValuation own = valuation.segment(segment);
        Result<SelectedUltimates> selected = own.selected();
        Map<Item, Double> figures = new EnumMap<>(Item.class);
        // A lone incurred triangle tells neither what is paid nor what is held in case reserves.
        boolean hasPaid = own.data().main() == Measure.PAID;
        figures.put(
                Item.PAID,
                own.triangle(Measure.PAID).figure(paid -> paid.latest().sum()));
        figures.put(
                Item.CASE_RESERVES,
                hasPaid ? selected.figure(all -> all.caseReserves().sum()) : Double.NaN);
        figures.put(
                Item.IBNR,
                selected.figure(all -> all.total() - all.caseReserves().sum()));
        figures.put(Item.LOAD, own.load().figure(InflationLoad::total));
        figures.put(Item.RESERVE, own.reserve().figure(total -> total));
        figures.put(
                Item.NOT_MANIFESTED,
                Construction.appliesTo(segment)
                        ? own.construction()
                                .figure(cover -> cover.notManifested().sum())
                        : 0);
        figures.put(Item.PRESENT_VALUE, liability(segment, Progress.IGNORED).total());
        Map<Origin, Double> ultimates = new HashMap<>();
        selected.toOptional()
                .ifPresent(all -> IntStream.range(0, all.axes().size())
                        .forEach(i -> ultimates.put(
                                all.axes().origin(i), all.ultimates().get(i))));
        return new Booked(figures, ultimates);
    }

    private Liability liability(Segment segment, Progress progress) {
        return valuation.liability(segment, valuation.study().runs().runs(), progress);
    }

    public Booked of(Segment segment, Progress progress) {
        Booked direct = direct(segment);
        return new Booked(
                Maps.with(
                        direct.figures(),
                        Item.RISK_ADJUSTMENT,
                        liability(segment, progress).adjustment().figure(amount -> amount)),
                direct.ultimates());
    }

    /** Fails for a segment that has no reserve. */
    public Result<Booked> toSign(Segment segment, Progress progress) {
        return valuation
                .segment(segment)
                .reserve()
                .explained(problem -> CloseNotice.NOTHING_TO_SIGN.with(segment.name(), problem))
                .map(reserve -> of(segment, progress));
    }

    /** Between the signed results and today's calculation; empty for a segment that is open. */
    public List<Booked.Gap> gaps(Segment segment, Progress progress) {
        return valuation
                .study()
                .history()
                .signOff(segment)
                .map(signed -> signed.results().gaps(of(segment, progress)))
                .orElse(List.of());
    }

    public Review review(Segment segment, Progress progress) {
        if (valuation.study().history().signOff(segment).isEmpty()) {
            return Review.OPEN;
        }
        return gaps(segment, progress).isEmpty() ? Review.SIGNED : Review.NOT_REPRODUCED;
    }

    /** Stored figures, signed or closed, that no longer come out the same. */
    public List<Notice> notices(Segment segment, Progress progress) {
        return Stream.concat(
                        gaps(segment, progress).stream().limit(1).map(Booking::notice),
                        SinceClose.of(valuation).toOptional().stream().flatMap(last -> last.notices(segment).stream()))
                .toList();
    }

    /** Without simulating, so a simulated risk adjustment is left to {@link #gaps}. */
    Optional<Notice> notReproduced(Segment segment) {
        return valuation
                .study()
                .history()
                .signOff(segment)
                .flatMap(signed -> signed
                        .results()
                        .gaps(
                                segment.adjustment().route().isSimulated()
                                        ? direct(segment)
                                        : of(segment, Progress.IGNORED))
                        .stream()
                        .findFirst())
                .map(Booking::notice);
    }

    public static Notice notice(Booked.Gap gap) {
        return CloseNotice.NOT_REPRODUCED.with(gap.subject(), gap.then(), gap.now());
    }

    /** Today as a close. A signed segment is booked at its signed figures. */
    public Close close(Stamp stamp, Progress progress) {
        Study study = valuation.study();
        Map<Integer, Booked> results = new HashMap<>();
        for (Segment segment : study.segments()) {
            results.put(
                    segment.id(),
                    study.history().signOff(segment).map(SignOff::results).orElseGet(() -> of(segment, progress)));
        }
        return new Close(
                stamp,
                study.with()
                        .treaties(List.of())
                        .largeClaims(LargeClaims.NONE)
                        .history(History.NONE.withSignOffs(study.history().signOffs()))
                        .build(),
                results);
    }
}
