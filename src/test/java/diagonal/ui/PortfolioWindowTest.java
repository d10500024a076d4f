package diagonal.ui;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.signed;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.TailChoice;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.ShortDiagonals;
import diagonal.core.triangle.Triangle;
import diagonal.study.AmountScale;
import diagonal.study.Money;
import diagonal.study.Preparation;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.TickList;
import diagonal.valuation.Valuation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PortfolioWindowTest extends Bench {
    private static Segment book(String entity, String line, String currency) {
        return segment(triangle("100 150 165 / 200 300 / 100"))
                .withName(entity + ", " + line)
                .withAttributes(Map.of("entity", entity, "line", line))
                .withMoney(new Money(currency, AmountScale.THOUSANDS));
    }

    /** Each reserve is 95. */
    private static final Study COMPANY = study(
                    excess(Doubles.EMPTY),
                    book("France", "Motor", "EUR"),
                    book("France", "Property", "EUR"),
                    book("UK", "Motor", "GBP"))
            .withGrouping(List.of("entity"));

    private String inView() {
        return read(() -> workspace.session().segment().get().name());
    }

    @Test
    void aRateBringsItsSegmentIntoTheTotalAndTheTreeLeadsToIt() {
        start(COMPANY);
        keys(KeyCode.CONTROL, KeyCode.M);
        assertEquals(190, figure("total"));
        fill("#setting-rates", "1.2");
        assertEquals(304, figure("total"));
        assertEquals(
                List.of("304", "190", "95", "95", "114", "114"),
                read(() -> lookup(".node-row").queryAll().stream()
                        .sorted(Comparator.comparingDouble(
                                row -> row.localToScene(0, 0).getY()))
                        .map(row ->
                                ((Label) row.lookup(".node-reserve")).getText().replace(".0", ""))
                        .toList()));
        fill("#tree-search", "uk mot");
        assertEquals("UK, Motor", inView());
        assertEquals(95, figure("reserve"));
    }

    @Test
    void aPastedColumnIsShownFirstSkipsTheSignedAndIsOneUndo() {
        start(signed(COMPANY, 2));
        keys(KeyCode.CONTROL, KeyCode.J);
        int tail = read(this.<SheetGrid>node("#grid-segments")::content)
                .columnHeaders()
                .indexOf("Tail");
        clickOn(cell("segments", 0, tail));
        copy("1.1\n1.1\n1.2");
        keys(KeyCode.CONTROL, KeyCode.V);
        until(() -> lookup("#card-bulk").tryQuery().isPresent());
        assertTrue(card("bulk").toString().contains("France, Property"));
        answer("Apply");
        assertClose(
                Doubles.of(95 + 66, 95, 95 + 132),
                Doubles.of(
                        Valuation.of(shown()).segments(), own -> own.reserve().orElseThrow()),
                1e-9);
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertEquals(COMPANY.segments(), shown().segments());
    }

    @Test
    void whatIsTypedFillsTheSelectedRange() {
        start(COMPANY);
        keys(KeyCode.CONTROL, KeyCode.J);
        int tail = read(this.<SheetGrid>node("#grid-segments")::content)
                .columnHeaders()
                .indexOf("Tail");
        clickOn(cell("segments", 0, tail));
        keys(KeyCode.SHIFT, KeyCode.DOWN);
        type(KeyCode.DIGIT2);
        keys(KeyCode.ENTER);
        until(() -> lookup("#card-bulk").tryQuery().isPresent());
        answer("Apply");

        assertEquals(
                List.of(new TailChoice.Typed(2), new TailChoice.Typed(2), TailChoice.NONE),
                Lists.map(
                        shown().segments(),
                        segment -> segment.choices(Measure.PAID).tail()));
    }

    @Test
    void aShortDiagonalHasItsOwnRowAmongTheDiagonals() {
        Triangle nominal = triangle("100 150 165 / 200 250 / 40");
        Triangle june = ShortDiagonals.datedAt(nominal, nominal.axes().valuationMonth() - 6);
        start(study(excess(Doubles.EMPTY), segment(june).withPreparation(Preparation.NONE.fitting(june))));
        goTo(Pages.FACTORS);
        choose("#grid-rows", "Diagonals");
        GridContent ratios = read(this.<SheetGrid>node("#grid-ratios")::content);

        assertEquals(
                "(1.250)", ratios.at(ratios.rowHeaders().indexOf("to date"), 0).text());
    }

    @Test
    void aClickOnOkDoesNotPassOverARefusedEntry() {
        start(COMPANY);
        keys(KeyCode.CONTROL, KeyCode.M);
        click("#benchmark-new");
        fill(".dialog-pane #data-name", "Market");
        fill("#benchmark-factors", "2; 1.5");
        TextInputControl age = node("#benchmark-first-age");
        interact(() -> {
            age.requestFocus();
            age.setText("soon");
        });

        answer("OK");
        assertEquals(Map.of(), shown().benchmarks());

        answer("OK");
        assertEquals(Set.of("Market"), shown().benchmarks().keySet());
    }

    @Test
    void aDerivedSegmentIsMadeFromTheTickedOnes() {
        start(COMPANY);
        keys(KeyCode.CONTROL, KeyCode.M);
        click("#derived-new");
        TickList<Segment> added = node("#derived-added");
        interact(() -> added.choose(segment -> segment.id() < 3));
        answer("OK");
        assertEquals(Set.of(1, 2), shown().segments().get(3).derivation().added());
        assertEquals(190, figure("reserve"));
    }

    @Test
    void aReasonLeadsToItsEvidenceAndIsAcceptedWithANote() {
        Segment high = segment(random(5, 8, 8))
                .withUltimates(
                        UltimateChoices.DEFAULT.selecting(Origin.year(2023), new Selection.Typed(2e7, false, "")));
        start(study(excess(Doubles.EMPTY), segment(random(5, 8, 8)), high));
        goTo(Pages.OVERVIEW);
        assertEquals(1, figure("review"));
        click("#card-review .table-row-cell");
        answer("Show the evidence");
        assertEquals("Book 2", inView());
        assertEquals("Second opinion", card("opinion").title());
        goTo(Pages.OVERVIEW);
        click("#card-review .table-row-cell");
        answer("Accept…");
        fill(".dialog-pane .text-field", "A known claim");
        assertEquals(0, figure("review"));
    }
}
