package diagonal.ui;

import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.Study;
import diagonal.ui.booking.BookingPage;
import diagonal.ui.booking.DisclosuresPage;
import diagonal.ui.claims.ClaimsPage;
import diagonal.ui.close.ClosePage;
import diagonal.ui.compare.ComparePage;
import diagonal.ui.construction.ConstructionPage;
import diagonal.ui.data.DataPage;
import diagonal.ui.diagnostics.DiagnosticsPage;
import diagonal.ui.factors.FactorsPage;
import diagonal.ui.ifrs17.Ifrs17Page;
import diagonal.ui.inflation.InflationPage;
import diagonal.ui.manual.Chapter;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.portfolio.OverviewPage;
import diagonal.ui.portfolio.SegmentsPage;
import diagonal.ui.risk.RiskPage;
import diagonal.ui.treaties.TreatiesPage;
import diagonal.ui.ultimates.UltimatesPage;
import diagonal.ui.workbench.WorkbenchPage;
import java.util.Locale;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;

/** The pages, in the order of the navigation. */
enum Pages {
    OVERVIEW(Feather.PIE_CHART, 'M', Chapter.PORTFOLIO, OverviewPage::new),
    SEGMENTS(Feather.COLUMNS, 'J', Chapter.PORTFOLIO, SegmentsPage::new),
    WORKBENCH(Feather.SLIDERS, '1', Chapter.WINDOW, WorkbenchPage::new),
    DATA(Feather.GRID, '2', Chapter.IMPORTING, DataPage::new),
    FACTORS(Feather.CHECK_SQUARE, '3', Chapter.METHODS, FactorsPage::new),
    ULTIMATES(Feather.BAR_CHART_2, '4', Chapter.METHODS, UltimatesPage::new),
    DIAGNOSTICS(Feather.ACTIVITY, '5', Chapter.METHODS, DiagnosticsPage::new),
    INFLATION(Feather.TRENDING_UP, '6', Chapter.INFLATION, InflationPage::new),
    RISK(Feather.SHIELD, '7', Chapter.RESERVE_RISK, RiskPage::new),
    IFRS17(Feather.BOOK_OPEN, '8', Chapter.IFRS17, Ifrs17Page::new),
    TREATIES(Feather.LAYERS, '9', Chapter.TREATIES, TreatiesPage::new),
    CLAIMS(Feather.LIST, '0', Chapter.LARGE_CLAIMS, ClaimsPage::new),
    CONSTRUCTION(Feather.HOME, 'K', Chapter.CONSTRUCTION, ConstructionPage::new),
    COMPARE(Feather.GIT_PULL_REQUEST, 'P', Chapter.WINDOW, ComparePage::new),
    BOOKING(Feather.BOOK, 'U', Chapter.BOOKING, BookingPage::new),
    DISCLOSURES(Feather.FILE_TEXT, 'D', Chapter.BOOKING, DisclosuresPage::new),
    CLOSE(Feather.LOCK, 'L', Chapter.CLOSE, ClosePage::new);

    private final Feather icon;
    private final char shortcut;
    private final Chapter chapter;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference holds no state.
    private final Function<Desk, Page> factory;

    Pages(Feather icon, char shortcut, Chapter chapter, Function<Desk, Page> factory) {
        this.icon = icon;
        this.shortcut = shortcut;
        this.chapter = chapter;
        this.factory = factory;
    }

    /** Each topic has the name of its page. */
    static Pages about(Segment.Topic topic) {
        return valueOf(topic.name());
    }

    /** Whether it lists the warnings on a topic, or only counts them. */
    boolean lists(Segment.Topic topic) {
        return switch (this) {
            case WORKBENCH -> topic != Segment.Topic.DATA && topic != Segment.Topic.BOOKING;
            case DATA, FACTORS, ULTIMATES, DIAGNOSTICS, INFLATION, RISK, IFRS17, BOOKING -> about(topic) == this;
            default -> true;
        };
    }

    String key() {
        return "page." + name().toLowerCase(Locale.ROOT);
    }

    Feather icon() {
        return icon;
    }

    char shortcut() {
        return shortcut;
    }

    Chapter chapter() {
        return chapter;
    }

    boolean needsSegment() {
        return this != TREATIES && this != CLAIMS && this != COMPARE;
    }

    boolean isForGroups() {
        return this == OVERVIEW || this == SEGMENTS || this == DISCLOSURES || this == CLOSE;
    }

    boolean isForSegments() {
        return needsSegment() && (this == CLOSE || !isForGroups());
    }

    /** Whether it has a tab while a group, or else a segment, is in view. */
    boolean isOffered(boolean group, Segment segment, Study study) {
        if (this == DISCLOSURES) {
            return group || study.segments().size() == 1;
        }
        return group
                ? isForGroups()
                : isForSegments() && (this != CONSTRUCTION || segment.kind() == SegmentKind.BUILDING_COVER);
    }

    Page create(Desk desk) {
        return factory.apply(desk);
    }
}
