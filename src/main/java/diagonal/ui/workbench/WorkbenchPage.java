package diagonal.ui.workbench;

import diagonal.core.Notice;
import diagonal.core.inflation.Scenario;
import diagonal.exhibit.Exhibit;
import diagonal.study.setting.InflationSettings;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.factors.RatioGrid;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import diagonal.ui.page.ScenarioFields;
import diagonal.ui.session.View;
import diagonal.valuation.risk.ReserveDistribution;
import java.util.List;
import javafx.scene.Node;

public final class WorkbenchPage extends Page {

    public WorkbenchPage(Desk desk) {
        super(desk);
        RatioGrid ratios = new RatioGrid(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("load", view -> view.headlines().load());
        simulated(() -> tile("error", view -> view.distribution().standardError()));
        simulated(() -> tile("quantile", view -> view.distribution().quantile()));
        ScenarioFields inflation = new ScenarioFields(form, desk);
        Node grid = grid("ratios", ratios.grid(), RatioGrid::content);
        ExhibitCard pattern = card("pattern", view -> view.development().pattern(view.baselineValuation()));
        pattern.onLink(ratios::toggleAt);
        ExhibitCard lambda = card("lambda", view -> view.lambda().chart(view.baselineValuation()));
        lambda.onLink(inflation::leaveOut);
        Node ultimates = card("ultimates", view -> view.ultimates().chart(view.baselineValuation()));
        Node distribution = simulated(() -> card("distribution", WorkbenchPage::histogram));
        setEvidence(Styled.stacked(0.38, grid, Styled.tiled(2, pattern, lambda, ultimates, distribution)));
        FactorFields factors = new FactorFields(form, session);
        form.heading("topic.factors");
        factors.triangle();
        factors.average();
        factors.tail();
        form.heading("topic.inflation");
        inflation.span();
        inflation.path();
        segmentFields
                .add(InflationSettings.EMBEDDED_RATE)
                .when(() ->
                        inflation.isTotal() && session.scenario().get().embedded() instanceof Scenario.Embedded.Trend);
        inflation.management();
    }

    private static Exhibit histogram(View view) {
        return view.distribution()
                .histogram(view.baseline()
                        .flatMap(pinned -> pinned.distribution().result().toOptional())
                        .map(ReserveDistribution::outcomes)
                        .orElse(null));
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return view.distribution().notices();
    }
}
