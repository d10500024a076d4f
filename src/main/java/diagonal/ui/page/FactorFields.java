package diagonal.ui.page;

import diagonal.core.development.Average;
import diagonal.core.development.Averaging;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Words;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fields for averages and tails. */
public record FactorFields(Form form, Session session) {
    private static final List<Integer> WINDOWS = List.of(0, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20);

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

    private Lens<Averaging> averaging() {
        return session.development().at(DevelopmentChoices::averaging, DevelopmentChoices::withAveraging);
    }

    public void average() {
        form.choice(
                "setting.average",
                List.of(Average.values()),
                averaging()
                        .at(
                                Averaging::average,
                                (old, average) -> new Averaging(average, old.last(), old.dropHigh(), old.dropLow())));
        form.choice(
                "field.last",
                () -> WINDOWS,
                last -> last == 0 ? form.words().get("field.all") : String.valueOf(last),
                averaging().at(Averaging::last, Averaging::withLast),
                false);
    }

    public void extremes() {
        form.check(
                "field.drop-high",
                averaging()
                        .at(
                                Averaging::dropHigh,
                                (old, drop) -> new Averaging(old.average(), old.last(), drop, old.dropLow())));
        form.check(
                "field.drop-low",
                averaging()
                        .at(
                                Averaging::dropLow,
                                (old, drop) -> new Averaging(old.average(), old.last(), old.dropHigh(), drop)));
    }

    private Lens<TailChoice> choice() {
        return session.development().at(DevelopmentChoices::tail, DevelopmentChoices::withTail);
    }

    public void tail() {
        Words words = form.words();
        form.choice(
                "term.tail",
                () -> List.of(TailKind.values()),
                kind -> kind == TailKind.NONE
                        ? words.get("term.none")
                        : kind == TailKind.TYPED ? words.get("term.typed") : words.name(TailCurve.valueOf(kind.name())),
                choice().at(TailKind::of, this::changed),
                false);
        form.number(
                        "field.tail-factor",
                        Entry.FACTOR,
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
            double current = Math.rint(1e4
                            * session.currentValuation()
                                    .development(session.measure())
                                    .orNaN(Development::tail))
                    / 1e4;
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
            form.whole(
                    "field.tail-periods",
                    1,
                    Axes.MOST_PERIODS,
                    fitted.at(TailChoice.Fitted::periods, TailChoice.Fitted::withPeriods));
            form.optionalChoice(
                    "field.fit-from",
                    "field.all",
                    ages,
                    fitted.at(
                            curve -> ages.get().stream()
                                    .filter(age -> !curve.leftOut().contains(age))
                                    .findFirst()
                                    .filter(age ->
                                            curve.leftOut().contains(ages.get().get(0))),
                            (curve, from) -> curve.withLeftOut(ages.get().stream()
                                    .filter(age -> from.filter(first -> age.compareTo(first) < 0)
                                            .isPresent())
                                    .collect(Collectors.toSet()))));
            form.optionalChoice(
                    "field.replace-from",
                    "field.never",
                    ages,
                    fitted.optional(TailChoice.Fitted::replaceFrom, TailChoice.Fitted::withReplaceFrom));
        });
    }
}
