package diagonal.ui.page;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.ifrs17.Ifrs17Notice;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.FigureTile;
import diagonal.ui.control.Form;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Recalculator;
import diagonal.ui.session.Session;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import diagonal.valuation.close.Signing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/**
 * The shape of every page: the answer in tiles at the top, the evidence in the middle, the assumptions on the right.
 * A page binds each of its parts to a function of a {@link View}. The functions run in the background, and their
 * results appear together: first all that need no simulation, then a first few thousand runs, then all the runs.
 */
public abstract class Page extends BorderPane {
    private static final int FIRST_RUNS = 3 * RunPlan.BLOCK;
    private static final double DIMMED = 0.5;
    private static final int EVERY_STEP = -1;
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    /** @param update computes in the background, and returns what to do on the window's thread */
    private record Binding(Node node, int step, boolean simulated, Function<View, Runnable> update) {}

    protected final Desk desk;
    protected final Session session;
    protected final Words words;
    protected final Form form;
    protected final Fields<Segment> segmentFields;
    protected final Fields<Study> studyFields;

    private final List<Binding> bindings = new ArrayList<>();
    private final Set<Node> outOfDate = new HashSet<>();
    /** Most results arrive within a blink, and dimming them for that long would only flicker. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(120));

    private final HBox tiles = Styled.as(new HBox(), "tiles");
    private final HBox stepBar = Styled.as(new HBox(), "steps");
    private final EvidencePane middle;
    private final ToggleGroup steps = new ToggleGroup();
    private final WarningList warnings;
    private int building = EVERY_STEP;
    private int step;
    private boolean simulating;
    private boolean visited;

    protected Page(Desk desk) {
        this.desk = desk;
        this.session = desk.session();
        this.words = desk.words();
        this.form = new Form(words);
        this.segmentFields = fields(session.segment());
        this.studyFields = fields(session.study());
        this.warnings = new WarningList(desk);
        this.middle = new EvidencePane(words);
        ScrollPane assumptions = Styled.growing(new ScrollPane(form));
        assumptions.setFitToWidth(true);
        assumptions.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        assumptions.setPrefHeight(0);

        Styled.show(stepBar, false);

        setCenter(Styled.as(new VBox(tiles, stepBar, Styled.growing(middle)), "evidence"));
        setRight(Styled.as(new VBox(assumptions, form.helpLine(), warnings), "assumptions"));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A grid or a table would keep these keys for itself.
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP)) {
                event.consume();
                turnTab(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
            }
        });
        grace.setOnFinished(event -> outOfDate.forEach(node -> dim(node, true)));
    }

    /** From the assumptions to the evidence, and from anywhere else to the assumptions. */
    public final void switchFocus() {
        boolean inForm = Styled.lineage(getScene().getFocusOwner()).contains(form);
        Styled.firstStop(inForm ? middle : form).ifPresent(Node::requestFocus);
    }

    public final void turnTab(int by) {
        if (!steps.getToggles().isEmpty()) {
            showStep(Math.floorMod(step + by, steps.getToggles().size()));
            ((Node) steps.getSelectedToggle()).requestFocus();
        }
    }

    /** Selects a place or an origin, on the pages that can. */
    public void reveal(Object subject) {}

    /** Lets a page settle what it shows, once the study has changed and before anything is read. */
    protected void beforeRefresh() {}

    protected List<Warning> segmentWarnings(View view) {
        return new Signing(view.whole()).warnings(view.segment());
    }

    /** Where one of {@link #simulatedNotices} leads. */
    protected Segment.Topic topic(Notice notice) {
        return notice.kind() instanceof Ifrs17Notice ? Segment.Topic.IFRS17 : Segment.Topic.RISK;
    }

    /** What the page has to add to the segment's warnings, once its simulations are in. */
    protected List<Notice> simulatedNotices(View view) {
        return List.of();
    }

    protected final <O> Fields<O> fields(Lens<O> owner) {
        return new Fields<>(form, session, owner);
    }

