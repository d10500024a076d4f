package diagonal.cli;

import static diagonal.Fixtures.ENGLISH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Lists;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.report.Reports;
import diagonal.io.sample.SampleClose;
import diagonal.io.studyfile.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportOptionsTest extends CommandBench {
    @BeforeEach
    void save() {
        StudyFile.save(folder.resolve("close.diagonal"), SampleClose.of(ENGLISH).withRuns(new RunPlan(200, 1)))
                .orElseThrow();
    }

    private List<String> sheets(String name) throws IOException {
        try (XSSFWorkbook workbook = Reports.load(folder.resolve(name))) {
            return Reports.sheetNames(workbook);
        }
    }

    @Test
    void theReportIsFullUnlessADepthIsGiven() throws IOException {
        json("run ~/close.diagonal --xlsx ~/full.xlsx --only Marine");
        json("run ~/close.diagonal --xlsx ~/part.xlsx --report standard --per-segment --csv ~/flat");
        assertTrue(sheets("full.xlsx").containsAll(List.of("Capital", "Marine Diagnostics", "Marine Stress")));
        assertFalse(sheets("full.xlsx").contains("Property Data"));
        assertEquals(
                List.of(true, false),
                Lists.map(List.of("Marine Data", "Capital"), sheets("part - Marine.xlsx")::contains));
        assertEquals(
                1 + 12 + 8 + 5,
                Files.readAllLines(folder.resolve("flat/results.csv")).size());
    }

    @Test
    void wrongCallsAreRefusedBeforeAnythingIsWritten() {
        assertRefused("run ~/close.diagonal --report summary", 2, "need --xlsx");
        assertRefused("run ~/close.diagonal --xlsx ~/a.xlsx --report long", 2, "summary, standard, full");
        assertRefused("run ~/close.diagonal --xlsx ~/a.xlsx --only Motor", 2, "Liability; Property; Marine");
        assertRefused("run ~/close.diagonal --xlsx ~/a.xlsx --csv ~/close.diagonal", 1, "results.csv");
        assertFalse(Files.exists(folder.resolve("a.xlsx")));
    }
}
