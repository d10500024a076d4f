package diagonal.ui.page;

import diagonal.core.Lists;
import diagonal.exhibit.SettingLines;
import diagonal.study.Segment;
import diagonal.study.setting.Setting;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The plain fields of one owner's declared settings: a box to tick, a list to pick from, or a text. */
public record Fields<O>(Form form, Session session, Lens<O> owner) {
    /** A longer name needs the form's full width. */
    private static final int SHORT_NAME = 17;

    public void add(List<Setting<O, ?>> group) {
        group.stream().filter(setting -> !setting.hasOwnControl()).forEach(this::add);
    }

    public <T> Form.Field add(Setting<O, T> setting) {
        Values<T> values = setting.values();
        List<T> options = values.options();
        Lens<T> lens = owner.at(setting);
        if (values.type().contains(Boolean.class)) {
            Lens<Boolean> ticked = lens.as(Boolean.TRUE::equals, on -> options.get(on ? 1 : 0));
            return shown(setting, form.check(setting.label(), ticked));
        }
        return options.isEmpty()
                ? shown(setting, form.typed(setting.label(), values, lens))
                : choice(setting, () -> options);
    }
    /** From a list that depends on the study. */
    public <T> Form.Field choice(Setting<O, T> setting, Supplier<List<T>> options) {
        // A list keeps the text of an item while the item stays equal, so an item holds its text.
        Function<T, Map.Entry<T, String>> named = value -> Map.entry(value, name(setting, value));
        boolean wide = setting.values().options().stream()
                .anyMatch(value -> name(setting, value).length() > SHORT_NAME);
        Lens<Map.Entry<T, String>> chosen = owner.at(setting).as(named, Map.Entry::getKey);
        Supplier<List<Map.Entry<T, String>>> items = () -> Lists.map(options.get(), named);
        return shown(setting, form.choice(setting.label(), items, Map.Entry::getValue, chosen, wide));
    }
    /** With one more choice, for no value. */
    public <T> Form.Field optionalChoice(Setting<O, Optional<T>> setting, Supplier<Stream<T>> options) {
        return choice(setting, () -> Lists.noneOr(options.get().toList()));
    }

    public void segmentChoice(Setting<O, Optional<Integer>> setting) {
        optionalChoice(setting, () -> session.study().get().segments().stream().map(Segment::id));
    }

    private <T> String name(Setting<O, T> setting, T value) {
        String text = setting.values()
                .text(value, new SettingLines(form.words(), session.study().get()));
        return text.isEmpty() ? form.words().get(setting.label() + ".empty") : text;
    }

    private Form.Field shown(Setting<O, ?> setting, Form.Field field) {
        field.when(() -> setting.applies().test(owner.get()));
        return field;
    }
}
