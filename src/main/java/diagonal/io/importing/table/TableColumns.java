package diagonal.io.importing.table;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Quantity;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns and the rows of data of a table, under its row of headings. */
public final class TableColumns {
    private static final int ROWS_SAMPLED = 3000;

    /** A row of units, of codes or of dashes may stand this far under the headings. */
    private static final int ROWS_OF_UNITS = 2;

    private final Map<String, Boolean> totals = new HashMap<>();
    private final Sheet sheet;
    private final CellRange range;
    private final int[] rows;
    private final int[] sampled;
    private final List<TableColumn> single;
    private final List<TableColumn> all;
    private final Map<List<String>, Map<List<String>, int[]>> groups = new HashMap<>();

    public TableColumns(Sheet sheet, CellRange range) {
        this.sheet = sheet;
        this.range = range;
        String first = sheet.text(range.top(), range.left());
        this.rows = IntStream.rangeClosed(range.top() + 1, Math.min(range.bottom(), sheet.height() - 1))
                .filter(row -> isData(row, first))
                .toArray();
        // Half from the top, where neighbours show what repeats, and half from all the rest.
        int half = ROWS_SAMPLED / 2;
        int stride = Math.max(1, (rows.length - half) / half);
        this.sampled = IntStream.iterate(0, k -> k < rows.length, k -> k + (k < half ? 1 : stride))
                .map(k -> rows[k])
                .toArray();
        this.single = IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(this::column)
                .toList();
        this.all = joined();
    }

    private TableColumns(TableColumns other, TableColumn changed) {
        this.sheet = other.sheet;
        this.range = other.range;
        this.rows = other.rows;
        this.sampled = other.sampled;
        this.single = other.single;
        this.all = Lists.map(other.all, column -> column.heading().equals(changed.heading()) ? changed : column);
    }

    /** The same table, in which the rows of some values of a column are grouped with those of other values. */
    TableColumns countingAs(String heading, Map<String, String> aliases) {
        return aliases.isEmpty()
                ? this
                : new TableColumns(this, named(heading).orElseThrow().countingAs(aliases, sampled));
    }

    /** The same table, with a column of numbered calendar periods turned into ages that count from 1. */
    TableColumns withAges(TableColumn origins, TableColumn periods) {
        IntFunction<@Nullable Object> age = row -> {
            double elapsed = NumberText.either(periods.at(row)) - NumberText.either(origins.at(row));
            return Double.isNaN(elapsed) ? periods.at(row) : Double.valueOf(elapsed + 1);
        };
        return new TableColumns(this, TableColumn.of(periods.heading(), periods.index(), age, sampled));
    }

    /** Not a total, the headings again, their units, or a note. */
    private boolean isData(int row, String firstHeading) {
        if (sheet.at(row, range.left()) instanceof String text && (text.equals(firstHeading) || isTotal(row, text))) {
            return false;
        } else if (row <= range.top() + ROWS_OF_UNITS && isOfUnits(row)) {
            return false;
        }
        int filled = 0;
        for (int column = range.left(); column <= range.right() && filled < 2; column++) {
            filled += sheet.at(row, column) == null ? 0 : 1;
        }
        return filled == 2;
    }

    /** A row of data has a date or a number other than nil. */
    private boolean isOfUnits(int row) {
        return IntStream.rangeClosed(range.left(), range.right())
                .mapToObj(column -> sheet.text(row, column))
                .noneMatch(text -> Math.abs(NumberText.either(text)) > 0
                        || text.equals("0")
                        || PeriodLabel.of(text)
                                .filter(label -> label.month() > 0)
                                .isPresent());
    }

    /** What the rows of units say under a column, such as "EUR 000". */
    public String unitsOf(TableColumn column) {
        return IntStream.rangeClosed(range.top() + 1, range.top() + ROWS_OF_UNITS)
                .filter(this::isOfUnits)
                .mapToObj(column::text)
                .collect(joining(" "));
    }

