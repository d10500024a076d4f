package diagonal.io.importing.longtable;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.assembly.Entries;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.assembly.TriangleAssembly;
import diagonal.io.importing.assembly.TriangleSum;
import diagonal.io.importing.assembly.WrittenTriangle;
import diagonal.io.importing.decision.BasisDetector;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.ColumnBases;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the triangles and the premiums of a table that has one row for each book, origin and age. */
public final class LongTableReader {
    private static final int BOOKS_SAMPLED = 25;

    private final TablePlan plan;
    private final TableColumns columns;
    private final ColumnBases bases;
    private final Memo<Reading, Decision<Basis>> decided = new Memo<>();
    private final Memo<Reading, Integer> lastMonths = new Memo<>();

    /** The titles above the table, and the names of its sheet and its file. */
    private final List<String> around;

    public LongTableReader(TablePlan plan, ImportAnswers answers, List<String> around) {
        this.plan = plan;
        this.columns = plan.columns();
        this.bases = new ColumnBases(plan, answers);
        this.around = around;
    }

    /** @param rows those of one book */
    public Result<ReadTriangle> triangle(Layout.Rows layout, Reading reading, int[] rows) {
        return parts(layout, rows)
                .flatMap(parts -> Result.all(Lists.map(parts, part -> writtenUpToTablesDate(layout, reading, part))))
                .flatMap(parts -> {
                    Decision<Basis> basis = basis(layout, reading);
                    if (basis.isUndecided()) {
                        return Result.failure(ImportNotice.ASK_COLUMN_BASIS.with(plan.nameOf(layout)));
                    }
                    return Result.all(Lists.map(parts, part -> part.read(reading.measure(), basis.taken())))
                            .flatMap(TriangleSum::of)
                            .map(read -> withoutStepThatHeadingGives(layout, read)
                                    .assuming(bases.assumptions(layout, basis)));
                });
    }

    /** Under the heading "Development quarter", it is no assumption that 1, 2, 3 are quarters. */
    private static ReadTriangle withoutStepThatHeadingGives(Layout.Rows layout, ReadTriangle read) {
        String named =
                Vocabulary.read(layout.development()).grain().map(Codes::of).orElse("");
        return read.notAssuming(assumed -> assumed.question() == Assumption.Question.STEP
                && assumed.taken().equals(named));
    }

    /** A book's last diagonals of zeros are data, and no filler, where the table's other books have amounts on them. */
    private Result<WrittenTriangle> writtenUpToTablesDate(Layout.Rows layout, Reading reading, int[] rows) {
        return written(layout, reading, rows).flatMap(own -> {
            boolean endsInZeros = own.notices().stream()
                    .flatMap(notice -> notice.detail(Assumption.class).stream())
                    .anyMatch(assumed -> assumed.question() == Assumption.Question.ZERO_DIAGONAL);
            int last = !endsInZeros
                    ? 0
                    : lastMonths.get(
                            reading.withTitle("").withLayout(wholeColumn(layout)),
                            () -> plan.amounts().stream()
                                    .flatMap(column -> someBooks(layout.withAmount(column.heading()), reading).stream())
                                    .filter(book -> book.latest().map(Math::abs).sum() > 0)
                                    .mapToInt(book -> book.axes().valuationMonth())
                                    .max()
                                    .orElse(0));
            return last > own.valuationMonth()
                    ? written(layout, reading.withValuation(Axes.dayBefore(last)), rows)
                    : Result.success(own);
        });
    }

    private Result<WrittenTriangle> written(Layout.Rows layout, Reading reading, int[] rows) {
        return entries(layout, reading, rows)
                .flatMap(entries -> TriangleAssembly.assemble(columns.sheet(), reading, entries));
    }

    /** The filter of a whole column: all its books, but only its own type of row. */
    private Layout.Rows wholeColumn(Layout.Rows layout) {
        Optional<String> heading =
                plan.measureColumn().map(types -> types.column().heading());
        return layout.withFilter(plan.typeOf(layout)
                .map(type -> Map.of(heading.orElseThrow(), type))
                .orElse(Map.of()));
    }

    private Decision<Basis> basis(Layout.Rows layout, Reading reading) {
        if (reading.basis() != null) {
            return new BasisDetector(reading.measure()).stated(reading.basis()).decide();
        }
        Optional<Decision<Basis>> gross = plan.column(
                        ColumnRole.of(reading.measure().gross()))
                .filter(column -> reading.measure().gross() != reading.measure())
                .map(column -> layout.withAmount(column.heading()))
                .map(other -> basis(
                        other,
                        reading.withLayout(other).withMeasure(reading.measure().gross())));
        UnaryOperator<BasisDetector> figures =
                detector -> gross.map(detector::likeItsGross).orElse(detector).shaped(someBooks(layout, reading));
        return decided.get(
                reading.withTitle("").withLayout(wholeColumn(layout)),
                () -> bases.decide(layout, reading.measure(), around, figures));
    }

