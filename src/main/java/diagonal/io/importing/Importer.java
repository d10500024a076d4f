package diagonal.io.importing;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of one book, and reads any of them as told. */
public final class Importer {
    /** The code names that Diagonal's report gives its sheets, so that importing it takes the data and not the results. */
    public static final String DATA_SHEET = "DiagonalData";

    public static final String RESULT_SHEET = "DiagonalResult";

    private final Book book;
    private final Map<List<Object>, LongTable> tables = new ConcurrentHashMap<>();

    public Importer(Book book) {
        this.book = book;
    }

    public Book book() {
        return book;
    }

    /** Everything that could be a triangle or an exposure, in the order of the sheets. */
    public List<Reading> find(Progress progress) {
        List<Reading> readings = new ArrayList<>();
        for (int k = 0; k < book.sheets().size(); k++) {
            progress.report((double) k / book.sheets().size());
            Sheet sheet = book.sheets().get(k);
            if (!sheet.codeName().startsWith(RESULT_SHEET)) {
                List<Layout> layouts = new ArrayList<>();
                LongTable.candidates(sheet)
                        .forEach(range -> layouts.addAll(table(sheet, range).layouts()));
                layouts.addAll(BlockFinder.find(
                        sheet, layouts.stream().map(Layout::range).distinct().toList()));
                layouts.forEach(layout -> readings.add(reading(sheet, layout)));
            }
        }
        return readings;
    }

    private LongTable table(Sheet sheet, CellRange range) {
        return tables.computeIfAbsent(List.of(sheet.name(), range), key -> new LongTable(sheet, range));
    }

    /** A layout with the title and the measure that the sheet suggests. */
    public Reading reading(Sheet sheet, Layout layout) {
        List<String> words = words(sheet, layout);
        Stream<Optional<Measure>> titled = words.stream().map(Vocabulary::measure);
        Stream<Optional<Measure>> named = names(sheet).stream().map(Vocabulary::measureOfName);
        Measure measure = Stream.concat(titled, named)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Measure.PAID);
        String title = layout instanceof Layout.Rows rows
                ? String.join(", ", words.subList(0, rows.filter().size() + 1))
                : Lists.first(words, text -> Vocabulary.measure(text).isPresent())
                        .orElse(words.isEmpty() ? "" : words.get(0));
        return Reading.of(sheet.name(), title, layout, measure);
    }

    /** A range that the analyst names is read the way round in which it was found, or else in which its origins are dated. */
    public Reading reading(Sheet sheet, CellRange range) {
        CellRange bounded = new CellRange(
                range.top(),
                range.left(),
                Math.min(range.bottom(), range.top() + Axes.MOST_PERIODS),
                Math.min(range.right(), range.left() + Axes.MOST_PERIODS));
        boolean across = BlockFinder.find(sheet, List.of()).stream()
                .anyMatch(layout -> layout instanceof Layout.Block block
                        && block.originsAcross()
                        && block.range().overlaps(bounded));
        return reading(sheet, new Layout.Block(range, across)).withRangeChosen(true);
    }

    static List<String> words(Sheet sheet, Layout layout) {
        if (layout instanceof Layout.Rows rows) {
            return Stream.of(List.of(rows.amount()), rows.filter().values(), Surroundings.captions(sheet, rows.range()))
                    .flatMap(Collection::stream)
                    .toList();
        }
        return layout instanceof Layout.Vector vector
                ? List.of(Vectors.heading(sheet, vector))
                : Surroundings.captions(sheet, layout.range());
    }

    private List<String> names(Sheet sheet) {
        return List.of(sheet.name(), book.name());
    }

    public Result<Sheet> sheet(String name) {
        String known = book.sheets().stream().map(Sheet::name).collect(joining(", "));
        return Result.of(book.sheet(name), ImportNotice.NO_SUCH_SHEET.with(book.name(), name, known));
    }

    private Result<Entries> entries(Sheet sheet, Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            return table(sheet, rows.range()).entries(rows, reading);
        }
        return reading.layout() instanceof Layout.Block block
                ? BlockEntries.of(sheet, block, reading)
                : Result.failure(ImportNotice.NO_AMOUNTS.with());
    }

    /** A failure names the cell and the cause; {@link #located} adds the file. */
    public Result<ReadTriangle> triangle(Reading reading) {
        return sheet(reading.sheet())
                .flatMap(sheet -> entries(sheet, reading)
                        .flatMap(entries -> TriangleAssembly.assemble(sheet, reading, entries, names(sheet))));
    }

    /** In a long table, an exposure is repeated on each row of its origin. */
    public Result<Exposure> exposure(Reading reading) {
        if (reading.layout() instanceof Layout.Vector vector) {
            return sheet(reading.sheet())
                    .flatMap(sheet -> Vectors.read(sheet, vector, reading.decimalMark()))
                    .map(Exposure::new);
        }
        return sheet(reading.sheet())
                .flatMap(sheet -> entries(sheet, reading).flatMap(entries -> {
                    DecimalMarks marks = new DecimalMarks(sheet);
                    entries.all().forEach(entry -> marks.see(entry.cell(), entry::address));
                    return marks.decide(reading.decimalMark(), new ArrayList<>())
                            .map(mark -> latest(entries, mark));
                }));
    }

    /** Each origin's amount at its oldest age. */
    private static Exposure latest(Entries entries, char mark) {
        Function<Entries.Entry, Double> amount = entry -> NumberText.value(entry.cell(), mark);
        return new Exposure(entries.all().stream()
                .filter(entry -> !amount.apply(entry).isNaN())
                .sorted(Comparator.comparingInt(Entries.Entry::age))
                .collect(Collectors.toMap(Entries.Entry::origin, amount, (earlier, later) -> later)));
    }

    /** What the reading holds if it is an exposure and not a triangle. */
    public static Optional<Exposure.Kind> exposureKind(Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            return Vocabulary.exposure(rows.amount()).filter(kind -> kind == Exposure.Kind.PREMIUM);
        }
        return reading.layout() instanceof Layout.Vector
                ? Optional.of(Vocabulary.exposure(reading.title()).orElse(Exposure.Kind.PREMIUM))
                : Optional.empty();
    }

    /** "book.xlsx, Sheet1!B4:K13". */
    public static String where(Book book, Reading reading) {
        boolean textFile = book.sheets().size() == 1 && book.sheets().get(0).separator() != 0;
        return book.name() + ", " + (textFile ? "" : reading.sheet() + "!")
                + reading.layout().range();
    }

    public static <T> Result<T> located(Book book, Reading reading, Result<T> result) {
        return result.problem()
                .map(problem -> Result.<T>failure(ImportNotice.AT_PLACE.with(where(book, reading), problem)))
                .orElse(result);
    }

    /** Null where there is no file to read again. */
    public static @Nullable Source source(Book book, Reading reading) {
        return book.file() == null ? null : new Source(book.file().toString(), reading);
    }
}
