package diagonal.io.importing;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.AgePattern;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.series.BenchmarkTable;
import diagonal.io.sheet.Books;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkTableTest {
    @TempDir
    Path folder;

    private Result<List<BenchmarkTable>> read(String text) throws IOException {
        return Books.open(Files.writeString(folder.resolve("market.csv"), text), "", Progress.IGNORED)
                .flatMap(BenchmarkTable::read);
    }

    @Test
    void sharesDownAColumnAndFactorsAcrossARowAreRead() throws IOException {
        BenchmarkTable shares =
                read("Age;Motor\n12;40%\n24;80,5%\n36;90%\n").orElseThrow().get(0);
        assertEquals(
                List.of("Motor", AgePattern.Stated.SHARES, Optional.of(Grain.YEAR)),
                List.of(shares.name(), shares.stated(), shares.step()));
        assertClose(Doubles.of(0.4, 0.805, 0.9), shares.figures(), 1e-12);
        BenchmarkTable factors = read("Line,12-24,24-36,36-48\nLiability,2.1,1.3,1.05\n")
                .orElseThrow()
                .get(0);
        assertEquals(
                List.of("Liability", AgePattern.Stated.FACTORS, Doubles.of(2.1, 1.3, 1.05)),
                List.of(factors.name(), factors.stated(), factors.figures()));
    }

    @Test
    void aFileWithNoAgesIsRefused() throws IOException {
        assertEquals(ImportNotice.NO_BENCHMARK, failure(read("a,b\nc,d\n")));
    }
}
