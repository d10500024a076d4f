package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.claims.Claim;
import diagonal.core.claims.Listing;
import diagonal.core.treaty.Losses;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.Assumption;
import diagonal.study.source.CellRange;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.LinkedFile;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Triangles, exposures, listings and where they came from. */
final class StoredData {
    private StoredData() {}

    static void register(StoredValues values) {
        values.form(Dataset.class, Amounts.class, Amounts::of, Amounts::restore);
        values.form(ExposureData.class, Exposures.class, Exposures::of, Exposures::restore);
        values.form(Source.class, File.class, File::of, File::restore);
        values.form(Layout.Transactions.class, Ledger.class, Ledger::of, Ledger::restore);
        values.form(LinkedFile.class, Linked.class, Linked::of, Linked::restore);
        values.form(AssumedReading.class, Assumed.class, Assumed::of, Assumed::restore);
        values.form(Listing.class, Claims.class, Claims::of, Claims::restore);
        values.form(Losses.class, Observed.class, Observed::of, Observed::restore);
    }

    /** @param amounts cumulative amounts or balances by age; null is an empty cell */
    record Row(
            Origin origin,
            @JsonSetter(contentNulls = Nulls.SET) List<@Nullable Double> amounts) {}
    /** @param edited the cumulative amounts that differ from the imported ones */
    record Amounts(
            LocalDate valuation,
            Age firstAge,
            Grain step,
            int ages,
            Basis basis,
            List<Row> rows,
            Map<Place, Double> edited,
            Map<Place, String> notes,
            @Nullable Source source) {
        static Amounts of(Dataset data) {
            Triangle imported = data.imported();
            Axes axes = imported.axes();
            List<Row> rows = new ArrayList<>();
            Map<Place, Double> edited = new LinkedHashMap<>();
            for (int i = 0; i < axes.size(); i++) {
                List<@Nullable Double> amounts = new ArrayList<>();
                for (int j = 0; j < axes.ages(); j++) {
                    if (j <= imported.latestColumn(i)) {
                        amounts.add(imported.has(i, j) ? imported.at(i, j) : null);
                    }
                    if (Double.compare(imported.at(i, j), data.current().at(i, j)) != 0) {
                        edited.put(axes.place(i, j), data.current().at(i, j));
                    }
                }
                rows.add(new Row(axes.origin(i), amounts));
            }
            return new Amounts(
                    axes.valuationDate(),
                    axes.firstAge(),
                    axes.step(),
                    axes.ages(),
                    data.basis(),
                    rows,
                    edited,
                    data.notes(),
                    data.source());
        }

        Dataset restore() {
            Axes axes = new Axes(Lists.map(rows, Row::origin), firstAge, step, ages, Axes.monthAfter(valuation));
            for (int i = 0; i < rows.size(); i++) {
                int last = rows.get(i).amounts().size() - 1;
                if (last >= ages || !axes.isPast(i, last)) {
                    throw new IllegalArgumentException(
                            "Origin " + axes.origin(i).label() + " has amounts beyond the valuation date");
                }
            }
            Triangle imported = Triangle.cumulative(axes, this::amount);
            Triangle current = edited.isEmpty()
                    ? imported
                    : Triangle.cumulative(axes, (i, j) -> edited.getOrDefault(axes.place(i, j), imported.at(i, j)));
            return new Dataset(imported, current, basis, notes, source);
        }

        private double amount(int i, int j) {
            List<@Nullable Double> row = rows.get(i).amounts();
            return j < row.size() ? requireNonNullElse(row.get(j), Double.NaN) : Double.NaN;
        }
    }

    record Exposures(
            Map<Origin, Double> imported,
            Map<Origin, Double> current,
            @Nullable Source source) {
        static Exposures of(ExposureData data) {
            return new Exposures(data.imported().values(), data.current().values(), data.source());
        }

        ExposureData restore() {
            return new ExposureData(new Exposure(imported), new Exposure(current), source);
        }
    }

    record Ledger(String claim, String reported, String recoveries) {
        static Ledger of(Layout.Transactions headings) {
            return new Ledger(headings.claim(), headings.reported(), headings.recoveries());
        }

        Layout.Transactions restore() {
            return new Layout.Transactions(claim, reported, recoveries);
        }
    }

    record Linked(LinkedFile.Kind kind, String name, String file, Map<String, String> columns) {
        static Linked of(LinkedFile link) {
            return new Linked(link.kind(), link.name(), link.file(), link.columns());
        }

        LinkedFile restore() {
            return new LinkedFile(kind, name, file, columns);
        }
    }

