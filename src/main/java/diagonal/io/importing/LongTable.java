package diagonal.io.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Grain;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.Study;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with one row for each origin and age, and perhaps several lines of business and measures. */
final class LongTable {
    private static final int ROWS_SAMPLED = 3000;

    private final Sheet sheet;
    private final CellRange range;
    private final Map<List<Integer>, Map<List<String>, List<Integer>>> indexes = new HashMap<>();

    LongTable(Sheet sheet, CellRange range) {
        this.sheet = sheet;
        this.range = range;
    }

    /** Runs of three headings or more, each with the rows under it down to the next wide gap. */
    static List<CellRange> candidates(Sheet sheet) {
        List<CellRange> found = new ArrayList<>();
        for (int row = 0; row < sheet.height() - 3; row++) {
            int end = row;
            for (int left = 0; left < sheet.width(row); left++) {
                int right = left - 1;
                while (sheet.at(row, right + 1) instanceof String text
                        && !NumberText.isNumber(text)
                        && PeriodLabel.of(text).isEmpty()) {
                    right++;
                }
                int bottom = right - left >= 2 ? lastRow(sheet, row, left, right) : row;
                if (bottom - row >= 3) {
                    found.add(new CellRange(row, left, bottom, right));
                    end = Math.max(end, bottom);
                }
                left = Math.max(left, right);
            }
            row = end;
        }
        return found;
    }

    private static int lastRow(Sheet sheet, int header, int left, int right) {
        int last = header;
        for (int row = header + 1; row < sheet.height() && row - last <= Surroundings.REACH; row++) {
            for (int column = left; column <= right && last < row; column++) {
                if (NumberText.isNumber(sheet.at(row, column)) || sheet.at(row, column) instanceof LocalDate) {
                    last = row;
                }
            }
            if (last == header && row > header + 1) {
                break;
            }
        }
        return last;
    }

    String heading(int column) {
        return sheet.text(range.top(), column);
    }

    private IntStream columns() {
        return IntStream.rangeClosed(range.left(), range.right());
    }

    OptionalInt column(String heading) {
        return columns()
                .filter(column -> heading(column).equalsIgnoreCase(heading.strip()))
                .findFirst();
    }

    /** The filled cells of the first rows, without totals and repeated headings. */
    private List<Object> sample(int column) {
        return IntStream.rangeClosed(range.top() + 1, Math.min(range.bottom(), range.top() + ROWS_SAMPLED))
                .filter(this::isData)
                .mapToObj(row -> sheet.at(row, column))
                .filter(cell -> !NumberText.isMissing(cell))
                .map(Objects::requireNonNull)
                .toList();
    }

    private boolean isData(int row) {
        Object first = sheet.at(row, range.left());
        boolean foreign = first instanceof String text
                && (text.equals(heading(range.left())) || text.regionMatches(true, 0, "total", 0, 5));
        return !foreign
                && columns().filter(column -> sheet.at(row, column) != null).count() >= 2;
    }

    /** Whether nearly all its cells are labels of one kind, and some repeat. */
    private <T> Optional<List<T>> axis(int column, Function<Object, Optional<T>> parser) {
        List<Object> cells = sample(column);
        List<Object> distinct = cells.stream().distinct().toList();
        List<T> labels = distinct.stream()
                .map(parser)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return labels.size() >= 2 && labels.size() >= distinct.size() - 1 && distinct.size() < cells.size()
                ? Optional.of(labels)
                : Optional.empty();
    }

    private boolean holdsPeriods(int column, boolean dated) {
        return axis(column, PeriodLabel::of)
                .filter(labels ->
                        (labels.get(0).form() != PeriodLabel.Form.NUMBER) == dated && Surroundings.areClose(labels))
                .isPresent();
    }

    private boolean holdsAges(int column) {
        return axis(column, AgeLabel::of)
                .flatMap(labels -> AgeLabel.ages(labels, Grain.YEAR))
                .isPresent();
    }

