package diagonal.io.importing.text;

import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row that may hold the headings of a list. */
public record HeadingRow(Sheet sheet, int row) {
    /** Titles and notes above a list do not run further down than this. */
    private static final int LOWEST = 50;

    /** Sheet after sheet, from the top. */
    public static Stream<HeadingRow> all(Book book) {
        return book.sheets().stream()
                .flatMap(sheet -> IntStream.range(0, Math.min(LOWEST, sheet.height()))
                        .mapToObj(row -> new HeadingRow(sheet, row)));
    }

    /** The columns whose heading passes a test. */
    public List<Integer> columns(Predicate<String> heading) {
        return IntStream.range(0, sheet.width(row))
                .filter(column -> heading.test(sheet.text(row, column)))
                .boxed()
                .toList();
    }
}
