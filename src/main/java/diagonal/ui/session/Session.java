package diagonal.ui.session;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.Journal;
import diagonal.study.Economy;
import diagonal.study.Group;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.UltimateChoices;
import diagonal.valuation.Valuation;
import diagonal.valuation.segment.PreparedData;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The open study, the group, segment and triangle in view, and the pinned baseline. */
public final class Session {
    private final StudyEditor editor;
    private final Recalculator recalculator;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Valuation valuation;
    private @Nullable Valuation baseline;
    private Consumer<Notice> onRefusal = reason -> {};
    private Runnable onOpen = () -> {};
    private int segmentId;
    private @Nullable Group group;
    private Measure measure = Measure.PAID;

    public Session(Study study, Recalculator recalculator) {
        this.editor = Journal.editor(study);
        this.recalculator = recalculator;
        this.valuation = Valuation.of(study);
        editor.onChange(() -> {
            valuation = valuation.next(editor.study());
            changed();
        });
    }

    /** Returns the way to stop listening. */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Told when a sign-off bars an edit, after every control has gone back to the study's value. */
    public void onRefusal(Consumer<Notice> handler) {
        onRefusal = handler;
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    public StudyEditor editor() {
        return editor;
    }

    public Recalculator recalculator() {
        return recalculator;
    }

    public Valuation valuation() {
        return valuation;
    }

    /** Told before another study replaces this one. */
    public void onOpen(Runnable handler) {
        onOpen = handler;
    }

    public void open(Study study) {
        onOpen.run();
        baseline = null;
        segmentId = 0;
        group = null;
        editor.open(study);
    }

    /** Undo goes to the segment that it changes, so that nothing changes unseen. */
    public void travel(Consumer<StudyEditor> step) {
        Study before = editor.study();
        step.accept(editor);
        List<Segment> touched = Lists.filter(
                editor.study().segments(),
                segment -> before.segment(segment.id()).filter(segment::equals).isEmpty());
        if (touched.size() == 1 && touched.get(0).id() != segmentId) {
            focus(touched.get(0));
        }
    }

    public Optional<Segment> current() {
        return editor.study()
                .segment(segmentId)
                .or(() -> editor.study().segments().stream().findFirst());
    }

    public void select(Segment segment) {
        group = null;
        focus(segment);
    }

    /** Within the group in view, if one is. */
    public void focus(Segment segment) {
        segmentId = segment.id();
        changed();
    }

    /** One of its segments stays at hand, for the pages and shortcuts that need one. */
    public void select(Group chosen) {
        group = chosen;
        if (current().filter(chosen::holds).isEmpty()) {
            Lists.first(editor.study().segments(), chosen::holds).ifPresent(segment -> segmentId = segment.id());
        }
        changed();
    }

    /** Empty while a segment is in view. A group that has lost its segments gives way to the company. */
    public Optional<Group> group() {
        return Optional.ofNullable(group)
                .map(chosen -> editor.study().segments().stream().anyMatch(chosen::holds) ? chosen : Group.COMPANY);
    }

    /** After segments have been added. */
    public void selectLast() {
        List<Segment> all = editor.study().segments();
        select(all.get(all.size() - 1));
    }

    public SegmentValuation currentValuation() {
        return valuation.segment(current().orElseThrow());
    }

    /** The chosen triangle if this segment has it, or else its main one. */
    public Measure measure() {
        PreparedData data = currentValuation().data();
        return data.developable().contains(measure) ? measure : data.main();
    }

    public void show(Measure other) {
        measure = other;
        changed();
    }

    public boolean isPinned() {
        return baseline != null;
    }

    public void pin(boolean pinned) {
        baseline = pinned ? valuation : null;
        changed();
    }

    public View view(Words words, Progress progress) {
        Segment chosen = current().orElse(null);
        int runs = editor.study().runs().runs();
        return new View(
                words,
                valuation,
                group().orElse(Group.COMPANY),
                chosen,
                chosen == null ? measure : measure(),
                runs,
                progress,
                baseline);
    }

    public Lens<Study> study() {
        return new Lens<>() {
            @Override
            public Study get() {
                return editor.study();
            }

            @Override
            public void change(String edit, @Nullable Object gesture, UnaryOperator<Study> change) {
                editor.apply(edit, gesture, change).ifPresent(reason -> {
                    changed();
                    onRefusal.accept(reason);
                });
            }
        };
    }

    /** @param edit the key of the words that name the change */
    public void edit(String edit, UnaryOperator<Study> change) {
        study().change(edit, null, change);
    }

    public Lens<Segment> segment() {
        return study().at(study -> current().orElseThrow(), Study::replacing);
    }

    public Lens<Scenario> scenario() {
        Supplier<Segment> segment = () -> current().orElseThrow();
        return study().at(
                        study -> study.scenarioOf(segment.get()),
                        (study, scenario) -> study.withScenario(segment.get().scenario(), old -> scenario));
    }

    /** The judgements on the triangle in view. */
    public Lens<DevelopmentChoices> development() {
        return segment()
                .at(
                        segment -> segment.choices(measure()),
                        (segment, choices) -> segment.withChoices(measure(), old -> choices));
    }

    public Lens<InflationChoices> inflation() {
        return segment().at(Segment::inflation, Segment::withInflation);
    }

    public Lens<UltimateChoices> ultimates() {
        return segment().at(Segment::ultimates, Segment::withUltimates);
    }

    public Lens<Economy> economy() {
        return study().at(Study::economy, Study::withEconomy);
    }

    public Lens<String> note(Segment.Topic topic) {
        return segment().at(segment -> segment.note(topic), (segment, note) -> segment.withNote(topic, note));
    }
}