    protected final void setEvidence(Node node) {
        middle.show(node);
    }

    /** One of several views of the evidence. What is bound or put on the form while it is built counts only while it shows. */
    protected final void step(String key, Supplier<Node> content) {
        int index = stepBar.getChildren().size();
        ToggleButton button = new ToggleButton(words.get(key));
        building = index;
        form.when(() -> step == index, () -> button.setUserData(content.get()));
        building = EVERY_STEP;
        button.setId(key.replace('.', '-'));
        button.setToggleGroup(steps);
        button.setOnAction(event -> showStep(index));
        stepBar.getChildren().add(button);
        Styled.show(stepBar, true);
        if (index == 0) {
            button.setSelected(true);
            middle.show((Node) button.getUserData());
        }
    }

    protected final void showStep(int index) {
        step = index;
        steps.selectToggle(steps.getToggles().get(index));
        middle.show((Node) steps.getSelectedToggle().getUserData());
        refresh();
    }

    /** What is bound by the action needs a simulation. */
    protected final <T> T simulated(Supplier<T> action) {
        simulating = true;
        T result = action.get();
        simulating = false;
        return result;
    }

    protected final <T> void bind(Node node, Function<View, T> compute, Consumer<T> show) {
        bindings.add(new Binding(node, building, simulating, view -> {
            T value = compute.apply(view);
            return () -> show.accept(value);
        }));
    }

    protected final FigureTile tile(String id, Function<View, Figure> figure) {
        FigureTile tile = Styled.growing(new FigureTile(words));
        tile.setId("tile-" + id);

        tiles.getChildren().add(tile);
        Function<View, Double> pinned =
                view -> view.baseline().map(figure).map(Figure::value).orElse(Double.NaN);
        bind(
                tile,
                view -> Map.entry(figure.apply(view), pinned.apply(view)),
                both -> tile.show(both.getKey(), both.getValue()));
        return tile;
    }

    protected final ExhibitCard card(String id, Function<View, Exhibit> exhibit) {
        ExhibitCard card = new ExhibitCard(words, desk.prompts());
        card.setId("card-" + id);
        card.offerRoom(() -> middle.enlarge(card), () -> desk.detach(exhibit));
        bind(card, exhibit, card::show);
        return card;
    }

    protected final SheetGrid grid(String id, SheetGrid grid, Function<View, GridContent> content) {
        grid.setId("grid-" + id);
        grid.onEnlarge(() -> middle.enlarge(grid));
        bind(grid, content, grid::show);
        return grid;
    }

    /** A choice of what to look at, which is no part of the study. The background reads it, hence the atomic. */
    protected final <T> Lens<T> viewing(AtomicReference<T> choice) {
        return Lens.of(() -> requireNonNull(choice.get()), value -> {
            choice.set(value);
            refresh();
        });
    }

    /** Fills a hidden page with what needs no simulation, so that its first visit finds its parts made. It stays out of date. */
    public final void prepare(Recalculator spare, Runnable then) {
        beforeRefresh();
        form.refresh();
        List<Binding> direct = Lists.filter(active(), binding -> !binding.simulated());
        View snapshot = session.view(words, Progress.IGNORED);
        spare.submit(run -> {
            List<Runnable> updates =
                    Lists.map(direct, binding -> binding.update().apply(snapshot.reporting(run)));
            run.publish(() -> {
                if (!visited) {
                    updates.forEach(Runnable::run);
                    then.run();
                }
            });
        });
    }

    /** A change of state has the styles of everything inside a node worked out again, which only a tile can afford. */
    private static void dim(Node node, boolean stale) {
        node.setOpacity(stale ? DIMMED : 1);
        if (node instanceof FigureTile) {
            node.pseudoClassStateChanged(STALE, stale);
        }
    }

    private List<Binding> active() {
        return Lists.filter(bindings, binding -> binding.step() == EVERY_STEP || binding.step() == step);
    }

