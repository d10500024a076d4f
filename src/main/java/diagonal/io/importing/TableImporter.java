package diagonal.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.ledger.LedgerReader;
import diagonal.io.importing.longtable.LongTableReader;
import diagonal.io.importing.table.Doubt;
import diagonal.io.importing.table.RowTypes;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.DateOrder;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.study.Study;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a sheet, once it has been decided: the triangles that it offers, and the way to each one's reader. */
public final class TableImporter {
    /** More than a study can hold, since one of them may be picked. */
    private static final int MOST_BOOKS = 5 * Study.MOST_SEGMENTS;

    private final TablePlan plan;
    private final TableColumns columns;
    private final ImportAnswers answers;
    private final LongTableReader longTable;
    private final BookAttributes attributes;
    private final Memo<List<Object>, Result<LedgerReader>> ledgers = new Memo<>();

    /** @param names of the sheet and the file */
    TableImporter(TablePlan plan, ImportAnswers answers, List<String> names) {
        this.plan = plan;
        this.columns = plan.columns();
        this.answers = answers;
        this.longTable = new LongTableReader(
                plan, answers, Lists.concat(Captions.above(columns.sheet(), columns.range()), names));
        this.attributes = new BookAttributes(plan);
    }

    public TablePlan plan() {
        return plan;
    }

    /** One for each book and column of amounts. */
    List<Layout.Rows> layouts() {
        Function<ColumnRole, String> heading =
                role -> plan.column(role).map(TableColumn::heading).orElse("");
        Layout.Transactions ledger = plan.ledger()
                ? new Layout.Transactions(
                        heading.apply(ColumnRole.CLAIM),
                        heading.apply(ColumnRole.REPORTED),
                        heading.apply(ColumnRole.RECOVERIES))
                : null;
        List<String> amounts =
                new ArrayList<>(Lists.map(Lists.concat(plan.amounts(), plan.spare()), TableColumn::heading));
        if (ledger != null
                && !ledger.claim().isEmpty()
                && plan.column(ColumnRole.REPORTED_COUNTS).isEmpty()
                && plan.measureColumn().isEmpty()
                && plan.books().isEmpty()) {
            amounts.add(ledger.claim());
        }
        String periods = heading.apply(ColumnRole.CALENDAR);
        Layout.Rows blank = new Layout.Rows(
                columns.range(),
                heading.apply(ColumnRole.ORIGIN),
                periods.isEmpty() ? heading.apply(ColumnRole.DEVELOPMENT) : periods,
                "",
                Map.of(),
                Lists.map(plan.addedOver(), TableColumn::heading),
                ledger,
                !periods.isEmpty(),
                plan.rowTypes().stream()
                        .collect(Collectors.toMap(types -> types.column().heading(), RowTypes::meanings)));
        return filters(plan.split()).stream()
                .limit(MOST_BOOKS)
                .flatMap(filter ->
                        amounts.stream().map(amount -> blank.withAmount(amount).withFilter(filter)))
                .toList();
    }

    private List<Map<String, String>> filters(List<TableColumn> keys) {
        List<TableColumn> sorted =
                keys.stream().sorted(Comparator.comparing(TableColumn::heading)).toList();
        return Lists.map(
                columns.groups(sorted).keySet(),
                values -> IntStream.range(0, sorted.size())
                        .boxed()
                        .collect(Collectors.toMap(k -> sorted.get(k).heading(), values::get, (one, other) -> one)));
    }

    /** What its amounts are taken for: by the type of its rows, or else by its column. */
    ColumnRole role(Layout.Rows layout) {
        ColumnRole ofColumn = columns.named(layout.amount()).map(plan::roleOf).orElse(ColumnRole.AMOUNT);
        return plan.typeOf(layout)
                .filter(type -> ofColumn != ColumnRole.UNUSED
                        && ofColumn != ColumnRole.PREMIUM
                        && ofColumn.measure().filter(Measure::isCount).isEmpty())
                .map(type -> plan.measureColumn().orElseThrow().meaningOf(type))
                .orElse(ofColumn);
    }

    /** Whether an import takes it unasked. A column of premiums or counts beside typed rows is taken once, with the first type. */
    boolean isWanted(Layout.Rows layout) {
        ColumnRole role = role(layout);
        boolean again = plan.typeOf(layout)
                .filter(type -> role != plan.measureColumn().orElseThrow().meaningOf(type))
                .filter(type -> !type.equals(plan.measureColumn()
                        .orElseThrow()
                        .meanings()
                        .keySet()
                        .iterator()
                        .next()))
                .isPresent();
        return role != ColumnRole.UNUSED && role != ColumnRole.RECOVERIES && !again && !repeatsOthers(layout);
    }

    private boolean repeatsOthers(Layout.Rows layout) {
        return layout.filter().entrySet().stream().anyMatch(key -> plan.repeatsOthers(key.getKey(), key.getValue()));
    }

    /** The columns, the rows and the books that an import leaves out, and the names that it repaired. */
    List<Notice> unused(String file) {
        List<Notice> notices = new ArrayList<>();
        String spare = plan.spare().stream().map(TableColumn::heading).collect(joining(", "));
        if (!spare.isEmpty()) {
            notices.add(ImportNotice.COLUMNS_NOT_USED.with(file, spare));
        }
        for (RowTypes types : plan.rowTypes()) {
            List<String> left =
                    Lists.filter(types.meanings().keySet(), value -> types.meaningOf(value) == ColumnRole.UNUSED);
            if (!left.isEmpty()) {
                notices.add(ImportNotice.ROWS_NOT_USED.with(file, types.column().heading(), new Notice.Names(left)));
            }
        }
        plan.repeated()
                .forEach((heading, values) ->
                        values.forEach(value -> notices.add(ImportNotice.BOOK_REPEATS_OTHERS.with(heading, value))));
        return Lists.concat(notices, plan.remarks());
    }

