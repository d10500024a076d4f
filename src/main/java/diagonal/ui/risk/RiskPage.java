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
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.PathFields;
import diagonal.ui.session.View;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Node;
import javafx.scene.control.Button;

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
        step("step.origins", this::origins);
        step("step.layers", this::layers);
        step("step.capital", () -> simulated(this::capital));
        step("step.correlations", this::correlations);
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
        form.action(
                        "risk.steady",
                        () -> session.segment().at(RiskSettings.STEADIED).set(RiskSettings.STEADIED.label(), true))
                .when(() -> session.segment().get().risk().model() == Model.POISSON
                        && session.valuation()
                                .risk(session.segment().get())
                                .instability()
                                .isPresent());
        Node histogram = card("histogram", view -> view.distribution().againstLaws());
        Node function = card("function", view -> view.distribution().distributionFunction());
        Node fan = card("fan", view -> risks(view).fan());
        Node quantiles = card("quantiles", view -> view.distribution().quantiles());
        return Styled.stacked(0.5, Styled.row(histogram, function, fan), quantiles);
    }

    private Node models() {
        segmentFields.add(RiskSettings.MODELS);
        return Styled.overRow(
                0.56,
                card("models", view -> risks(view).models()),
                card("convergence", view -> risks(view).convergence()),
                card("run-off", view -> risks(view).runOff()));
    }

    private Node origins() {
        Node errors = simulated(() -> card("errors", view -> risks(view).byOrigin()));
        return Styled.stacked(0.55, errors, card("mack", view -> new MackExhibits(words, view.risk()).errors()));
    }

    private Node correlations() {
        SheetGrid grid = SolvencyGrid.create(desk, form);
        return grid(
                "solvency",
                grid,
                view -> SolvencyGrid.content(words, view.study().solvency()));
    }

    private Node layers() {
        new PathFields(form, desk).add();
        return Styled.overRow(
                0.38,
                simulated(() -> card("layers", view -> risks(view).layers())),
                simulated(() -> card("layer-chart", view -> risks(view).layerChart())),
                card("paths", view -> risks(view).paths()));
    }

    private Node capital() {
        segmentFields.add(RiskSettings.CAPITAL);
        form.check("risk.one-year", viewing(oneYear));
        Node table = card("capital", view -> portfolio(view).table());
        Node histogram = card("portfolio", view -> portfolio(view).histogram(requireNonNull(oneYear.get())));
        Node quantiles = card("portfolio-quantiles", view -> portfolio(view).quantiles(requireNonNull(oneYear.get())));
        return Styled.stacked(0.48, table, Styled.beside(0.35, histogram, quantiles));
    }

    private CapitalExhibits portfolio(View view) {
        return new CapitalExhibits(words, view.portfolioRisk());
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return view.distribution().notices();
    }

    /** What a simulation lacks is among the settings. */
    @Override
    protected List<Button> offers() {
        return List.of();
    }
}
