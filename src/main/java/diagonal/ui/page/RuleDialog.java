package diagonal.ui.page;

import static java.util.Objects.requireNonNull;

import diagonal.core.Maps;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Methods;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Age;
import diagonal.study.Segment;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A method for the origins under an age. */
public record RuleDialog(Desk desk) {
    /** Hands over the change that adds the rule to a segment. */
    public void ask(Consumer<UnaryOperator<Segment>> then) {
        AtomicReference<Age> age = new AtomicReference<>(new Age(36));
        AtomicReference<MethodKey> method = new AtomicReference<>(new MethodKey(
                BornhuetterFerguson.PLAIN.id(), desk.session().segment().get().reservedOn()));
        Form form = new Form(desk.words());
        form.typed("rule.age", Values.months(1200), Lens.of(age));
        form.choice("setting.method", Methods.keys(), Lens.of(method));
        form.widen(280);
        if (desk.prompts().confirm("rule.add", form, () -> {})) {
            Selection selection = Selection.of(requireNonNull(method.get()));
            then.accept(segment -> SegmentSettings.UNDER_AGE.set(
                    segment, Maps.with(segment.ultimates().underAge(), requireNonNull(age.get()), selection)));
        }
    }
}
