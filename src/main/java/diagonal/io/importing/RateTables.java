package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.RandomPaths;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tables of rates, written as fractions or with percent signs. */
public final class RateTables {
    private RateTables() {}

    /** A cell's rate under a decimal mark; NaN for anything else. */
    static double rate(@Nullable Object cell, char mark) {
        return cell instanceof String text && text.endsWith("%")
                ? NumberText.value(text.substring(0, text.length() - 1).strip(), mark) / 100
                : NumberText.value(cell, mark);
    }

    /** Rates have no thousands, so any comma among the digits is the decimal mark. */
    static char mark(Sheet sheet) {
        return IntStream.range(0, Math.min(50, sheet.height()))
                        .anyMatch(row -> IntStream.range(0, sheet.width(row))
                                .anyMatch(column -> sheet.at(row, column) instanceof String text
                                        && text.matches("-?\\d+,\\d+ ?%?")))
                ? ','
                : '.';
    }

    /** One path a row and one year a column; or the other way round where the rows are labelled with calendar years. Labels are optional. */
    public static Result<RandomPaths> paths(Book book) {
        Sheet sheet = book.sheets().stream()
                .filter(one -> one.height() > 0)
                .findFirst()
                .orElseThrow();
        char mark = mark(sheet);
        boolean yearsDown = IntStream.range(sheet.height() - 2, sheet.height())
                        .allMatch(row -> PeriodLabel.of(sheet.at(row, 0))
                                .filter(label -> label.form() == PeriodLabel.Form.YEAR)
                                .isPresent())
                && PeriodLabel.of(sheet.at(1, 0))
                        .filter(label -> label.form() == PeriodLabel.Form.YEAR)
                        .isPresent();
        Cells cells = yearsDown ? sheet.transposed() : sheet;
        int height = yearsDown ? sheet.width() : sheet.height();
        int width = yearsDown ? sheet.height() : sheet.width();
        Predicate<@Nullable Object> label = cell -> !(Math.abs(rate(cell, mark)) < 1);
        int left = label.test(cells.at(height - 1, 0)) && (label.test(cells.at(1, 0)) || label.test(cells.at(2, 0)))
                ? 1
                : 0;
        int top = (int) IntStream.range(0, height)
                .takeWhile(
                        row -> IntStream.range(left + 1, width).allMatch(column -> label.test(cells.at(row, column))))
                .count();
        List<Doubles> paths = new ArrayList<>();
        for (int row = top; row < height; row++) {
            List<Double> rates = new ArrayList<>();
            for (int column = left; column < width && cells.at(row, column) != null; column++) {
                if (label.test(cells.at(row, column))) {
                    return Result.failure(ImportNotice.AT_PLACE.with(
                            book.name(),
                            ImportNotice.RATE_UNIT_UNCLEAR.with(cells.address(row, column), cells.text(row, column))));
                }
                rates.add(rate(cells.at(row, column), mark));
            }
            if (!rates.isEmpty()) {
                paths.add(Doubles.of(rates));
            }
        }
        return paths.size() < 2
                ? Result.failure(ImportNotice.AT_PLACE.with(book.name(), ImportNotice.NO_RATES.with()))
                : Result.success(new RandomPaths.Imported(book.name(), paths));
    }
}