    /** "Total" with no origin beside it is a total. With one it may be the name of a book, which {@link RepeatedBooks} decides. */
    private boolean isTotal(int row, String first) {
        // Claim numbers and dates, of which there may be millions, end in a digit and have no space.
        boolean worded = !Character.isDigit(first.charAt(first.length() - 1)) || first.indexOf(' ') > 0;
        if (!worded || !totals.computeIfAbsent(first, text -> Vocabulary.says(text, Term.TOTAL))) {
            return false;
        }
        int model = row == range.top() + 1 ? row + 1 : range.top() + 1;
        int[] dated = IntStream.rangeClosed(range.left(), range.right())
                .filter(column -> holdsPeriod(model, column, false))
                .toArray();
        return holdsPeriod(model, range.left(), true)
                || Arrays.stream(dated).anyMatch(column -> !holdsPeriod(row, column, false));
    }

    private boolean holdsPeriod(int row, int column, boolean numbered) {
        return PeriodLabel.of(sheet.at(row, column))
                .filter(label -> numbered || label.form() != PeriodLabel.Form.NUMBER)
                .isPresent();
    }

    private TableColumn column(int index) {
        String written = sheet.text(range.top(), index);
        // Columns are known by their headings, so a repeated heading is numbered.
        long namesakes = IntStream.range(range.left(), index)
                .filter(other -> sheet.text(range.top(), other).equalsIgnoreCase(written))
                .count();
        String heading = namesakes == 0 ? written : written + " (" + (namesakes + 1) + ")";
        TableColumn plain = TableColumn.of(heading, index, row -> sheet.at(row, index), sampled);
        Function<@Nullable Object, Optional<LocalDate>> serial =
                cell -> PeriodLabel.serialDate(NumberText.either(cell));
        boolean serials = Vocabulary.says(heading, Term.DATE, Term.VALUATION, Term.PERIOD)
                && !isOfAmounts(plain.phrase())
                && plain.sample().stream().allMatch(cell -> serial.apply(cell).isPresent());
        return !serials
                ? plain
                : TableColumn.of(
                        heading,
                        index,
                        row -> serial.apply(plain.at(row))
                                .map(Object.class::cast)
                                .orElse(plain.at(row)),
                        sampled);
    }

    private static boolean isOfAmounts(Phrase heading) {
        return heading.basis().isPresent() || (heading.quantity() != Quantity.UNSTATED && !heading.has(Term.DATE));
    }

    /** "Loss year" and "Loss month" are one column of periods. */
    private List<TableColumn> joined() {
        List<TableColumn> columns = new ArrayList<>(single);
        for (TableColumn years : Lists.filter(
                single,
                one -> one.phrase().has(Term.YEAR)
                        && one.isNumeric()
                        && one.numbers().allMatch(year -> year > 1900 && year < 2200))) {
            for (TableColumn parts : single) {
                boolean months = completes(years, parts, Term.MONTH, 12);
                if ((months || completes(years, parts, Term.QUARTER, 4))
                        && columns.contains(years)
                        && columns.remove(parts)) {
                    IntFunction<@Nullable Object> period = row -> years.text(row)
                            + (months ? "-" : "Q")
                            + parts.text(row).replaceFirst("(?i)^[QT]", "");
                    columns.set(
                            columns.indexOf(years),
                            TableColumn.of(years.heading() + " + " + parts.heading(), years.index(), period, sampled));
                }
            }
        }
        return columns;
    }

    private static boolean completes(TableColumn years, TableColumn parts, Term unit, int most) {
        return parts.phrase().has(unit)
                && years.phrase().apartFromTime().equals(parts.phrase().apartFromTime())
                && parts.distinct().stream()
                        .map(cell -> NumberText.either(Cells.textOf(cell).replaceFirst("(?i)^[QT]", "")))
                        .allMatch(part -> part >= 1 && part <= most);
    }

    public Sheet sheet() {
        return sheet;
    }

    public CellRange range() {
        return range;
    }

    public List<TableColumn> all() {
        return all;
    }

    /** The rows from which the columns' samples were taken. */
    int[] sampledRows() {
        return sampled;
    }

    public int[] rows() {
        return rows;
    }

    public Result<TableColumn> named(String heading) {
        String key = Spelling.key(heading.strip());
        Optional<TableColumn> found = Lists.first(
                        all, column -> column.heading().equals(heading))
                .or(() -> Lists.first(
                        Lists.concat(all, single),
                        column -> Spelling.key(column.heading()).equals(key)));
        return found.map(Result::success)
                .orElseGet(() -> Result.failure(ImportNotice.NO_SUCH_COLUMN.with(
                        heading, String.join(", ", Lists.map(all, TableColumn::heading)))));
    }

    public String address(int row, TableColumn column) {
        return sheet.address(row, column.index());
    }

