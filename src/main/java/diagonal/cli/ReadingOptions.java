package diagonal.cli;

import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Words;
import diagonal.io.FileNotice;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportNotice;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.sheet.Book;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to find and read a triangle in a file. */
final class ReadingOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that holds the triangle.")
    @Nullable
    String sheet;

    @Option(names = "--range", paramLabel = "B4:K13", description = "Its amounts, without their labels.")
    @Nullable
    CellRange range;

    @Option(names = "--cumulative", description = "The amounts are cumulative.")
    boolean cumulative;

    @Option(names = "--incremental", description = "The amounts are incremental.")
    boolean incremental;

    @Option(names = "--valuation", paramLabel = "2015-12-31", description = "Cells dated later are not data.")
    @Nullable
    LocalDate valuation;

    @Option(
            names = "--select",
            paramLabel = "COLUMN=VALUE",
            description = "In a long table, keep the rows with this value.")
    Map<String, String> selection = new LinkedHashMap<>();

    @Option(
            names = "--measure",
            paramLabel = "COLUMN",
            description = "The column of amounts in a long table, or a word of a block's title.")
    @Nullable
    String measure;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Where the numbers could be read both ways.")
    @Nullable
    Character decimalMark;

    @Option(
            names = "--step",
            paramLabel = "year|half-year|quarter|month",
            description = "The length of a development period.")
    @Nullable
    Grain step;

    @Option(
            names = "--first-origin",
            paramLabel = "2010",
            description = "The oldest origin, where the rows have no labels.")
    @Nullable
    Origin firstOrigin;

    @Option(
            names = "--password",
            arity = "0..1",
            interactive = true,
            description = "The workbook's password; asked for if no value follows.")
    String password = "";

    /** A file's blocks, and those of them that the options pick out. */
    record Found(Book book, List<Candidate> all, List<Candidate> triangles) {}

    /** For a second file, which shares the first one's conventions but not its place. */
    ReadingOptions forCompanion() {
        ReadingOptions other = new ReadingOptions();
        other.valuation = valuation;
        other.decimalMark = decimalMark;
        other.step = step;
        other.firstOrigin = firstOrigin;
        other.password = password;
        return other;
    }

    Book open(Path file, Answering command) {
        if (cumulative && incremental) {
            throw command.wrongCall("--cumulative and --incremental exclude each other");
        } else if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw command.wrongCall("--decimal-mark is . or ,");
        }
        return command.open(file, password);
    }

    Found find(Path file, Answering command) {
        Book whole = open(file, command);
        Book book = sheet == null
                ? whole
                : new Book(whole.name(), whole.file(), List.of(command.need(new Importer(whole).sheet(sheet))));
        Importer importer = new Importer(book);
        List<Candidate> all = ImportPlan.propose(importer, Progress.IGNORED);
        List<Candidate> picked = range == null
                ? Lists.filter(all, one -> one.isTriangle() && matches(one.reading()))
                : atRange(importer, all, range);
        boolean anyAmounts = picked.stream().anyMatch(one -> !one.looksLikeRatios());
        List<Candidate> triangles = picked.stream()
                .filter(one -> !anyAmounts || !one.looksLikeRatios())
                .map(one -> answered(importer, one))
                .toList();
        return new Found(book, all, triangles);
    }

    private List<Candidate> atRange(Importer importer, List<Candidate> all, CellRange cells) {
        List<Candidate> exact = Lists.filter(
                all, one -> one.isTriangle() && one.reading().layout().range().equals(cells) && matches(one.reading()));
        if (!exact.isEmpty()) {
            return exact;
        }
        Book book = importer.book();
        String segment = FileNotice.stem(book.name());
        return book.sheets().stream()
                .map(one -> Candidate.read(importer, importer.reading(one, cells), null, segment, true))
                .filter(one -> book.sheets().size() == 1 || one.isPromising())
                .toList();
    }

    private boolean matches(Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            Map<String, String> filter = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            filter.putAll(rows.filter());
            boolean measured = measure == null
                    || rows.amount().equalsIgnoreCase(measure)
                    || filter.values().stream().anyMatch(measure::equalsIgnoreCase);
            Predicate<Map.Entry<String, String>> agrees = wanted ->
                    filter.getOrDefault(wanted.getKey(), wanted.getValue()).equalsIgnoreCase(wanted.getValue());
            return measured && selection.entrySet().stream().allMatch(agrees);
        }
        return selection.values().stream().allMatch(reading.title()::equalsIgnoreCase)
                && (measure == null
                        || Codes.of(reading.measure()).equalsIgnoreCase(measure)
                        || reading.title().equalsIgnoreCase(measure));
    }

    private Candidate answered(Importer importer, Candidate found) {
        Reading reading = found.reading()
                .with()
                .basis(cumulative ? Basis.CUMULATIVE : incremental ? Basis.INCREMENTAL : null)
                .valuation(valuation)
                .decimalMark(decimalMark)
                .step(step)
                .firstOrigin(firstOrigin)
                .build();
        if ((cumulative || incremental) && reading.measure() == Measure.CASE_RESERVES) {
            reading = reading.withMeasure(Measure.PAID);
        }
        if (reading.layout() instanceof Layout.Rows rows) {
            Map<String, String> filter = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            filter.putAll(rows.filter());
            selection.forEach(filter::putIfAbsent);
            reading = reading.withLayout(new Layout.Rows(
                    rows.range(), rows.origin(), rows.development(), rows.amount(), new HashMap<>(filter)));
        }
        return reading.equals(found.reading()) ? found : found.reread(importer, reading);
    }

    /** The one triangle that the options leave, read; or the end of the command. */
    Found single(Path file, Answering command) {
        Found found = find(file, command);
        Words words = command.words();
        if (found.triangles().size() != 1) {
            List<Candidate> listed =
                    found.triangles().isEmpty() ? Lists.filter(found.all(), Candidate::isTriangle) : found.triangles();
            String name = found.book().name();
            if (listed.isEmpty()) {
                throw new BadInput(BadInput.explain(ImportNotice.NO_TRIANGLE.with(name), words));
            }
            String choices = listed.stream()
                    .limit(50)
                    .map(one -> "\n  " + Terminal.plain(choice(one.reading())))
                    .collect(joining());
            throw new BadInput(words.get(found.triangles().isEmpty() ? "cli.no-match" : "cli.several", name) + choices);
        }
        Candidate only = found.triangles().get(0);
        command.warn(command.need(Importer.located(found.book(), only.reading(), only.triangle()))
                .notices());
        return found;
    }

    private static String choice(Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            return "--sheet \"" + reading.sheet() + "\" --measure \"" + rows.amount() + "\""
                    + rows.filter().entrySet().stream()
                            .map(entry -> " --select \"" + entry.getKey() + "=" + entry.getValue() + "\"")
                            .collect(joining());
        }
        CellRange range = reading.layout().range();
        return ("--sheet \"" + reading.sheet() + "\" --range " + range + "  " + reading.title()).strip();
    }
}
