package diagonal.ui.page;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Scenario.Embedded;
import diagonal.core.inflation.Scenario.Future;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Words;
import diagonal.study.Study;
import diagonal.study.setting.InflationSettings;
import diagonal.study.setting.Range;
import diagonal.study.setting.ScenarioSettings;
import diagonal.study.setting.Values;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** The fields for the loess and for the scenario under which the segment is reserved. */
public record ScenarioFields(Form form, Desk desk) {
    private static final double WIDEST_SPAN = 2;

    /** One example of each kind of path: what a scenario becomes when its kind is changed. */
    private static final List<Future> KINDS = List.of(
            Future.NONE,
            new Future.Typed(Doubles.of(0.03)),
            new Future.RecentTrend(Scenario.PASSING_SHOCK_YEARS),
            new Future.Indices(0),
            new Future.MeanOfPaths());

    private static final List<Embedded> EMBEDDED =
            List.of(new Embedded.Trend(), new Embedded.Market(), new Embedded.Rate(0));

    private Session session() {
        return desk.session();
    }

    /** It offers only the spans that leave enough points. */
    public void span() {
        DoubleSupplier smallest = () -> Math.min(
                1,
                session()
                        .inflation()
                        .get()
                        .loess()
                        .smallestSpan(Math.max(
                                1, session().currentValuation().inflation().points())));
        form.slider(
                "setting.span",
                smallest,
                WIDEST_SPAN,
                0.01,
                span -> form.words().pattern(span, "0.00"),
                session().segment().at(InflationSettings.SPAN));
    }

    private Lens<Future> future() {
        return session().scenario().at(ScenarioSettings.FUTURE);
    }

    private <F extends Future> void only(Class<F> kind, Consumer<Lens<F>> fields) {
        form.when(
                () -> kind.isInstance(future().get()),
                () -> fields.accept(future().at(kind::cast, (old, changed) -> changed)));
    }

    /** A click on a point of λ takes its period out of the loess, or puts it back. */
    public void leaveOut(Object point) {
        if (point instanceof Origin period) {
            session()
                    .inflation()
                    .change(
                            "setting.left-out",
                            choices -> choices.withLeftOut(Maps.toggled(choices.leftOut(), period)));
        }
    }

    public void path() {
        Words words = form.words();
        form.choice(
                "setting.future",
                () -> KINDS,
                kind -> words.get("path." + KINDS.indexOf(kind)),
                future().kindAmong(KINDS),
                false);
        only(
                Future.Excess.class,
                lens -> form.typed(
                        "field.excess",
                        Values.numbers(Range.RATE, 0),
                        lens.at(Future.Excess::rates, (old, rates) -> new Future.Excess(rates))));
        only(
                Future.Typed.class,
                lens -> form.typed(
                        "field.typed-path",
                        Values.numbers(Range.RATE, 1),
                        lens.at(Future.Typed::rates, (old, rates) -> new Future.Typed(rates))));
        only(
                Future.RecentTrend.class,
                lens -> form.typed(
                        "field.fade",
                        Values.whole(0, 100),
                        lens.at(Future.RecentTrend::fadeYears, (old, years) -> new Future.RecentTrend(years))));
        only(
                Future.Indices.class,
                lens -> form.number(
                        "field.deviations",
                        Range.between(-5, 5),
                        lens.at(Future.Indices::deviations, (old, count) -> new Future.Indices(count))));
        form.slider(
                "setting.shift",
                () -> -0.05,
                0.05,
                0.001,
                shift -> words.get("term.points", (shift > 0 ? "+" : "") + words.pattern(100 * shift, "0.0")),
                session().scenario().at(ScenarioSettings.SHIFT));
    }

    public boolean isTotal() {
        return !(future().get() instanceof Future.Excess);
    }

    public void embedded() {
        Lens<Embedded> embedded = session().scenario().at(ScenarioSettings.EMBEDDED);
        form.when(this::isTotal, () -> {
            form.choice(
                    "setting.embedded",
                    () -> EMBEDDED,
                    kind -> kind instanceof Embedded.Rate
                            ? form.words().get("term.typed")
                            : form.words().name(kind),
                    embedded.kindAmong(EMBEDDED),
                    false);
            form.number(
                            "field.embedded-typed",
                            Range.RATE,
                            embedded.at(
                                    typed -> ((Embedded.Rate) typed).rate(), (old, rate) -> new Embedded.Rate(rate)))
                    .when(() -> embedded.get() instanceof Embedded.Rate);
        });
    }

    /** The scenario belongs to the study, so the analyst is told who else an edit reaches. */
    public void management() {
        Words words = form.words();
        form.remark(() -> {
            long others = session().study().get().segments().stream()
                            .filter(segment -> segment.scenario()
                                    .equals(session().scenario().get().name()))
                            .count()
                    - 1;
            return others == 0 ? "" : words.get("scenario.shared", (int) others);
        });
        form.buttons(
                form.button("scenario.add", this::add),
                form.button("scenario.rename", this::rename),
                form.button("scenario.remove", this::remove));
    }

    private List<String> names() {
        return session().study().get().scenarios().stream().map(Scenario::name).toList();
    }

    private Optional<String> askName(String initial) {
        return desk.prompts()
                .text(form.words().get("scenario.name"), initial)
                .filter(name -> !name.isEmpty())
                .map(name -> {
                    if (names().contains(name)) {
                        throw new Refusal(form.words().get("entry.name-taken", name));
                    }
                    return name;
                });
    }

    private void add() {
        Scenario current = session().scenario().get();
        int segment = session().segment().get().id();
        askName(Study.unusedName(current.name(), names()))
                .ifPresent(name -> session()
                        .study()
                        .change(
                                "scenario.add",
                                study -> study.adding(current.withName(name))
                                        .withSegment(segment, one -> one.withScenario(name))));
    }

    private void rename() {
        askName(session().scenario().get().name())
                .ifPresent(name -> session().scenario().change("scenario.rename", scenario -> scenario.withName(name)));
    }

    private void remove() {
        String name = session().scenario().get().name();
        if (names().size() == 1) {
            throw new Refusal(form.words().get("scenario.last"));
        }
        session().study().change("scenario.remove", study -> study.removingScenario(name));
    }
}
