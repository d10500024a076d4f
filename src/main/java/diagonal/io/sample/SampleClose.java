package diagonal.io.sample;

import diagonal.core.Progress;
import diagonal.core.development.Averaging;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.Journal;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.rolling.RollForward;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.PreparedData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** A study that has been through a close: judged on one sample workbook, rolled forward to the next, and judged again. */
public final class SampleClose {
    private SampleClose() {}

    public static Study of(Words words) {
        StudyEditor editor = Journal.editor(Defaults.study(words));
        Book first = Examples.book("close-2024");
        List<Candidate> blocks = Proposal.of(new Importer(first), Progress.IGNORED);
        editor.apply(
                "action.import",
                null,
                study -> ImportPlan.apply(study, first, blocks).orElseThrow());
        Segment liability = editor.study().segments().get(0);
        Axes axes = new PreparedData(liability).axes();
        BiConsumer<String, UnaryOperator<Segment>> edit =
                (key, change) -> editor.apply(key, null, study -> study.withSegment(liability.id(), change));
        Map<Place, String> exclusions = Map.of(axes.place(2, 0), words.get("sample.exclusion-note"));
        edit.accept(
                "edit.exclusion",
                segment -> segment.withChoices(Measure.PAID, paid -> paid.withExclusions(exclusions)));
        edit.accept("setting.scenario", segment -> segment.withScenario(words.get("scenario.excess")));
        RollForward roll = RollForward.of(
                Valuation.of(editor.study()),
                List.of(Examples.book("close-2025")),
                Optional.empty(),
                editor.stamp(),
                Progress.IGNORED);
        editor.apply("close.roll", null, study -> roll.rolled());
        Averaging lastFive = Averaging.VOLUME.withLast(5);
        edit.accept(
                "setting.average", segment -> segment.withChoices(Measure.PAID, paid -> paid.withAveraging(lastFive)));
        editor.apply(
                "setting.curve", null, study -> study.withIfrs17(study.ifrs17().withCurve(DiscountCurve.flat(0.025))));
        return editor.study();
    }
}
