package diagonal.io.report;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.CashFlows;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.io.sheet.TextSheets;
import diagonal.study.Money;
import diagonal.study.Segment;
import diagonal.valuation.SegmentFigures;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.BookedFigure.Piece;
import diagonal.valuation.segment.BookedFigure.Side;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Results by origin and cash flows by period, as two CSV files for a ledger or a pivot table. Their headings, commas and
 * decimal points are the same in every language.
 */
public record FlatTables(Portfolio portfolio) {
    private static final String RESULTS = "results.csv";
    private static final String CASH_FLOWS = "cash-flows.csv";

    public static List<Path> files(Path folder) {
        return List.of(folder.resolve(RESULTS), folder.resolve(CASH_FLOWS));
    }

    /** The folder is made if its parent exists. Neither file replaces an input. */
    public static Result<Path> allowed(Path folder, ReadFiles read) {
        if (Files.notExists(folder)) {
            return SafeFile.writable(folder);
        }
        return Result.all(Lists.map(files(folder), file -> Report.replaceable(file, read)))
                .map(all -> folder);
    }

    public Result<Path> write(Path folder, ReadFiles read) {
        return allowed(folder, read)
                .flatMap(SafeFile::makeFolder)
                .flatMap(made -> table(folder.resolve(RESULTS), List.of("origin"), this::results))
                .flatMap(written -> table(folder.resolve(CASH_FLOWS), List.of("period", "periodEnd"), this::cashFlows))
                .map(written -> folder);
    }

    /** The labels of a segment's rows, and its columns of figures by their headings. */
    private record Rows(List<List<String>> labels, Map<String, Doubles> figures) {}

    private Rows results(SegmentFigures figures) {
        SegmentValuation own = figures.valuation();
        Doubles unknown = Doubles.unknown(own.axes().size());
        Map<String, Result<Doubles>> columns = new LinkedHashMap<>();
        columns.put("premium", own.premium());
        Stream.of(Measure.PAID, Measure.INCURRED)
                .forEach(measure -> columns.put(
                        Codes.of(measure),
                        own.triangle(measure)
                                .map(left -> left.latest().plus(own.booked().takenOut(measure)))));
        columns.put("paidTakenOut", Result.success(own.booked().takenOut(Measure.PAID)));
        columns.put("ultimate", own.selected().map(SelectedUltimates::ultimates));
        columns.put("reserve", own.selected().map(SelectedUltimates::reserves));
        columns.put("inflationLoad", own.load().map(load -> load.amounts().byOrigin()));
        Stream.of(
                        BookedLine.UNEARNED,
                        BookedLine.ADJUSTMENTS,
                        BookedLine.HANDLING,
                        BookedLine.GROSS,
                        BookedLine.CEDED,
                        BookedLine.NET)
                .forEach(line -> columns.put(Codes.of(line), own.booked().line(line)));
        Map<String, Doubles> known = new LinkedHashMap<>();
        columns.forEach((heading, column) -> known.put(heading, column.orElse(unknown)));
        return new Rows(Lists.map(own.axes().origins(), origin -> List.of(origin.label())), known);
    }

    private Rows cashFlows(SegmentFigures figures) {
        SegmentValuation own = figures.valuation();
        Axes axes = own.axes();
        Result<PresentValue> value = figures.liability(portfolio.progress()).presentValue();
        Doubles loaded = value.map(PresentValue::payments).orElse(Doubles.EMPTY);
        Function<Result<CashFlows>, Doubles> byPeriod = flows -> {
            Doubles known = flows.map(CashFlows::byPeriod).orElse(Doubles.unknown(loaded.size()));
            return Doubles.tabulate(loaded.size(), t -> known.getOr(t, 0));
        };
        BookedFigure booked = own.booked();
        Doubles load = byPeriod.apply(own.load().map(InflationLoad::amounts));
        Doubles ceded = byPeriod.apply(booked.flows(Side.CEDED));
        Map<String, Doubles> columns = new LinkedHashMap<>();
        columns.put(
                "payments",
                byPeriod.apply(booked.flows(Side.GROSS, Piece.CLAIMS)).minus(load));
        columns.put("inflationLoad", load);
        columns.put("adjustments", byPeriod.apply(booked.flows(Side.GROSS, Piece.ADJUSTMENTS)));
        columns.put("handling", byPeriod.apply(booked.flows(Side.GROSS, Piece.HANDLING)));
        columns.put("gross", loaded);
        columns.put("ceded", ceded);
        columns.put("net", loaded.minus(ceded));
        columns.put("presentValue", value.map(PresentValue::discounted).orElse(Doubles.EMPTY));
        IntFunction<LocalDate> end = t ->
                Axes.dayBefore(axes.valuationMonth() + (t + 1) * axes.step().months());
        return new Rows(
                Lists.tabulate(
                        loaded.size(),
                        t -> List.of(axes.calendar(t + 1).label(), end.apply(t).toString())),
                columns);
    }

    private Result<Path> table(Path file, List<String> labels, Function<SegmentFigures, Rows> reading) {
        List<Segment> segments = portfolio.ownBooks();
        List<String> attributes = portfolio.valuation().study().attributesBesideCurrency();
        return SafeFile.write(file, false, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            Stream<String> texts = Stream.concat(
                    attributes.stream(), segments.stream().flatMap(segment -> about(segment, attributes).stream()));
            // Without the mark Excel misreads accents; with it, some scripts misread the first heading.
            writer.write(texts.allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode) ? "" : "\uFEFF");
            CSVPrinter printer = CSVFormat.RFC4180.print(writer);
            for (int k = 0; k < segments.size(); k++) {
                portfolio.progress().report((double) k / segments.size());
                Rows rows = reading.apply(portfolio.valuation().figures(segments.get(k)));
                if (k == 0) {
                    List<String> first = Lists.concat(
                            Lists.prepend("segment", Lists.map(attributes, TextSheets::inert)),
                            List.of("currency", "scale", "toTotal"));
                    printer.printRecord(Lists.concat(
                            Lists.concat(first, labels), rows.figures().keySet()));
                }
                print(printer, about(segments.get(k), attributes), rows);
            }
            printer.flush();
        });
    }

    private List<String> about(Segment segment, List<String> attributes) {
        Money money = segment.money();
        List<String> texts = Lists.append(
                Lists.prepend(segment.name(), Lists.map(attributes, segment::attribute)),
                money.isStated() ? money.currency() : segment.unit());
        return Lists.concat(
                Lists.map(texts, TextSheets::inert),
                List.of(
                        Codes.of(money.scale()),
                        number(portfolio.factor(segment).orElse(Double.NaN))));
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    private static void print(CSVPrinter printer, List<String> about, Rows rows) throws IOException {
        for (int k = 0; k < rows.labels().size(); k++) {
            List<String> record =
                    new ArrayList<>(Lists.concat(about, rows.labels().get(k)));
            for (Doubles column : rows.figures().values()) {
                record.add(number(column.get(k)));
            }
            printer.printRecord(record);
        }
    }
}
