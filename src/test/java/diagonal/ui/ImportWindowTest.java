package diagonal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Lists;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The ledger's chain ladder is 56,783 with its expense rows, and 49,387 without. */
class ImportWindowTest extends Bench {
    private static final Path LEDGER = Path.of("src/test/resources/faults/import/reserve-rows-added-to-paid.csv");

    /** Monocle opens a dialog 600 pixels wide whatever it asks for, which leaves no room for the columns. */
    private void openLedger() {
        start(LEDGER);
        interact(() -> lookup(".dialog-pane").query().getScene().getWindow().setWidth(1420));
        settle();
    }

    private String shownIn(String query) {
        ComboBox<Object> box = node(query);
        return read(() -> box.getConverter().toString(box.getValue()));
    }

    @Test
    void theDialogShowsItsReadingAndATypeOfRowCanBeMapped() {
        openLedger();
        assertEquals(
                List.of("Origin", "Type of row", "As found: Incremental"),
                Lists.map(List.of("#column-1", "#column-3", "#term-basis"), this::shownIn));
        assertEquals("As found: 31 Dec 2024", read(this.<TextField>node("#import-valuation")::getPromptText));
        assertTrue(texts("#import-reserve").contains("56,783"));
        assertTrue(texts("#assumed-readings .check-box").contains("Expense payment"));

        choose("#row-type-3-2", "Left out");

        assertTrue(texts("#import-reserve").contains("49,387"));
        assertEquals("4,853", content("result", 0, 0).text());
        answer("Import");
        assertEquals(List.of(), shown().assumedReadings());
        assertEquals(49_387, figure("reserve"));
    }

    @Test
    void aChangeThatLeavesNoTableIsTakenBack() {
        openLedger();

        choose("#column-2", "Not used");

        assertEquals("Age or date", shownIn("#column-2"));
        assertTrue(texts(".field-error").contains("was not made"));
    }

    @Test
    void aReadingIsConfirmedInTheDialog() {
        openLedger();

        click("#assumed-readings .check-box");
        answer("Import");

        assertEquals(List.of(), shown().assumedReadings());
        assertEquals(56_783, figure("reserve"));
    }

    @Test
    void aReadingThatWasNotConfirmedIsAWarningUntilItIs() {
        openLedger();
        answer("Import");
        goTo(Pages.DATA);
        assertTrue(texts(".warnings .hyperlink").contains("Expense payment"));

        click("#data-confirm-readings");
        click("#assumed-readings .check-box");
        answer("OK");

        assertEquals(List.of(), shown().assumedReadings());
        assertFalse(texts(".warnings .hyperlink").contains("Expense payment"));
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertEquals(1, shown().assumedReadings().size());
    }
}
