package diagonal.ui.data;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Notice;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.SettingLines;
import diagonal.study.Dataset;
import diagonal.study.Derivation;
import diagonal.study.Earning;
import diagonal.study.Segment;
import diagonal.study.setting.BookingSettings;
import diagonal.study.setting.InflationSettings;
import diagonal.study.setting.SegmentSettings;
import diagonal.study.setting.Setting;
import diagonal.study.source.AssumedReading;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.RowLayout;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.importing.AssumptionList;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.portfolio.DerivedDialog;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.valuation.portfolio.Conversion;
import diagonal.valuation.segment.PreparedData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;

public final class DataPage extends Page {
    private static final int ORIGINS_IN_VIEW = 24;

    private final AtomicReference<Measure> measure = new AtomicReference<>(Measure.PAID);
    private final AtomicReference<Basis> basis = new AtomicReference<>(Basis.CUMULATIVE);
    private final AtomicReference<RowLayout> layout =
            new AtomicReference<>(new RowLayout(RowLayout.Rows.AUTOMATIC, Optional.empty(), ORIGINS_IN_VIEW));
    private final SheetGrid grid;

    public DataPage(Desk desk) {
        super(desk);
        tile("reserve", view -> view.headlines().reserve());
        tile("latest", view -> latest(content(view.segment())));
        tile("origins", view -> origins(content(view.segment()).data().current().axes()));
        tile("edits", view -> edits(content(view.segment()).data()));
        grid = grid(
                "data", new SheetGrid(words), view -> content(view.segment()).content(requireNonNull(layout.get())));
        grid.setHint(words.get("data.hint"));
        grid.onTyped(entries -> session.segment()
                .change("edit.amounts", segment -> content(segment).typed(entries)));
        grid.beforePastingRange(this::requireRowsByOrigin);
        grid.onKey(KeyCode.DELETE, this::restore);
        grid.setActions(subjects -> List.of(
                Styled.item(words.get("data.restore"), () -> restore(subjects)),
                Styled.item(words.get("data.note"), () -> note(subjects))));
        setEvidence(grid);
        assumedFields();
        viewFields();
        preparationFields();
        sourceFields();
        form.note(session.note(Segment.Topic.DATA));
    }

    private DataContent content(Segment segment) {
        return DataContent.of(words, segment, requireNonNull(measure.get()), requireNonNull(basis.get()));
    }

    /** Diagonals have the outline of a triangle, so a block copied by origin would fit them and land on the wrong cells. */
    private void requireRowsByOrigin() {
        if (requireNonNull(layout.get()).isByDiagonal(current().data().current().axes())) {
            throw new Refusal(words.get("data.paste-by-origin"));
        }
    }

    private DataContent current() {
        return content(session.segment().get());
    }

    private Figure latest(DataContent content) {
        double total = content.data().current().latest().sum();
        return Figure.amount(words.get("import.latest-total"), total, words.name(content.measure()));
    }

    private Figure edits(Dataset data) {
        return new Figure(words.get("table.edits"), data.edits().size(), Format.COUNT, words.get("data.since-import"));
    }

    private Figure origins(Axes axes) {
        String range = words.get("check.range", axes.origin(0), axes.newest());
        return new Figure(words.get("series.origins"), axes.size(), Format.COUNT, range);
    }

    private List<AssumedReading> assumed() {
        return session.study().get().assumedOf(session.segment().get());
    }

    private void assumedFields() {
        form.when(() -> !assumed().isEmpty(), () -> {
            form.heading("import.assumed");
            form.remark(() -> words.get("data.rests-on-assumptions"));
            form.action("data.confirm-readings", this::confirmReadings);
        });
    }

    private void confirmReadings() {
        AssumptionList list = new AssumptionList(words);
        list.show(Lists.map(assumed(), AssumedReading::notice));
        list.setPrefWidth(620);
        Label advice = Styled.paragraph("form-remark");
        advice.setText(words.get("data.import-again"));
        if (desk.prompts().confirm("data.confirm-readings", new Form(words), () -> {}, list, advice)) {
            session.edit(
                    "edit.confirm-readings", study -> study.confirming(reading -> list.isConfirmed(reading.notice())));
        }
    }

    private void viewFields() {
        form.heading("data.view");
        Supplier<List<Measure>> stored =
                () -> List.copyOf(session.segment().get().triangles().keySet());
        Lens<Measure> shown = viewing(measure).as(wanted -> current().measure(), chosen -> chosen);
        form.choice("field.triangle", stored, words::name, shown);
        RowLayout.addFields(form, viewing(layout));
        form.choice("data.shown-as", List.of(Basis.CUMULATIVE, Basis.INCREMENTAL), viewing(basis))
                .when(() -> current().view() != Basis.BALANCE);
    }

    private void preparationFields() {
        form.heading("term.segment");
        form.text("data.name", session.segment().at(Segment::name, this::renamed), false);
        form.text("data.attributes", session.segment().at(this::attributes, this::withAttributes), true)
                .when(() -> session.study().get().segments().size() > 1
                        || !session.segment().get().attributes().isEmpty());
        segmentFields
                .add(SegmentSettings.IN_TOTALS)
                .when(() -> session.study().get().segments().size() > 1);
        form.remark(() -> Conversion.of(session.valuation())
                .factor(session.segment().get())
                .problem()
                .map(reason -> words.get("notice.at-place", words.get("group.left-out"), reason))
                .orElse(""));
        segmentFields.add(List.of(
                SegmentSettings.CURRENCY, SegmentSettings.SCALE, SegmentSettings.UNIT, InflationSettings.PER_CLAIM));
        segmentFields.add(List.of(BookingSettings.ORIGIN_BASIS, BookingSettings.TERM));
        form.when(
                () -> session.currentValuation().data().isPartEarned()
                        || !session.segment().get().earning().equals(Earning.DEFAULT),
                () -> {
                    form.remark(this::earnedShares);
                    segmentFields.add(BookingSettings.PART_EARNED);
                });
        aggregation(SegmentSettings.ORIGINS_BY, Axes::originGrain);
        aggregation(SegmentSettings.DEVELOPMENT_BY, Axes::step);
        segmentFields.add(
                List.of(SegmentSettings.YEAR_START, SegmentSettings.SHORT_DIAGONAL, SegmentSettings.OWN_PATTERN));
        segmentFields.optionalChoice(
                SegmentSettings.CLOSING_CHANGE,
                () -> session.currentValuation().axes().origins().stream().skip(1));
    }

