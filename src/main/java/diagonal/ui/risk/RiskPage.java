package diagonal.ui.risk;

import static java.util.Objects.requireNonNull;

import diagonal.core.Notice;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.exhibit.risk.RiskExhibits;
import diagonal.study.RiskChoices.Model;
import diagonal.study.Segment;
import diagonal.study.setting.RiskSettings;
import diagonal.study.setting.StudySettings;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.PathFields;
import diagonal.ui.session.View;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.scene.Node;

public final class RiskPage extends Page {
    private final AtomicReference<Boolean> oneYear = new AtomicReference<>(true);

    public RiskPage(Desk desk) {
        super(desk);

        tile("reserve", view -> view.headlines().reserve());
        simulated(() -> tile("error", view -> view.distribution().standardError()));
        simulated(() -> tile("quantile", view -> view.distribution().quantile()));
        simulated(() -> tile("capital", view -> CapitalExhibits.figure(words, view.risk(), view.progress())));
        form.heading("topic.risk");
        segmentFields.add(RiskSettings.MODEL);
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
        form.heading("risk.simulation");
        studyFields.add(StudySettings.SIMULATION);
        form.note(session.note(Segment.Topic.RISK));
    }

    private static RiskExhibits risks(View view) {
        return new RiskExhibits(view.words(), view.risk(), view.progress());
    }

    private Node distribution() {
        segmentFields.add(RiskSettings.DISTRIBUTION);
        segmentFields
                .add(RiskSettings.STEADIED)
                .when(() -> session.segment().get().risk().model() == Model.POISSON);
        return Styled.stacked(
                0.5,
                Styled.tiled(
                        3,
                        card("histogram", view -> view.distribution().againstLaws()),
                        card("function", view -> view.distribution().distributionFunction()),
                        card("fan", view -> risks(view).fan())),
                card("quantiles", view -> view.distribution().quantiles()));
    }

    private Node models() {
        segmentFields.add(RiskSettings.MODELS);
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
        segmentFields.add(RiskSettings.CAPITAL);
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
