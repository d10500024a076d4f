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
import diagonal.io.FileNames;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.text.Places;
import diagonal.io.sheet.Book;
import diagonal.study.Preparation;
import diagonal.study.Segment;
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
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Option(
            names = "--short-diagonal",
            description =
                    "The last diagonal stands at --valuation, between two year ends. Yearly columns stay on the year ends.")
    boolean shortDiagonal;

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

    @Mixin
    PasswordOption password = new PasswordOption();

    @Mixin
    AnswerOptions said = new AnswerOptions();

    @Option(
            names = "--year-start",
            paramLabel = "MONTH",
            description = "The month, from 1 to 12, in which the financial year starts.")
    @Nullable
    Integer yearStart;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "Whether 03/04/2025 in a ledger is in April or in March.")
    @Nullable
    String dateOrder;

    /** From --set year-start. Only a ledger has to know it while it is being read. */
    private @Nullable Integer ledgerYearStart;

    @Option(
            names = "--origins-by",
            paramLabel = "PERIOD",
            description = "Add up the origins by year, half-year, quarter or month.")
    @Nullable
    Grain originGrain;

    @Option(names = "--development-by", paramLabel = "PERIOD", description = "Likewise the development.")
    @Nullable
    Grain developmentGrain;

    /** A file's blocks, and those of them that the options pick out. */
    record Found(Importer importer, List<Candidate> all, List<Candidate> triangles) {
        Book book() {
            return importer.book();
        }
    }

    /** For a second file, which shares the first one's conventions but not its place. */
    ReadingOptions forCompanion() {
        ReadingOptions other = new ReadingOptions();
        other.valuation = valuation;
        other.shortDiagonal = shortDiagonal;
        other.decimalMark = decimalMark;
        other.step = step;
        other.firstOrigin = firstOrigin;
        other.password = password;
        other.said = said;
        other.yearStart = yearStart;
        other.ledgerYearStart = ledgerYearStart;
        other.dateOrder = dateOrder;
        other.originGrain = originGrain;
        other.developmentGrain = developmentGrain;
        return other;
    }

    Book open(Path file, Answering command) {
        if (cumulative && incremental) {
            throw command.wrongCall("--cumulative and --incremental exclude each other");
        } else if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw command.wrongCall("--decimal-mark is . or ,");
        } else if (yearStart != null && (yearStart < 1 || yearStart > 12)) {
            throw command.wrongCall("--year-start is a month from 1 to 12");
        } else if (dateOrder != null && !List.of("day-first", "month-first").contains(dateOrder)) {
            throw command.wrongCall("--dates is day-first or month-first");
        }
        return command.open(file, password.value);
    }

    /** A ledger is added up into years as it is read, so a financial year that is only set afterwards would come too late. */
    void anticipate(SetOptions settings) {
        String month = settings.values.getOrDefault("year-start", "").strip();
        ledgerYearStart = month.matches("0?[1-9]|1[0-2]") ? Integer.valueOf(month) : null;
    }

    private ImportAnswers answers(ImportAnswers start, Answering command) {
        return said.addedTo(start, command)
                .with()
                .usualBasis(cumulative ? Basis.CUMULATIVE : incremental ? Basis.INCREMENTAL : null)
                .selection(selection)
                .originGrain(originGrain != null ? originGrain : start.originGrain())
                .step(developmentGrain != null ? developmentGrain : start.step())
                .yearStart(ledgerYearStart != null ? ledgerYearStart : start.yearStart())
                .build();
    }

    /** @param remembered gives what the study knows of how such a file is read */
    Importer importer(Path file, Function<Book, ImportAnswers> remembered, Answering command) {
        Book whole = open(file, command);
        Book book = sheet == null
                ? whole
                : new Book(whole.name(), whole.file(), List.of(command.need(new Importer(whole).sheet(sheet))));
        Importer importer = new Importer(book, answers(remembered.apply(book), command), this::answered);
        said.checkAgainst(importer, command);
        return importer;
    }

    Found find(Path file, Answering command) {
        Importer importer = importer(file, book -> ImportAnswers.NONE, command);
        List<Candidate> all = Proposal.of(importer, Progress.IGNORED);

        List<Candidate> picked = range == null ? matching(importer, all) : atRange(importer, all, range);
        Predicate<Candidate> visible = one ->
                !importer.book().sheet(one.reading().sheet()).orElseThrow().isHidden();
        List<Candidate> preferred = preferring(preferring(picked, visible), one -> !one.looksLikeRatios());
        return new Found(importer, all, Lists.map(preferred, one -> selected(importer, one, preferred.size() == 1)));
    }

    private static List<Candidate> preferring(List<Candidate> all, Predicate<Candidate> better) {
        return all.stream().anyMatch(better) ? Lists.filter(all, better) : all;
    }

    /** A heading outranks a measure's name. A column of premiums is a triangle for whoever asks for it by name. */
    private List<Candidate> matching(Importer importer, List<Candidate> all) {
        Predicate<Candidate> headed = one -> one.reading().layout() instanceof Layout.Rows rows
                && rows.amount().equalsIgnoreCase(measure);
        List<Candidate> named = Lists.filter(all, one -> (one.isTriangle() || headed.test(one)) && matches(one));
        // A ledger's claim numbers and a table's spare columns compete with its amounts only if they are named.
        Predicate<Candidate> own = one -> !(one.reading().layout() instanceof Layout.Rows rows)
                || (one.selected()
                        && (rows.ledger() == null || !rows.ledger().claim().equals(rows.amount())));
        return Lists.map(
                preferring(preferring(named, headed), own),
                one -> one.isTriangle() ? one : one.withExposure(null).reread(importer, one.reading()));
    }

    private List<Candidate> atRange(Importer importer, List<Candidate> all, CellRange cells) {
        List<Candidate> exact = Lists.filter(
                all, one -> one.isTriangle() && one.reading().layout().range().equals(cells) && matches(one));
        if (!exact.isEmpty()) {
            return exact;
        }
        Book book = importer.book();
        String segment = FileNames.stem(book.name());
        return book.sheets().stream()
                .map(one ->
                        Candidate.read(importer, importer.answered(importer.reading(one, cells)), null, segment, true))
                .filter(one -> book.sheets().size() == 1 || one.isPromising())
                .toList();
    }

    private boolean matches(Candidate block) {
        Reading reading = block.reading();
        boolean measured = measure == null
                || Codes.of(reading.measure()).equalsIgnoreCase(measure)
                || reading.title().equalsIgnoreCase(measure);
        if (reading.layout() instanceof Layout.Rows rows) {
            return (measured
                            || rows.amount().equalsIgnoreCase(measure)
                            || rows.filter().values().stream().anyMatch(value -> value.equalsIgnoreCase(measure)))
                    && block.agreesWith(selection);
        }
        return measured && selection.values().stream().allMatch(reading.title()::equalsIgnoreCase);
    }

    /** What is said of amounts is not said of the case reserves beside them. */
    private Reading answered(Reading found) {
        Reading reading = found.with()
                .valuation(valuation != null ? valuation : found.valuation())
                .shortDiagonal(shortDiagonal || found.shortDiagonal())
                .decimalMark(decimalMark != null ? decimalMark : found.decimalMark())
                .step(step != null ? step : found.step())
                .firstOrigin(firstOrigin != null ? firstOrigin : found.firstOrigin())
                .yearStart(yearStart != null ? yearStart : found.yearStart())
                .monthFirst(dateOrder != null ? Boolean.valueOf(dateOrder.equals("month-first")) : found.monthFirst())
                .build();
        // A table weighs what is said of the whole file against each column's heading, unless one column is asked for.
        boolean weighed = found.layout() instanceof Layout.Rows && measure == null && found.basis() == null;
        return found.measure().isBalance() || weighed ? reading : withBasis(reading);
    }

    private Reading withBasis(Reading reading) {
        return cumulative || incremental
                ? reading.withBasis(cumulative ? Basis.CUMULATIVE : Basis.INCREMENTAL)
                : reading;
    }

    /** A lone triangle that is said to be cumulative or incremental is no balance, whatever its title. */
    private Candidate selected(Importer importer, Candidate found, boolean alone) {
        Reading reading = found.reading();
        if ((cumulative || incremental) && reading.measure().isBalance() && alone) {
            reading = withBasis(reading.withMeasure(Measure.PAID));
        }
        reading = narrowed(reading);
        return reading.equals(found.reading()) ? found : found.reread(importer, reading);
    }

    /** The blocks that an import takes: those proposed, less what the options rule out. */
    List<Candidate> taken(Found found) {
        if (range != null || measure != null || found.triangles().stream().noneMatch(Candidate::selected)) {
            return Lists.map(found.triangles(), one -> one.withSelected(true));
        }
        return found.all().stream()
                // A block that was left out on an assumption goes along, so that the assumption is kept.
                .filter(one -> (one.selected() || one.isLeftOutByAssumption())
                        && (one.reading().layout() instanceof Layout.Vector || matches(one)))
                .map(one -> one.reading().layout() instanceof Layout.Rows && !selection.isEmpty()
                        ? one.reread(found.importer(), narrowed(one.reading()))
                        : one)
                .toList();
    }

    private Reading narrowed(Reading reading) {
        if (!(reading.layout() instanceof Layout.Rows rows)) {
            return reading;
        }
        Map<String, String> filter = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        filter.putAll(rows.filter());
        selection.forEach(filter::putIfAbsent);
        return reading.withLayout(rows.withFilter(new HashMap<>(filter)));
    }

    Segment prepared(Segment segment) {
        Preparation asked = Preparation.NONE
                .withYearStart(segment.preparation().yearStart())
                .withOriginGrain(originGrain)
                .withStep(developmentGrain)
                .withShortDiagonal(shortDiagonal);
        return segment.withPreparation(asked.fitting(segment.anyData().current()));
    }

    /** The one triangle that the options leave, read; or the end of the command. */
    Found single(Found found, Answering command) {
        Words words = command.words();
        if (found.triangles().size() != 1) {
            List<Candidate> listed =
                    found.triangles().isEmpty() ? Lists.filter(found.all(), Candidate::isTriangle) : found.triangles();
            String name = found.book().name();
            if (listed.isEmpty()) {
                throw new BadInput(BadInput.explain(found.importer().whyNothing(), words));
            }
            String choices = listed.stream()
                    .limit(50)
                    .map(one -> "\n  " + Terminal.plain(choice(one.reading())))
                    .collect(joining());
            throw new BadInput(words.get(found.triangles().isEmpty() ? "cli.no-match" : "cli.several", name) + choices);
        }
        Candidate only = found.triangles().get(0);
        command.need(Places.located(found.book(), only.reading(), only.triangle()));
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
