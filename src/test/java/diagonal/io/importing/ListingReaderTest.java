package diagonal.io.importing;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.failure;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Listing;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingReaderTest {
    private static final String PLAIN =
            "claim,accident_year,development_year,paid,reserve\nA,2020,0,10.5,90\nA,2020,1,40.5,70\nB,2021,1,5,20\n";

    @TempDir
    Path folder;

    private Listing read(String text) throws IOException {
        Book book = Books.open(Files.writeString(folder.resolve("listing.csv"), text), "", Progress.IGNORED)
                .orElseThrow();
        return ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)
                .orElseThrow();
    }

    private static List<Doubles> amounts(Listing listing) {
        return listing.claims().stream()
                .flatMap(claim -> Stream.of(claim.paid(), claim.incurred()))
                .toList();
    }

    @Test
    void claimStaysAsLastSeenAndIsNilBeforeItsFirstRow() throws IOException {
        assertEquals(
                List.of(
                        Doubles.of(10.5, 40.5, 40.5),
                        Doubles.of(100.5, 110.5, 110.5),
                        Doubles.of(0, 5),
                        Doubles.of(0, 25)),
                amounts(read(PLAIN)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sinistres graves\n\nN° sinistre;Année de survenance;Développement;Règlements cumulés;Charge\nA;2020;1;40,5;110,5\n;;;;\nA;2020;0;10,5;100,5\nB;2021;1;5;25\nTotal;;;56;236\n",
                "Claim,Accident year,Age,Paid,Reserve\nA,2020,12,10.5,90\nA,2020,24,40.5,70\nB,2021,24,5,20\n",
                "Claim ID,Accident year,Dev year,Cumulative paid,Case reserve\nA,2020,1,10.5,90\nA,2020,2,40.5,70\nB,2021,2,5,20\n",
                "Claim,Accident date,Transaction date,Payment,Reserve\nA,2020-03-05,2020-11-30,10.5,90\nA,2020-03-05,2021-09-01,20,70\nA,2020-03-05,2021-02-01,10,85\nB,2021-12-30,2022-01-04,5,20\n",
                "Claim,Accident date,Date,Amount,Reserve\nA,03/25/2020,04/01/2020,10.5,90\nA,03/25/2020,09/01/2021,20,70\nA,03/25/2020,02/11/2021,10,85\nB,12/30/2021,01/04/2022,5,20\n"
            })
    void otherLayoutsGiveTheSameClaims(String text) throws IOException {
        Listing listing = read(text);
        assertEquals(amounts(read(PLAIN)), amounts(listing));
        assertEquals(List.of(), listing.rejected());
    }

    @Test
    void faultyRowsAreNamedAndTheRestIsKept() throws IOException {
        Listing listing = read(PLAIN + "A,2020,1,99,0\nB,2021,-1,1,1\nB,2021,0,lots,1\nA,2019,2,1,1\n");
        assertEquals(amounts(read(PLAIN)), amounts(listing));
        assertEquals(
                List.of("C5 DUPLICATE", "C6 BEFORE_ACCIDENT", "D7 UNREADABLE", "B8 OTHER_ACCIDENT"),
                listing.rejected().stream()
                        .map(one -> one.cell() + " " + one.fault())
                        .toList());
        assertEquals(
                3,
                read("claim,accident date,date,payment\nA,2020-06-10,2020-07-01,5\nA,2020-06-10,2020-06-09,7\n")
                        .rejected()
                        .get(0)
                        .row());
    }

    @Test
    void datesInBothOrdersAreRefused() {
        Book book = Books.pasted("listing", "claim,accident date,date,payment\nA,25/03/2020,04/26/2020,5\n")
                .orElseThrow();

        assertEquals(
                ImportNotice.MIXED_DATES,
                failure(ListingReader.read(book, ListingLayout.guess(book).orElseThrow(), Progress.IGNORED)));
    }

    @Test
    void mistypedYearDoesNotMoveTheEndOfTheListing() throws IOException {
        String many =
                IntStream.range(0, 20).mapToObj(k -> "C" + k + ",2022,0,1,1\n").collect(joining());
        Listing listing = read(PLAIN + many + "A,2020,22,50,0\n");
        assertEquals(2022, listing.lastYear());
        assertEquals(List.of(new Listing.Rejection(25, "C25", Listing.Fault.STRAGGLER)), listing.rejected());
    }

    @Test
    void statusOfTodayClosesAClaimAtItsLastPaymentAndABlankReserveIsNil() throws IOException {
        String rows =
                "Claim,Accident year,Development,Payment,Reserve,Status\nA,2020,0,1,9,%1$s\nA,2020,1,9,,%1$s\nA,2020,2,0,,%1$s\nB,2022,0,1,5,%2$s\n";
        for (Listing listing : List.of(read(rows.formatted("C", "O")), read(rows.formatted("O", "N")))) {
            assertEquals(
                    List.of(1, Claim.OPEN),
                    listing.claims().stream().map(Claim::flagged).toList());
            assertEquals(Doubles.of(10, 10, 10), listing.claims().get(0).incurred());
        }
    }

    @Test
    void claimOfACedantYearWithNoPremiumIsNamed() throws IOException {
        assertEquals(
                List.of(ClaimsNotice.CEDANT_YEAR_UNKNOWN.with("", 2021, 1, "4")),
                read(PLAIN)
                        .withCedants(List.of(new Listing.CedantYear("", 2020, 1, 0)))
                        .notices());
    }

    @Test
    void trianglesBySizeAddUpToTheListing() throws IOException {
        List<Segment> bands = LargeClaims.segments("L", read(PLAIN).claims(), Doubles.of(100), ENGLISH::compact);
        assertEquals(
                List.of("L < 100", "L ≥ 100"), bands.stream().map(Segment::name).toList());
        assertEquals(
                Doubles.of(0, 1),
                bands.get(0).triangles().get(Measure.REPORTED_COUNTS).current().row(0));
        assertEquals(
                45.5,
                bands.stream()
                        .mapToDouble(band -> band.triangles()
                                .get(Measure.PAID)
                                .current()
                                .latest()
                                .sum())
                        .sum());
    }
}
