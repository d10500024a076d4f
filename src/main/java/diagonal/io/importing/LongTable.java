package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Memo;
import diagonal.core.Notice;
import diagonal.core.Once;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.sheet.Sheet;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A table whose rows each have an origin and an age or a date, for one book or many. */
final class LongTable {
    private static final int BOOKS_SAMPLED = 25;

    /** More than a study can hold, since one of them may be picked. */
    private static final int MOST_BOOKS = 5 * Study.MOST_SEGMENTS;

    private final TableColumns columns;
    private final ColumnMapping mapping;
    private final Once<Optional<TableRoles>> roles = new Once<>();
    private final Memo<Map<String, String>, Map<String, String>> attributes = new Memo<>();
    private final Memo<List<String>, Boolean> repeats = new Memo<>();
    private final Memo<Reading, Optional<Basis>> bases = new Memo<>();
    private final Memo<List<Object>, Result<Ledger>> ledgers = new Memo<>();

    LongTable(Sheet sheet, CellRange range, ColumnMapping mapping) {
        this.columns = new TableColumns(sheet, range);
        this.mapping = mapping;
    }

    TableColumns columns() {
        return columns;
    }

    Optional<TableRoles> roles() {
        return roles.get(() -> TableRoles.of(columns, mapping));
    }

    /** One for each book and column of amounts; none if this is no table of triangles. */
    List<Layout.Rows> layouts() {
        return roles().map(this::layouts).orElse(List.of());
    }

