package diagonal.io.importing.series;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.RandomPaths;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.text.Side;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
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

    private static final double LARGEST_USUAL = 0.2;

    private RateTables() {}

    /** Rates have no thousands, so any comma among the digits is the decimal mark. */
    static char mark(Sheet sheet) {
        boolean commas = IntStream.range(0, Math.min(50, sheet.height()))
                .boxed()
                .flatMap(row -> IntStream.range(0, sheet.width(row)).mapToObj(column -> sheet.at(row, column)))
                .anyMatch(cell -> cell instanceof String text && text.matches("-?\\d+,\\d+ ?%?"));
        return commas ? ',' : '.';
    }

    /** Every column of rates beside a column of rising maturities, or else every row under a row of them, named by its sheet and its first heading. */
    public static Result<List<DiscountCurve>> curves(Book book) {
        List<DiscountCurve> curves = new ArrayList<>();
        List<Notice> problems = new ArrayList<>(List.of(ImportNotice.NO_RATES.with()));
        for (Sheet sheet : book.sheets()) {
            List<DiscountCurve> down = curves(new Side(sheet, false), problems);
            curves.addAll(down.isEmpty() ? curves(new Side(sheet, true), problems) : down);
        }
        Notice problem = problems.get(Math.min(1, problems.size() - 1));
        return curves.isEmpty()
                ? Result.failure(ImportNotice.AT_PLACE.with(book.name(), problem))
                : Result.success(curves);
    }

    private static List<DiscountCurve> curves(Side side, List<Notice> problems) {
        List<DiscountCurve> curves = new ArrayList<>();
        Cells cells = side.cells();
        char mark = mark(side.sheet());
        Optional<Maturities> found = Maturities.on(side, mark);
        for (int column = found.map(Maturities::column).orElse(side.width()) + 1; column < side.width(); column++) {
            Maturities rows = found.orElseThrow();
            int at = column;
            int count =
                    (int) IntStream.range(rows.top(), rows.top() + rows.years().size())
                            .takeWhile(row -> cells.at(row, at) != null)
                            .count();
            Doubles rates = asRates(
                    Doubles.tabulate(count, k -> NumberText.figure(cells.at(rows.top() + k, at), mark)),
                    rows.years(),
                    cells.text(rows.top() - 1, at),
                    NumberText.isPercentage(cells.at(rows.top(), at)),
                    side.sheet().separator() != 0);
            OptionalInt bad = IntStream.range(0, count)
                    .filter(k -> !(Math.abs(rates.get(k)) < LARGEST_SPOT))
                    .findFirst();
            if (bad.isPresent()) {
                problems.add(unclear(cells, rows.top() + bad.getAsInt(), at));
            } else if (count > 0) {
                curves.add(new DiscountCurve(
                        side.sheet().name() + ": " + heading(side, rows.top(), at),
                        rows.years().slice(0, count),
                        rates,
                        0));
            }
        }
        return curves;
    }

    /** A heading may say that its figures are discount factors, or in percent. Excel holds a cell shown as 2% as 0.02 under the same heading; in a text file, figures so small could be either. */
    private static Doubles asRates(Doubles written, Doubles years, String heading, boolean signed, boolean textFile) {
        if (Vocabulary.says(heading, Term.DISCOUNT_FACTOR)) {
            return Doubles.tabulate(
                    written.size(), k -> years.get(k) == 0 ? 0 : Math.pow(written.get(k), -1 / years.get(k)) - 1);
        }
        if (signed || !Vocabulary.says(heading, Term.PERCENT)) {
            return written;
        }
        return written.stream().anyMatch(rate -> Math.abs(rate) > LARGEST_USUAL)
                ? written.map(rate -> rate / 100)
                : textFile ? Doubles.unknown(written.size()) : written;
    }

    private static Notice unclear(Cells cells, int row, int column) {
        return ImportNotice.RATE_UNIT_UNCLEAR.with(cells.address(row, column), cells.text(row, column));
    }

    private static String heading(Side side, int top, int column) {
        return Lists.first(Lists.tabulate(top, row -> side.cells().text(row, column)), text -> !text.isEmpty())
                .orElse(side.turned() ? String.valueOf(column + 1) : CellRange.columnName(column));
    }

    /** One path a row and one year a column; or the other way round where the rows are labelled with calendar years. Labels are optional. */
    public static Result<RandomPaths> paths(Book book) {
        Sheet sheet = Lists.first(book.sheets(), one -> one.height() > 0).orElseThrow();
        char mark = mark(sheet);
        boolean yearsDown = IntStream.of(sheet.height() - 2, sheet.height() - 1, 1)
                .mapToObj(row -> PeriodLabel.of(sheet.at(row, 0)))
                .allMatch(label -> label.isPresent() && label.orElseThrow().form() == PeriodLabel.Form.YEAR);
        Side side = new Side(sheet, yearsDown);
        Cells cells = side.cells();
        int height = side.height();
        int width = side.width();
        Predicate<@Nullable Object> label = cell -> !(Math.abs(NumberText.figure(cell, mark)) < 1);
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
                rates.add(NumberText.figure(cells.at(row, column), mark));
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
