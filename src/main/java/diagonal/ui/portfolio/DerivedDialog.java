package diagonal.ui.portfolio;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.study.Derivation;
import diagonal.study.DerivedData;
import diagonal.study.Inputs;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.control.TickList;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The sources of a derived segment. */
public record DerivedDialog(Desk desk) {
    public void create() {
        Study study = desk.session().study().get();
        if (study.segments().size() < 2 || study.segments().size() == Study.MOST_SEGMENTS) {
            desk.prompts()
                    .tell(
                            study.segments().size() < 2
                                    ? desk.words().get("derived.needs-two")
                                    : desk.words().name(ImportNotice.TOO_MANY_SEGMENTS.with()));
            return;
        }
        String name = Study.unusedName(desk.words().get("derived.name"), study.segmentNames());
        AtomicReference<Boolean> counted = new AtomicReference<>(true);
        if (ask(
                "derived.new",
                study.segments(),
                name,
                Derivation.NONE,
                counted,
                (typed, sources) -> DerivedData.create(study, typed, sources)
                        .map(made -> study.adding(made.withInTotals(requireNonNull(counted.get())))))) {
            desk.session().selectLast();
        }
    }

    public void edit(Segment segment) {
        Study study = desk.session().study().get();
        List<Segment> others = Lists.filter(study.segments(), other -> other.id() != segment.id());
        AtomicReference<Boolean> counted = new AtomicReference<>(segment.inTotals());
        ask("derived.edit", others, segment.name(), segment.derivation(), counted, (name, sources) -> {
            Study changed = study.replacing(
                    segment.withName(name).withDerivation(sources).withInTotals(requireNonNull(counted.get())));
            Optional<Notice> problem = sources.added().isEmpty()
                    ? Optional.of(LinkNotice.NOTHING_ADDED.with(name))
                    : Inputs.of(changed, changed.segment(segment.id()).orElseThrow())
                            .allotment()
                            .problem();
            return Result.unless(problem, changed);
        });
    }

    private boolean ask(
            String key,
            List<Segment> candidates,
            String initial,
            Derivation start,
            AtomicReference<Boolean> counted,
            BiFunction<String, Derivation, Result<Study>> outcome) {
        Words words = desk.words();
        AtomicReference<String> name = new AtomicReference<>(initial);
        AtomicReference<Derivation.Allocation> allocation = new AtomicReference<>(start.allocation());
        TickList<Segment> added = list("derived-added", candidates, start.added());
        TickList<Segment> subtracted = list("derived-subtracted", candidates, start.subtracted());
        Form form = new Form(words);
        form.text("data.name", Lens.of(name), false);
        form.choice("setting.allocation", List.of(Derivation.Allocation.values()), Lens.of(allocation))
                .when(() -> subtracted.chosen().isEmpty());
        form.check("setting.in-totals", Lens.of(counted));
        form.widen(340);
        subtracted.onChange(form::refresh);
        Supplier<Study> changed = () -> {
            String typed = requireNonNull(name.get()).strip();
            if (typed.isEmpty()
                    || candidates.stream().anyMatch(other -> other.name().equals(typed))) {
                throw new Refusal(
                        typed.isEmpty() ? words.get("entry.name-empty") : words.get("entry.name-taken", typed));
            }
            Study after = Refusal.unless(
                    outcome.apply(
                            typed,
                            new Derivation(
                                    ids(added),
                                    ids(subtracted),
                                    subtracted.chosen().isEmpty()
                                            ? requireNonNull(allocation.get())
                                            : Derivation.Allocation.NONE)),
                    words);
            return Refusal.unless(
                    Result.unless(StudyEditor.breach(desk.session().study().get(), after), after), words);
        };
        Label note = Styled.paragraph("form-remark");
        note.setText(words.get("derived.note"));
        note.setPrefWidth(560);
        boolean accepted = desk.prompts()
                .confirm(
                        key,
                        form,
                        () -> requireNonNull(changed.get()),
                        Styled.sharing(titled("setting.sum-of", added), titled("setting.less", subtracted)),
                        note);
        if (accepted) {
            desk.session().edit(key, old -> changed.get());
        }
        return accepted;
    }

    private static TickList<Segment> list(String id, List<Segment> candidates, Set<Integer> ticked) {
        TickList<Segment> list = new TickList<>(candidates, Segment::name);
        list.setId(id);
        list.choose(segment -> ticked.contains(segment.id()));
        return list;
    }

    private VBox titled(String key, TickList<Segment> list) {
        list.setAccessibleText(desk.words().get(key));
        return new VBox(4, Styled.label(desk.words().get(key), "form-heading"), list);
    }

    private static Set<Integer> ids(TickList<Segment> list) {
        return Set.copyOf(Lists.map(list.chosen(), Segment::id));
    }
}
