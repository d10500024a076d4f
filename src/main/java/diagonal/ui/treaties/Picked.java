package diagonal.ui.treaties;

import static java.util.Objects.requireNonNull;

import diagonal.core.treaty.TreatyNotice;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        form.choice(
                key,
                () -> IntStream.range(0, list.get().size())
                        .mapToObj(k -> Map.entry(k, naming.apply(list.get().get(k))))
                        .toList(),
                Map.Entry::getValue,
                Lens.of(
                        () -> Map.entry(within(list.get()), naming.apply(among(list.get()))),
                        entry -> pick(entry.getKey())),
                true);
        form.buttons(
                form.button(key + ".add", () -> {
                    list.change(
                            key + ".add",
                            items -> Stream.concat(items.stream(), Stream.of(next.apply(items)))
                                    .toList());
                    pick(list.get().size() - 1);
                }),
                form.button(
                        key + ".remove",
                        () -> list.change(key + ".remove", items -> {
                            if (items.size() == 1) {
                                throw new Refusal(form.words().name(TreatyNotice.TREATY_INCOMPLETE.with()));
                            }
                            return IntStream.range(0, items.size())
                                    .filter(k -> k != within(items))
                                    .mapToObj(items::get)
                                    .toList();
                        })));
    }
}
