package diagonal.ui.factors;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.reserving.ColumnChart;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.FactorSettings;
import diagonal.ui.control.RowLayout;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import diagonal.ui.portfolio.BenchmarkDialog;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** Room for the whole grid, with the tail curves and the ratios that matter most. */
public final class FactorsPage extends Page {
    private final RatioGrid ratios;
    private final AtomicReference<RowLayout> layout = new AtomicReference<>(underTheAverages());
    private final AtomicReference<Age> column = new AtomicReference<>(new Age(12));
    private final AtomicReference<Beside> beside = new AtomicReference<>(Beside.TAIL);

    /** What stands beside the chart of a column. */
    private enum Beside {
        TAIL,
        PATTERN,
        INFLUENCE
    }

    public FactorsPage(Desk desk) {
        super(desk);
        ratios = new RatioGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("chain-ladder", view -> view.headlines().chainLadder(view.measure()));
        tile("tail", view -> view.headlines().tail(view.measure()));
        tile("mack", view -> new MackExhibits(words, view.risk()).total());
        Node grid = grid(
                "ratios",
                ratios.grid(),
                view -> RatioContent.of(view, requireNonNull(layout.get()), /* averagesOnTop= */ true));
        ratios.grid().onCursor(this::follow);
        Node ofColumn = card(
                        "column",
                        view -> new ColumnChart(words, view.valuation(), view.measure())
                                .of(
                                        requireNonNull(column.get()),
                                        view.study().averages(),
                                        view.whole().atLastClose(view.segment())))
                .onLink(ratios::toggleAt);
        setEvidence(Styled.overRow(
                0.64, grid, ofColumn, card("beside", this::beside).onLink(this::clickedBeside)));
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
        form.heading("data.view");
        RowLayout.addFields(form, viewing(layout));
        form.choice("ratios.beside", List.of(Beside.values()), viewing(beside));
        borrowingFields();
        form.note(session.note(Segment.Topic.FACTORS));
    }

    private void follow(Object subject) {
        Object age = subject instanceof Place place
                ? place.age()
                : subject instanceof RatioContent.Offer offer ? offer.from() : subject;
        if (age instanceof Age from && !from.equals(column.getAndSet(from))) {
            refresh();
        }
    }

    private Exhibit beside(View view) {
        return switch (requireNonNull(beside.get())) {
            case TAIL -> view.development().tail();
            case PATTERN -> view.development().pattern(view.baselineValuation());
            case INFLUENCE -> view.development().influential();
        };
    }

    private void clickedBeside(Object point) {
        switch (requireNonNull(beside.get())) {
            case TAIL -> leaveOut(point);
            case PATTERN -> ratios.toggleAt(point);
            case INFLUENCE -> reveal(point);
        }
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

    /** On a laptop the averages leave room for a few origins only. */
    private static RowLayout underTheAverages() {
        return Screen.getPrimary().getVisualBounds().getHeight() < 900
                ? new RowLayout(RowLayout.Rows.AUTOMATIC, Optional.empty(), 6)
                : RowLayout.AUTOMATIC;
    }
}
