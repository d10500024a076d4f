package diagonal.io.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.study.AmountScale;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A segment's triangles and exposures, laid out so that Diagonal can import them again. Every formula starts here. */
final class DataSheet {
    private final ReportSheet sheet;
    private final SegmentValuation valuation;
    private final Map<Measure, Ref> triangles = new EnumMap<>(Measure.class);
    private final Map<Origin, Ref> premiums = new HashMap<>();

    DataSheet(ReportSheet sheet, SegmentValuation valuation) {
        this.sheet = sheet;
        this.valuation = valuation;
        valuation.segment().triangles().forEach(this::triangle);
        valuation.segment().exposures().forEach(this::exposure);
    }

    static List<String> ages(Axes axes) {
        return Lists.tabulate(axes.ages(), j -> String.valueOf(axes.age(j).months()));
    }

    private void triangle(Measure measure, Dataset data) {
        Words words = sheet.words();
        Triangle triangle = data.current();
        Basis shown = data.basis() == Basis.BALANCE ? Basis.BALANCE : Basis.CUMULATIVE;
        boolean counts = measure.isCount();
        String unit = counts
                ? ""
                : unit() + (valuation.segment().inflation().perClaim() ? " " + words.get("report.per-claim") : "");
        String note = (unit.isBlank() ? "" : unit.strip() + ". ")
                + words.get(data.edits().isEmpty() ? "report.ages" : "report.ages-edited");
        Ref first = sheet.grid(
                words.name(shown) + " – " + words.name(measure), note, triangle.axes(), ages(triangle.axes()));
        Format format = counts ? Format.COUNT : Format.amounts(triangle).unscaled();
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j <= triangle.latestColumn(i); j++) {
                if (triangle.has(i, j)) {
                    Look look = data.isEdited(i, j, shown) ? Look.EDITED : Look.INPUT;
                    sheet.number(first.plus(i, j), triangle.at(i, j), format, look);
                }
            }
        }
        triangles.put(measure, first);
    }

    private void exposure(Exposure.Kind kind, ExposureData data) {
        sheet.section(sheet.words().name(kind), "");
        sheet.headings(List.of(sheet.words().get("term.origin"), sheet.words().name(kind)));
        data.current().values().forEach((origin, value) -> {
            Ref first = sheet.next();
            sheet.origin(first, origin);
            sheet.number(
                    first.plus(0, 1),
                    value,
                    Format.amounts(value).unscaled(),
                    data.isEdited(origin) ? Look.EDITED : Look.INPUT);
            if (kind == Exposure.Kind.PREMIUM) {
                premiums.put(origin, first.plus(0, 1));
            }
        });
    }

    /** The formula for an origin's premium: one cell, or the sum of its shorter periods, grossed up to the whole origin. */
    String premium(ReportSheet reader, Origin origin) {
        Exposure given = valuation.segment().exposure(Exposure.Kind.PREMIUM).current();
        String sum = given.parts(origin).stream()
                .map(part -> requireNonNull(premiums.get(part)).from(reader))
                .collect(joining("+"));
        double whole = valuation.premium().orElseThrow().get(valuation.axes().row(origin));
        double stated = Doubles.of(given.parts(origin), given::at).sum();
        return Math.abs(whole - stated) <= 1e-12 * whole
                ? sum
                : stated == 0 ? String.valueOf(whole) : "(" + sum + ")/" + stated / whole;
    }

    /**
     * The first cell of a triangle as the methods see it. One that is derived, aggregated or restated is written on the
     * reader's sheet: as formulas on this one's cells, except for the first ages restated after a change of closing date.
     */
    Ref analysed(ReportSheet reader, Measure measure, Triangle triangle) {
        Dataset stored = valuation.segment().triangles().get(measure);
        if (stored != null && stored.current().equals(triangle)) {
            return requireNonNull(triangles.get(measure));
        }
        Axes axes = triangle.axes();
        Ref first = reader.grid(
                reader.words().get("report.analysed"), reader.words().get("report.analysed-note"), axes, ages(axes));
        Format format = Format.amounts(triangle);
        Origin change = valuation.segment().preparation().closingChange();
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j <= triangle.latestColumn(i); j++) {
                boolean restated = j == 0 && change != null && axes.origin(i).startMonth() < change.startMonth();
                if (triangle.has(i, j) && restated) {
                    reader.number(first.plus(i, j), triangle.at(i, j), format, Look.VALUE);
                } else if (triangle.has(i, j)) {
                    reader.formula(
                            first.plus(i, j),
                            amount(reader, measure, axes.origin(i), axes.month(i, j))
                                    + takenOut(measure, axes, i, axes.month(i, j)),
                            format);
                }
            }
        }
        return first;
    }

    private String amount(ReportSheet reader, Measure measure, Origin origin, int month) {
        Dataset stored = valuation.segment().triangles().get(measure);
        if (stored == null) {
            String reserves = amount(reader, Measure.CASE_RESERVES, origin, month);
            return measure == Measure.PAID
                    ? amount(reader, Measure.INCURRED, origin, month) + "-(" + reserves + ")"
                    : amount(reader, Measure.PAID, origin, month) + "+" + reserves;
        }
        Axes axes = stored.current().axes();
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < axes.size(); i++) {
            int start = axes.origin(i).startMonth();
            if (start >= origin.startMonth() && start < Math.min(origin.endMonth(), month)) {
                int j = Math.min(
                        stored.current().latestColumn(i),
                        (month - axes.month(i, 0)) / axes.step().months());
                terms.add(requireNonNull(triangles.get(measure)).plus(i, j).from(reader));
            }
        }
        return terms.isEmpty() ? "0" : String.join("+", terms);
    }

    /** As the cells hold it, however they show it. */
    private String unit() {
        return sheet.words().showingIn(AmountScale.UNITS).shown(valuation.segment());
    }

    private String takenOut(Measure measure, Axes axes, int i, int month) {
        return valuation.segment().booking().adjustments().stream()
                .filter(one -> one.liesIn(axes) && one.row(axes) == i)
                .map(one -> one.takenOut(measure, month))
                .filter(amount -> amount != 0)
                .map(amount -> "-(" + amount + ")")
                .collect(joining());
    }

    /** The formula for an origin's amount at the valuation date. */
    String latest(ReportSheet reader, Measure measure, Axes axes, int i) {
        return amount(reader, measure, axes.origin(i), axes.valuationMonth())
                + takenOut(measure, axes, i, axes.valuationMonth());
    }
}