    /** The rows of each combination of values, in order of first appearance. It is kept, so that reading one of many books scans nothing. */
    public synchronized Map<List<String>, int[]> groups(List<TableColumn> keys) {
        return groups.computeIfAbsent(
                Lists.map(keys, TableColumn::heading),
                headings ->
                        grouped(Lists.map(headings, heading -> named(heading).orElseThrow()), rows));
    }

    /** Values that differ only in case, accents or spacing are one, spelt as it first was. */
    public static Map<List<String>, int[]> grouped(List<TableColumn> keys, int[] among) {
        List<UnaryOperator<String>> spellings = Lists.map(keys, TableColumns::firstSpelling);
        Map<List<String>, IntStream.Builder> growing = new LinkedHashMap<>();
        // Millions of rows have few different keys, so a key is respelt only when it is first met.
        Map<Object, IntStream.Builder> asWritten = new HashMap<>();
        for (int row : among) {
            Object written = keys.size() == 1 ? keys.get(0).text(row) : Lists.map(keys, key -> key.text(row));
            asWritten
                    .computeIfAbsent(
                            written,
                            first -> growing.computeIfAbsent(
                                    Lists.tabulate(
                                            keys.size(),
                                            k -> spellings
                                                    .get(k)
                                                    .apply(keys.get(k).text(row))),
                                    values -> IntStream.builder()))
                    .add(row);
        }
        Map<List<String>, int[]> built = new LinkedHashMap<>();
        growing.forEach((values, some) -> built.put(values, some.build().toArray()));
        return built;
    }

    private static UnaryOperator<String> firstSpelling(TableColumn column) {
        Map<String, String> byText = new HashMap<>();
        Map<String, String> byKey = new HashMap<>();
        Function<String, String> first = text -> byKey.computeIfAbsent(
                Spelling.key(column.grouping(text)),
                key -> Normalizer.normalize(column.grouping(text), Normalizer.Form.NFC));
        return text -> byText.computeIfAbsent(text, first);
    }

    /** A value that is typed or remembered may be spelt otherwise than in the table. */
    public Result<int[]> rowsWith(Map<String, String> filter) {
        List<String> wanted = List.copyOf(filter.values());
        return Result.all(Lists.map(filter.keySet(), this::named)).flatMap(keys -> {
            Map<List<String>, int[]> found = groups(keys);
            Predicate<List<String>> alike = values -> IntStream.range(0, wanted.size())
                    .allMatch(k -> Spelling.key(values.get(k))
                            .equals(Spelling.key(keys.get(k).grouping(wanted.get(k)))));
            return Result.of(
                    Optional.ofNullable(found.get(wanted))
                            .or(() -> Lists.first(found.keySet(), alike).map(found::get)),
                    ImportNotice.NO_SUCH_ROWS.with(filter.toString().replaceAll("^.|.$", "")));
        });
    }

    /** The column as the sheet has it, before its numbered periods were turned into ages. */
    public TableColumn asWritten(TableColumn column) {
        return Lists.first(single, other -> other.heading().equals(column.heading()))
                .orElse(column);
    }

    /** Every value of a column, before any are grouped with others. */
    public List<String> valuesAsWritten(TableColumn column) {
        return Arrays.stream(rows).mapToObj(column::text).distinct().toList();
    }

    /** The rows of each value of one column, in order of first appearance. */
    Map<String, int[]> rowsByValue(TableColumn column) {
        Map<String, int[]> byValue = new LinkedHashMap<>();
        groups(List.of(column)).forEach((values, some) -> byValue.put(values.get(0), some));
        return byValue;
    }

    /** How many different combinations of values some columns have. Each column in turn splits the groups that the earlier ones made. */
    int combinations(List<TableColumn> keys) {
        int[] groupOfRow = new int[range().bottom() + 1];
        int count = 1;
        for (TableColumn key : keys) {
            int made = 0;
            int[] splitInto = new int[count];
            for (int[] alike : groups(List.of(key)).values()) {
                int madeBefore = made;
                for (int row : alike) {
                    if (splitInto[groupOfRow[row]] <= madeBefore) {
                        splitInto[groupOfRow[row]] = ++made;
                    }
                    groupOfRow[row] = splitInto[groupOfRow[row]] - 1;
                }
            }
            count = made;
        }
        return count;
    }
}
