package diagonal.benchmark;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.Fixtures;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.Imports;
import diagonal.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;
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

/** Seconds from a text file to a study, in a 1 GB heap and a fresh JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-Djava.awt.headless=true"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TableBenchmark {
    private static final int LINES = 200;
    private static final int BOOKS = 780;

    /** So many transactions of 200 lines, or a long table of 780 books with thirteen columns. */
    @Param({"500000", "5000000", "books"})
    public String content;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("table", ".csv");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            if (content.equals("books")) {
                books(out);
            } else {
                ledger(out, Integer.parseInt(content));
            }
        }
    }

    private static void ledger(PrintWriter out, int rows) {
        Random random = new Random(1);
        LocalDate start = LocalDate.of(2016, 1, 1);
        out.println("Claim No,Line,Date of loss,Date reported,Transaction date,Payment,Reserve movement");
        for (int claim = 0; claim < rows / 4; claim++) {
            int day = random.nextInt(3653);
            String head = "C" + claim + ",Line " + claim % LINES + "," + start.plusDays(day) + "," + start.plusDays(day)
                    + ",";
            for (int k = 0; k < 4; k++) {
                day = Math.min(3652, day + random.nextInt(300));
                out.println(head + start.plusDays(day) + "," + random.nextInt(500_000) / 100.0 + ","
                        + (random.nextInt(500_000) - 200_000) / 100.0);
            }
        }
    }

    private static void books(PrintWriter out) {
        out.println(
                "GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss,CumPaidLoss,BulkLoss,EarnedPremDIR,EarnedPremCeded,EarnedPremNet,Single,PostedReserve97");
        for (int book = 0; book < BOOKS; book++) {
            Triangle paid = Fixtures.random(book, 10, 10);
            for (int i = 0; i < 10; i++) {
                for (int j = 0; paid.has(i, j); j++) {
                    long amount = (long) paid.at(i, j);
                    out.println(Stream.of(
                                    book + 1,
                                    "Insurer " + book + " Group",
                                    1988 + i,
                                    1988 + i + j,
                                    j + 1,
                                    amount + 900_000 / (j + 1),
                                    amount,
                                    50_000 / (j + 1),
                                    9_000_000,
                                    1_000_000,
                                    8_000_000,
                                    book % 2,
                                    70_000)
                            .map(String::valueOf)
                            .collect(joining(",")));
                }
            }
        }
    }

    @TearDown
    public void remove() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Object importAll() {
        Study study = Imports.studyOf(file);
        assertEquals(content.equals("books") ? BOOKS : LINES, study.segments().size());
        return study;
    }
}
