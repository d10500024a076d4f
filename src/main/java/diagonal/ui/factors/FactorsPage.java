package diagonal.ui.factors;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.FactorSettings;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import diagonal.ui.portfolio.BenchmarkDialog;
import diagonal.ui.session.Lens;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Room for the whole grid, with the tail curves and the ratios that matter most. */
public final class FactorsPage extends Page {
    private final RatioGrid ratios;

    public FactorsPage(Desk desk) {
        super(desk);
        ratios = new RatioGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("chain-ladder", view -> view.headlines().chainLadder(view.measure()));
        tile("tail", view -> view.headlines().tail(view.measure()));
        tile("mack", view -> new MackExhibits(words, view.risk()).total());
        Node grid = grid("ratios", ratios.grid(), RatioGrid::content);
        Node tail = card("tail", view -> view.development().tail()).onLink(this::leaveOut);
        Node influential =
                card("influential", view -> view.development().influential()).onLink(this::reveal);
        setEvidence(Styled.overRow(0.6, grid, tail, influential));
        FactorFields fields = new FactorFields(form, session);
        form.heading("topic.factors");
        fields.triangle();
        fields.average();
        fields.extremes();
        form.action("ratios.add-row", this::addRow)
                .when(() -> !session.study().get().averages().contains(averaging()));
        form.heading("setting.tail");
        fields.tail();
        fields.curve();
        borrowingFields();
        form.note(session.note(Segment.Topic.FACTORS));
    }

    private void addRow() {
        session.edit("ratios.add-row", study -> study.withAverages(Lists.append(study.averages(), averaging())));
    }

    private Averaging averaging() {
        return session.development().get().averaging();
    }

    private void leaveOut(Object point) {
        if (session.development().get().tail() instanceof TailChoice.Fitted fitted && point instanceof Age from) {
            TailChoice toggled = fitted.withLeftOut(Maps.toggled(fitted.leftOut(), from));
            session.development().change("setting.tail", choices -> choices.withTail(toggled));
        } else {
            desk.prompts().tell(words.get("ratios.needs-curve"));
        }
    }

    @Override
    public void reveal(Object subject) {
        ratios.grid().goTo(subject);
    }

    /** @param segment its id, or null for a benchmark or for none */
    private record Lender(@Nullable Integer segment, String benchmark, String name) {}

    private Lender lender(Borrowing borrowing) {
        Optional<String> segment = Optional.ofNullable(borrowing.segment())
                .flatMap(session.study().get()::segment)
                .map(Segment::name);
        return new Lender(
                borrowing.segment(),
                borrowing.benchmark(),
                segment.orElse(borrowing.hasSource() ? borrowing.benchmark() : words.get("term.none")));
    }

    private List<Lender> lenders() {
        Study study = session.study().get();
        List<Lender> benchmarks = Lists.map(study.benchmarks().keySet(), name -> new Lender(null, name, name));
        List<Segment> others = Lists.filter(
                study.segments(), other -> other.id() != session.segment().get().id());
        return Lists.concat(
                Lists.prepend(lender(Borrowing.NONE), benchmarks),
                Lists.map(others, other -> new Lender(other.id(), "", other.name())));
    }

    private void borrowingFields() {
        Lens<Borrowing> borrowing =
                session.development().at(DevelopmentChoices::borrowing, DevelopmentChoices::withBorrowing);
        Lens<Lender> source = borrowing.at(
                this::lender,
                (old, lender) -> Optional.of(old.withSegment(lender.segment()).withBenchmark(lender.benchmark()))
                        .filter(Borrowing::hasSource)
                        .orElse(Borrowing.NONE));
        form.heading("term.borrowed-pattern");
        form.wideChoice("setting.borrow-from", this::lenders, Lender::name, source);
        fields(session.development()).add(FactorSettings.BORROWING);
        form.action(
                "benchmark.new",
                () -> new BenchmarkDialog(desk)
                        .ask()
                        .ifPresent(name -> source.set("setting.borrow-from", new Lender(null, name, name))));
    }
}