    record Assumed(
            String file,
            Assumption.Question question,
            String subject,
            List<String> values,
            String taken,
            String rival,
            List<Integer> segments) {
        static Assumed of(AssumedReading reading) {
            Assumption one = reading.assumption();
            return new Assumed(
                    reading.file(),
                    one.question(),
                    one.subject(),
                    one.values(),
                    one.taken(),
                    one.rival(),
                    List.copyOf(reading.segments()));
        }

        AssumedReading restore() {
            return new AssumedReading(
                    file, new Assumption(question, subject, values, taken, rival), Set.copyOf(segments));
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
            Measure measure,
            @Nullable Basis basis,
            @Nullable Origin firstOrigin,
            @Nullable Age firstAge,
            @Nullable Grain step,
            @Nullable LocalDate valuation,
            @Nullable Character decimalMark,
            List<String> addedOver,
            Layout.@Nullable Transactions ledger,
            @Nullable Grain originGrain,
            boolean lossRatios,
            @Nullable Double control,
            boolean shortDiagonal,
            @Nullable Integer yearStart,
            @Nullable Boolean monthFirst,
            boolean numberedPeriods,
            Map<String, Map<String, ColumnRole>> rowTypes) {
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
                    reading.measure(),
                    reading.basis(),
                    reading.firstOrigin(),
                    reading.firstAge(),
                    reading.step(),
                    reading.valuation(),
                    reading.decimalMark(),
                    layout instanceof Layout.Rows rows ? rows.addedOver() : List.of(),
                    layout instanceof Layout.Rows rows ? rows.ledger() : null,
                    reading.originGrain(),
                    reading.lossRatios(),
                    reading.control(),
                    reading.shortDiagonal(),
                    reading.yearStart(),
                    reading.monthFirst(),
                    layout instanceof Layout.Rows rows && rows.numberedPeriods(),
                    layout instanceof Layout.Rows rows ? rows.rowTypes() : Map.of());
        }

        Source restore() {
            CellRange cells = CellRange.parse(range).orElseThrow();
            Reading reading = new Reading(
                    sheet,
                    title,
                    layout(cells),
                    measure,
                    basis,
                    firstOrigin,
                    firstAge,
                    step,
                    valuation,
                    decimalMark,
                    rangeChosen,
                    originGrain,
                    lossRatios,
                    control,
                    shortDiagonal,
                    yearStart,
                    monthFirst);
            return new Source(file, reading);
        }

        private Layout layout(CellRange cells) {
            if (columns != null) {
                return new Layout.Rows(
                        cells,
                        columns.origin(),
                        columns.development(),
                        columns.amount(),
                        columns.filter(),
                        addedOver,
                        ledger,
                        numberedPeriods,
                        rowTypes);
            }
            return labels != null
                    ? new Layout.Vector(cells, labels, originsAcross)
                    : new Layout.Block(cells, originsAcross);
        }
    }

    record OneClaim(String id, String cedant, int row, int year, Doubles paid, Doubles incurred, int flagged) {
        static OneClaim of(Claim one) {
            return new OneClaim(
                    one.id(), one.cedant(), one.row(), one.year(), one.paid(), one.incurred(), one.flagged());
        }

        Claim restore() {
            return new Claim(id, cedant, row, year, paid, incurred, flagged);
        }
    }

    record Rejection(int row, String cell, Listing.Fault fault) {}

    record Cedant(String cedant, int year, double premium, double threshold) {
        static Cedant of(Listing.CedantYear one) {
            return new Cedant(one.cedant(), one.year(), one.premium(), one.threshold());
        }

        Listing.CedantYear restore() {
            return new Listing.CedantYear(cedant, year, premium, threshold);
        }
    }

    record Claims(
            String source, List<OneClaim> claims, List<Rejection> rejected, boolean agesFromOne, List<Cedant> cedants) {
        static Claims of(Listing all) {
            return new Claims(
                    all.source(),
                    Lists.map(all.claims(), OneClaim::of),
                    Lists.map(all.rejected(), one -> new Rejection(one.row(), one.cell(), one.fault())),
                    all.agesFromOne(),
                    Lists.map(all.cedants(), Cedant::of));
        }

        Listing restore() {
            return new Listing(
                    source,
                    Lists.map(claims, OneClaim::restore),
                    Lists.map(rejected, one -> new Listing.Rejection(one.row(), one.cell(), one.fault())),
                    agesFromOne,
                    Lists.map(cedants, Cedant::restore));
        }
    }

    record Loss(int year, double amount) {}

    record Observed(String source, List<Loss> losses, Map<Integer, Double> exposures) {
        static Observed of(Losses all) {
            return new Observed(
                    all.source(),
                    Lists.map(all.losses(), loss -> new Loss(loss.year(), loss.amount())),
                    all.exposures());
        }

        Losses restore() {
            return new Losses(
                    source, Lists.map(losses, loss -> new Losses.Loss(loss.year(), loss.amount())), exposures);
        }
    }
}
