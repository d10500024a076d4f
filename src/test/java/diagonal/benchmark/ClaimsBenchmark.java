package diagonal.benchmark;

import static diagonal.Fixtures.ENGLISH;

import diagonal.SimulatedListing;
import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.Listing;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.LargeClaims;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The full fit on about 10,000 noisy claims, and a text file of about a million rows turned into triangles. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class ClaimsBenchmark {
    private Path large;
    private Study study;

    private static Path written(SimulatedListing listing) throws IOException {
        Path file = Files.createTempFile("listing", ".csv");
        file.toFile().deleteOnExit();
        return Files.write(
                file, listing.rows.stream().map(row -> String.join(",", row)).toList());
    }

    private static Listing read(Path file) {
        Book book = Books.open(file, "", Progress.IGNORED).orElseThrow();
        return ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                .orElseThrow();
    }

    @Setup
    public void prepare() throws IOException {
        large = written(new SimulatedListing(2300));
        study = Defaults.study(ENGLISH)
                .withLargeClaims(LargeClaims.NONE.withListing(read(written(new SimulatedListing(120)))));
    }

    @Benchmark
    public Object fit() {
        return new ClaimsValuation(Valuation.of(study), Progress.IGNORED)
                .model()
                .orElseThrow();
    }

    @Benchmark
    public Object triangles() {
        return LargeClaims.segments("Claims", read(large).claims(), Doubles.of(600_000), ENGLISH::compact);
    }
}
