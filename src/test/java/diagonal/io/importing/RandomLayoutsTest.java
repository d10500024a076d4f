package diagonal.io.importing;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Triangle;
import diagonal.io.sheet.Books;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A known book, written in many ways, is read as that book or raises a question. It never becomes another figure. */
class RandomLayoutsTest {
    private Random random = new Random(0);

    @SafeVarargs
    private <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }

    private IntFunction<String> originLabels(int first) {
        return this.<IntFunction<String>>any(
                i -> "" + (first + i),
                i -> "FY" + (first + i) % 100,
                i -> "AY " + (first + i),
                i -> (first + i) + "-01-01",
                i -> "31/12/" + (first + i),
                i -> (first + i) + "/" + (first + i + 1) % 100);
    }

    private IntFunction<String> ageLabels() {
        return this.<IntFunction<String>>any(
                j -> "" + j,
                j -> "" + (j + 1),
                j -> "" + 12 * (j + 1),
                j -> "DY" + (j + 1),
                j -> 12 * (j + 1) + " months",
                j -> j == 0 ? "At end of year" : j + " years later");
    }

    private List<List<String>> block(Triangle book, Basis basis, DoubleFunction<String> number, String title) {
        IntFunction<String> origins = originLabels(book.axes().origin(0).calendarYear());
        IntFunction<String> ages = ageLabels();
        String future = any("", "", "0", "NA");
        List<List<String>> grid = new ArrayList<>(List.of(Lists.prepend("", Lists.tabulate(book.ages(), ages))));
        IntStream.range(0, book.origins())
                .forEach(i -> grid.add(Lists.prepend(
                        origins.apply(i),
                        Lists.tabulate(
                                book.ages(), j -> book.has(i, j) ? number.apply(book.at(i, j, basis)) : future))));
        if (random.nextInt(3) == 0) {
            Collections.reverse(grid.subList(1, grid.size()));
        }
        return Lists.prepend(
                List.of(title),
                random.nextBoolean() ? grid : Lists.tabulate(book.ages() + 1, j -> Lists.map(grid, row -> row.get(j))));
    }

    private List<List<String>> table(Triangle book, Basis basis, DoubleFunction<String> number, String title) {
        int first = book.axes().origin(0).calendarYear();
        IntFunction<String> origins = originLabels(first);
        IntFunction<String> ages = ageLabels();
        int dating = random.nextInt(4);
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < book.origins(); i++) {
            for (int j = 0; book.has(i, j); j++) {
                LocalDate end = LocalDate.of(first + i + j, 12, 31);
                rows.add(List.of(
                        origins.apply(i),
                        List.of(ages.apply(j), "" + end.getYear(), end.toString(), "" + (end.toEpochDay() + 25_569))
                                .get(dating),
                        number.apply(book.at(i, j, basis)),
                        "Motor"));
            }
        }
        return shuffled(
                List.of(
                        any("Accident year", "origin", "Survenance"),
                        dating == 0 ? "Development" : "Valuation date",
                        title.isEmpty() ? "value" : title,
                        "Line"),
                rows);
    }

    /** Each cell is paid in three parts, on claims of its origin and on any days of its year. */
    private List<List<String>> ledger(Triangle book, DoubleFunction<String> number) {
        int first = book.axes().origin(0).calendarYear();
        boolean split = random.nextInt(4) == 0;
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(any("uuuu-MM-dd", "dd/MM/uuuu", "MM/dd/uuuu", "d MMM uuuu"), Locale.US);
        List<List<String>> rows = new ArrayList<>();
        Function<LocalDate, List<String>> cells =
                date -> split ? List.of("" + date.getYear(), "" + date.getMonthValue()) : List.of(date.format(format));
        for (int i = 0; i < book.origins(); i++) {
            for (int j = 0; book.has(i, j); j++) {
                double part = Math.rint(book.increment(i, j) / 3);
                for (int k = 0; k < 3; k++) {
                    LocalDate paid =
                            LocalDate.of(first + i + j, k == 2 ? 12 : 4 + random.nextInt(9), 1 + random.nextInt(28));
                    rows.add(Stream.of(
                                    List.of("C" + i + k),
                                    cells.apply(LocalDate.of(first + i, 1 + k, 13 + i)),
                                    cells.apply(paid),
                                    List.of(number.apply(k == 2 ? book.increment(i, j) - 2 * part : part)))
                            .flatMap(List::stream)
                            .toList());
                }
            }
        }
        List<String> dates = split
                ? List.of("Loss year", "Loss month", "Payment year", "Payment month")
                : any(List.of("Date of loss", "Transaction date"), List.of("Date de survenance", "Date de règlement"));
        return shuffled(
                Stream.of(List.of("Claim No"), dates, List.of(any("Payment", "Amount", "Paid")))
                        .flatMap(List::stream)
                        .toList(),
                rows);
    }

    private List<List<String>> shuffled(List<String> headings, List<List<String>> rows) {
        List<Integer> order = new ArrayList<>(Lists.tabulate(headings.size(), k -> k));
        Collections.shuffle(order, random);
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        return Lists.map(Lists.prepend(headings, rows), row -> Lists.map(order, row::get));
    }

    @Test
    void theBookOrAQuestion() {
        int read = 0;
        for (int seed = 0; seed < 400; seed++) {
            random = new Random(new SplittableRandom(seed).nextLong());
            int size = 5 + random.nextInt(6);
            Triangle book = Fixtures.random(seed, size, size);
            Basis basis = any(Basis.CUMULATIVE, Basis.INCREMENTAL);
            String title = any("", "Paid", Codes.of(basis) + " paid");
            DoubleFunction<String> number = this.<DoubleFunction<String>>any(
                    amount -> "%.0f".formatted(amount),
                    amount -> String.format(Locale.US, "%,.2f", amount),
                    amount -> String.format(Locale.FRANCE, "%,.2f €", amount));
            int layout = random.nextInt(3);
            List<List<String>> rows = layout == 0
                    ? block(book, basis, number, title)
                    : layout == 1 ? table(book, basis, number, title) : ledger(book, number);
            String separator = any(";", "\t");
            String text = rows.stream().map(row -> String.join(separator, row)).collect(joining("\n"));
            String shown = seed + "\n" + text;
            Candidate first = Imports.blocks(Books.pasted("book", text).orElseThrow()).stream()
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(shown));
            assertTrue(first.isPromising(), () -> first.problem() + shown);
            if (first.problem().isEmpty()) {
                read++;
                Triangle found = first.triangle().orElseThrow().triangle();
                assertEquals(Lists.tabulate(size, book::row), Lists.tabulate(found.origins(), found::row), shown);
            }
        }
        assertTrue(read > 360, "Too many questions: " + read);
    }
}