    /** One layout for each line of business and column of amounts; none if this is no long triangle. */
    List<Layout.Rows> layouts() {
        Comparator<Integer> originFirst = Comparator.comparing(
                        (Integer column) -> !Vocabulary.namesOrigin(heading(column)))
                .thenComparing(column -> Vocabulary.namesDevelopment(heading(column)))
                .thenComparing(column -> !holdsPeriods(column, true));
        Optional<Integer> origin = columns()
                .filter(column -> holdsPeriods(column, true) || holdsPeriods(column, false))
                .boxed()
                .min(originFirst);
        List<Integer> axes = columns()
                .filter(column -> column != origin.orElse(column) && (holdsAges(column) || holdsPeriods(column, true)))
                .boxed()
                .toList();
        Optional<Integer> development =
                axes.stream().min(Comparator.comparing(column -> !Vocabulary.namesDevelopment(heading(column))));
        if (origin.isEmpty()
                || development.isEmpty()
                || AgeLabel.of(heading(development.orElseThrow())).isPresent()) {
            return List.of();
        }
        List<Integer> keys = new ArrayList<>();
        List<Integer> amounts = new ArrayList<>();
        columns()
                .filter(column -> column != origin.orElseThrow() && column != development.orElseThrow())
                .forEach(column -> {
                    List<Object> cells = sample(column);
                    boolean numeric =
                            2 * cells.stream().filter(NumberText::isNumber).count() > cells.size();
                    if (numeric && !Vocabulary.namesCode(heading(column))) {
                        if (!(axes.contains(column) && Vocabulary.namesDevelopment(heading(column)))) {
                            amounts.add(column);
                        }
                    } else if ((!cells.isEmpty() && !axes.contains(column)) || Vocabulary.namesCode(heading(column))) {
                        keys.add(column);
                    }
                });
        // A column of comments is no key: keys are only those needed to tell rows of one origin and age apart.
        List<Integer> cell = List.of(origin.orElseThrow(), development.orElseThrow());
        for (Integer key : List.copyOf(keys)) {
            int with = group(Lists.concat(cell, keys)).size();
            int without = group(Stream.concat(cell.stream(), keys.stream().filter(other -> !other.equals(key)))
                            .toList())
                    .size();
            if (with == without
                    && group(List.of(key)).size() > 1
                    && (keys.size() > 1 || !Vocabulary.namesCode(heading(key)))) {
                keys.remove(key);
            }
        }
        keys.sort(Comparator.comparing(this::heading));
        String origins = heading(origin.orElseThrow());
        String ages = heading(development.orElseThrow());
        return index(keys).keySet().stream()
                .limit(Study.MOST_SEGMENTS + 1)
                .map(values -> byHeading(keys, values))
                .flatMap(filter ->
                        amounts.stream().map(amount -> new Layout.Rows(range, origins, ages, heading(amount), filter)))
                .toList();
    }

    private Map<String, String> byHeading(List<Integer> columns, List<String> values) {
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(k -> heading(columns.get(k)), values::get, (one, other) -> one));
    }

    private Map<List<String>, List<Integer>> group(List<Integer> keys) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = range.top() + 1; row <= Math.min(range.bottom(), sheet.height() - 1); row++) {
            int at = row;
            if (isData(row)) {
                List<String> values = Lists.map(keys, column -> sheet.text(at, column));
                groups.computeIfAbsent(values, first -> new ArrayList<>()).add(row);
            }
        }
        return groups;
    }

    /** Kept, so that reading each of many lines of business does not scan the table again. */
    private synchronized Map<List<String>, List<Integer>> index(List<Integer> keys) {
        return indexes.computeIfAbsent(List.copyOf(keys), this::group);
    }

    Result<Entries> entries(Layout.Rows layout, Reading reading) {
        List<Integer> columns = new ArrayList<>();
        for (String heading : Stream.concat(
                        Stream.of(layout.origin(), layout.development(), layout.amount()),
                        layout.filter().keySet().stream())
                .toList()) {
            if (column(heading).isEmpty()) {
                return Result.failure(ImportNotice.NO_SUCH_COLUMN.with(
                        heading, columns().mapToObj(this::heading).collect(joining(", "))));
            }
            columns.add(column(heading).getAsInt());
        }
        List<Integer> rows = index(columns.subList(3, columns.size()))
                .getOrDefault(List.copyOf(layout.filter().values()), List.of());
        if (rows.isEmpty()) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        boolean dated = PeriodLabel.of(sheet.at(rows.get(0), columns.get(1)))
                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                .isPresent();
        Map<Object, Integer> originLabels = new LinkedHashMap<>();
        Map<Object, Integer> developmentLabels = new LinkedHashMap<>();
        List<Entries.Position> positions = new ArrayList<>();
        for (int row : rows) {
            Object origin = requireNonNullElse(sheet.at(row, columns.get(0)), "");
            Object development = requireNonNullElse(sheet.at(row, columns.get(1)), "");
            if (!originLabels.containsKey(origin) && PeriodLabel.of(origin).isEmpty()) {
                return Result.failure(
                        ImportNotice.BAD_ORIGINS.with(sheet.address(row, columns.get(0)), Cells.textOf(origin)));
            } else if (!developmentLabels.containsKey(development)
                    && (dated ? PeriodLabel.of(development) : AgeLabel.of(development)).isEmpty()) {
                return Result.failure(ImportNotice.BAD_AGES.with(sheet.address(row, columns.get(1))));
            }
            originLabels.putIfAbsent(origin, originLabels.size());
            developmentLabels.putIfAbsent(development, developmentLabels.size());
            positions.add(new Entries.Position(
                    requireNonNull(originLabels.get(origin)),
                    requireNonNull(developmentLabels.get(development)),
                    row,
                    columns.get(2)));
        }
        Entries.Development development = dated
                ? new Entries.Development(List.of(), parsed(developmentLabels, PeriodLabel::of))
                : new Entries.Development(parsed(developmentLabels, AgeLabel::of), List.of());
        List<String> words = Importer.words(sheet, layout);
        Notice unreadable = BlockEntries.badOrigin(sheet, rows.get(0), columns.get(0));
        return Result.of(PeriodLabel.periods(parsed(originLabels, PeriodLabel::of)), unreadable)
                .flatMap(origins ->
                        Entries.of(sheet, origins, development, positions, reading, words, new ArrayList<>()));
    }

    private static <T> List<T> parsed(Map<Object, Integer> labels, Function<Object, Optional<T>> parser) {
        return labels.keySet().stream().map(parser).map(Optional::orElseThrow).toList();
    }
}
