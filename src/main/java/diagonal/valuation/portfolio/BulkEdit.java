package diagonal.valuation.portfolio;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.Valuation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One change to many segments, worked out before it is applied. Segments that a sign-off protects are passed over.
 *
 * @param skipped each of those, with the reason
 */
public record BulkEdit(Valuation before, Valuation after, Map<Segment, Notice> skipped) {
    /** One segment's reserve, in its own money. */
    public record Effect(Segment segment, Result<Double> before, Result<Double> after) {}

    /** @param edited the segments as they would be */
    public static BulkEdit of(Valuation valuation, List<Segment> edited, Progress progress) {
        Study study = valuation.study();
        Map<Segment, Notice> skipped = new LinkedHashMap<>();
        Map<Integer, Segment> open = new LinkedHashMap<>();
        for (Segment segment : Lists.filter(
                edited, one -> !study.segment(one.id()).orElseThrow().equals(one))) {
            if (study.history().signOff(segment).isPresent()) {
                skipped.put(segment, CloseNotice.SIGNED_OFF.with(segment.name()));
            } else {
                open.put(segment.id(), segment);
            }
        }
        Study changed =
                study.withSegments(Lists.map(study.segments(), segment -> open.getOrDefault(segment.id(), segment)));
        if (StudyEditor.breach(study, changed).isPresent()) {
            // Some are sources of a signed segment, and only a trial of each tells which.
            changed = study;
            for (Segment segment : open.values()) {
                progress.report(0);
                Study tried = changed.replacing(segment);
                Optional<Notice> breach = StudyEditor.breach(changed, tried);
                breach.ifPresent(reason -> skipped.put(segment, reason));
                changed = breach.isPresent() ? changed : tried;
            }
        }
        return new BulkEdit(valuation, valuation.next(changed), skipped);
    }

    /** On the segments that are edited, and on those that depend on them. */
    public List<Effect> effects(Progress progress) {
        List<Effect> effects = new ArrayList<>();
        List<Segment> now = after.study().segments();
        for (int k = 0; k < now.size(); k++) {
            progress.report((double) k / now.size());
            SegmentFigures old = before.figures(before.study().segments().get(k));
            SegmentFigures fresh = after.figures(now.get(k));
            if (!old.inputs().equals(fresh.inputs())) {
                effects.add(new Effect(
                        now.get(k), old.valuation().reserve(), fresh.valuation().reserve()));
            }
        }
        return effects;
    }
}
