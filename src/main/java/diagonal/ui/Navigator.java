package diagonal.ui;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.exhibit.Words;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.Search;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Session;
import diagonal.valuation.Valuation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The company as a tree of its groups and segments, with a search box. */
final class Navigator extends VBox {
    /**
     * @param node a {@link Group}, or a segment's id
     * @param label its name, less what the groups above it already say
     */
    record Entry(Object node, String name, String label) {}

    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private final Workspace workspace;
    private final Session session;
    private final Words words;
    private final TextField search = new TextField();
    private final TreeView<Entry> tree = new TreeView<>();
    private final Map<Object, TreeItem<Entry>> items = new HashMap<>();
    private final Set<Object> collapsed = new HashSet<>();
    private final InvalidationListener whenIdle = changed -> revalue();
    private Map<Object, NodeState> states = Map.of();
    private List<Object> shape = List.of();
    private @Nullable Valuation valued;
    private boolean inView;
    private boolean following;

    Navigator(Workspace workspace, Consumer<Object> show) {
        this.workspace = workspace;
        this.session = workspace.session();
        this.words = workspace.words();
        search.setId("tree-search");
        search.setPromptText(words.get("tree.search"));
        search.setAccessibleText(words.get("tree.search"));
        search.textProperty().addListener(changed -> refresh(inView));
        search.setOnKeyPressed(event -> pressed(event, show));
        tree.setId("tree");
        tree.setAccessibleText(words.get("report.segments"));
        tree.setFixedCellSize(24);
        tree.setCellFactory(view -> new NodeCell(words, node -> Optional.ofNullable(states.get(node))));
        tree.getSelectionModel().selectedItemProperty().addListener((property, old, item) -> {
            if (item != null && !following) {
                show.accept(item.getValue().node());
            }
        });
        session.recalculator().busy().addListener(whenIdle);
        getChildren().addAll(search, Styled.growing(tree));
        setSpacing(6);
    }

    /** Enter shows the first segment found. */
    private void pressed(KeyEvent event, Consumer<Object> show) {
        if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DOWN) {
            found().stream().findFirst().ifPresent(segment -> show.accept(segment.id()));
            tree.requestFocus();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            search.clear();
        }
    }

    void focusTree() {
        tree.requestFocus();
    }

    void focusSearch() {
        search.requestFocus();
    }

    void dispose() {
        session.recalculator().busy().removeListener(whenIdle);
    }

    private List<Segment> found() {
        Predicate<String> matches = Search.of(search.getText());
        return Lists.filter(
                session.editor().study().segments(),
                segment -> matches.test(segment.name() + " "
                        + String.join(" ", segment.attributes().values()) + " "
                        + segment.money().currency()));
    }

    /** @param shown whether the page in view is of a node at all */
    void refresh(boolean shown) {
        inView = shown;
        Study study = session.editor().study();
        Styled.show(search, study.segments().size() > 1 || !search.getText().isEmpty());
        List<Segment> segments = found();
        boolean withCompany = study.segments().size() > 1 || session.group().isPresent();
        List<Object> next = List.of(
                withCompany,
                Lists.map(
                        segments,
                        segment -> List.of(segment.id(), segment.name(), Group.of(segment, study.grouping()))));
        following = true;
        if (!next.equals(shape)) {
            shape = next;
            build(segments, study.grouping());
            tree.setShowRoot(withCompany);
        }
        Object node = session.group()
                .<Object>map(group -> group)
                .or(() -> session.current().map(Segment::id))
                .orElse(Group.COMPANY);
        follow(shown ? items.get(node) : null);
        following = false;

        revalue();
    }

    private void follow(@Nullable TreeItem<Entry> item) {
        if (item == null) {
            tree.getSelectionModel().clearSelection();
        } else if (!item.equals(tree.getSelectionModel().getSelectedItem())) {
            tree.getSelectionModel().select(item);
            if (tree.lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
                rows.scrollTo(tree.getRow(item));
            }
        }
    }

    private void build(List<Segment> segments, List<String> grouping) {
        items.clear();
        TreeItem<Entry> root = group(Group.COMPANY);
        for (Segment segment : segments) {
            TreeItem<Entry> parent = root;
            String label = segment.name();
            for (int depth = 1; depth <= grouping.size(); depth++) {
                Group group = Group.of(segment, grouping.subList(0, depth));
                if (!items.containsKey(group)) {
                    parent.getChildren().add(group(group));
                }
                parent = requireNonNull(items.get(group));
                String said = group.values().get(depth - 1) + ", ";
                label = label.startsWith(said) ? label.substring(said.length()) : label;
            }
            TreeItem<Entry> item = new TreeItem<>(new Entry(segment.id(), segment.name(), label));
            items.put(segment.id(), item);
            parent.getChildren().add(item);
        }
        tree.setRoot(root);
    }

    private TreeItem<Entry> group(Group group) {
        String own = group.isCompany()
                ? words.name(group)
                : group.values().get(group.values().size() - 1);
        TreeItem<Entry> item =
                new TreeItem<>(new Entry(group, words.name(group), own.isEmpty() ? words.get("term.other") : own));
        item.setExpanded(!collapsed.contains(group) || !search.getText().isBlank());
        item.expandedProperty().addListener((property, was, open) -> {
            if (open) {
                collapsed.remove(group);
            } else {
                collapsed.add(group);
            }
        });
        items.put(group, item);
        return item;
    }

    /** Only once the page has its figures. Until then, those in the tree look out of date. */
    private void revalue() {
        Valuation valuation = session.valuation();
        if (valuation.equals(valued)) {
            return;
        }
        tree.pseudoClassStateChanged(OUTDATED, true);
        workspace.overview().cancel();
        if (!session.recalculator().busy().get()) {
            workspace.overview().submit(run -> {
                Map<Object, NodeState> fresh = NodeState.all(valuation, run);
                run.publish(() -> {
                    valued = valuation;
                    tree.pseudoClassStateChanged(OUTDATED, false);
                    if (!fresh.equals(states)) {
                        states = fresh;
                        tree.refresh();
                    }
                });
            });
        }
    }
}