    private String attributes(Segment segment) {
        return SegmentSettings.ATTRIBUTES.values().text(segment.attributes(), new Entry(words));
    }

    /** Names and values may hold spaces, so only semicolons part them. */
    private Segment withAttributes(Segment segment, String text) {
        Segment changed = segment.withAttributes(Map.of());
        for (String pair : Lists.filter(List.of(text.split(";", -1)), part -> !part.isBlank())) {
            String[] parts = pair.split(":", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new Refusal(words.get("entry.attribute", pair.strip()));
            }
            changed = changed.withAttribute(parts[0], parts[1]);
        }
        return changed;
    }

    private void derivationFields() {
        form.remark(() -> {
            SettingLines lines = new SettingLines(words, session.study().get());
            Derivation sources = session.segment().get().derivation();
            Function<Set<Integer>, List<String>> names = ids -> Lists.map(ids, id -> lines.numbered("segment", id));
            return String.join(
                    " − ",
                    Lists.prepend(String.join(" + ", names.apply(sources.added())), names.apply(sources.subtracted())));
        });
        segmentFields.add(SegmentSettings.DERIVATION);
        form.action(
                "derived.edit",
                () -> new DerivedDialog(desk).edit(session.segment().get()));
    }

    private void aggregation(Setting<Segment, Optional<Grain>> setting, Function<Axes, Grain> period) {
        Supplier<Grain> own = () -> period.apply(current().data().current().axes());
        Predicate<Grain> longer = grain -> grain.months() > own.get().months();
        segmentFields
                .optionalChoice(setting, () -> Stream.of(Grain.values()).filter(longer))
                .when(() -> own.get() != Grain.YEAR);
    }

    private Segment renamed(Segment segment, String name) {
        Predicate<Segment> namesake =
                other -> other.id() != segment.id() && other.name().equals(name.strip());
        if (name.isBlank()) {
            throw new Refusal(words.get("entry.name-empty"));
        } else if (session.study().get().segments().stream().anyMatch(namesake)) {
            throw new Refusal(words.get("entry.name-taken", name.strip()));
        }
        return segment.withName(name);
    }

    private void sourceFields() {
        form.heading("table.sources");
        form.when(() -> session.segment().get().derivation().isDerived(), this::derivationFields);
        form.when(() -> !session.segment().get().derivation().isDerived(), () -> {
            form.remark(() -> Optional.ofNullable(current().data().source())
                    .map(source -> source.file() + "\n" + source.reading().address())
                    .orElse(words.get("data.no-source")));
            form.buttons(
                    form.button("action.refresh", desk::refreshSources),
                    form.button("action.import", desk::importFile));
            form.buttons(
                    form.button("action.paste-triangle", desk::pasteTriangle),
                    form.button("action.new-triangle", desk::newTriangle));
            form.action("data.remove-triangle", this::removeTriangle)
                    .when(() -> session.segment().get().triangles().size() > 1);
        });
        form.action("data.remove-segment", this::removeSegment);
    }

    private void removeSegment() {
        int id = session.segment().get().id();
        session.edit("data.remove-segment", study -> study.removing(id));
    }

    private void removeTriangle() {
        Measure shown = current().measure();
        session.segment()
                .change("data.remove-triangle", one -> one.withTriangles(Maps.without(one.triangles(), shown)));
    }

    private void restore(List<Object> subjects) {
        session.segment().change("data.restore", segment -> content(segment).restored(subjects));
    }

    private void note(List<Object> subjects) {
        Lists.only(Place.class, subjects).stream().findFirst().ifPresent(this::noteOn);
    }

    private void noteOn(Place place) {
        DataContent content = current();
        Map<Place, String> notes = content.data().notes();
        String question = words.get("data.note-on", place);
        desk.prompts().text(question, notes.getOrDefault(place, "")).ifPresent(note -> {
            Dataset noted = content.data()
                    .withNotes(note.isEmpty() ? Maps.without(notes, place) : Maps.with(notes, place, note));
            session.segment().change("term.note", segment -> segment.withTriangle(content.measure(), noted));
        });
    }

    @Override
    public void reveal(Object subject) {
        grid.goTo(subject);
        viewing(measure).change("", old -> session.measure());
    }

    private String earnedShares() {
        PreparedData data = session.currentValuation().data();
        Map<Origin, Double> shares = data.axes().byOrigin(data.earnedShares());
        List<Origin> running = Lists.filter(data.axes().origins(), origin -> shares.getOrDefault(origin, 1.0) < 1);
        return running.isEmpty()
                ? ""
                : words.get(
                        "data.earned",
                        new Notice.Names(Lists.map(
                                running,
                                origin -> words.name(origin) + " "
                                        + words.format(shares.getOrDefault(origin, 1.0), Format.PERCENT))));
    }
}
