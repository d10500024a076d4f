package diagonal.io.importing.grid;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.assembly.Entries;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Labels the cells of a rectangular block from what stands around it. */
final class BlockEntries {
    private BlockEntries() {}

    static Result<Entries> of(Sheet sheet, Layout.Block block, Reading reading) {
        CellRange whole = block.range();
        if (whole.top() >= sheet.height() || whole.left() >= sheet.width()) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        int bottom = Math.min(whole.bottom(), sheet.height() - 1);
        CellRange used = new CellRange(whole.top(), whole.left(), bottom, Math.min(whole.right(), sheet.width() - 1));
        if (Math.max(used.height(), used.width()) > 4 * Axes.MOST_PERIODS) {
            return Result.failure(ImportNotice.TOO_MANY_PERIODS.with());
        }
        Surroundings around = Surroundings.of(sheet, new Layout.Block(used, block.originsAcross()));
        int[] filled = around.rows();
        int[] columns = around.columns();
        if (filled.length == 0) {
            return Result.failure(ImportNotice.NO_AMOUNTS.with());
        }
        List<Notice> notices = new ArrayList<>();
        OptionalInt originColumn = around.originColumn(filled);
        int[] rows = originColumn.isEmpty() ? filled : withEmptyOrigins(around, filled, originColumn.getAsInt());
        OptionalInt header = around.headerRow(columns, originColumn);
        List<Entries.Position> positions = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                positions.add(new Entries.Position(i, j, rows[i], columns[j]));
            }
        }
        originColumn.ifPresent(column -> rowsLeftOut(around, column, header.orElse(rows[0] - 2), notices));
        header.ifPresent(row -> columnLeftOut(around, row, originColumn, notices));
        Result<List<Origin>> origins = origins(around, rows, originColumn, reading, notices);
        if (!origins.succeeded()) {
            return origins.propagate();
        }
        Cells cells = around.cells();
        List<Origin> periods = origins.orElseThrow();
        List<String> labels = Stream.concat(
                        header.stream()
                                .boxed()
                                .flatMap(row -> Arrays.stream(columns).mapToObj(column -> cells.text(row, column))),
                        originColumn.stream()
                                .boxed()
                                .flatMap(column -> Arrays.stream(rows).mapToObj(row -> cells.text(row, column))))
                .toList();
        return development(around, columns, header, reading, notices)
                .flatMap(ages -> Entries.of(cells, periods, ages, positions, reading, notices))
                .flatMap(entries -> entries.datedIfPartYear(labels, reading));
    }

    private static Result<List<Origin>> origins(
            Surroundings around, int[] rows, OptionalInt column, Reading reading, List<Notice> notices) {
        Cells cells = around.cells();
        if (column.isEmpty()) {
            if (reading.firstOrigin() == null && reading.valuation() == null) {
                notices.add(ImportNotice.ORIGINS_NUMBERED.with());
            }
            boolean newestFirst = length(around, rows[0]) < length(around, rows[rows.length - 1]);
            return Result.success(Lists.tabulate(rows.length, i -> Origin.year(newestFirst ? rows.length - i : i + 1)));
        }
        List<PeriodLabel> labels = new ArrayList<>();
        for (int row : rows) {
            Optional<PeriodLabel> label = PeriodLabel.at(cells, row, column.getAsInt());
            if (label.isEmpty()) {
                return Result.failure(PeriodLabel.badOrigin(cells, row, column.getAsInt()));
            }
            labels.add(label.orElseThrow());
        }
        return Result.of(PeriodLabel.periods(labels), PeriodLabel.badOrigin(cells, rows[0], column.getAsInt()));
    }

    private static long length(Surroundings around, int row) {
        return IntStream.rangeClosed(around.range().left(), around.range().right())
                .filter(column -> NumberText.isNumber(around.cells().at(row, column)))
                .count();
    }

    private static Result<Entries.Development> development(
            Surroundings around, int[] columns, OptionalInt header, Reading reading, List<Notice> notices) {
        Cells cells = around.cells();
        int row = header.orElse(around.range().top() - 1);
        List<AgeLabel> labels = Arrays.stream(columns)
                .mapToObj(column -> AgeLabel.of(cells.at(row, column)))
                .flatMap(Optional::stream)
                .toList();
        if (header.isEmpty()) {
            // Numbers right above the amounts are ages, and uneven or damaged ones must not be taken for even.
            boolean uneven = 2 * labels.size() > columns.length
                    && columns.length > 2
                    && labels.get(0).number() <= 36
                    && reading.step() == null
                    && PeriodLabel.of(cells.at(row, around.range().left() - 1)).isEmpty();
            int culprit = Arrays.stream(columns)
                    .filter(column -> AgeLabel.of(cells.at(row, column)).isEmpty())
                    .findFirst()
                    .orElse(columns[0]);
            List<AgeLabel> counted = Lists.tabulate(columns.length, j -> new AgeLabel(columns[j] - columns[0] + 1, 0));
            return uneven
                    ? Result.failure(ImportNotice.BAD_AGES.with(cells.address(row, culprit)))
                    : Result.success(new Entries.Development(counted, List.of()));
        }
        Optional<List<PeriodLabel>> dates = around.calendar(row, columns);
        if (dates.isPresent()) {
            return Result.success(new Entries.Development(List.of(), dates.orElseThrow()));
        }
        List<AgeLabel> repaired = AgeLabel.repaired(labels);
        AgeLabel.mistyped(labels).ifPresent(k -> {
            String address = cells.address(row, columns[k]);
            notices.add(ImportNotice.AGE_REPAIRED.with(
                    address, labels.get(k).number(), repaired.get(k).number()));
        });
        return Result.success(new Entries.Development(repaired, List.of()));
    }

    /** A labelled row of amounts that touches the block but is no origin, such as "Prior", is named so that it is not missed. */
    private static void rowsLeftOut(Surroundings around, int originColumn, int header, List<Notice> notices) {
        CellRange range = around.range();
        Cells cells = around.cells();
        IntStream above = IntStream.range(Math.max(header + 1, range.top() - 2), range.top());
        for (int row : IntStream.concat(above, IntStream.of(range.bottom() + 1)).toArray()) {
            String label = cells.text(row, originColumn);
            boolean amounts = IntStream.rangeClosed(range.left(), range.right() + 1)
                    .anyMatch(column -> NumberText.isNumber(cells.at(row, column)));
            boolean fitsBelow = row < range.top() || length(around, row) <= length(around, range.bottom());
            boolean datedAbove = row <= range.bottom()
                    && PeriodLabel.at(cells, row, originColumn).isPresent();
            if (amounts && fitsBelow && !Vocabulary.says(label, Term.SUMMARY) && !datedAbove) {
                notices.add(ImportNotice.ROW_NOT_READ.with(cells.address(row, originColumn), label));
            }
        }
    }

    /** An origin that has its date and no amount is still an origin. */
    private static int[] withEmptyOrigins(Surroundings around, int[] filled, int column) {
        IntFunction<Optional<PeriodLabel.Form>> form = row -> PeriodLabel.at(around.cells(), row, column)
                .map(PeriodLabel::form)
                .filter(own -> own != PeriodLabel.Form.NUMBER);
        return IntStream.rangeClosed(around.range().top(), around.range().bottom())
                .filter(row -> Arrays.binarySearch(filled, row) >= 0
                        || (form.apply(row).isPresent() && form.apply(row).equals(form.apply(filled[0]))))
                .toArray();
    }

    /**
     * Likewise amounts right after the last column, under a later age or under any heading that holds a later year. An origin
     * that has amounts in that column alone is named too.
     */
    private static void columnLeftOut(Surroundings around, int header, OptionalInt originColumn, List<Notice> notices) {
        Cells cells = around.cells();
        CellRange range = around.range();
        int column = range.right() + 1;
        Object heading = cells.at(header, column);
        Optional<PeriodLabel> lastDate =
                PeriodLabel.of(cells.at(header, column - 1)).filter(label -> label.form() != PeriodLabel.Form.NUMBER);
        double lastAge =
                AgeLabel.of(cells.at(header, column - 1)).map(AgeLabel::number).orElse(Double.NaN);
        boolean later = lastDate.map(date -> cells.text(header, column).contains(String.valueOf(date.endMonth() / 12))
                        || PeriodLabel.of(heading)
                                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                                .isPresent())
                .orElseGet(() -> AgeLabel.of(heading)
                        .filter(age -> age.number() > lastAge)
                        .isPresent());
        int[] rows = IntStream.rangeClosed(range.top(), range.bottom())
                .filter(row -> Math.abs(NumberText.either(cells.at(row, column))) > 0)
                .toArray();
        if (later && rows.length > 0) {
            notices.add(ImportNotice.COLUMN_NOT_READ.with(cells.address(header, column), cells.text(header, column)));
            originColumn.ifPresent(labels -> Arrays.stream(rows)
                    .filter(row -> length(around, row) == 0)
                    .forEach(row -> notices.add(
                            ImportNotice.ROW_NOT_READ.with(cells.address(row, labels), cells.text(row, labels)))));
        }
    }
}