    /** The names of the books, split as the first of these is, that none of them reads. */
    public List<String> booksBeyond(List<Layout.Rows> taken) {
        Set<String> known =
                taken.stream().map(this::bookName).map(Spelling::key).collect(Collectors.toSet());
        List<TableColumn> keys = Result.all(Lists.map(taken.get(0).filter().keySet(), columns::named))
                .orElse(List.of());
        return filters(keys).stream()
                .map(taken.get(0)::withFilter)
                .filter(other -> !repeatsOthers(other))
                .map(this::bookName)
                .filter(name -> !known.contains(Spelling.key(name)))
                .distinct()
                .toList();
    }

    /** The values that name a book, in the order of their columns; empty for a table of one book. */
    String bookName(Layout.Rows layout) {
        List<String> order = Lists.map(plan.split(), TableColumn::heading);
        Stream<String> values = layout.filter().entrySet().stream()
                .filter(key -> plan.roles().get(key.getKey()) != ColumnRole.TYPE
                        && !key.getValue().isBlank())
                .sorted(Comparator.comparingInt(key -> order.indexOf(key.getKey())))
                .map(Map.Entry::getValue);
        return Stream.concat(values, Stream.ofNullable(plan.books().get(plan.nameOf(layout))))
                .collect(joining(", "));
    }

    /** The order that a sample of the dates shows; empty unless they are written like 03/04/2025. */
    public Optional<Boolean> isMonthFirst(Layout.Rows layout) {
        List<String> dates = Stream.of(layout.origin(), layout.development())
                .flatMap(heading -> columns.named(heading).toOptional().stream())
                .flatMap(column -> Lists.only(String.class, column.sample()).stream())
                .filter(DateOrder::matters)
                .toList();
        return DateOrder.isMonthFirst(dates::stream)
                .toOptional()
                .map(Decision::taken)
                .filter(order -> !dates.isEmpty());
    }

    BookAttributes attributes() {
        return attributes;
    }

    /** What the decisions on the whole table and on this column assumed. */
    private List<Assumption> assumptions(Layout.Rows layout, Reading reading) {
        String amount = Codes.of(ColumnRole.AMOUNT);
        return plan.doubts().stream()
                .filter(doubt -> doubt.affects(layout.amount()))
                .flatMap(doubt -> doubt.notice().detail(Assumption.class).stream())
                // Amounts with no measure of their own took that of the title, which is what the analyst should be
                // told.
                .map(one -> one.subject().equals(layout.amount()) && one.taken().equals(amount)
                        ? named(one, reading.measure())
                        : one)
                .toList();
    }

    private static Assumption named(Assumption assumption, Measure measure) {
        return Assumption.of(
                assumption.question(),
                assumption.subject(),
                ColumnRole.of(measure),
                measure == Measure.INCURRED ? ColumnRole.PAID : ColumnRole.INCURRED);
    }

    Result<ReadTriangle> triangle(Layout.Rows layout, Reading reading) {
        Optional<Notice> obstacle = Lists.first(
                        plan.doubts(), doubt -> doubt.stopsReading() && doubt.affects(layout.amount()))
                .map(Doubt::notice);
        return Result.unless(obstacle, layout)
                .flatMap(attributes::rowsInOneCurrency)
                .flatMap(rows -> (layout.ledger() == null
                                ? longTable.triangle(layout, reading, rows)
                                : ledger(layout, reading).flatMap(ledger -> ledger.triangle(layout, reading, rows)))
                        .map(read -> read.with(read.triangle(), blankKeys(layout, rows))
                                .assuming(assumptions(layout, reading))));
    }

    private Result<LedgerReader> ledger(Layout.Rows layout, Reading reading) {
        List<Object> key = List.of(
                layout.origin(),
                layout.development(),
                requireNonNull(layout.ledger()),
                Optional.ofNullable(reading.monthFirst()),
                Optional.ofNullable(reading.step()));
        return ledgers.get(key, () -> LedgerReader.of(plan, answers, layout, reading));
    }

    private static List<Notice> blankKeys(Layout.Rows layout, int[] rows) {
        return layout.filter().entrySet().stream()
                .filter(key -> key.getValue().isEmpty())
                .map(key -> ImportNotice.ROWS_WITHOUT_KEY.with(
                        key.getKey(), Listing.rows(Arrays.stream(rows).map(row -> row + 1))))
                .toList();
    }

    Result<Exposure> exposure(Layout.Rows layout, Reading reading) {
        if (layout.ledger() != null) {
            return triangle(layout, reading.withMeasure(Measure.PAID).withBasis(Basis.INCREMENTAL))
                    .map(read ->
                            Exposure.of(read.triangle().axes(), read.triangle().latest()));
        }
        return columns.rowsWith(layout.filter()).flatMap(rows -> longTable.exposure(layout, reading, rows));
    }

    List<Assumption> exposureAssumptions(Layout.Rows layout, Reading reading) {
        return Lists.concat(
                assumptions(layout, reading),
                layout.ledger() == null ? longTable.premiumAssumptions(layout, reading) : List.of());
    }
}
