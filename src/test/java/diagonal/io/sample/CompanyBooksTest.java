package diagonal.io.sample;

import static diagonal.Fixtures.ENGLISH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Preparation;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompanyBooksTest {
    @Test
    void theSampleHoldsWhatImportingItsFileGives() throws IOException {
        LocalDate date = LocalDate.of(2025, 12, 31);
        Book book = Books.pasted("company.csv", Files.readString(Path.of("samples/company.csv")))
                .orElseThrow();
        Importer importer = new Importer(
                book, ImportAnswers.NONE.withBy(List.of("entity", "line")), reading -> reading.withValuation(date));
        Study imported = ImportPlan.apply(Defaults.study(ENGLISH), book, Proposal.of(importer, Progress.IGNORED))
                .orElseThrow();

        assertEquals(
                Lists.map(
                        imported.segments(),
                        segment -> segment.withId(0).withScenario("").withPreparation(Preparation.NONE)),
                CompanyBooks.at(date));
    }
}
