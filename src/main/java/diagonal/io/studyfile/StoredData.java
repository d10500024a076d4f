package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Triangles, exposures and where they came from. */
final class StoredData {
    private StoredData() {}

    /** @param amounts cumulative amounts or balances by age; null is an empty cell */
    record Row(String origin, List<@Nullable Double> amounts) {}

    /** @param edited the cumulative amounts that differ from the imported ones, by place */
    record Amounts(
            String valuation,
            int firstAge,
            String step,
            int ages,
            String basis,
            List<Row> rows,
            Map<String, Double> edited,
            Map<String, String> notes,
            @Nullable File source) {
        static Amounts of(Dataset data) {
            Triangle imported = data.imported();
            Axes axes = imported.axes();
            List<Row> rows = new ArrayList<>();
            Map<String, Double> edited = new LinkedHashMap<>();
            for (int i = 0; i < axes.size(); i++) {
                List<@Nullable Double> amounts = new ArrayList<>();
                for (int j = 0; j < axes.ages(); j++) {
                    if (j <= imported.latestColumn(i)) {
                        amounts.add(imported.has(i, j) ? imported.at(i, j) : null);
                    }
                    if (Double.compare(imported.at(i, j), data.current().at(i, j)) != 0) {
                        edited.put(Stored.text(axes.place(i, j)), data.current().at(i, j));
                    }
                }
                rows.add(new Row(Stored.text(axes.origin(i)), amounts));
            }
            return new Amounts(
                    axes.valuationDate().toString(),
                    axes.firstAge().months(),
                    Stored.word(axes.step()),
                    axes.ages(),
                    Stored.word(data.basis()),
                    rows,
                    edited,
                    Stored.keys(data.notes(), Stored::text),
                    Stored.optional(data.source(), File::of));
        }

        Dataset restore() {
            Axes axes = new Axes(
                    Stored.list(rows, row -> Stored.origin(row.origin())),
                    new Age(firstAge),
                    Stored.constant(Grain.class, step),
                    ages,
                    Axes.monthAfter(LocalDate.parse(valuation)));
            for (int i = 0; i < rows.size(); i++) {
                int last = rows.get(i).amounts().size() - 1;
                if (last >= ages || !axes.isPast(i, last)) {
                    throw new IllegalArgumentException(
                            "Origin " + rows.get(i).origin() + " has amounts beyond the valuation date");
                }
            }
            Triangle imported = Triangle.cumulative(
                    axes,
                    (i, j) -> j < rows.get(i).amounts().size()
                            ? requireNonNullElse(rows.get(i).amounts().get(j), Double.NaN)
                            : Double.NaN);
            Map<Place, Double> edits = Stored.keys(edited, Stored::place);
            Triangle current = edits.isEmpty()
                    ? imported
                    : Triangle.cumulative(axes, (i, j) -> edits.getOrDefault(axes.place(i, j), imported.at(i, j)));
            return new Dataset(
                    imported,
                    current,
                    Stored.constant(Basis.class, basis),
                    Stored.keys(notes, Stored::place),
                    Stored.optional(source, File::restore));
        }
    }

    record Exposures(
            Map<String, Double> imported,
            Map<String, Double> current,
            @Nullable File source) {
        static Exposures of(ExposureData data) {
            return new Exposures(
                    Stored.keys(data.imported().values(), Stored::text),
                    Stored.keys(data.current().values(), Stored::text),
                    Stored.optional(data.source(), File::of));
        }

        ExposureData restore() {
            return new ExposureData(
                    new Exposure(Stored.keys(imported, Stored::origin)),
                    new Exposure(Stored.keys(current, Stored::origin)),
                    Stored.optional(source, File::restore));
        }
    }

    record Columns(String origin, String development, String amount, Map<String, String> filter) {}

    /** A long table has {@code columns}, a column of values has {@code labels}, and a block has neither. */
    record File(
            String file,
            String sheet,
            String title,
            String range,
            boolean rangeChosen,
            boolean originsAcross,
            @Nullable Columns columns,
            @Nullable Integer labels,
            String measure,
            @Nullable String basis,
            @Nullable String firstOrigin,
            @Nullable Integer firstAge,
            @Nullable String step,
            @Nullable String valuation,
            @Nullable Character decimalMark) {
        static File of(Source source) {
            Reading reading = source.reading();
            Layout layout = reading.layout();
            return new File(
                    source.file(),
                    reading.sheet(),
                    reading.title(),
                    layout.range().toString(),
                    reading.rangeChosen(),
                    (layout instanceof Layout.Block block && block.originsAcross())
                            || (layout instanceof Layout.Vector vector && vector.originsAcross()),
                    layout instanceof Layout.Rows rows
                            ? new Columns(rows.origin(), rows.development(), rows.amount(), rows.filter())
                            : null,
                    layout instanceof Layout.Vector values ? values.labels() : null,
                    Stored.word(reading.measure()),
                    Stored.optional(reading.basis(), Stored::word),
                    Stored.optional(reading.firstOrigin(), Stored::text),
                    Stored.optional(reading.firstAge(), Age::months),
                    Stored.optional(reading.step(), Stored::word),
                    Stored.optional(reading.valuation(), LocalDate::toString),
                    reading.decimalMark());
        }

        Source restore() {
            CellRange cells = CellRange.parse(range).orElseThrow();
            Layout layout = columns != null
                    ? new Layout.Rows(
                            cells, columns.origin(), columns.development(), columns.amount(), columns.filter())
                    : labels != null
                            ? new Layout.Vector(cells, labels, originsAcross)
                            : new Layout.Block(cells, originsAcross);
            return new Source(
                    file,
                    new Reading(
                            sheet,
                            title,
                            layout,
                            Stored.constant(Measure.class, measure),
                            Stored.optional(basis, word -> Stored.constant(Basis.class, word)),
                            Stored.optional(firstOrigin, Stored::origin),
                            Stored.optional(firstAge, Age::new),
                            Stored.optional(step, word -> Stored.constant(Grain.class, word)),
                            Stored.optional(valuation, LocalDate::parse),
                            decimalMark,
                            rangeChosen));
        }
    }
}
