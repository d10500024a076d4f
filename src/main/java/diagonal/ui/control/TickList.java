package diagonal.ui.control;

import diagonal.core.Lists;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;

/** A list in which any number of items are ticked, by a click or by Space. */
public final class TickList<T> extends ListView<T> {
    private static final double ROW = 26;

    private final IdentityHashMap<T, BooleanProperty> ticks = new IdentityHashMap<>();
    private Runnable onChange = () -> {};

    public TickList(List<T> items, Function<T, String> naming) {
        super(FXCollections.observableArrayList(items));
        items.forEach(item -> tick(item).addListener((property, was, is) -> onChange.run()));
        setCellFactory(CheckBoxListCell.forListView(this::tick, Form.naming(naming)));
        setFixedCellSize(ROW);
        setPrefHeight(ROW * Math.min(7, items.size()) + 4);
        setOnKeyPressed(event -> {
            T focused = getFocusModel().getFocusedItem();
            if (event.getCode() == KeyCode.SPACE && focused != null) {
                tick(focused).set(!tick(focused).get());
            }
        });
    }

    private BooleanProperty tick(T item) {
        return ticks.computeIfAbsent(item, first -> new SimpleBooleanProperty());
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Tells the listener once. */
    public void choose(Predicate<T> wanted) {
        Runnable listener = onChange;
        onChange = () -> {};
        getItems().forEach(item -> tick(item).set(wanted.test(item)));
        onChange = listener;
        listener.run();
    }

    public List<T> chosen() {
        return Lists.filter(getItems(), item -> tick(item).get());
    }
}
