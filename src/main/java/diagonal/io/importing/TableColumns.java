package diagonal.io.importing;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns and the rows of data of a table, under its row of headings. */
final class TableColumns {
    private static final int ROWS_SAMPLED = 3000;
    private static final Pattern DATE = Vocabulary.words(
            "dates?|valuation|evaluation|as (at|of)|(period|year|quarter|month) end|inventaire|arrete");
    private static final Pattern YEAR = Vocabulary.words("year|yr|annee|exercice");
    private static final Pattern MONTH = Vocabulary.words("month|mth|mois");
    private static final Pattern QUARTER = Vocabulary.words("quarter|qtr|trimestre");

    private final Sheet sheet;
    private final CellRange range;
    private final int[] rows;
    private final int[] sampled;
    private final List<TableColumn> single;
    private final List<TableColumn> all;
    private final Map<List<String>, Map<List<String>, int[]>> groups = new HashMap<>();

    TableColumns(Sheet sheet, CellRange range) {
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

    /** Not a total, the headings again, or a note. */
    private boolean isData(int row, String firstHeading) {
        if (sheet.at(row, range.left()) instanceof String text && (text.equals(firstHeading) || isTotal(row, text))) {
            return false;
        }
        int filled = 0;
        for (int column = range.left(); column <= range.right() && filled < 2; column++) {
            filled += sheet.at(row, column) == null ? 0 : 1;
        }
        return filled == 2;
    }

    /** "Total loss" or "TotalEnergies" beside a period may be the name of a book, and {@link RowKinds} says so if it leaves that out. */
    private boolean isTotal(int row, String first) {
        return first.regionMatches(true, 0, "total", 0, 5)
                && (Vocabulary.fold(first).matches("totals?")
                        || PeriodLabel.of(sheet.at(range.top() + 1, range.left()))
                                .isPresent()
                        || IntStream.rangeClosed(range.left() + 1, range.right())
                                .noneMatch(column -> PeriodLabel.of(sheet.at(row, column))
                                        .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                                        .isPresent()));
    }

    private TableColumn column(int index) {
        String heading = sheet.text(range.top(), index);
        TableColumn plain = TableColumn.of(heading, index, row -> sheet.at(row, index), sampled);
        Function<@Nullable Object, Optional<LocalDate>> serial =
                cell -> PeriodLabel.serialDate(NumberText.either(cell));
        boolean serials = Vocabulary.says(DATE, heading)
                && Vocabulary.basisOfColumn(heading).isEmpty()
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

    /** "Loss year" and "Loss month" are one column of periods. */
    private List<TableColumn> joined() {
        boolean transactions = single.stream().anyMatch(TableColumn::hasMidMonthDays);
        List<TableColumn> columns = new ArrayList<>(
                Lists.map(single, column -> transactions ? RowKinds.withReceiptsAsPaid(column, sampled) : column));
        for (TableColumn years : Lists.filter(
                single,
                one -> Vocabulary.says(YEAR, one.heading())
                        && one.isNumeric()
                        && one.numbers().allMatch(year -> year > 1900 && year < 2200))) {
            for (TableColumn parts : single) {
                boolean months = completes(years, parts, MONTH, 12);
                if ((months || completes(years, parts, QUARTER, 4))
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

    private static boolean completes(TableColumn years, TableColumn parts, Pattern word, int most) {
        BiFunction<TableColumn, Pattern, String> subject = (column, unit) ->
                unit.matcher(Vocabulary.fold(column.heading())).replaceAll("#");
        return Vocabulary.says(word, parts.heading())
                && subject.apply(years, YEAR).equals(subject.apply(parts, word))
                && parts.sample().stream()
                        .map(cell -> NumberText.either(Cells.textOf(cell).replaceFirst("(?i)^[QT]", "")))
                        .allMatch(part -> part >= 1 && part <= most);
    }

    Sheet sheet() {
        return sheet;
    }

    CellRange range() {
        return range;
    }

    List<TableColumn> all() {
        return all;
    }

    /** Each as the sheet has it. */
    List<TableColumn> asWritten() {
        return single;
    }

    int[] rows() {
        return rows;
    }

    Result<TableColumn> named(String heading) {
        Optional<TableColumn> found = Lists.first(
                Lists.concat(all, single), column -> column.heading().equalsIgnoreCase(heading.strip()));
        return found.map(Result::success)
                .orElseGet(() -> Result.failure(ImportNotice.NO_SUCH_COLUMN.with(
                        heading, String.join(", ", Lists.map(all, TableColumn::heading)))));
    }

    String address(int row, TableColumn column) {
        return sheet.address(row, column.index());
    }

    /** The rows of each combination of values, in order of first appearance. It is kept, so that reading one of many books scans nothing. */
    synchronized Map<List<String>, int[]> groups(List<TableColumn> keys) {
        return groups.computeIfAbsent(Lists.map(keys, TableColumn::heading), headings -> grouped(keys, rows));
    }

    /** Values that differ in case alone are one, spelt as it first was. */
    static Map<List<String>, int[]> grouped(List<TableColumn> keys, int[] among) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, String> firsts = new HashMap<>();
        UnaryOperator<String> spelt = text -> firsts.computeIfAbsent(text.toLowerCase(Locale.ROOT), lower -> text);
        Map<List<String>, IntStream.Builder> growing = new LinkedHashMap<>();
        for (int row : among) {
            String[] values = new String[keys.size()];
            Arrays.setAll(values, k -> spellings.computeIfAbsent(keys.get(k).text(row), spelt));
            growing.computeIfAbsent(Arrays.asList(values), first -> IntStream.builder())
                    .add(row);
        }
        Map<List<String>, int[]> built = new LinkedHashMap<>();
        growing.forEach((values, some) -> built.put(values, some.build().toArray()));
        return built;
    }

    /** A value that is typed may differ in case from the table's. */
    Result<int[]> rowsWith(Map<String, String> filter) {
        List<String> wanted = List.copyOf(filter.values());
        Predicate<List<String>> alike = values ->
                IntStream.range(0, wanted.size()).allMatch(k -> values.get(k).equalsIgnoreCase(wanted.get(k)));
        return Result.all(Lists.map(filter.keySet(), this::named))
                .map(this::groups)
                .flatMap(found -> Result.of(
                        Optional.ofNullable(found.get(wanted))
                                .or(() -> Lists.first(found.keySet(), alike).map(found::get)),
                        ImportNotice.NO_SUCH_ROWS.with(filter.toString().replaceAll("^.|.$", ""))));
    }
}
