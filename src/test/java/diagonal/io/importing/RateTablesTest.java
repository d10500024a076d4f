package diagonal.io.importing;

import static diagonal.Fixtures.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.RandomPaths;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.RateTables;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateTablesTest {
    private static Book book(String text) {
        return Books.pasted("rates", text).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.01,0.02,0.03\n0.04,0.05,-0.06\n",
                "path;2023;2024;2025\n1;1%;2%;3%\n2;4,0%;5,0%;-6%\n",
                "year,A,B\n2023,0.01,0.04\n2024,0.02,0.05\n2025,0.03,-0.06\n"
            })
    void pathsInAnyLayout(String text) {
        assertEquals(
                new RandomPaths.Imported("rates", List.of(Doubles.of(0.01, 0.02, 0.03), Doubles.of(0.04, 0.05, -0.06))),
                RateTables.paths(book(text)).orElseThrow());
    }

    @Test
    void ratesWrittenInPointsAreRefused() {
        assertEquals(ImportNotice.RATE_UNIT_UNCLEAR, failure(RateTables.paths(book("0.5,0.8,2.1\n0.4,0.9,1.8\n"))));
        assertEquals(
                ImportNotice.RATE_UNIT_UNCLEAR,
                failure(RateTables.curves(book("maturity,rate\n1,0.9\n2,1.4\n3,2.1\n"))));
    }

    @Test
    void smallFiguresUnderAPercentHeadingInATextFileAreRefused() {
        assertEquals(
                ImportNotice.RATE_UNIT_UNCLEAR,
                failure(RateTables.curves(book("maturity,rate (%)\n1,0.05\n2,0.12\n"))));
    }

    @Test
    void maturitiesMayRunAcross() {
        assertEquals(
                List.of(
                        new DiscountCurve("rates: EUR", Doubles.of(0.5, 1, 5), Doubles.of(0.02, 0.021, 0.025), 0),
                        new DiscountCurve("rates: GBP", Doubles.of(0.5, 1, 5), Doubles.of(0.04, 0.041, 0.042), 0)),
                RateTables.curves(book("Spot rates\nCurrency,6M,1Y,5Y\nEUR,0.02,0.021,0.025\nGBP,0.04,0.041,0.042\n"))
                        .orElseThrow());
        assertEquals(
                List.of(DiscountCurve.yearly(Doubles.of(0.02, 0.021, 0.025), 0).withLabel("rates: 2")),
                RateTables.curves(book("1,2,3\n0.02,0.021,0.025\n")).orElseThrow());
    }

    @Test
    void curvesAreFoundUnderTheirParametersAsEiopaPublishesThem() {
        List<DiscountCurve> curves = RateTables.curves(
                        book(
                                ",,,\n,Main menu,Euro,Japan\n,,EUR_31_12,JP_31_12\n,LLP,20,30\n,alpha,0.12,0.1\n,1,0.031,-0.001\n,2,0.032,0.001\n,3,0.033,0.002\n"))
                .orElseThrow();
        assertEquals(
                List.of(
                        DiscountCurve.yearly(Doubles.of(0.031, 0.032, 0.033), 0).withLabel("rates: Euro"),
                        DiscountCurve.yearly(Doubles.of(-0.001, 0.001, 0.002), 0)
                                .withLabel("rates: Japan")),
                curves);
    }

    @Test
    void quarterlySeriesAreReadByLabel() {
        EconomicSeries wages = Vectors.series(
                        book("Trimestre;Salaires\nT4 2020;103,5\nT3 2020;102,5\nT2 2020;101,5\nT1 2020;100,5\n"), null)
                .orElseThrow()
                .get(0);
        assertEquals(List.of("Salaires", 102.0), List.of(wages.name(), wages.level(Origin.year(2020))));
    }
}
