package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of one book, and reads any of them as told. */
public final class Importer {
    /** The code names that Diagonal's report gives its sheets, so that importing it takes the data and not the results. */
    public static final String DATA_SHEET = "DiagonalData";

    public static final String RESULT_SHEET = "DiagonalResult";

    /** S.19.01 is read back from a report that has no data of its own. */
    public static final String RETURN_SHEET = "DiagonalReturn";

    private final Book book;
    private final ColumnMapping mapping;
    private final UnaryOperator<Reading> answers;
    private final Memo<List<Object>, LongTable> tables = new Memo<>();
    private final Memo<Sheet, List<CellRange>> tableRanges = new Memo<>();
    private final Memo<Sheet, List<Layout>> layouts = new Memo<>();

    public Importer(Book book) {
        this(book, ColumnMapping.NONE, UnaryOperator.identity());
    }

    /** @param answers what the analyst says of every block that is found */
    public Importer(Book book, ColumnMapping mapping, UnaryOperator<Reading> answers) {
        this.book = book;
        this.mapping = mapping;
        this.answers = answers;
    }

    public Book book() {
        return book;
    }

    public ColumnMapping mapping() {
        return mapping;
    }

    Reading answered(Reading reading) {
        return answers.apply(reading);
    }

    /** Everything that could be a triangle or an exposure, in the order of the sheets. */
    public List<Reading> find(Progress progress) {
        List<Reading> readings = new ArrayList<>();
        for (int k = 0; k < book.sheets().size(); k++) {
            progress.report((double) k / book.sheets().size());
            Sheet sheet = book.sheets().get(k);
            boolean repeats = sheet.codeName().startsWith(RETURN_SHEET)
                    && book.sheets().stream().anyMatch(other -> other.codeName().startsWith(DATA_SHEET));
            if (!sheet.codeName().startsWith(RESULT_SHEET) && !repeats) {
                layouts(sheet).forEach(layout -> readings.add(answered(reading(sheet, layout))));
            }
        }
        return readings;
    }

    private List<CellRange> tableRanges(Sheet sheet) {
        return tableRanges.get(sheet, () -> TableRanges.on(sheet));
    }

    List<Layout> layouts(Sheet sheet) {
        return layouts.get(sheet, () -> {
            List<Layout> found = new ArrayList<>();
            tableRanges(sheet).forEach(range -> found.addAll(table(sheet, range).layouts()));
            found.addAll(BlockFinder.find(
                    sheet, found.stream().map(Layout::range).distinct().toList()));
            return found;
        });
    }

    private LongTable table(Sheet sheet, CellRange range) {
        return tables.get(List.of(sheet.name(), range), () -> new LongTable(sheet, range, mapping));
    }

    /** The table that a reading is of, if it is of one. */
    Optional<LongTable> table(Reading reading) {
        return reading.layout() instanceof Layout.Rows rows
                ? book.sheet(reading.sheet()).map(sheet -> table(sheet, rows.range()))
                : Optional.empty();
    }

    /** A table is known by its headings, however it has grown or moved. */
    Optional<Layout.Rows> relocated(Sheet sheet, Layout.Rows old) {
        Predicate<CellRange> alike = range -> Result.all(Lists.map(
                        List.of(old.origin(), old.development(), old.amount()),
                        table(sheet, range).columns()::named))
                .succeeded();
        List<CellRange> found = Lists.filter(tableRanges(sheet), alike);
        return Lists.first(found, range -> found.size() == 1 || range.overlaps(old.range()))
                .map(old::withRange);
    }

    /** What each column of a reading's table is taken for, in their order. */
    public Map<String, ColumnRole> roles(Reading reading) {
        Map<String, ColumnRole> all = new LinkedHashMap<>();
        table(reading)
                .ifPresent(table -> table.roles()
                        .ifPresent(roles ->
                                table.columns().all().forEach(column -> all.put(column.heading(), roles.of(column)))));
        return all;
    }

    /** By heading. */
    public Map<String, String> firstRow(Reading reading) {
        Map<String, String> cells = new HashMap<>();
        table(reading)
                .map(LongTable::columns)
                .filter(table -> table.rows().length > 0)
                .ifPresent(table ->
                        table.all().forEach(column -> cells.put(column.heading(), column.text(table.rows()[0]))));
        return cells;
    }

    /** What the tables' segments do not take. */
    public List<Notice> unused() {
        return book.sheets().stream()
                .flatMap(sheet ->
                        tableRanges(sheet).stream().flatMap(range -> table(sheet, range).unused(book.name()).stream()))
                .toList();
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
        if (layout instanceof Layout.Rows rows) {
            ColumnRole role = table(sheet, rows.range()).role(rows);
            Measure own = role == ColumnRole.CLAIM
                    ? Measure.REPORTED_COUNTS
                    : role.measure().orElse(measure);
            Reading reading = Reading.of(
                    sheet.name(),
                    String.join(", ", words.subList(0, rows.filter().size() + 1)),
                    layout,
                    own);
            return rows.ledger() == null
                    ? reading
                    : reading.withOriginGrain(mapping.originGrain()).withStep(mapping.step());
        }
        String title = Lists.first(words, text -> Vocabulary.measure(text).isPresent())
                .orElse(words.isEmpty() ? "" : words.get(0));
        boolean ratios = layout instanceof Layout.Block
                && !sheet.codeName().startsWith(DATA_SHEET)
                && LossRatios.areIn(
                        sheet,
                        layout.range(),
                        title,
                        () -> Lists.only(Layout.Block.class, layouts(sheet)).size() <= 1);
        // A report shows ceded amounts as blocks. Elsewhere such a block is a book of its own.
        boolean ceded = sheet.codeName().startsWith(DATA_SHEET) && Vocabulary.isCeded(title);
        return Reading.of(
                        sheet.name(),
                        title,
                        layout,
                        ceded ? ColumnRole.of(measure).ceded().measure().orElse(measure) : measure)
                .withLossRatios(ratios);
    }

