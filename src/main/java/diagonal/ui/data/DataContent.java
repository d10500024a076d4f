package diagonal.ui.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.study.AmountScale;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.LinkNotice;
import diagonal.study.Segment;
import diagonal.study.setting.Range;
import diagonal.ui.control.Entry;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.RowLayout;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.session.Refusal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A stored triangle as cells, with the exposures in its first two columns. */
record DataContent(Words words, Segment segment, Measure measure, Basis view) {
    /** The subject of an exposure's cell; an amount's is its place. */
    record Exposed(Exposure.Kind kind, Origin origin) {}

    /** Falls back on a triangle that the segment has; balances have no incremental view. Data is shown as it was given, whatever the scale of results. */
    static DataContent of(Words words, Segment segment, Measure wanted, Basis view) {
        Measure measure = segment.triangles().containsKey(wanted)
                ? wanted
                : segment.triangles().keySet().iterator().next();
        return new DataContent(
                words.showingIn(AmountScale.UNITS), segment, measure, measure.isBalance() ? Basis.BALANCE : view);
    }

    Dataset data() {
        return requireNonNull(segment.triangles().get(measure));
    }

    GridContent content(RowLayout layout) {
        Axes axes = data().current().axes();
        List<Exposure.Kind> kinds = List.of(Exposure.Kind.values());
        List<String> exposures = List.of(words.name(Exposure.Kind.PREMIUM), words.get("data.claims"));
        List<String> columns = Lists.concat(
                exposures,
                Lists.tabulate(axes.ages(), j -> String.valueOf(axes.age(j).months())));
        Triangle triangle = data().current();
        boolean whole = IntStream.range(0, axes.size())
                .allMatch(i -> triangle.row(i).stream().noneMatch(amount -> Math.abs(amount % 1) > 0));
        Format format = whole ? Format.AMOUNT : Format.amounts(triangle.latest().mean() / 100);
        GridContent.Cells cells = (i, column) -> column < kinds.size()
                ? exposure(kinds.get(column), axes.origin(i))
                : amount(i, column - kinds.size(), format);
        GridContent byOrigin = GridContent.of(words.names(axes.origins()), columns, 0, cells);
        return layout.apply(words, byOrigin, 0, axes, 0);
    }

    private Cell exposure(Exposure.Kind kind, Origin origin) {
        ExposureData data = segment.exposure(kind);
        double value = data.current().at(origin);
        Format format = value % 1 == 0 ? Format.AMOUNT : Format.amounts(value);
        boolean edited = data.isEdited(origin);
        Supplier<String> explanation = () -> words.get("term.method-on", kind, origin)
                + (edited ? ". " + imported(data.imported().at(origin)) : "");
        return Cell.number(value, format, words, edited ? "exposure edited" : "exposure")
                .about(new Exposed(kind, origin), explanation)
                .asEditable();
    }

    private String imported(double value) {
        return words.get("data.imported", words.format(value, Format.SMALL_AMOUNT));
    }

    private Cell amount(int i, int j, Format format) {
        Dataset data = data();
        Triangle triangle = data.current();
        if (!triangle.axes().isPast(i, j)) {
            return Cell.BLANK;
        }
        Place place = triangle.axes().place(i, j);
        boolean edited = data.isEdited(i, j, view);
        String note = data.notes().getOrDefault(place, "");
        String style =
                (edited ? "edited" : j == triangle.latestColumn(i) ? "latest" : "") + (note.isEmpty() ? "" : " noted");
        Supplier<String> detail = () -> words.name(place)
                + (edited ? ". " + imported(data.imported().at(i, j, view)) : "")
                + (note.isEmpty() ? "" : " · " + note);
        Cell cell = Cell.number(triangle.at(i, j, view), format, words, style).about(place, detail);
        // After a hole there is nothing for an increment to be added to.
        return view == Basis.INCREMENTAL && j > 0 && !triangle.has(i, j - 1) ? cell : cell.asEditable();
    }

    /** @throws Refusal naming the first cell that is not a number */
    Segment typed(List<SheetGrid.Typed> entries) {
        if (segment.derivation().isDerived()) {
            throw new Refusal(words.name(LinkNotice.DATA_IS_DERIVED.with(segment.name())));
        }
        Segment edited = segment;
        Dataset data = data();
        Axes axes = data.current().axes();
        for (SheetGrid.Typed entry : entries) {
            if (entry.subject() instanceof Exposed cell) {
                double value = entry.text().isEmpty() ? Double.NaN : parse(Range.POSITIVE, entry.text(), cell.origin());
                edited = edited.withExposure(
                        cell.kind(), edited.exposure(cell.kind()).editing(cell.origin(), value));
            } else if (entry.subject() instanceof Place place
                    && axes.row(place.origin()) >= 0
                    && axes.column(place.age()) >= 0) {
                double amount = parse(Range.AMOUNT, entry.text(), place);
                data = data.editing(axes.row(place.origin()), axes.column(place.age()), view, amount);
            }
        }
        return edited.withTriangle(measure, data);
    }

    private double parse(Range range, String text, Object where) {
        try {
            return new Entry(words).number(text, range);
        } catch (Refusal refusal) {
            throw new Refusal(words.get("notice.at-place", where, requireNonNullElse(refusal.getMessage(), "")));
        }
    }

    /** With the imported values back in these cells. */
    Segment restored(List<Object> subjects) {
        Segment edited = segment;
        Dataset data = data();
        Axes axes = data.current().axes();
        for (Object subject : subjects) {
            if (subject instanceof Exposed cell) {
                ExposureData exposure = edited.exposure(cell.kind());
                double original = exposure.imported().values().getOrDefault(cell.origin(), Double.NaN);
                edited = edited.withExposure(cell.kind(), exposure.editing(cell.origin(), original));
            } else if (subject instanceof Place place) {
                int i = axes.row(place.origin());
                int j = axes.column(place.age());
                if (i >= 0 && j >= 0 && data.isEdited(i, j, view)) {
                    Basis basis = Double.isNaN(data.imported().at(i, j, view)) ? Basis.CUMULATIVE : view;
                    data = data.editing(i, j, basis, data.imported().at(i, j, basis));
                }
            }
        }
        return edited.withTriangle(measure, data);
    }
}
