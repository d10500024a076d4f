package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.FileNames;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.grid.BlockFinder;
import diagonal.io.importing.grid.GridReader;
import diagonal.io.importing.grid.LossRatios;
import diagonal.io.importing.series.Vectors;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TableDetector;
import diagonal.io.importing.table.TableRanges;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
    private final ImportAnswers answers;
    private final UnaryOperator<Reading> corrections;
    private final Memo<List<Object>, Result<TableImporter>> tables = new Memo<>();
    private final Memo<Sheet, List<CellRange>> tableRanges = new Memo<>();
    private final Memo<Sheet, List<Layout>> layouts = new Memo<>();

    public Importer(Book book) {
        this(book, ImportAnswers.NONE, UnaryOperator.identity());
    }

    /** @param corrections what the analyst says of every reading that is found, such as its valuation date */
    public Importer(Book book, ImportAnswers answers, UnaryOperator<Reading> corrections) {
        this.book = book;
        this.answers = answers;
        this.corrections = corrections;
    }

    public Book book() {
        return book;
    }

    public ImportAnswers answers() {
        return answers;
    }

    /** A reading with all that the analyst has said of it. */
    public Reading answered(Reading reading) {
        Optional<Basis> stated = reading.layout() instanceof Layout.Rows rows
                ? answers.basisOf(Lists.prepend(
                        rows.amount(),
                        table(reading).flatMap(table -> table.plan().typeOf(rows)).stream()
                                .toList()))
                : answers.basisOf(namesOfBlock(reading));
        Reading corrected = corrections.apply(reading);
        return stated.map(basis -> corrected.withBasis(
                        basis == Basis.CUMULATIVE && reading.measure().isBalance() ? Basis.BALANCE : basis))
                .orElse(corrected);
    }

    /** The names by which the analyst can speak of a block. */
    public static List<String> namesOfBlock(Reading reading) {
        return Lists.filter(
                List.of(reading.address(), reading.layout().range().toString(), reading.title()),
                name -> !name.isEmpty());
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

    private List<Layout> layouts(Sheet sheet) {
        return layouts.get(sheet, () -> {
            List<Layout> found = new ArrayList<>();
            List<CellRange> taken = new ArrayList<>();
            for (CellRange range : tableRanges(sheet)) {
                List<Layout.Rows> own =
                        table(sheet, range).map(TableImporter::layouts).orElse(List.of());
                found.addAll(own);
                if (!own.isEmpty() || lackOfAxes(sheet, range).isPresent()) {
                    taken.add(range);
                }
            }
            found.addAll(BlockFinder.find(sheet, taken));
            return found;
        });
    }

    private Optional<Notice> lackOfAxes(Sheet sheet, CellRange range) {
        return table(sheet, range)
                .problem()
                .filter(problem -> problem.kind() == ImportNotice.NO_ORIGIN_COLUMN
                        || problem.kind() == ImportNotice.NO_DEVELOPMENT_COLUMN);
    }

    /** Why nothing was found: a table of claims that lacks an axis, or else no triangle at all. */
    public Notice whyNothing() {
        return book.sheets().stream()
                .flatMap(sheet -> tableRanges(sheet).stream().flatMap(range -> lackOfAxes(sheet, range).stream()))
                .findFirst()
                .map(problem -> ImportNotice.AT_PLACE.with(book.name(), problem))
                .orElse(ImportNotice.NO_TRIANGLE.with(book.name()));
    }

    private Result<TableImporter> table(Sheet sheet, CellRange range) {
        return tables.get(
                List.of(sheet.name(), range),
                () -> TableDetector.detect(new TableColumns(sheet, range), answers)
                        .map(plan -> new TableImporter(plan, answers, names(sheet))));
    }

    /** The table that a reading is of, if it is of one. */
    public Optional<TableImporter> table(Reading reading) {
        return reading.layout() instanceof Layout.Rows rows
                ? book.sheet(reading.sheet())
                        .flatMap(sheet -> table(sheet, rows.range()).toOptional())
                : Optional.empty();
    }

    /** Every table that holds triangles. */
    public List<TableImporter> tables() {
        return book.sheets().stream()
                .flatMap(sheet ->
                        tableRanges(sheet).stream().flatMap(range -> table(sheet, range).toOptional().stream()))
                .toList();
    }

    /** A table is known by its headings, however it has grown or moved. */
    public Optional<Layout.Rows> relocated(Sheet sheet, Layout.Rows old) {
        List<String> headings = List.of(old.origin(), old.development(), old.amount());
        Predicate<CellRange> alike = range -> table(sheet, range)
                .flatMap(table -> Result.all(Lists.map(headings, table.plan().columns()::named)))
                .succeeded();
        List<CellRange> found = Lists.filter(tableRanges(sheet), alike);
        return Lists.first(found, range -> found.size() == 1 || range.overlaps(old.range()))
                .map(old::withRange);
    }

    /** The headings of every table, also of those in which no triangle was found. */
    public List<String> headings() {
        Stream<String> written = book.sheets().stream()
                .flatMap(sheet -> tableRanges(sheet).stream()
                        .flatMap(range -> IntStream.rangeClosed(range.left(), range.right())
                                .mapToObj(column -> sheet.text(range.top(), column))));
        return Stream.concat(tables().stream().flatMap(table -> table.plan().roles().keySet().stream()), written)
                .distinct()
                .toList();
    }

    /** What the tables' segments do not take. */
    public List<Notice> unused() {
        return tables().stream()
                .flatMap(table -> table.unused(book.name()).stream())
                .toList();
    }

    /** A layout with the title and the measure that the sheet suggests. */
    public Reading reading(Sheet sheet, Layout layout) {
        List<String> words = Captions.of(sheet, layout);
        if (layout instanceof Layout.Rows rows) {
            TableImporter table = table(sheet, rows.range()).orElseThrow();
            ColumnRole role = table.role(rows);
            // The name of a book, such as "Paid-up policies", does not say what its amounts are.
            List<String> telling = Lists.prepend(
                    table.plan().nameOf(rows), words.subList(rows.filter().size() + 1, words.size()));
            Measure measure = role == ColumnRole.CLAIM
                    ? Measure.REPORTED_COUNTS
                    : role.measure().orElseGet(() -> measure(sheet, telling));
            Reading reading = Reading.of(
                    sheet.name(),
                    String.join(", ", words.subList(0, rows.filter().size() + 1)),
                    layout,
                    measure);
            return rows.ledger() == null
                    ? reading
                    : reading.with()
                            .originGrain(answers.originGrain())
                            .step(answers.step())
                            .yearStart(answers.yearStart())
                            .build();
        }
        String title = Lists.first(
                        words, text -> Vocabulary.read(text).measure().isPresent())
                .orElse(words.isEmpty() ? "" : words.get(0));
        boolean ours = sheet.codeName().startsWith(DATA_SHEET);
        boolean ratios = layout instanceof Layout.Block
                && !ours
                && LossRatios.areIn(
                        sheet,
                        layout.range(),
                        title,
                        () -> Lists.only(Layout.Block.class, layouts(sheet)).size() <= 1);
        ColumnRole named = ColumnRole.of(measure(sheet, words));
        Reading found =
                Reading.of(sheet.name(), title, layout, measure(sheet, words)).withLossRatios(ratios);
        // Elsewhere than in a report, a ceded block is ceded only if a gross one stands beside it.
        Optional<ColumnRole> said = answers.roleOfBlock(namesOfBlock(found))
                .or(() -> Optional.of(named.ceded())
                        .filter(ceded -> ours && Vocabulary.read(title).isCeded()));
        return said.flatMap(ColumnRole::measure).map(found::withMeasure).orElse(found);
    }

    /** What the nearest words say, or else the name of the sheet or of the file. Paid if nothing does. */
    private Measure measure(Sheet sheet, List<String> words) {
        Stream<Optional<Measure>> titled =
                words.stream().map(text -> Vocabulary.read(text).measure());
        Stream<Optional<Measure>> named =
                names(sheet).stream().map(name -> Vocabulary.read(name).measureOfName());
        return Stream.concat(titled, named)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Measure.PAID);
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

    List<String> names(Sheet sheet) {
        return List.of(sheet.name(), FileNames.stem(book.name()));
    }

    public Result<Sheet> sheet(String name) {
        return book.sheet(name)
                .map(Result::success)
                .orElseGet(() -> Result.failure(ImportNotice.NO_SUCH_SHEET.with(
                        book.name(), name, String.join(", ", Lists.map(book.sheets(), Sheet::name)))));
    }

    /** A failure names the cell and the cause; {@link Places#located} adds the file. */
    public Result<ReadTriangle> triangle(Reading reading) {
        return sheet(reading.sheet())
                .flatMap(sheet -> asWritten(sheet, reading)
                        .map(read -> reading.lossRatios()
                                ? LossRatios.inAmounts(sheet, reading, read, premiumsOn(sheet, reading), this::exposure)
                                : read)
                        .map(read -> sheet.isHidden()
                                ? read.with(read.triangle(), List.of(ImportNotice.HIDDEN_SHEET.with(sheet.name())))
                                : read));
    }

    private List<Reading> premiumsOn(Sheet sheet, Reading ratios) {
        return Lists.only(Layout.Vector.class, layouts(sheet)).stream()
                .map(vector -> reading(sheet, vector).withDecimalMark(ratios.decimalMark()))
                .filter(one -> exposureKind(one).orElseThrow() == Exposure.Kind.PREMIUM)
                .toList();
    }

    private Result<ReadTriangle> asWritten(Sheet sheet, Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            return table(sheet, rows.range()).flatMap(table -> table.triangle(rows, reading));
        }
        return reading.layout() instanceof Layout.Block block
                ? GridReader.read(sheet, block, reading, names(sheet))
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
                    .flatMap(sheet -> table(sheet, rows.range()))
                    .flatMap(table -> table.exposure(rows, reading));
        }
        return triangle(reading)
                .map(read -> Exposure.of(read.triangle().axes(), read.triangle().latest()));
    }

    /** What the reading holds if it is an exposure and not a triangle. A table that has nothing but premiums is a triangle of them. */
    public Optional<Exposure.Kind> exposureKind(Reading reading) {
        if (reading.layout() instanceof Layout.Rows rows) {
            TableImporter table = table(reading).orElseThrow();
            ColumnRole role = table.role(rows);
            boolean premium = role == ColumnRole.PREMIUM
                    || (role == ColumnRole.UNUSED
                            && Vocabulary.read(table.plan().nameOf(rows)).quantity() == Quantity.PREMIUM);
            boolean claims = table.plan().roles().values().stream()
                    .anyMatch(other -> other.holdsAmounts() && other != ColumnRole.PREMIUM);
            return Optional.of(Exposure.Kind.PREMIUM).filter(kind -> premium && claims);
        } else if (answers.roleOfBlock(namesOfBlock(reading)).equals(Optional.of(ColumnRole.PREMIUM))) {
            return Optional.of(Exposure.Kind.PREMIUM);
        }
        return reading.layout() instanceof Layout.Vector
                ? Optional.of(Vocabulary.read(reading.title()).exposure().orElse(Exposure.Kind.PREMIUM))
                : Optional.empty();
    }

    /** Null where there is no file to read again. */
    public static @Nullable Source source(Book book, Reading reading) {
        return book.file() == null ? null : new Source(book.file().toString(), reading);
    }
}
