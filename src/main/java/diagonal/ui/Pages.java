package diagonal.ui;

import diagonal.study.Segment;
import diagonal.ui.claims.ClaimsPage;
import diagonal.ui.close.ClosePage;
import diagonal.ui.construction.ConstructionPage;
import diagonal.ui.data.DataPage;
import diagonal.ui.diagnostics.DiagnosticsPage;
import diagonal.ui.factors.FactorsPage;
import diagonal.ui.ifrs17.Ifrs17Page;
import diagonal.ui.inflation.InflationPage;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.risk.RiskPage;
import diagonal.ui.treaties.TreatiesPage;
import diagonal.ui.ultimates.UltimatesPage;
import diagonal.ui.workbench.WorkbenchPage;
import java.util.Locale;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;

/** The pages, in the order of the navigation. */
enum Pages {
    WORKBENCH(Feather.SLIDERS, WorkbenchPage::new),
    DATA(Feather.GRID, DataPage::new),
    FACTORS(Feather.CHECK_SQUARE, FactorsPage::new),
    ULTIMATES(Feather.BAR_CHART_2, UltimatesPage::new),
    DIAGNOSTICS(Feather.ACTIVITY, DiagnosticsPage::new),
    INFLATION(Feather.TRENDING_UP, InflationPage::new),
    RISK(Feather.SHIELD, RiskPage::new),
    IFRS17(Feather.BOOK_OPEN, Ifrs17Page::new),
    TREATIES(Feather.LAYERS, TreatiesPage::new),
    CLAIMS(Feather.LIST, ClaimsPage::new),
    CONSTRUCTION(Feather.HOME, ConstructionPage::new),
    CLOSE(Feather.LOCK, ClosePage::new);

    private final Feather icon;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference holds no state.
    private final Function<Desk, Page> factory;

    Pages(Feather icon, Function<Desk, Page> factory) {
        this.icon = icon;
        this.factory = factory;
    }

    static Pages about(Segment.Topic topic) {
        return switch (topic) {
            case DATA -> DATA;
            case FACTORS -> FACTORS;
            case ULTIMATES -> ULTIMATES;
            case INFLATION -> INFLATION;
            case RISK -> RISK;
            case IFRS17 -> IFRS17;
            case CONSTRUCTION -> CONSTRUCTION;
            case DIAGNOSTICS -> DIAGNOSTICS;
            case CLAIMS -> CLAIMS;
            case TREATIES -> TREATIES;
            case CLOSE -> CLOSE;
        };
    }

    String key() {
        return "page." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Feather icon() {
        return icon;
    }

    Page create(Desk desk) {
        return factory.apply(desk);
    }
}
