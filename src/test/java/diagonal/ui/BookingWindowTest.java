package diagonal.ui;

import static diagonal.Fixtures.excess;
import static diagonal.Fixtures.read;
import static diagonal.Fixtures.segment;
import static diagonal.Fixtures.study;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Table;
import diagonal.io.importing.Imports;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;

class BookingWindowTest extends Bench {
    /** Reserves 0, 30 and 65. */
    private static final Study BOOK = study(excess(Doubles.EMPTY), segment(triangle("100 150 165 / 200 300 / 100")));

    @Test
    void linesAppearAsTheyAreUsedAndReachTheDisclosures() {
        start(BOOK);
        goTo(Pages.BOOKING);
        assertEquals(List.of("Origin", "Selected reserve", "Gross"), ((Table) card("booking")).headings());
        click("#adjustment-new");
        fill(".dialog-pane #adjustment-amount", "25");

        fill(".dialog-pane #adjustment-reason", "Late fire");
        answer("OK");

        fill("#setting-handling-rate", "10");
        fill("#setting-ceded-share", "25");
        assertEquals(List.of(132.0, 30.0, 102.0), List.of(figure("gross"), figure("ceded"), figure("net")));
        click("#page-disclosures");
        assertEquals(102, figure("net"));
        goTo(Pages.BOOKING);
        click("#adjustment-release");
        assertEquals(104.5, figure("gross"));
    }

    @Test
    void aRollToMarchKeepsTheColumnsAndShowsOnEveryPage() throws IOException {
        Path december = Files.writeString(
                folder.resolve("book.csv"),
                "Cumulative paid\norigin,12,24,36,48,60\n2021,100,200,240,250,\n2022,110,230,264,,\n2023,120,240,,,\n2024,130,,,,\n");
        start(Imports.studyOf(december).withRuns(new RunPlan(200, 1)));
        picks.add(
                Files.writeString(
                        folder.resolve("march.csv"),
                        "Cumulative paid\norigin,12,24,36,48,60\n2021,100,200,240,250,250\n2022,110,230,264,267,\n2023,120,240,255,,\n2024,130,170,,,\n2025,12,,,,\n"));
        goTo(Pages.CLOSE);
        click("#close-roll");
        answer("Another date…");
        ComboBox<?> dates = node(".dialog-pane .combo-box");
        interact(() -> dates.getSelectionModel().select(2));
        answer("OK");
        until(() -> texts(".message-text").contains("31 Mar 2025"));
        choose(".dialog-pane #setting-hold", "Factors");
        answer("Roll forward");
        assertEquals(
                UltimateChoices.Hold.FACTORS,
                shown().segments().get(0).ultimates().hold());
        goTo(Pages.FACTORS);
        assertEquals("(1.308)", content("ratios", 14, 0).text());
        for (Pages page : Pages.values()) {
            goTo(page);
            for (ToggleButton step : read(this::tabs)) {
                interact(step::fire);
                settle();
            }
        }
    }
}
