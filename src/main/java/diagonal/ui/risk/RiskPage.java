package diagonal.ui.risk;

import static java.util.Objects.requireNonNull;

import diagonal.core.Notice;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.exhibit.risk.RiskExhibits;
import diagonal.study.RiskChoices;
import diagonal.study.RiskChoices.Model;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.PathFields;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;

public final class RiskPage extends Page {
    private final AtomicReference<Boolean> oneYear = new AtomicReference<>(true);
    private final Lens<RiskChoices> choices;

    public RiskPage(Desk desk) {
        super(desk);
        choices = session.risk();
        tile("reserve", view -> view.headlines().reserve());
        simulated(() -> tile("error", view -> view.distribution().standardError()));
        simulated(() -> tile("quantile", view -> view.distribution().quantile()));
        simulated(() -> tile("capital", view -> CapitalExhibits.figure(words, view.risk(), view.progress())));
        form.heading("topic.risk");
        form.choice("setting.model", List.of(Model.values()), choices.at(RiskChoices::model, RiskChoices::withModel));
        step("step.distribution", () -> simulated(this::distribution));
        step("step.models", () -> simulated(this::models));
        step(
                "step.origins",
                () -> Styled.stacked(
                        0.55,
                        simulated(() -> card("errors", view -> risks(view).byOrigin())),
                        card("mack", view -> new MackExhibits(words, view.risk()).errors())));
        step("step.layers", this::layers);
        step("step.capital", () -> simulated(this::capital));
        step(
                "step.correlations",
                () -> grid(
                        "solvency",
                        SolvencyGrid.create(desk, form),
                        view -> SolvencyGrid.content(words, view.study().study().solvency())));
        Lens<RunPlan> plan = session.study().at(Study::runs, Study::withRuns);
        form.heading("risk.simulation");
        form.whole("term.runs", RunPlan.FEWEST_RUNS, RunPlan.MOST_RUNS, plan.at(RunPlan::runs, RunPlan::withRuns));
        form.number(
                "term.seed",
                Entry.whole(0, 1e12),
                plan.at(own -> (double) own.seed(), (own, seed) -> new RunPlan(own.runs(), seed.longValue())));
        form.note(session.note(Segment.Topic.RISK));
    }

    private static RiskExhibits risks(View view) {
        return new RiskExhibits(view.words(), view.risk(), view.progress());
    }

    private Node distribution() {
        form.choice(
                "setting.centring",
                () -> List.of(RiskChoices.Centring.values()),
                words::name,
                choices.at(RiskChoices::centring, RiskChoices::withCentring),
                true);
        form.optionalChoice(
                "setting.risk-measure",
                "risk.main",
                () -> session.currentValuation().data().developable().stream()
                        .filter(Measure.INCURRED::equals)
                        .toList(),
                choices.optional(RiskChoices::measure, RiskChoices::withMeasure));
        form.check("setting.prudent", choices.at(RiskChoices::prudent, RiskChoices::withPrudent));
        steadied().when(() -> choices.get().model() == Model.POISSON);
        return Styled.stacked(
                0.5,
                Styled.tiled(
                        3,
                        card("histogram", view -> view.distribution().againstLaws()),
                        card("function", view -> view.distribution().distributionFunction()),
                        card("fan", view -> risks(view).fan())),
                card("quantiles", view -> view.distribution().quantiles()));
    }

    private Form.Field steadied() {
        return form.check("setting.steadied", choices.at(RiskChoices::steadied, RiskChoices::withSteadied));
    }

    private Node models() {
        Lens<MackOptions> mack = choices.at(RiskChoices::mack, RiskChoices::withMack);
        form.choice(
                "setting.sigma-rule",
                List.of(MackOptions.SigmaRule.values()),
                mack.at(MackOptions::sigmaRule, MackOptions::withSigmaRule));
        form.optionalNumber(
                "setting.tail-sigma",
                Entry.between(0, 1e12),
                mack.optional(MackOptions::tailSigma, MackOptions::withTailSigma));
        form.optionalNumber(
                "setting.tail-error",
                Entry.between(0, 10),
                mack.optional(MackOptions::tailError, MackOptions::withTailError));
        form.choice(
                "setting.process",
                () -> List.of(MackBootstrap.StepLaw.values()),
                words::name,
                choices.at(RiskChoices::process, RiskChoices::withProcess),
                true);
        form.check("setting.on-increments", choices.at(RiskChoices::onIncrements, RiskChoices::withOnIncrements));
        steadied();
        return Styled.stacked(
                0.56,
                card("models", view -> risks(view).models()),
                Styled.tiled(
                        2,
                        card("convergence", view -> risks(view).convergence()),
                        card("run-off", view -> risks(view).runOff())));
    }

    private Node layers() {
        new PathFields(form, desk).add();
        return Styled.stacked(
                0.38,
                simulated(() -> card("layers", view -> risks(view).layers())),
                Styled.tiled(
                        2,
                        simulated(() -> card("layer-chart", view -> risks(view).layerChart())),
                        card("paths", view -> risks(view).paths())));
    }

    private Node capital() {
        form.choice(
                "setting.line",
                () -> IntStream.rangeClosed(1, StandardFormula.LINES).boxed().toList(),
                line -> words.get("line." + line),
                choices.at(RiskChoices::line, RiskChoices::withLine),
                true);
        form.number(
                "setting.uncovered",
                Entry.between(0, 1e60),
                choices.at(RiskChoices::uncovered, RiskChoices::withUncovered));
        form.check("risk.one-year", viewing(oneYear));
        Function<View, CapitalExhibits> exhibits = view -> new CapitalExhibits(words, view.portfolioRisk());
        return Styled.stacked(
                0.48,
                card("capital", view -> exhibits.apply(view).table()),
                Styled.beside(
                        0.35,
                        card("portfolio", view -> exhibits.apply(view).histogram(requireNonNull(oneYear.get()))),
                        card(
                                "portfolio-quantiles",
                                view -> exhibits.apply(view).quantiles(requireNonNull(oneYear.get())))));
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return view.distribution().notices();
    }
}