    public final void refresh() {
        // A late event on a page that has been left must not displace the calculation of the one in view.
        if (!isVisible()) {
            return;
        }
        visited = true;
        beforeRefresh();
        form.refresh();
        List<Binding> active = active();
        List<Binding> direct = Lists.filter(active, binding -> !binding.simulated());
        List<Binding> simulated = Lists.filter(active, Binding::simulated);
        if (outOfDate.isEmpty() || grace.getStatus() != Animation.Status.RUNNING) {
            grace.playFromStart();
        }
        active.forEach(binding -> outOfDate.add(binding.node()));
        View snapshot = session.view(words, Progress.IGNORED);
        session.recalculator().submit(run -> {
            View view = snapshot.reporting(run);
            publish(run, view, direct, /* settled= */ true);
            list(run, segmentWarnings(view));
            if (!simulated.isEmpty()) {
                if (view.awaitsSample()) {
                    run.letWindowDraw();
                }
                if (view.runs() > 2 * FIRST_RUNS && view.awaitsSample()) {
                    publish(run, view.withRuns(FIRST_RUNS), simulated, /* settled= */ false);
                    run.letWindowDraw();
                }
                publish(run, view, simulated, /* settled= */ true);
                list(run, allWarnings(view));
            }
        });
    }

    /** Several cards with nothing to show give way to one message. */
    private void sayWhatIsNeeded() {
        List<Node> parts = active().stream()
                .map(Binding::node)
                .filter(node -> !(node instanceof FigureTile))
                .toList();
        List<Exhibit.Remark> remarks = Lists.filter(
                Lists.only(Exhibit.Remark.class, Lists.map(Lists.only(ExhibitCard.class, parts), ExhibitCard::exhibit)),
                remark -> !remark.text().isEmpty() && remark.tone() != Exhibit.Tone.PASS);
        boolean empty = parts.size() > 1 && remarks.size() == parts.size();
        middle.showNeed(
                empty ? remarks.stream().map(Exhibit.Remark::text).distinct().toList() : List.of(),
                empty ? offers() : List.of());
    }

    /** What would give an empty page something to show. */
    protected List<Button> offers() {
        return List.of(Styled.button(words.get("action.import"), desk::importFile));
    }

    /** The warnings on other topics are only counted. */
    public final void listWarningsOn(Predicate<Segment.Topic> topics) {
        warnings.listOnly(topics);
    }

    /** Turns to the tab on which a setting's field shows; empty where it shows on none. */
    public final Optional<Node> turnTo(String key) {
        int before = step;
        beforeRefresh();
        for (int k = 0; k < Math.max(1, steps.getToggles().size()); k++) {
            step = steps.getToggles().isEmpty()
                    ? before
                    : (before + k) % steps.getToggles().size();
            Optional<Node> field = form.showing(key);
            if (field.isPresent()) {
                if (step != before) {
                    showStep(step);
                }
                return field;
            }
        }
        step = before;
        return Optional.empty();
    }

    private List<Warning> allWarnings(View view) {
        List<Warning> all = new ArrayList<>(segmentWarnings(view));
        for (Notice notice : simulatedNotices(view)) {
            if (all.stream().noneMatch(known -> known.notice().equals(notice))) {
                all.add(new Warning(topic(notice), null, notice));
            }
        }
        return all;
    }

    private void list(Recalculator.Run run, List<Warning> found) {
        run.publish(() -> warnings.show(found));
    }

    /** @param settled false for a first pass, whose figures are shown but still look out of date */
    private void publish(Recalculator.Run run, View view, List<Binding> stage, boolean settled) {
        List<Runnable> updates = new ArrayList<>();
        for (Binding binding : stage) {
            run.report(0);
            updates.add(binding.update().apply(view));
        }
        run.publish(() -> {
            updates.forEach(Runnable::run);
            sayWhatIsNeeded();
            if (settled) {
                for (Binding binding : stage) {
                    outOfDate.remove(binding.node());
                    dim(binding.node(), false);
                }
            }
        });
    }
}
