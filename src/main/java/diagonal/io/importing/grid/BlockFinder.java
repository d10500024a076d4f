package diagonal.io.importing.grid;

import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.Captions;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for grids of amounts and for exposures on one sheet: first from their origin labels, then by shape alone. */
public final class BlockFinder {
    private final Sheet sheet;
    private final List<Layout> found = new ArrayList<>();
    private final TakenCells taken = new TakenCells();

    /** Period labels one under the other, on a view in which origins run down. */
    private record Run(boolean across, int column, List<Integer> rows, List<PeriodLabel> labels) {
        int top() {
            return rows.get(0);
        }

        int bottom() {
            return rows.get(rows.size() - 1);
        }

        boolean dated() {
            return labels.get(0).form() != PeriodLabel.Form.NUMBER;
        }

        boolean continuesWith(int row, PeriodLabel label) {
            PeriodLabel last = labels.get(labels.size() - 1);
            boolean inStep = dated()
                    ? Math.abs(label.month() - last.month()) <= 12 * 60 && !labels.contains(label)
                    : label.isNextTo(last) && !labels.contains(label);
            return row - bottom() <= Captions.REACH
                    && label.form() == last.form()
                    && inStep
                    && labels.size() <= 2 * Axes.MOST_PERIODS;
        }
    }

    private BlockFinder(Sheet sheet) {
        this.sheet = sheet;
    }

    /** @param tables ranges that were already read as long tables */
    public static List<Layout> find(Sheet sheet, List<CellRange> tables) {
        BlockFinder finder = new BlockFinder(sheet);
        tables.forEach(finder.taken::take);
        List<Run> runs = finder.runs();
        runs.forEach(finder::blockBeside);
        runs.forEach(finder::exposuresBeside);
        finder.found.addAll(Staircases.find(sheet, finder.taken));
        finder.found.sort(
                Comparator.comparingInt((Layout layout) -> layout.range().top())
                        .thenComparingInt(layout -> layout.range().left()));
        return finder.found;
    }

    private Cells view(Run run) {
        return run.across() ? sheet.transposed() : sheet;
    }

    private static CellRange onSheet(Run run, int left, int right) {
        CellRange range = new CellRange(run.top(), left, run.bottom(), right);
        return run.across() ? range.transposed() : range;
    }

