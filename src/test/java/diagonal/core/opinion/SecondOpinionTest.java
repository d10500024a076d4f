package diagonal.core.opinion;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.csv;
import static diagonal.Fixtures.external;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are those of the model's reference implementation. */
class SecondOpinionTest {
    private record Book(Triangle paid, Triangle incurred, Doubles premium, double outcome) {}

    private static Map<String, Book> books() {
        List<String[]> rows = csv(external("reference/outcomes-1988-1997.csv"));
        Axes axes = Axes.regular(Origin.year(1988), 10, Grain.YEAR, 10);
        Map<String, Book> books = new HashMap<>();
        rows.stream()
                .skip(1)
                .collect(Collectors.groupingBy(row -> row[0] + " " + row[1]))
                .forEach((name, own) -> {
                    IntFunction<Triangle.Amounts> column = k -> (i, j) -> Double.parseDouble(own.get(10 * i + j)[k]);
                    Triangle paid = Triangle.cumulative(axes, column.apply(4));
                    books.put(
                            name,
                            new Book(
                                    paid,
                                    Triangle.cumulative(axes, column.apply(5)),
                                    Doubles.tabulate(10, i -> column.apply(6).at(i, 0)),
                                    Doubles.tabulate(10, i -> column.apply(4).at(i, 9) - paid.latest(i))
                                            .sum()));
                });
        return books;
    }

    @ParameterizedTest
    @CsvSource({
        "comauto 353, both, true, 6031.33, 1410.98, 4009.47, 6765.71, 11098.68",
                "comauto 353, both, false, 6133.34, 1450.61, 4034.35, 6906.23, 11243.30",
        "comauto 353, paid, true, 6083.83, 2500.08, 3352.09, 6944.57, 17564.78",
                "comauto 353, paid, false, 6458.14, 2840.47, 3208.10, 7527.06, 19078.97",
        "comauto 353, incurred, true, 2890.63, 1992.98, -109.82, 3973.12, 9629.17",
                "comauto 353, incurred, false, 2880.97, 2026.36, -135.09, 3984.67, 9790.64",
        "wkcomp 86, both, true, 108694.57, 33372.14, 60873.92, 126064.00, 228546.73"
    })
    void eachKindOfDataHasItsMeanAndRange(
            String name,
            String data,
            boolean withPremium,
            double mean,
            double deviation,
            double low,
            double upper,
            double extreme) {
        Book book = books().get(name);
        Doubles premium = book.premium().map(amount -> withPremium ? amount : 0);
        SecondOpinion opinion = data.equals("both")
                ? SecondOpinion.ofBoth(book.paid(), book.incurred(), premium)
                : data.equals("paid")
                        ? SecondOpinion.ofOne(Measure.PAID, book.paid(), premium)
                        : SecondOpinion.ofOne(Measure.INCURRED, book.incurred(), premium);
        OutcomeLaw law = opinion.law().orElseThrow();
        assertClose(
                Doubles.of(mean, deviation, low, upper, extreme),
                Doubles.of(
                        law.mean(),
                        law.standardDeviation(),
                        law.quantile(0.05),
                        law.quantile(0.75),
                        law.quantile(0.995)),
                0.006);
        assertEquals(0.75, law.probability(upper), 1e-5);
    }

    @Test
    void theWorkingsAndTheWholeFileAgree() {
        Map<String, Book> books = books();
        Function<Book, SecondOpinion> opinion =
                book -> SecondOpinion.ofBoth(book.paid(), book.incurred(), book.premium());
        SecondOpinion one = opinion.apply(books.get("comauto 353"));
        assertClose(
                Doubles.of(1034.13, 836.10, 2368.04),
                Doubles.of(
                        one.views().get(0).noise(),
                        one.views().get(1).noise(),
                        one.reserves().last()),
                0.006);
        assertClose(
                Doubles.of(0.99844, 0.71212),
                Doubles.of(one.closure(), one.views().get(1).weight()),
                6e-6);
        assertEquals(
                20_524_293.23,
                Doubles.of(
                                books.values(),
                                book -> opinion.apply(book).reserves().sum())
                        .sum(),
                0.01);
        assertEquals(
                178,
                books.values().stream()
                        .filter(book ->
                                Math.abs(opinion.apply(book).law().orElseThrow().probability(book.outcome()) - 0.5)
                                        < 0.45)
                        .count());
    }

    /** Factor 2, so p is 1 and ½; the newest origin expects (0.25 × 200 + 120) / (0.25 + ½). */
    @Test
    void twoOriginsByHand() {
        assertClose(
                Doubles.of(0, 170 / 0.75 / 2),
                SecondOpinion.ofOne(Measure.PAID, triangle("100 200 / 120"), Doubles.of(0, 0))
                        .reserves(),
                1e-9);
    }
}
