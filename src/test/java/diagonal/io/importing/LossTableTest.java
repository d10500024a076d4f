package diagonal.io.importing;

import static diagonal.Fixtures.ENGLISH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.treaty.Losses;
import diagonal.io.importing.listing.LossTable;
import diagonal.io.sheet.Books;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LossTableTest {
    @TempDir
    Path folder;

    private Result<Losses> read(String text) throws IOException {
        return Books.open(Files.writeString(folder.resolve("losses.csv"), text), "", Progress.IGNORED)
                .flatMap(LossTable::read);
    }

    private String refusal(String text) throws IOException {
        return ENGLISH.name(read(text).problem().orElseThrow());
    }

    @Test
    void frenchListReadsAsAPlainOneAndKeepsItsEmptyYear() throws IOException {
        Losses plain = read("year,amount\n2020,1500.5\n2022,300\n").orElseThrow();
        assertEquals(plain, read("Claim,Year,Paid\n7,2020,1500.5\n8,2022,300\n").orElseThrow());
        assertEquals(Map.of(2020, 1.0, 2021, 1.0, 2022, 1.0), plain.exposures());
        assertEquals(
                plain,
                read("Sinistres graves;;\n;;\nRéférence;Montant;Date de survenance\nA1;1 500,5;17/03/2020\n;;\nA2;300;02/11/2022\n;1 800,5;Total\n")
                        .orElseThrow());
    }

    @Test
    void faultsNameTheirCellOrYear() throws IOException {
        assertTrue(refusal("year,amount\n2020,12\n2021,big\n").contains("B3"));
        assertTrue(refusal("year,amount,exposure\n2020,12,5\n2020,9,6\n").contains("C3"));
        assertTrue(refusal("year,amount,exposure\n2020,12,5\n2022,9,6\n").contains("2021 has no"));
    }
}