    /** Dated origins, longest first, before numbered ones; down before across, unless the heading says that development runs down. */
    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        Map<Integer, Run> down = new HashMap<>();
        Map<Integer, Run> across = new HashMap<>();
        Cells turned = sheet.transposed();
        for (int row = 0; row < sheet.height(); row++) {
            for (int column = 0; column < sheet.width(row); column++) {
                if (taken.isFree(row, column) && sheet.at(row, column) != null) {
                    Optional<PeriodLabel> label = PeriodLabel.at(sheet, row, column);
                    extend(down, runs, false, column, row, label);
                    boolean twoLetters = sheet.text(row, column).length() == 2;
                    Optional<PeriodLabel> turnedLabel = twoLetters ? PeriodLabel.at(turned, column, row) : label;
                    extend(across, runs, true, row, column, turnedLabel);
                }
            }
        }
        return runs.stream()
                .filter(run -> run.rows().size() >= 2 && PeriodLabel.areClose(run.labels()))
                .sorted(Comparator.comparing((Run run) -> !run.dated())
                        .thenComparingInt(run -> run.dated() ? -run.rows().size() : 0)
                        .thenComparing(this::isHeadedAsDevelopment)
                        .thenComparing(Run::across))
                .toList();
    }

    private static void extend(
            Map<Integer, Run> open,
            List<Run> runs,
            boolean across,
            int line,
            int position,
            Optional<PeriodLabel> label) {
        Run run = open.get(line);
        if (label.isEmpty()) {
            open.remove(line);
            return;
        }
        if (run == null || !run.continuesWith(position, label.orElseThrow())) {
            run = new Run(across, line, new ArrayList<>(), new ArrayList<>());
            open.put(line, run);
        }
        run.rows().add(position);
        run.labels().add(label.orElseThrow());
        if (run.rows().size() == 2) {
            runs.add(run);
        }
    }

    private boolean isHeadedAsDevelopment(Run run) {
        String heading = view(run).text(run.top() - 1, run.column());
        return !run.across()
                && Vocabulary.read(heading).namesDevelopment()
                && !Vocabulary.read(heading).namesOrigin();
    }

    private void blockBeside(Run run) {
        if (!taken.isFree(onSheet(run, run.column(), run.column()))) {
            return;
        }
        Cells cells = view(run);
        for (int header : Surroundings.rowsAbove(cells, run.top(), run.column())) {
            for (int left = run.column() + 1; left <= run.column() + Captions.REACH; left++) {
                int[] columns = labelledColumns(cells, header, left, run);
                Optional<List<PeriodLabel>> dates = columns.length < 2
                        ? Optional.empty()
                        : beside(cells, run, left).calendar(header, columns);
                if (columns.length >= 2 && hasOwnHeadings(cells, header, run, columns)) {
                    return;
                } else if (dates.isPresent() && !followsOrigins(cells, run, columns, dates.orElseThrow())) {
                    return;
                } else if (columns.length >= 2) {
                    int first = dates.isPresent() ? left : firstColumn(run, header, columns);
                    int last = lastColumn(run, header, columns[columns.length - 1]);
                    if (accept(run, first, last, header)) {
                        furtherBlocks(run, header, last);
                        return;
                    }
                }
                Optional<PeriodLabel> label = PeriodLabel.at(cells, run.top(), left);
                if (NumberText.isNumber(cells.at(header, left))
                        || label.equals(Optional.of(run.labels().get(0)))) {
                    break;
                }
            }
        }
        int[] lengths = run.rows().stream()
                .mapToInt(row -> Staircases.numbersFrom(cells, row, run.column() + 1))
                .toArray();
        if (Staircases.isStaircase(lengths) && (!run.across() || run.dated())) {
            int longest = Arrays.stream(lengths).max().orElseThrow();
            accept(run, run.column() + 1, run.column() + longest, -1);
        }
    }

    /** Columns headed "Paid" and "IBNR" are a summary, and do not share the ages of the triangle above. */
    private static boolean hasOwnHeadings(Cells cells, int header, Run run, int[] columns) {
        Predicate<String> word = text -> text.matches("\\p{L}{3}.*")
                && AgeLabel.of(text).isEmpty()
                && PeriodLabel.of(text).isEmpty();
        return run.top() - header > Captions.REACH
                && Arrays.stream(columns)
                                .mapToObj(column -> cells.text(run.top() - 1, column))
                                .filter(word)
                                .distinct()
                                .count()
                        >= 2;
    }

    /** The ages may start again further on, for another block on the same origins. */
    private void furtherBlocks(Run run, int header, int after) {
        Cells cells = view(run);
        for (int left = after + 1;
                left <= after + Captions.REACH
                        && run.dated()
                        && PeriodLabel.at(cells, run.top(), left)
                                .filter(run.labels().get(0)::equals)
                                .isEmpty();
                left++) {
            int[] columns = labelledColumns(cells, header, left, run);
            if (columns.length >= 3
                    && age(cells, header, left) <= 12
                    && accept(run, left, columns[columns.length - 1], header)) {
                furtherBlocks(run, header, columns[columns.length - 1]);
                return;
            }
        }
    }

    private static Surroundings beside(Cells cells, Run run, int column) {
        return new Surroundings(cells, new CellRange(run.top(), column, run.bottom(), column));
    }

    private long numbersIn(Run run, int column) {
        Cells cells = view(run);
        return run.rows().stream()
                .filter(row -> NumberText.isNumber(cells.at(row, column)))
                .count();
    }

    /** Amounts under a damaged heading stay in the block, so that reading names that heading instead of losing them. */
    private int firstColumn(Run run, int header, int[] columns) {
        Cells cells = view(run);
        double gap = age(cells, header, columns[1]) - age(cells, header, columns[0]);
        int left = columns[0];
        while (left - 1 > run.column()
                && gap > 0
                && age(cells, header, columns[0]) > (columns[0] - left + 1) * gap
                && numbersIn(run, left - 1) >= numbersIn(run, left)
                && Vocabulary.read(cells.text(header, left - 1)).exposure().isEmpty()) {
            left--;
        }
        return left;
    }

    /** The staircase goes on for as long as columns shorten; results beside it are as tall as the origins. */
    private int lastColumn(Run run, int header, int labelled) {
        int right = labelled;
        while (numbersIn(run, right + 1) > 0
                && numbersIn(run, right + 1)
                        <= Math.min(numbersIn(run, right), run.rows().size() - 2L)
                && !view(run).text(header, right + 1).matches("\\p{L}{4}.*")
                && NumberText.isNumber(view(run).at(oldestRow(run), right + 1))) {
            right++;
        }
        return right;
    }

    private static int oldestRow(Run run) {
        List<Origin> origins = PeriodLabel.periods(run.labels()).orElseThrow();
        return origins.get(0).compareTo(origins.get(1)) < 0 ? run.top() : run.bottom();
    }

    /** The longest run of headings from a column on that are ages or dates. */
    private static int[] labelledColumns(Cells cells, int header, int left, Run run) {
        List<Integer> columns = new ArrayList<>();
        for (int column = left; columns.size() <= Axes.MOST_PERIODS; column++) {
            int at = column;
            boolean spacer = column > left
                    && cells.at(header, column) == null
                    && run.rows().stream().allMatch(row -> cells.at(row, at) == null);
            if (AgeLabel.of(cells.at(header, column)).isPresent()
                    || (run.dated()
                            && PeriodLabel.at(cells.transposed(), column, header)
                                    .isPresent())) {
                columns.add(column);
            } else if (!spacer || column - columns.get(columns.size() - 1) > 1) {
                break;
            }
        }
        for (int count = columns.size(); count >= 2; count--) {
            int[] tried =
                    columns.stream().limit(count).mapToInt(Integer::intValue).toArray();
            List<@Nullable Object> headings = new ArrayList<>();
            Arrays.stream(tried).forEach(column -> headings.add(cells.at(header, column)));
            if (beside(cells, run, left).calendar(header, tried).isPresent()) {
                return tried;
            } else if (Surroundings.ages(headings).isPresent()) {
                // Later columns under rising but uneven ages are taken in too, so that reading refuses them aloud.
                boolean uneven = count < columns.size()
                        && columns.get(count) == tried[count - 1] + 1
                        && age(cells, header, columns.get(count)) > age(cells, header, tried[count - 1]);
                return uneven ? columns.stream().mapToInt(Integer::intValue).toArray() : tried;
            }
        }
        return new int[0];
    }

    private static double age(Cells cells, int row, int column) {
        return AgeLabel.of(cells.at(row, column)).map(AgeLabel::number).orElse(Double.NaN);
    }

    /** With dates both ways, only one orientation has hardly any amount dated before its origin. */
    private static boolean followsOrigins(Cells cells, Run run, int[] columns, List<PeriodLabel> labels) {
        List<Origin> origins = PeriodLabel.periods(run.labels()).orElseThrow();
        List<Integer> ends = PeriodLabel.periods(labels)
                .map(dates -> Lists.map(dates, Origin::endMonth))
                .orElse(Lists.map(labels, label -> label.month() + 1));
        int balance = 0;
        for (int i = 0; i < origins.size(); i++) {
            for (int j = 0; j < columns.length; j++) {
                if (Math.abs(NumberText.either(cells.at(run.rows().get(i), columns[j]))) > 0) {
                    balance += ends.get(j) > origins.get(i).startMonth() ? 1 : -4;
                }
            }
        }
        return balance > 0;
    }

    private boolean accept(Run run, int left, int right, int header) {
        Cells cells = view(run);
        long numbers = run.rows().stream()
                .filter(row -> IntStream.rangeClosed(left, right)
                        .anyMatch(column -> NumberText.isNumber(cells.at(row, column))))
                .count();
        if (numbers < 2 || !taken.isFree(onSheet(run, left, right))) {
            return false;
        }
        found.add(new Layout.Block(onSheet(run, left, right), run.across()));
        taken.take(onSheet(run, left, right));
        if (header >= 0) {
            CellRange labels = new CellRange(header, left, header, right);
            taken.take(run.across() ? labels.transposed() : labels);
        }
        return true;
    }

    /** Columns headed as premiums or claim counts, right of the labels or of the triangle that they label. */
    private void exposuresBeside(Run run) {
        Cells cells = view(run);
        if (!taken.isFree(onSheet(run, run.column(), run.column()))) {
            return;
        }
        for (int column = run.column() + 1, misses = 0; misses < Captions.REACH; column++) {
            CellRange range = onSheet(run, column, column);
            if (PeriodLabel.at(cells, run.top(), column)
                    .filter(run.labels().get(0)::equals)
                    .isPresent()) {
                return;
            } else if (!taken.isFree(range)) {
                misses = 0;
            } else if (Vocabulary.read(Captions.heading(cells, run.top(), column))
                            .exposure()
                            .isPresent()
                    && 2 * numbersIn(run, column) > run.rows().size()) {
                found.add(new Layout.Vector(range, run.column(), run.across()));
                taken.take(range);
            } else {
                misses++;
            }
        }
        if (run.dated() || !run.across()) {
            taken.take(onSheet(run, run.column(), run.column()));
        }
    }
}
