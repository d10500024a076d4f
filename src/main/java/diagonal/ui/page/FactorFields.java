package diagonal.ui.page;

import diagonal.core.development.Development;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Words;
import diagonal.study.setting.FactorSettings;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The fields for averages and tails. */
public record FactorFields(Form form, Session session) {

    private enum TailKind {
        NONE,
        TYPED,
        EXPONENTIAL,
        INVERSE_POWER,
        WEIBULL;

        static TailKind of(TailChoice choice) {
            return choice instanceof TailChoice.Fitted fitted
                    ? valueOf(fitted.curve().name())
                    : choice.equals(TailChoice.NONE) ? NONE : TYPED;
        }
    }

    public void triangle() {
        form.choice(
                        "field.triangle",
                        () -> session.currentValuation().data().developable(),
                        form.words()::name,
                        Lens.of(session::measure, session::show),
                        false)
                .when(() -> session.currentValuation().data().developable().size() > 1);
    }

    public void average() {
        new Fields<>(form, session, session.development()).add(FactorSettings.AVERAGE);
    }

    public void extremes() {
        new Fields<>(form, session, session.development()).add(FactorSettings.EXTREMES);
    }

    private Lens<TailChoice> choice() {
        return session.development().at(FactorSettings.TAIL);
    }

    public void tail() {
        Words words = form.words();
        form.choice(
                "setting.tail",
                () -> List.of(TailKind.values()),
                kind -> kind == TailKind.NONE
                        ? words.get("term.none")
                        : kind == TailKind.TYPED ? words.get("term.typed") : words.name(TailCurve.valueOf(kind.name())),
                choice().at(TailKind::of, this::changed),
                false);
        form.number(
                        "field.tail-factor",
                        Range.FACTOR,
                        choice().at(
                                        tail -> ((TailChoice.Typed) tail).factor(),
                                        (old, factor) -> new TailChoice.Typed(factor)))
                .when(() -> TailKind.of(choice().get()) == TailKind.TYPED);
    }

    /** A typed tail starts from the fitted one, or else from 1%. */
    private TailChoice changed(TailChoice old, TailKind kind) {
        if (kind == TailKind.of(old)) {
            return old;
        } else if (kind == TailKind.TYPED) {
            double fitted =
                    session.currentValuation().development(session.measure()).orNaN(Development::tail);
            double current = Math.rint(1e4 * fitted) / 1e4;
            return new TailChoice.Typed(current > 1 ? current : 1.01);
        } else if (kind == TailKind.NONE) {
            return TailChoice.NONE;
        }
        TailCurve curve = TailCurve.valueOf(kind.name());
        return old instanceof TailChoice.Fitted fitted ? fitted.withCurve(curve) : TailChoice.Fitted.of(curve);
    }

    public void curve() {
        Lens<TailChoice.Fitted> fitted = choice().at(TailChoice.Fitted.class::cast, (old, changed) -> changed);
        Supplier<List<Age>> ages = () -> {
            Axes axes = session.currentValuation().axes();
            return IntStream.range(0, axes.ages() - 1).mapToObj(axes::age).toList();
        };
        form.when(() -> choice().get() instanceof TailChoice.Fitted, () -> {
            form.typed(
                    "field.tail-periods",
                    Values.whole(1, Axes.MOST_PERIODS),
                    fitted.at(TailChoice.Fitted::periods, TailChoice.Fitted::withPeriods));
            form.optionalChoice(
                    "field.fit-from",
                    "field.all",
                    ages,
                    fitted.at(
                            curve -> firstFitted(curve, ages.get()),
                            (curve, from) -> fittedFrom(curve, from, ages.get())));
            form.optionalChoice(
                    "field.replace-from",
                    "field.never",
                    ages,
                    fitted.optional(TailChoice.Fitted::replaceFrom, TailChoice.Fitted::withReplaceFrom));
        });
    }

    private static Optional<Age> firstFitted(TailChoice.Fitted curve, List<Age> ages) {
        return ages.stream()
                .filter(age -> !curve.leftOut().contains(age))
                .findFirst()
                .filter(first -> !first.equals(ages.get(0)));
    }

    private static TailChoice.Fitted fittedFrom(TailChoice.Fitted curve, Optional<Age> from, List<Age> ages) {
        return curve.withLeftOut(
                Set.copyOf(ages.subList(0, from.map(ages::indexOf).orElse(0))));
    }
}
