package diagonal.io.importing;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.RandomPaths;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Cells;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.CellRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tables of rates, written as fractions or with percent signs. */
public final class RateTables {
    /** A spot rate of this size is far more likely a figure in percent. */
    private static final double LARGEST_SPOT = 0.6;

    private RateTables() {}

    /** A cell's rate under a decimal mark; NaN for anything else. */
    static double rate(@Nullable Object cell, char mark) {
        return cell instanceof String text && text.endsWith("%")
                ? NumberText.value(text.substring(0, text.length() - 1).strip(), mark) / 100
                : NumberText.value(cell, mark);
    }

    /** Rates have no thousands, so any comma among the digits is the decimal mark. */
    static char mark(Sheet sheet) {
        boolean commas = IntStream.range(0, Math.min(50, sheet.height()))
                .boxed()
                .flatMap(row -> IntStream.range(0, sheet.width(row)).mapToObj(column -> sheet.at(row, column)))
                .anyMatch(cell -> cell instanceof String text && text.matches("-?\\d+,\\d+ ?%?"));
        return commas ? ',' : '.';
    }

    /** Every column of rates beside a column of rising maturities in years, named by its sheet and its topmost heading. */
    public static Result<List<DiscountCurve>> curves(Book book) {
        List<DiscountCurve> curves = new ArrayList<>();
        Notice problem = ImportNotice.NO_RATES.with();
        for (Sheet sheet : book.sheets()) {
            char mark = mark(sheet);
            Optional<CellRange> found = maturities(sheet, mark);
            for (int column = found.map(CellRange::left).orElse(sheet.width()) + 1; column < sheet.width(); column++) {
                CellRange rows = found.orElseThrow();
                int at = column;
                int count = (int) IntStream.rangeClosed(rows.top(), rows.bottom())
                        .takeWhile(row -> sheet.at(row, at) != null)
                        .count();
                Doubles rates = Doubles.tabulate(count, k -> rate(sheet.at(rows.top() + k, at), mark));
                OptionalInt bad = IntStream.range(0, count)
                        .filter(k -> !(Math.abs(rates.get(k)) < LARGEST_SPOT))
                        .findFirst();
                if (bad.isPresent()) {
                    problem = unclear(sheet, rows.top() + bad.getAsInt(), at);
                } else if (count > 0) {
                    Doubles years =
                            Doubles.tabulate(count, k -> NumberText.value(sheet.at(rows.top() + k, rows.left()), mark));
                    curves.add(
                            new DiscountCurve(sheet.name() + ": " + heading(sheet, rows.top(), at), years, rates, 0));
                }
            }
        }
        return curves.isEmpty()
                ? Result.failure(ImportNotice.AT_PLACE.with(book.name(), problem))
                : Result.success(curves);
    }

    private static Notice unclear(Cells cells, int row, int column) {
        return ImportNotice.RATE_UNIT_UNCLEAR.with(cells.address(row, column), cells.text(row, column));
    }

    private static String heading(Sheet sheet, int top, int column) {
        return Lists.first(Lists.tabulate(top, row -> sheet.text(row, column)), text -> !text.isEmpty())
                .orElse(CellRange.columnName(column));
    }

    /** The first run of rising numbers down a column that starts within two years and goes beyond one. */
    private static Optional<CellRange> maturities(Sheet sheet, char mark) {
        for (int column = 0; column < Math.min(sheet.width(), 5); column++) {
            for (int top = 0; top < Math.min(sheet.height(), 50); top++) {
                int bottom = top;
                while (NumberText.value(sheet.at(bottom + 1, column), mark)
                        > NumberText.value(sheet.at(bottom, column), mark)) {
                    bottom++;
                }
                double first = NumberText.value(sheet.at(top, column), mark);
                if (bottom > top && first >= 0 && first <= 2 && NumberText.value(sheet.at(bottom, column), mark) > 1) {
                    return Optional.of(new CellRange(top, column, bottom, column));
                }
            }
        }
        return Optional.empty();
    }

    /** One path a row and one year a column; or the other way round where the rows are labelled with calendar years. Labels are optional. */
    public static Result<RandomPaths> paths(Book book) {
        Sheet sheet = Lists.first(book.sheets(), one -> one.height() > 0).orElseThrow();
        char mark = mark(sheet);
        boolean yearsDown = IntStream.of(sheet.height() - 2, sheet.height() - 1, 1)
                .mapToObj(row -> PeriodLabel.of(sheet.at(row, 0)))
                .allMatch(label -> label.isPresent() && label.orElseThrow().form() == PeriodLabel.Form.YEAR);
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
                    return Result.failure(ImportNotice.AT_PLACE.with(book.name(), unclear(cells, row, column)));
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
