package diagonal.ui.construction;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.exhibit.construction.ConstructionExhibits;
import diagonal.exhibit.construction.ConstructionRiskExhibits;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.io.importing.listing.ThreeWayTable;
import diagonal.study.Segment;
import diagonal.study.SegmentKind;
import diagonal.study.setting.SegmentSettings;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.Styled;
import diagonal.ui.factors.RatioGrid;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import diagonal.ui.page.PathFields;
import diagonal.ui.page.ScenarioFields;
import diagonal.ui.session.Lens;
import diagonal.ui.session.View;
import diagonal.valuation.construction.Construction;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;

public final class ConstructionPage extends Page {
    private static final List<Measure> PROJECTED = List.of(Measure.BY_OPENING, Measure.INCURRED);

    private final RatioGrid ratios;

    public ConstructionPage(Desk desk) {
        super(desk);
        ratios = new RatioGrid(desk);
        tile("outstanding", view -> reserves(view).outstanding());
        tile("older", view -> reserves(view).olderSites());
        tile("to-come", view -> reserves(view).notManifested());
        simulated(() -> tile("capital", view -> year(view).capital()));
        form.when(() -> !applies(), () -> {
            form.remark(() -> words.get("construction.how"));
            form.buttons(
                    form.button("action.import", desk::importFile),
                    form.button("construction.import", this::importTable));
        });
        step("step.allocation", this::allocation);
        step("step.aged", this::factors);
        step("step.reserves", this::reserveTables);
        step("step.one-year", () -> simulated(this::oneYear));
        step("step.alternatives", this::alternatives);
        step("step.portfolio", () -> card("portfolio", view -> new AuditExhibits(words, view.whole()).summary()));
        form.heading("page.inflation");
        new ScenarioFields(form, desk).path();
        form.note(session.note(Segment.Topic.CONSTRUCTION));
    }

    private static boolean isCover(Segment segment) {
        return segment.kind() == SegmentKind.BUILDING_COVER;
    }

    private boolean applies() {
        return isCover(session.segment().get());
    }

    private ConstructionExhibits reserves(View view) {
        return new ConstructionExhibits(words, Construction.of(view.valuation()));
    }

    private ConstructionRiskExhibits year(View view) {
        return new ConstructionRiskExhibits(words, view.risk(), view.progress());
    }

    @Override
    protected void beforeRefresh() {
        if (applies() && !PROJECTED.contains(session.measure())) {
            session.show(Measure.BY_OPENING);
        }
    }

    private Node allocation() {
        Node allocation = card("allocation", view -> reserves(view).allocation());
        return Styled.column(allocation, card("aged", view -> reserves(view).agedTriangle()));
    }

    private Node reserveTables() {
        form.when(this::applies, () -> segmentFields.add(SegmentSettings.BY_OPENING));
        Node outstanding = card("outstanding", view -> reserves(view).byOccurrence());
        Node toCome = card("to-come", view -> reserves(view).byOpening());
        Node chart = card("by-opening", view -> reserves(view).chart());
        return Styled.stacked(0.6, Styled.row(outstanding, toCome), chart);
    }

    private Node alternatives() {
        Node alternatives =
                simulated(() -> card("alternatives", view -> year(view).alternatives()));
        return Styled.stacked(
                0.35, alternatives, card("residuals", view -> reserves(view).residuals()));
    }

    private Node factors() {
        FactorFields fields = new FactorFields(form, session);
        form.when(this::applies, () -> {
            form.wideChoice(
                    "construction.triangle", () -> PROJECTED, words::name, Lens.of(session::measure, session::show));
            fields.average();
            fields.extremes();
            fields.tail();
            form.action("page.diagnostics", () -> desk.goTo(Segment.Topic.DIAGNOSTICS, session.measure(), null));
        });
        Node grid = grid(
                "ratios", ratios.grid(), view -> isCover(view.segment()) ? RatioGrid.content(view) : GridContent.EMPTY);
        Node[] verdicts = Stream.of(DiagnosticExhibits.Assumption.values())
                .map(assumption -> card("verdict-" + assumption, view -> verdict(view, assumption)))
                .toArray(Node[]::new);
        return Styled.stacked(0.56, grid, Styled.tiled(2, verdicts));
    }

    private Exhibit verdict(View view, DiagnosticExhibits.Assumption assumption) {
        Result<Development> shown =
                view.valuation().development(isCover(view.segment()) ? view.measure() : Measure.BY_OPENING);
        return Exhibit.of(
                words.name(assumption),
                shown,
                words,
                (title, development) -> new DiagnosticExhibits(words, development).verdict(assumption));
    }

    private Node oneYear() {
        new PathFields(form, desk).add();
        return Styled.overRow(
                0.62,
                card("layers", view -> year(view).layers()),
                card("outstanding-runs", view -> year(view).histogram(true)),
                card("to-come-runs", view -> year(view).histogram(false)));
    }

    private void importTable() {
        desk.read(ThreeWayTable::read, segment -> {
            session.edit("construction.import", study -> study.adding(segment));
            session.selectLast();
        });
    }

    @Override
    protected List<Notice> simulatedNotices(View view) {
        return isCover(view.segment()) ? year(view).notices() : List.of();
    }

    @Override
    protected Segment.Topic topic(Notice notice) {
        return Segment.Topic.CONSTRUCTION;
    }
}