    private List<Layout.Rows> layouts(TableRoles known) {
        Function<ColumnRole, String> heading =
                role -> known.column(role).map(TableColumn::heading).orElse("");
        Layout.Transactions ledger = known.isLedger()
                ? new Layout.Transactions(
                        heading.apply(ColumnRole.CLAIM),
                        heading.apply(ColumnRole.REPORTED),
                        heading.apply(ColumnRole.RECOVERIES))
                : null;
        List<String> amounts =
                new ArrayList<>(Lists.map(Lists.concat(known.amounts(), known.spare()), TableColumn::heading));
        if (ledger != null
                && !ledger.claim().isEmpty()
                && known.column(ColumnRole.REPORTED_COUNTS).isEmpty()
                && known.split().stream().noneMatch(TableRoles::namesMeasures)) {
            amounts.add(ledger.claim());
        }
        Layout.Rows blank = new Layout.Rows(
                columns.range(),
                heading.apply(ColumnRole.ORIGIN),
                heading.apply(ColumnRole.DEVELOPMENT),
                "",
                Map.of(),
                Lists.map(known.addedOver(), TableColumn::heading),
                ledger);
        return filters(known.split()).stream()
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

    /** What its amounts are taken for; unused for a spare column. */
    ColumnRole role(Layout.Rows layout) {
        return layout.filter().values().stream()
                        .anyMatch(value -> Vocabulary.namesNoBook(value)
                                && Vocabulary.exposure(value).equals(Optional.of(Exposure.Kind.PREMIUM)))
                ? ColumnRole.PREMIUM
                : ofColumn(layout);
    }

    /** Whether an import takes it unasked. */
    boolean isWanted(Layout.Rows layout) {
        return ofColumn(layout) != ColumnRole.UNUSED && !repeatsOthers(layout);
    }

    private boolean repeatsOthers(Layout.Rows layout) {
        return layout.filter().entrySet().stream().anyMatch(key -> repeatsOthers(key.getKey(), key.getValue()));
    }

    private boolean repeatsOthers(String heading, String value) {
        return repeats.get(
                List.of(heading, value),
                () -> columns.named(heading)
                        .map(column -> RowKinds.repeatsOthers(column, value))
                        .orElse(false));
    }

    /** The columns and the books that an import leaves out. */
    List<Notice> unused(String file) {
        List<Notice> notices = new ArrayList<>();
        roles().ifPresent(known -> {
            if (!known.spare().isEmpty()) {
                notices.add(ImportNotice.COLUMNS_NOT_USED.with(
                        file, String.join(", ", Lists.map(known.spare(), TableColumn::heading))));
            }
            for (TableColumn key : Lists.concat(known.split(), known.addedOver())) {
                columns.groups(List.of(key)).keySet().stream()
                        .map(values -> values.get(0))
                        .filter(value -> repeatsOthers(key.heading(), value))
                        .forEach(value -> notices.add(ImportNotice.BOOK_REPEATS_OTHERS.with(key.heading(), value)));
            }
        });
        return notices;
    }

    /** The names of the books, split as the first of these is, that none of them reads. */
    List<String> booksBeyond(List<Layout.Rows> taken) {
        Set<Integer> firstRows = taken.stream()
                .flatMap(layout -> columns.rowsWith(layout.filter()).toOptional().stream())
                .filter(rows -> rows.length > 0)
                .map(rows -> rows[0])
                .collect(Collectors.toSet());
        List<TableColumn> keys = Result.all(Lists.map(taken.get(0).filter().keySet(), columns::named))
                .orElse(List.of());
        return keys.isEmpty()
                ? List.of()
                : filters(keys).stream()
                        .map(taken.get(0)::withFilter)
                        .filter(other -> !repeatsOthers(other)
                                && !firstRows.contains(
                                        columns.rowsWith(other.filter()).orElseThrow()[0]))
                        .map(other -> String.join(", ", names(other)))
                        .toList();
    }

    private ColumnRole ofColumn(Layout.Rows layout) {
        return roles().flatMap(
                        known -> columns.named(layout.amount()).toOptional().map(known::of))
                .orElse(ColumnRole.AMOUNT);
    }

    /** The values that name a book, in the order of their columns. */
    List<String> names(Layout.Rows layout) {
        List<String> order = roles().map(known -> Lists.map(known.split(), TableColumn::heading))
                .orElse(List.of());
        return layout.filter().entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Each name or code that all of a book's rows share. */
    Map<String, String> attributes(Layout.Rows layout) {
        return attributes.get(layout.filter(), () -> {
            Map<String, String> shared = new HashMap<>();
            int[] rows = columns.rowsWith(layout.filter()).orElse(new int[0]);
            for (TableColumn column : rows.length == 0
                    ? List.<TableColumn>of()
                    : roles().map(TableRoles::labels).orElse(List.of())) {
                String value = column.text(rows[0]);
                if (!value.isEmpty()
                        && (layout.filter().containsKey(column.heading())
                                || Arrays.stream(rows)
                                        .allMatch(row -> column.text(row).equalsIgnoreCase(value)))) {
                    shared.put(column.heading(), value);
                }
            }
            return shared;
        });
    }

    Result<ReadTriangle> triangle(Layout.Rows layout, Reading reading, List<String> names) {
        List<String> blank = Lists.filter(
                layout.filter().keySet(), heading -> "".equals(layout.filter().get(heading)));
        return read(layout, reading, names)
                .map(read -> read.with(
                        read.triangle(),
                        Lists.map(
                                blank,
                                heading -> ImportNotice.ROWS_WITHOUT_KEY.with(
                                        heading,
                                        Listing.rows(Arrays.stream(columns.rowsWith(layout.filter())
                                                        .orElseThrow())
                                                .map(row -> row + 1))))));
    }

    private Result<ReadTriangle> read(Layout.Rows layout, Reading reading, List<String> names) {
        return columns.rowsWith(layout.filter()).flatMap(rows -> {
            Optional<Notice> mixed = mixedCurrencies(layout, rows);
            if (mixed.isPresent()) {
                return Result.failure(mixed.orElseThrow());
            }
            if (layout.ledger() != null) {
                List<Object> key = List.of(layout.origin(), layout.development(), layout.ledger());
                return ledgers.get(key, () -> Ledger.of(columns, layout))
                        .flatMap(ledger -> ledger.triangle(layout, reading, rows));
            }
            Reading settled = reading.basis() != null
                    ? reading
                    : reading.withBasis(basis(layout, reading).orElse(null));
            return parts(layout, rows)
                    .flatMap(parts -> Result.all(Lists.map(
                            parts,
                            part -> entries(layout, settled, part)
                                    .flatMap(entries ->
                                            TriangleAssembly.assemble(columns.sheet(), settled, entries, names)))))
                    .flatMap(TriangleSum::of);
        });
    }

    private Result<List<int[]>> parts(Layout.Rows layout, int[] rows) {
        return Result.all(Lists.map(layout.addedOver(), columns::named))
                .map(keys -> keys.isEmpty() ? List.of(rows) : distinctParts(keys, rows));
    }

    private List<int[]> distinctParts(List<TableColumn> keys, int[] rows) {
        List<int[]> all = List.copyOf(TableColumns.grouped(keys, rows).values());
        List<int[]> own = Lists.filter(
                all, part -> keys.stream().noneMatch(key -> repeatsOthers(key.heading(), key.text(part[0]))));
        return own.isEmpty() ? all : own;
    }

    private Optional<Notice> mixedCurrencies(Layout.Rows layout, int[] rows) {
        if (layout.ledger() == null && layout.addedOver().isEmpty()) {
            return Optional.empty();
        }
        return Lists.first(columns.all(), column -> TableRoles.namesCurrency(column.heading()) && !column.isNumeric())
                .filter(column -> !attributes(layout).containsKey(column.heading()))
                .flatMap(column -> {
                    List<String> found = Arrays.stream(rows)
                            .mapToObj(column::text)
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .limit(2)
                            .toList();
                    return found.size() < 2
                            ? Optional.empty()
                            : Optional.of(
                                    ImportNotice.MIXED_CURRENCIES.with(found.get(0), found.get(1), column.heading()));
                });
    }

    /** A column is written one way for all its books, so their shapes are pooled: one odd book is then read as the others are. */
    private double shape(Layout.Rows layout, Reading reading) {
        List<int[]> books = Result.all(Lists.map(
                        Lists.concat(List.copyOf(layout.filter().keySet()), layout.addedOver()), columns::named))
                .map(keys -> List.copyOf(columns.groups(keys).values()))
                .orElse(List.of());
        int stride = Math.max(1, books.size() / BOOKS_SAMPLED);
        Reading asWritten = reading.withBasis(Basis.CUMULATIVE);
        return new Median()
                .evaluate(IntStream.iterate(0, k -> k < books.size(), k -> k + stride)
                        .mapToObj(k -> entries(layout, asWritten, books.get(k)))
                        .flatMap(entries -> entries
                                .flatMap(known ->
                                        TriangleAssembly.assemble(columns.sheet(), asWritten, known, List.of()))
                                .toOptional()
                                .stream())
                        .map(ReadTriangle::triangle)
                        .filter(triangle -> IntStream.range(0, Math.max(1, triangle.origins() / 2))
                                .anyMatch(i -> triangle.row(i).stream().anyMatch(amount -> Math.abs(amount) > 0)))
                        .mapToDouble(DataChecks::finalShareOfPeak)
                        .toArray());
    }

    /** Empty where each triangle is left to speak for itself, as when another column tells what its amounts are. */
    private Optional<Basis> basis(Layout.Rows layout, Reading reading) {
        if (reading.measure().isBalance()
                || layout.filter().values().stream()
                        .anyMatch(value -> Vocabulary.basis(value).isPresent()
                                || Vocabulary.measure(value).isPresent())) {
            return Optional.empty();
        }
        return bases.get(reading.withTitle("").withLayout(layout.withFilter(Map.of())), () -> {
            double share = shape(layout, reading);
            Optional<Basis> worded = Vocabulary.basisOfColumn(layout.amount())
                    .or(() -> Importer.words(columns.sheet(), layout).stream()
                            .map(Vocabulary::basis)
                            .flatMap(Optional::stream)
                            .findFirst());
            boolean many = !layout.filter().isEmpty() || !layout.addedOver().isEmpty();
            return BasisEvidence.ofColumn(reading.measure(), share, worded, siblings(layout, reading), many);
        });
    }

    /** How the headings of the other measures say that they are written. A namesake that says so is there for the contrast. */
    private Optional<Basis> siblings(Layout.Rows layout, Reading reading) {
        List<String> worded = Lists.filter(
                Lists.map(columns.all(), TableColumn::heading),
                heading -> !heading.equals(layout.amount())
                        && Vocabulary.basis(heading).isPresent());
        List<Basis> said = worded.stream()
                .map(Vocabulary::basis)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        boolean namesake = worded.stream()
                .anyMatch(heading -> Vocabulary.measure(heading).orElse(Measure.PAID) == reading.measure());
        return said.size() == 1 && !namesake ? Optional.of(said.get(0)) : Optional.empty();
    }

    /** A premium is repeated on each row of its origin, or develops, or is earned row by row and is then added up. */
    Result<Exposure> exposure(Layout.Rows layout, Reading reading) {
        Reading asPaid = reading.withMeasure(Measure.PAID).withBasis(null);
        if (layout.ledger() != null) {
            return triangle(layout, asPaid.withBasis(Basis.INCREMENTAL), List.of())
                    .map(read ->
                            Exposure.of(read.triangle().axes(), read.triangle().latest()));
        }
        Reading column = asPaid.withTitle("exposure").withLayout(layout.withFilter(Map.of()));
        boolean earned = bases.get(column, () -> BasisEvidence.byShape(shape(layout, asPaid)))
                .or(() -> Vocabulary.basisOfColumn(layout.amount()))
                .equals(Optional.of(Basis.INCREMENTAL));
        return columns.rowsWith(layout.filter())
                .flatMap(rows -> parts(layout, rows))
                .flatMap(parts -> Result.all(Lists.map(
                        parts,
                        part -> entries(layout, asPaid, part).flatMap(entries -> byOrigin(entries, reading, earned)))))
                .map(parts -> new Exposure(parts.stream()
                        .flatMap(part -> part.entrySet().stream())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum))));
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
