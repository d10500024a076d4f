package diagonal.ui.page;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.inflation.Scenario;
import diagonal.core.inflation.Scenario.Embedded;
import diagonal.core.inflation.Scenario.Future;
import diagonal.core.inflation.Scenario.Future.Excess;
import diagonal.core.inflation.Scenario.Future.Indices;
import diagonal.core.inflation.Scenario.Future.RecentTrend;
import diagonal.core.inflation.Scenario.Future.Typed;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Words;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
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
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The fields for the loess and for the scenario under which the segment is reserved. */
public record ScenarioFields(Form form, Desk desk) {
    private static final double WIDEST_SPAN = 2;

    /** One example of each kind of path: what a scenario becomes when its kind is changed. */
    private static final List<Future> KINDS = List.of(
            Future.NONE,
            new Typed(Doubles.of(0.03)),
            new RecentTrend(Scenario.PASSING_SHOCK_YEARS),
            new Indices(0),
            new Future.MeanOfPaths());

    private static final List<Embedded> EMBEDDED =
            List.of(new Embedded.Trend(), new Embedded.Market(), new Embedded.Rate(0));

    private Session session() {
        return desk.session();
    }

    /** It offers only the spans that leave enough points. */
    public void span() {
        Lens<Double> span = session().segment().at(InflationSettings.SPAN);
        DoubleFunction<String> naming = one -> form.words().pattern(one, "0.00");
        form.slider("setting.span", this::smallestSpan, WIDEST_SPAN, 0.01, naming, span);
    }

    private double smallestSpan() {
        int points = Math.max(1, session().currentValuation().inflation().points());
        return Math.min(1, session().inflation().get().loess().smallestSpan(points));
    }

    private Lens<Future> future() {
        return session().scenario().at(ScenarioSettings.FUTURE);
    }

    /** The field of the one parameter that a kind of path has. */
    private <F extends Future, T> void parameter(
            Class<F> kind, String key, Values<T> values, Function<F, T> read, Function<T, F> make) {
        form.whenKind(future(), kind, path -> form.typed(key, values, path.as(read, make)));
    }

    /** A click on a point of λ takes its period out of the loess, or puts it back. */
    public void leaveOut(Object point) {
        if (point instanceof Origin period) {
            Lens<Set<Origin>> leftOut =
                    session().inflation().at(InflationChoices::leftOut, InflationChoices::withLeftOut);
            leftOut.change("setting.left-out", periods -> Maps.toggled(periods, period));
        }
    }

    public void path() {
        Function<Future, String> naming = kind -> form.words().get("path." + KINDS.indexOf(kind));
        form.choice("setting.future", () -> KINDS, naming, future().kindAmong(KINDS));
        parameter(Excess.class, "field.excess", Values.numbers(Range.RATE, 0), Excess::rates, Excess::new);
        parameter(Typed.class, "field.typed-path", Values.numbers(Range.RATE, 1), Typed::rates, Typed::new);
        form.remark(this::firstYear);
        parameter(RecentTrend.class, "field.fade", Values.whole(0, 100), RecentTrend::fadeYears, RecentTrend::new);
        Values<Double> deviations = Values.number(Range.between(-5, 5));
        parameter(Indices.class, "field.deviations", deviations, Indices::deviations, Indices::new);
        Lens<Double> shift = session().scenario().at(ScenarioSettings.SHIFT);
        form.slider("setting.shift", () -> -0.05, 0.05, 0.001, this::inPoints, shift);
    }

    /** The dates to which a typed path's first rate applies. */
    private String firstYear() {
        Scenario scenario = session().scenario().get();
        Axes axes = session().currentValuation().axes();
        int end = axes.valuationMonth() + 12 - scenario.monthsPassed();
        return scenario.isDated() && axes.origin(0).isDated()
                ? form.words().get("scenario.first-year", Axes.dayBefore(end))
                : "";
    }

    private String inPoints(double shift) {
        return form.words()
                .get("term.points", (shift > 0 ? "+" : "") + form.words().pattern(100 * shift, "0.0"));
    }

    public boolean isTotal() {
        return !(future().get() instanceof Excess);
    }

    public void embedded() {
        Lens<Embedded> embedded = session().scenario().at(ScenarioSettings.EMBEDDED);
        Words words = form.words();
        Function<Embedded, String> naming =
                kind -> kind instanceof Embedded.Rate ? words.get("term.typed") : words.name(kind);
        Lens<Double> rate = embedded.as(typed -> ((Embedded.Rate) typed).rate(), Embedded.Rate::new);
        form.when(this::isTotal, () -> {
            form.choice("setting.embedded", () -> EMBEDDED, naming, embedded.kindAmong(EMBEDDED));
            form.number("field.embedded-typed", Range.RATE, rate).when(() -> embedded.get() instanceof Embedded.Rate);
        });
    }

    /** The scenario belongs to the study, so the analyst is told who else an edit reaches. */
    public void management() {
        Words words = form.words();
        form.remark(() -> {
            String name = session().scenario().get().name();
            List<Segment> segments = session().study().get().segments();
            int others = Lists.filter(segments, segment -> segment.scenario().equals(name))
                            .size()
                    - 1;
            return others == 0 ? "" : words.get("scenario.shared", others);
        });
        form.buttons(
                form.button("scenario.add", this::add),
                form.button("scenario.rename", this::rename),
                form.button("scenario.remove", this::remove));
    }

    private List<String> names() {
        return session().study().get().scenarioNames();
    }

    private Optional<String> askName(String initial) {
        Optional<String> name =
                desk.prompts().text(form.words().get("scenario.name"), initial).filter(text -> !text.isEmpty());
        if (name.isPresent() && names().contains(name.orElseThrow())) {
            throw new Refusal(form.words().get("entry.name-taken", name.orElseThrow()));
        }
        return name;
    }

    private void add() {
        Scenario current = session().scenario().get();
        int segment = session().segment().get().id();
        askName(Study.unusedName(current.name(), names()))
                .map(current::withName)
                .ifPresent(copy -> session().edit("scenario.add", study -> study.addingFor(segment, copy)));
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
        session().edit("scenario.remove", study -> study.removingScenario(name));
    }
}
