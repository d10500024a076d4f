package diagonal.io.sample;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.study.AmountScale;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.Money;
import diagonal.study.Segment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The six books of {@code company.csv} at a date. The importer gives the same segments, but takes most of a second to work
 * out a layout that is known here, and this is done at every start.
 */
final class CompanyBooks {
    private static final Map<Measure, String> MOVEMENTS =
            Map.of(Measure.PAID, "paid", Measure.REPORTED_COUNTS, "reported_claims", Measure.CEDED_PAID, "ceded_paid");
    private static final Map<Measure, String> BALANCES =
            Map.of(Measure.CASE_RESERVES, "case_reserve", Measure.CEDED_CASE_RESERVES, "ceded_case_reserve");

    private CompanyBooks() {}

    static List<Segment> at(LocalDate valuation) {
        Map<String, List<CSVRecord>> books = new LinkedHashMap<>();
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(Examples.stream("company.csv"), StandardCharsets.UTF_8, format)) {
            for (CSVRecord row : rows) {
                if (monthAfter(row) <= Axes.monthAfter(valuation)) {
                    books.computeIfAbsent(row.get("entity") + ", " + row.get("line"), name -> new ArrayList<>())
                            .add(row);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Lists.map(books.entrySet(), book -> segment(book.getKey(), book.getValue(), valuation));
    }

    private static int year(CSVRecord row) {
        return Integer.parseInt(row.get("accident_year"));
    }

    private static int monthAfter(CSVRecord row) {
        String date = row.get("quarter_end");
        return 12 * Integer.parseInt(date, 0, 4, 10) + Integer.parseInt(date, 5, 7, 10);
    }

    /** @param rows the oldest origin's first */
    private static Segment segment(String name, List<CSVRecord> rows, LocalDate valuation) {
        CSVRecord first = rows.get(0);
        int years = valuation.getYear() - year(first) + 1;
        Axes axes = Axes.regular(Origin.year(year(first)), years, Grain.QUARTER, 4 * years);
        CSVRecord[][] cells = new CSVRecord[years][axes.ages()];
        Map<Origin, Double> premiums = new HashMap<>();
        for (CSVRecord row : rows) {
            Origin origin = Origin.year(year(row));
            cells[axes.row(origin)][axes.column(new Age(monthAfter(row) - origin.startMonth()))] = row;
            premiums.merge(origin, Double.parseDouble(row.get("earned_premium")), Double::sum);
        }
        Function<String, Triangle.Amounts> column = heading -> (i, j) -> Long.parseLong(cells[i][j].get(heading));
        Map<Measure, Dataset> triangles = new HashMap<>();
        MOVEMENTS.forEach((measure, heading) -> triangles.put(
                measure, Dataset.of(Triangle.incremental(axes, column.apply(heading)), Basis.INCREMENTAL, null)));
        BALANCES.forEach((measure, heading) -> triangles.put(
                measure, Dataset.of(Triangle.cumulative(axes, column.apply(heading)), Basis.BALANCE, null)));
        return Segment.of(name, Measure.PAID, requireNonNull(triangles.get(Measure.PAID)))
                .withTriangles(triangles)
                .withExposure(Exposure.Kind.PREMIUM, ExposureData.of(new Exposure(premiums), null))
                .withMoney(new Money(first.get("currency"), AmountScale.UNITS))
                .withAttributes(Map.of(
                        "entity",
                        first.get("entity"),
                        "line",
                        first.get("line"),
                        Segment.CURRENCY,
                        first.get("currency")));
    }
}
