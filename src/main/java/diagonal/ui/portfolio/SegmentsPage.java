package diagonal.ui.portfolio;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.io.sheet.TextSheets;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.history.CloseNotice;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.page.RuleDialog;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.View;
import diagonal.valuation.Warning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;

/** A group's segments against their main settings, edited and pasted like a sheet. */
public final class SegmentsPage extends Page {
    /** @param column the heading of a setting; empty for the reserve */
    private record Spot(int segment, String column) {}

    private final SheetGrid grid;

    public SegmentsPage(Desk desk) {
        super(desk);
        tile("total", view -> new CloseExhibits(words, view.portfolio()).reserve());
        tile("change", view -> new CloseExhibits(words, view.portfolio()).change());
        tile("signed", view -> new CloseExhibits(words, view.portfolio()).signed());
        grid = grid("segments", Styled.as(new SheetGrid(words), "tall-headers", "worded"), this::content);
        grid.setHint(words.get("bulk.hint"));
        grid.onTyped(this::type);
        grid.typeOverSelection();
        grid.onKey(KeyCode.SPACE, this::pick);
        grid.onKey(KeyCode.DELETE, subjects -> fill(subjects, ""));
        grid.setActions(this::actions);
        setEvidence(grid);
        form.heading("bulk.selected");
        form.remark(() -> words.get("bulk.selected-help"));
        form.action("bulk.copy", this::copyApproach);
        form.action("rule.add", () -> new RuleDialog(desk).ask(change -> edit("rule.add", change)));
        form.action("bulk.attribute", this::attribute);
    }

    private GridContent content(View view) {
        List<Segment> segments = view.portfolio().members();
        List<SegmentColumn> columns = SegmentColumn.all(words, view.study());
        List<String> headings = Lists.prepend(
                words.get("term.reserve"), Lists.map(columns, column -> GridContent.onTwoLines(column.heading())));
        return GridContent.of(Lists.map(segments, Segment::name), headings, 0, (row, column) -> {
            Segment segment = segments.get(row);
            if (column == 0) {
                view.progress().report((double) row / segments.size());
                Result<Double> reserve = view.whole().segment(segment).reserve();
                Cell cell = reserve.map(amount -> Cell.number(amount, Format.amounts(amount), words, "summary"))
                        .orElse(Cell.text(Words.UNKNOWN, "summary"));
                return cell.about(
                        new Spot(segment.id(), ""),
                        () -> reserve.problem().map(words::name).orElse(words.get("bulk.open", segment.name())));
            }
            SegmentColumn setting = columns.get(column - 1);
            String text = setting.text().apply(segment);
            boolean signed = view.study().history().signOff(segment).isPresent();
            Supplier<String> detail = () ->
                    signed ? words.name(CloseNotice.SIGNED_OFF.with(segment.name())) : text.length() > 20 ? text : "";
            return Cell.text(text, signed ? "words unused" : "words")
                    .about(new Spot(segment.id(), setting.heading()), detail)
                    .asEditable();
        });
    }

    private Optional<SegmentColumn> column(Spot spot) {
        return Lists.first(
                SegmentColumn.all(words, session.study().get()),
                column -> column.heading().equals(spot.column()));
    }

    private void type(List<SheetGrid.Typed> entries) {
        Map<String, Optional<SegmentColumn>> columns = new HashMap<>();
        Map<Integer, Segment> edited = new LinkedHashMap<>();
        for (SheetGrid.Typed entry : entries) {
            Spot spot = (Spot) entry.subject();
            Segment segment = edited.computeIfAbsent(
                    spot.segment(), id -> session.study().get().segment(id).orElseThrow());
            try {
                columns.computeIfAbsent(spot.column(), heading -> column(spot))
                        .ifPresent(column -> edited.put(
                                segment.id(), column.edit().apply(segment, TextSheets.unquoted(entry.text()))));
            } catch (Refusal refusal) {
                throw new Refusal(words.get(
                        "notice.at-place",
                        segment.name() + ", " + spot.column(),
                        requireNonNullElse(refusal.getMessage(), "")));
            }
        }
        new BulkEdits(desk).propose("edit.bulk", List.copyOf(edited.values()));
    }

    /** In the first of the selected columns. */
    private void fill(List<Object> subjects, String text) {
        List<Spot> spots = Lists.only(Spot.class, subjects);
        List<Spot> filled = Lists.filter(
                spots,
                spot -> !spot.column().isEmpty()
                        && spot.column().equals(spots.get(0).column()));
        if (!filled.isEmpty()) {
            type(Lists.map(filled, spot -> new SheetGrid.Typed(spot, text)));
        }
    }

    private void pick(List<Object> subjects) {
        Lists.only(Spot.class, subjects).stream()
                .findFirst()
                .ifPresent(spot -> column(spot)
                        .ifPresentOrElse(
                                column -> {
                                    if (!column.options().isEmpty()) {
                                        desk.prompts()
                                                .choose(column.heading(), column.options(), text -> text)
                                                .ifPresent(text -> fill(subjects, text));
                                    }
                                },
                                () -> desk.open(spot.segment())));
    }

    private List<MenuItem> actions(List<Object> subjects) {
        Optional<SegmentColumn> column =
                Lists.only(Spot.class, subjects).stream().findFirst().flatMap(this::column);
        return column.filter(one -> !one.options().isEmpty())
                .map(one -> {
                    Menu choices = new Menu(one.heading());
                    one.options()
                            .forEach(text -> choices.getItems().add(Styled.item(text, () -> fill(subjects, text))));
                    return List.<MenuItem>of(choices);
                })
                .orElse(List.of());
    }

    /** The selected rows, or all if there is only a cursor. */
    private List<Segment> targets() {
        Set<Integer> ids = Set.copyOf(Lists.map(Lists.only(Spot.class, grid.selectedSubjects()), Spot::segment));
        Group group = session.group().orElse(Group.COMPANY);
        return Lists.filter(
                session.study().get().segments(),
                segment -> group.holds(segment) && (grid.selectedSubjects().size() < 2 || ids.contains(segment.id())));
    }

    private void edit(String key, UnaryOperator<Segment> change) {
        new BulkEdits(desk).propose(key, Lists.map(targets(), change));
    }

    private void copyApproach() {
        Segment current = session.segment().get();
        List<Segment> models = Lists.prepend(
                current, Lists.filter(session.study().get().segments(), other -> other.id() != current.id()));
        desk.prompts()
                .choose(words.get("bulk.copy-from"), models, Segment::name)
                .ifPresent(model -> edit("bulk.copy", segment -> segment.withApproachOf(model)));
    }

    private void attribute() {
        desk.prompts()
                .text(words.get("bulk.attribute-name"), "")
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> desk.prompts()
                        .text(words.get("bulk.attribute-value", name), "")
                        .ifPresent(value -> edit("bulk.attribute", segment -> segment.withAttribute(name, value))));
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return OverviewPage.warnings(view);
    }
}
