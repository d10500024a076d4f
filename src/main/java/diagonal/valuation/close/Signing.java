package diagonal.valuation.close;

import diagonal.core.Code;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.study.Close;
import diagonal.study.History;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.history.Booked;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.segment.BookingNotice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The results that are signed and closed, and whether stored ones still come out the same. */
public record Signing(Valuation valuation) {
    public enum Review {
        @Code("open")
        OPEN,
        @Code("signed")
        SIGNED,
        @Code("not-reproduced")
        NOT_REPRODUCED
    }

    public Booked of(Segment segment, Progress progress) {
        return valuation.figures(segment).booked(progress);
    }

    /** Fails for a segment that has no reserve, or an adjustment left from the last close. */
    public Result<Booked> toSign(Segment segment, Progress progress) {
        Optional<Notice> unreviewed = segment.booking().toReview(segment.valuationMonth()).stream()
                .findFirst()
                .map(one -> BookingNotice.ADJUSTMENT_TO_REVIEW.with(one.name(), one.reviewed()));
        return Result.unless(unreviewed, segment)
                .flatMap(reviewed -> valuation.segment(segment).reserve())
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
                        gaps(segment, progress).stream().limit(1).map(Signing::notice),
                        SinceClose.of(valuation).toOptional().stream().flatMap(last -> last.notices(segment).stream()))
                .toList();
    }

    /** Without simulating, so a simulated risk adjustment is left to {@link #gaps}. */
    private Optional<Notice> notReproduced(Segment segment) {
        SegmentFigures figures = valuation.figures(segment);
        Supplier<Booked> today =
                () -> segment.simulatesAdjustment() || figures.net().isPresent()
                        ? figures.bestEstimate()
                        : figures.booked(Progress.IGNORED);
        return valuation
                .study()
                .history()
                .signOff(segment)
                .flatMap(signed -> signed.results().gaps(today.get()).stream().findFirst())
                .map(Signing::notice);
    }
    /** All that limits a segment's booked figure, without what only a simulation can tell. */
    public List<Warning> warnings(Segment segment) {
        Stream<Notice> ofClose =
                Stream.concat(notReproduced(segment).stream(), new Continuity(valuation).toReview(segment).stream());
        Stream<Warning> ofReading = valuation.study().assumedOf(segment).stream()
                .map(assumed -> new Warning(Segment.Topic.DATA, null, assumed.notice()));
        return Stream.of(
                        ofReading,
                        ofClose.map(notice -> new Warning(Segment.Topic.CLOSE, null, notice)),
                        Warning.of(valuation.risk(segment)).stream())
                .flatMap(warnings -> warnings)
                .toList();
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
        History signOffs = History.NONE.withSignOffs(study.history().signOffs());
        Study kept =
                study.withTreaties(List.of()).withLargeClaims(LargeClaims.NONE).withHistory(signOffs);
        return new Close(stamp, kept, results);
    }
}
