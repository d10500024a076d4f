package diagonal.io.importing.text;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Assumption;
import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides the decimal mark for a whole block, never cell by cell. */
public final class DecimalMarks {
    private final char separator;
    private @Nullable Example onlyPoint;
    private @Nullable Example onlyComma;
    private @Nullable Example either;

    private record Example(String address, String text) {}

    public DecimalMarks(Sheet sheet) {
        this.separator = sheet.separator();
    }

    /** The mark that the first rows of a range show. */
    public static Result<Character> atTopOf(Sheet sheet, CellRange range) {
        DecimalMarks marks = new DecimalMarks(sheet);
        IntStream.rangeClosed(range.top(), Math.min(range.bottom(), range.top() + Axes.MOST_PERIODS))
                .takeWhile(row -> !marks.isSettled())
                .forEach(row -> IntStream.rangeClosed(range.left(), Math.min(range.right(), sheet.width(row)))
                        .forEach(column -> marks.see(sheet.at(row, column), () -> sheet.address(row, column))));
        return marks.decide(null, new ArrayList<>());
    }

    /** The mark of some columns of a table, from a row down. */
    public static Result<Character> ofColumns(Sheet sheet, int top, int... columns) {
        DecimalMarks marks = new DecimalMarks(sheet);
        IntStream.range(top, sheet.height())
                .forEach(row -> IntStream.of(columns)
                        .forEach(column -> marks.see(sheet.at(row, column), () -> sheet.address(row, column))));
        return marks.decide(null, new ArrayList<>());
    }

    public void see(@Nullable Object cell, Supplier<String> address) {
        if (!(cell instanceof String text) || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
            return;
        }
        double point = NumberText.figure(text, '.');
        double comma = NumberText.figure(text, ',');
        if (Double.isNaN(comma) && !Double.isNaN(point)) {
            onlyPoint = onlyPoint == null ? new Example(address.get(), text) : onlyPoint;
        } else if (Double.isNaN(point) && !Double.isNaN(comma)) {
            onlyComma = onlyComma == null ? new Example(address.get(), text) : onlyComma;
        } else if (!Double.isNaN(point) && point != comma && either == null) {
            either = new Example(address.get(), text);
        }
    }

    public boolean isSettled() {
        return onlyPoint != null || onlyComma != null;
    }

    /** Where every number reads both ways, as 1,234 does, only a comma-separated file tells which is meant. */
    public Result<Character> decide(@Nullable Character stated, List<Notice> notices) {
        if (stated != null) {
            return Result.success(stated);
        } else if (onlyPoint != null && onlyComma != null) {
            return Result.failure(ImportNotice.MIXED_DECIMAL_MARKS.with(
                    onlyPoint.address(), onlyPoint.text(), onlyComma.address(), onlyComma.text()));
        } else if (onlyComma != null) {
            return Result.success(',');
        } else if (onlyPoint == null && either != null) {
            if (separator != ',') {
                return Result.failure(ImportNotice.ASK_DECIMAL_MARK.with(either.address(), either.text()));
            } else if (either.text().contains(",")) {
                notices.add(new Assumption(
                                Assumption.Question.DECIMAL_MARK,
                                either.address(),
                                List.of(either.text()),
                                "point",
                                "comma")
                        .notice());
            }
        }
        return Result.success('.');
    }

    /** The number in a cell, NaN for an empty one, or a failure that names it. */
    public static Result<Double> read(@Nullable Object cell, char mark, Supplier<String> address) {
        double value = NumberText.value(cell, mark);
        if (!Double.isNaN(value) || NumberText.isMissing(cell)) {
            return Result.success(value);
        }
        if (Sheet.ErrorValue.NOT_CALCULATED.equals(cell)) {
            return Result.failure(ImportNotice.NOT_CALCULATED.with(address.get()));
        }
        boolean error = cell instanceof Sheet.ErrorValue || Cells.textOf(cell).startsWith("#");
        return Result.failure(
                (error ? ImportNotice.ERROR_CELL : ImportNotice.NOT_A_NUMBER).with(address.get(), Cells.textOf(cell)));
    }
}
