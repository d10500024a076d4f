package diagonal.ui.page;

import diagonal.core.Lists;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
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
        Supplier<List<Measure>> measures =
                () -> session.currentValuation().data().developable();
        form.choice("field.triangle", measures, form.words()::name, Lens.of(session::measure, session::show))
                .when(() -> measures.get().size() > 1);
    }

    public void average() {
        new Fields<>(form, session, session.development()).add(FactorSettings.AVERAGE);
    }

    public void extremes() {
        new Fields<>(form, session, session.development()).add(FactorSettings.EXTREMES);
    }

    private Lens<TailChoice> choice() {
        return session.development().at(DevelopmentChoices::tail, DevelopmentChoices::choosingTail);
    }

    public void tail() {
        form.choice(
                "setting.tail", () -> List.of(TailKind.values()), this::name, choice().at(TailKind::of, this::changed));
        Lens<Double> factor = choice().as(tail -> ((TailChoice.Typed) tail).factor(), TailChoice.Typed::new);
        form.number("field.tail-factor", Range.FACTOR, factor)
                .when(() -> TailKind.of(choice().get()) == TailKind.TYPED);
    }

    private String name(TailKind kind) {
        return switch (kind) {
            case NONE -> form.words().get("term.none");
            case TYPED -> form.words().get("term.typed");
            default -> form.words().name(TailCurve.valueOf(kind.name()));
        };
    }

    /** A typed tail starts from the fitted one, or else from 1%. */
    private TailChoice changed(TailChoice old, TailKind kind) {
        if (kind == TailKind.of(old)) {
            return old;
        } else if (kind == TailKind.TYPED) {
            double fitted = session.currentValuation()
                    .settled()
                    .development(session.measure())
                    .orNaN(Development::tail);
            double current = Math.rint(1e4 * fitted) / 1e4;
            return new TailChoice.Typed(current > 1 ? current : 1.01);
        } else if (kind == TailKind.NONE) {
            return TailChoice.NONE;
        }
        TailCurve curve = TailCurve.valueOf(kind.name());
        return old instanceof TailChoice.Fitted fitted ? fitted.withCurve(curve) : TailChoice.Fitted.of(curve);
    }

    public void curve() {
        form.whenKind(choice(), TailChoice.Fitted.class, fitted -> {
            Lens<Optional<Integer>> periods =
                    fitted.optional(TailChoice.Fitted::periods, TailChoice.Fitted::withPeriods);
            form.typed("field.tail-periods", Values.whole(1, Axes.MOST_PERIODS).optional(), periods);
            form.optionalChoice(
                    "field.fit-from", "field.all", this::ages, fitted.at(this::firstFitted, this::fittedFrom));
            Lens<Optional<Age>> from =
                    fitted.optional(TailChoice.Fitted::replaceFrom, TailChoice.Fitted::withReplaceFrom);
            form.optionalChoice("field.replace-from", "field.never", this::ages, from);
        });
    }

    private List<Age> ages() {
        Axes axes = session.currentValuation().settled().axes();
        return Lists.tabulate(axes.ages() - 1, axes::age);
    }

    private Optional<Age> firstFitted(TailChoice.Fitted curve) {
        List<Age> ages = ages();
        return Lists.first(ages, age -> !curve.leftOut().contains(age)).filter(first -> !first.equals(ages.get(0)));
    }

    private TailChoice.Fitted fittedFrom(TailChoice.Fitted curve, Optional<Age> from) {
        List<Age> ages = ages();
        int first = from.map(ages::indexOf).orElse(0);
        return curve.withLeftOut(Set.copyOf(ages.subList(0, first)));
    }
}