    /** A range that the analyst names is read the way round in which it was found, or else in which its origins are dated. */
    public Reading reading(Sheet sheet, CellRange range) {
        CellRange bounded = new CellRange(
                range.top(),
                range.left(),
                Math.min(range.bottom(), range.top() + Axes.MOST_PERIODS),
                Math.min(range.right(), range.left() + Axes.MOST_PERIODS));
        boolean across = Lists.only(Layout.Block.class, layouts(sheet)).stream()
                .anyMatch(block -> block.originsAcross() && block.range().overlaps(bounded));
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

    List<String> names(Sheet sheet) {
        return List.of(sheet.name(), book.name());
    }

    public Result<Sheet> sheet(String name) {
        return book.sheet(name)
                .map(Result::success)
                .orElseGet(() -> Result.failure(ImportNotice.NO_SUCH_SHEET.with(
                        book.name(), name, String.join(", ", Lists.map(book.sheets(), Sheet::name)))));
    }

    /** A failure names the cell and the cause; {@link #located} adds the file. */
    public Result<ReadTriangle> triangle(Reading reading) {
        return sheet(reading.sheet())
                .flatMap(sheet -> asWritten(sheet, reading)
                        .map(read -> reading.lossRatios() ? LossRatios.inAmounts(this, sheet, reading, read) : read)
                        .map(read -> sheet.isHidden()
                                ? read.with(read.triangle(), List.of(ImportNotice.HIDDEN_SHEET.with(sheet.name())))
                                : read));
    }

    private Result<ReadTriangle> asWritten(Sheet sheet, Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            return table(sheet, rows.range()).triangle(rows, reading, names(sheet));
        }
        return reading.layout() instanceof Layout.Block block
                ? BlockEntries.of(sheet, block, reading)
                        .flatMap(entries -> TriangleAssembly.assemble(sheet, reading, entries, names(sheet)))
                : Result.failure(ImportNotice.NO_AMOUNTS.with());
    }

    /** Of a triangle of premiums, its latest diagonal. */
    public Result<Exposure> exposure(Reading reading) {
        if (reading.layout() instanceof Layout.Vector vector) {
            return sheet(reading.sheet())
                    .flatMap(sheet -> Vectors.read(sheet, vector, reading.decimalMark()))
                    .map(Exposure::new);
        } else if (reading.layout() instanceof Layout.Rows rows) {
            return sheet(reading.sheet())
                    .flatMap(sheet -> table(sheet, rows.range()).exposure(rows, reading));
        }
        return triangle(reading)
                .map(read -> Exposure.of(read.triangle().axes(), read.triangle().latest()));
    }

    /** What the reading holds if it is an exposure and not a triangle. A table that has nothing but premiums is a triangle of them. */
    public Optional<Exposure.Kind> exposureKind(Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            LongTable table = table(reading).orElseThrow();
            ColumnRole role = table.role(rows);
            boolean premium = role == ColumnRole.PREMIUM
                    || (role == ColumnRole.UNUSED
                            && Vocabulary.exposure(rows.amount()).equals(Optional.of(Exposure.Kind.PREMIUM)));
            return premium
                            && roles(reading).values().stream()
                                    .anyMatch(other -> other.holdsAmounts() && other != ColumnRole.PREMIUM)
                    ? Optional.of(Exposure.Kind.PREMIUM)
                    : Optional.empty();
        }
        return reading.layout() instanceof Layout.Vector
                ? Optional.of(Vocabulary.exposure(reading.title()).orElse(Exposure.Kind.PREMIUM))
                : Optional.empty();
    }

    /** "book.xlsx, Sheet1!B4:K13", and in a table the column and the book. */
    public static String where(Book book, Reading reading) {
        boolean textFile = book.sheets().size() == 1 && book.sheets().get(0).separator() != 0;
        boolean among =
                reading.layout() instanceof Layout.Rows rows && !rows.filter().isEmpty();
        return book.name() + ", " + (textFile ? "" : reading.sheet() + "!")
                + reading.layout().range() + (among ? " (" + reading.title() + ")" : "");
    }

    public static <T> Result<T> located(Book book, Reading reading, Result<T> result) {
        return result.explained(problem -> ImportNotice.AT_PLACE.with(where(book, reading), problem));
    }

    /** Null where there is no file to read again. */
    public static @Nullable Source source(Book book, Reading reading) {
        return book.file() == null ? null : new Source(book.file().toString(), reading);
    }
}