    /** A column is written one way for all its books, so their shapes are pooled: one odd book is then read as the others are. */
    private List<Triangle> someBooks(Layout.Rows layout, Reading reading) {
        List<String> headings = Lists.concat(layout.filter().keySet(), layout.addedOver());
        Optional<String> type = plan.typeOf(layout);
        List<int[]> books = Result.all(Lists.map(headings, columns::named))
                .map(keys -> Lists.filter(
                        columns.groups(keys).values(),
                        book -> type.isEmpty()
                                || plan.measureColumn()
                                        .orElseThrow()
                                        .column()
                                        .text(book[0])
                                        .equalsIgnoreCase(type.orElseThrow())))
                .orElse(List.of());
        int stride = Math.max(1, books.size() / BOOKS_SAMPLED);
        return IntStream.iterate(0, k -> k < books.size(), k -> k + stride)
                .mapToObj(k -> written(layout, reading, books.get(k)))
                .flatMap(book -> book.toOptional().stream())
                .map(WrittenTriangle::triangle)
                .toList();
    }

    private Result<List<int[]>> parts(Layout.Rows layout, int[] rows) {
        return Result.all(Lists.map(layout.addedOver(), columns::named))
                .map(keys -> keys.isEmpty() ? List.of(rows) : distinctParts(keys, rows));
    }

    private List<int[]> distinctParts(List<TableColumn> keys, int[] rows) {
        List<int[]> all = List.copyOf(TableColumns.grouped(keys, rows).values());
        List<int[]> own = Lists.filter(
                all, part -> keys.stream().noneMatch(key -> plan.repeatsOthers(key.heading(), key.text(part[0]))));
        return own.isEmpty() ? all : own;
    }

    /** A premium is repeated on each row of its origin, or develops, or is earned row by row and is then added up. */
    public Result<Exposure> exposure(Layout.Rows layout, Reading reading, int[] rows) {
        boolean earned = premiumBasis(layout, reading).taken() == Basis.INCREMENTAL;
        return parts(layout, rows)
                .flatMap(parts -> Result.all(Lists.map(
                        parts,
                        part -> entries(layout, reading, part).flatMap(entries -> byOrigin(entries, reading, earned)))))
                .map(parts -> new Exposure(parts.stream()
                        .flatMap(part -> part.entrySet().stream())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum))));
    }

    /** What was assumed in reading a column of premiums. */
    public List<Assumption> premiumAssumptions(Layout.Rows layout, Reading reading) {
        return bases.assumptions(layout, premiumBasis(layout, reading));
    }

    /** What is said of the claims, by the analyst or by a title, is not said of the premiums. */
    private Decision<Basis> premiumBasis(Layout.Rows layout, Reading reading) {
        Reading asAmounts = reading.withMeasure(Measure.PAID).withBasis(null);
        ColumnBases own = new ColumnBases(plan, bases.answers().withUsualBasis(null));
        return decided.get(
                asAmounts.withTitle("premium").withLayout(wholeColumn(layout)),
                () -> own.decide(
                        layout,
                        Measure.PAID,
                        List.of(),
                        detector -> detector.asPremiums(someBooks(layout, asAmounts))));
    }

    private Result<Map<Origin, Double>> byOrigin(Entries entries, Reading reading, boolean added) {
        DecimalMarks marks = new DecimalMarks(columns.sheet());
        entries.all().forEach(entry -> marks.see(entry.cell(), entry::address));
        LocalDate valuation = reading.valuation();
        int last = valuation == null || !entries.all().get(0).origin().isDated()
                ? Integer.MAX_VALUE
                : Axes.monthAfter(valuation);
        List<Entries.Entry> past = entries.all().stream()
                .filter(entry -> entry.month() - entries.step().months() < last && !NumberText.isMissing(entry.cell()))
                .sorted(Comparator.comparingInt(Entries.Entry::age))
                .toList();
        return marks.decide(reading.decimalMark(), new ArrayList<>())
                .flatMap(mark ->
                        Result.all(Lists.map(past, entry -> DecimalMarks.read(entry.cell(), mark, entry::address))))
                .map(amounts -> IntStream.range(0, past.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                k -> past.get(k).origin(),
                                amounts::get,
                                (earlier, later) -> added ? earlier + later : later)));
    }

    private Result<Entries> entries(Layout.Rows layout, Reading reading, int[] rows) {
        return Result.all(Lists.map(List.of(layout.origin(), layout.development(), layout.amount()), columns::named))
                .flatMap(named -> RowEntries.of(columns, named.get(0), named.get(1), named.get(2), rows, reading));
    }
}
