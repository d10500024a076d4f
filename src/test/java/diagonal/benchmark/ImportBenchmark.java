package diagonal.benchmark;

import static diagonal.Fixtures.random;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.io.importing.Imports;
import diagonal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Seconds from a workbook of 40 × 40 triangles, ten to a sheet, to a study, in a 512 MB heap. The first shot is cold. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-Djava.awt.headless=true"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class ImportBenchmark {
    @Param({"20", "200"})
    public int triangles;

    private Path file;

    @Setup
    public void write() throws IOException {
        Workbook workbook = new SXSSFWorkbook();
        int row = 0;
        for (int k = 0; k < triangles; k++) {
            row = Imports.write(
                    k % 10 == 0 ? workbook.createSheet() : workbook.getSheetAt(k / 10),
                    k % 10 == 0 ? 0 : row,
                    "Cumulative paid, book " + k,
                    random(k, 40, 40));
        }
        file = Imports.save(workbook, Files.createTempFile("triangles", ".xlsx"));
    }

    @TearDown
    public void remove() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Object importAll() {
        Study study = Imports.studyOf(file);
        assertEquals(triangles, study.segments().size());
        return study;
    }
}
