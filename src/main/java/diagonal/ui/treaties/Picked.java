package diagonal.ui.treaties;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.treaty.TreatyNotice;
import diagonal.exhibit.Words;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;

/** One item of a list that is never empty, picked to be edited. The background reads the position, hence the atomic. */
final class Picked<T> {
    private final AtomicReference<Integer> position = new AtomicReference<>(0);
    private final Lens<List<T>> list;
    private final Runnable redraw;

    Picked(Lens<List<T>> list, Runnable redraw) {
        this.list = list;
        this.redraw = redraw;
    }

    private int within(List<T> items) {
        return Math.min(requireNonNull(position.get()), items.size() - 1);
    }

    T among(List<T> items) {
        return items.get(within(items));
    }

    void pick(int index) {
        position.set(index);
        redraw.run();
    }

    Lens<T> lens() {
        return list.at(this::among, (items, item) -> {
            List<T> changed = new ArrayList<>(items);
            changed.set(within(items), item);
            return changed;
        });
    }

    /** A list to pick from, with buttons that add an item and remove the picked one. */
    void fields(Form form, String key, Function<T, String> naming, Function<List<T>, T> next) {
        IntFunction<Map.Entry<Integer, String>> option =
                k -> Map.entry(k, naming.apply(list.get().get(k)));
        Lens<Map.Entry<Integer, String>> picked =
                Lens.of(() -> option.apply(within(list.get())), entry -> pick(entry.getKey()));
        form.wideChoice(key, () -> Lists.tabulate(list.get().size(), option), Map.Entry::getValue, picked);
        form.buttons(
                form.button(key + ".add", () -> add(key + ".add", next)),
                form.button(key + ".remove", () -> remove(key + ".remove", form.words())));
    }

    private void add(String edit, Function<List<T>, T> next) {
        list.change(edit, items -> Lists.append(items, next.apply(items)));
        pick(list.get().size() - 1);
    }

    private void remove(String edit, Words words) {
        list.change(edit, items -> {
            if (items.size() == 1) {
                throw new Refusal(words.name(TreatyNotice.TREATY_INCOMPLETE.with()));
            }
            int picked = within(items);
            return Lists.concat(items.subList(0, picked), items.subList(picked + 1, items.size()));
        });
    }
}
