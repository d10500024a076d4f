package diagonal.cli;

import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.csv;
import static diagonal.Fixtures.data;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.Imports;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.series.RateTables;
import diagonal.io.importing.series.Vectors;
import diagonal.io.rolling.Refresh;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.LinkedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easily misread. Their book's chain ladder is 1,419.42, and its Bornhuetter-Ferguson 1,330.62. */
class FilesTest extends CommandBench {
    private static final String FILES = "src/test/resources/faults/files/";

    private static String line(String text) {
        return text.replace("#", FILES).replace("BF", "--method bornhuetter-ferguson --loss-ratio 0.8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reserve #nil-origin.csv --exposure #premium.csv BF | 1330.62",
                "reserve #paid.csv --exposure #exposure-columns.csv BF | 1330.62",
                "reserve #paid.csv --exposure #origin-last.csv BF | 1330.62",
                "reserve #two-digit-origin.csv | 1419.42",
                "reserve #half-year.csv | 1419.42",
                "reserve #falling-incurred.csv --measure IncurLoss | -1277.78",
                "reserve #loss-ratios.xlsx | 1418.87",
                "reserve #shared-header.csv --range B10:G15 | 1419.42",
                "reserve #mixed-origins.csv --select lob=Motor --incremental | 1419.42",
                "reserve #transactions.csv --incremental --origins-by year --development-by year | 1419.42",
                "reserve #select-code.csv --select GRCODE=11 | 1419.42",
                "reserve #premium-triangle.csv | 1419.42",
                "reserve #serial-dates.csv | 1419.42",
                "reserve #many-styles.xlsx | 18680855.61",
                "reserve #sparse-incurred.csv --as incurred --cumulative --paid #sparse-paid.csv | 0",
                "reserve @company --select entity=UK --select line=Liability --measure paid --valuation 2025-12-31 --development-by year | 35374252.56"
            })
    void reserves(String command, double expected) throws IOException {
        assertEquals(expected, json(line(command)).get("totalReserve").asDouble(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-digit-origin.csv",
                "half-year.csv",
                "loss-ratios.xlsx",
                "serial-dates.csv",
                "transactions.csv",
                "strict.xlsx"
            })
    void aClearFileDrawsNoWarning(String name) throws IOException {
        assertEquals("[]", json(line("reserve #" + name)).get("warnings").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cut.csv | cut short",
                "hidden-sheet.xlsx | is hidden",
                "zero-diagonal.xlsx | all zeros",
                "reported-claims.csv | ultimate less incurred"
            })
    void warnings(String name, String text) throws IOException {
        String all = json(line("reserve #" + name)).get("warnings").toString();
        assertTrue(all.contains(text), all);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reserve #one-bit.xlsx | damaged",
                "import @company --by line | in EUR and in GBP",
                "import @company --by region | region",
                "reserve #select-code.csv --select GRCODE=99 | GRNAME=North"
            })
    void refusals(String command, String text) {
        assertRefused(line(command), 1, text);
    }

    private String write(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"))
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tenor,spot / 1Y,0.02 / 2Y,0.025 / 3Y,0.03 / 4Y,0.035 / 5Y,0.04",
                "months,spot / 12,2% / 24,2.5% / 36,3% / 48,3.5% / 60,4%",
                "year;rate / 2025;0,02 / 2026;0,025 / 2027;0,03 / 2028;0,035 / 2029;0,04",
                "spot / 0.02 / 0.025 / 0.03 / 0.035 / 0.04",
                "years,Spot rate (%) / 1,2 / 2,2.5 / 3,3 / 4,3.5 / 5,4",
                "Term,Discount factor / 1,0.98039216 / 2,0.95181440 / 3,0.91514166 / 4,0.87144223 / 5,0.82192711"
            })
    void curves(String rows) throws IOException {
        assertEquals(
                1380.53,
                json(line("risk-adjustment #paid.csv --runs 100 --discount ") + write("c.csv", rows))
                        .get("presentValue")
                        .asDouble(),
                0.005);
    }

    @Test
    void seriesTakeTheirYearsAndTheirTitle() {
        Function<String, EconomicSeries> read = name -> Vectors.series(Imports.open(Path.of(FILES, name)), null)
                .orElseThrow()
                .get(0);
        assertEquals(
                List.of("Price index", 6, "Indice des salaires"),
                List.of(
                        read.apply("stacked-index.csv").name(),
                        read.apply("stacked-index.csv").levels().size(),
                        read.apply("series-name.csv").name()));
    }

    @Test
    void anEmptyRowOfIncrementsIsAnOrigin() throws IOException {
        String file = write("t.csv", "incremental,1,2,3 / 2020,100,50,10 / 2021,,, / 2022,90,,");
        assertEquals(
                "[\"2020\",\"2021\",\"2022\"]",
                json("reserve " + file).get("origins").toString());
    }

    @Test
    void percentagesAsTextTakeThePremiumsOfAnotherFile() throws IOException {
        String ratios = write("r.csv", "Cumulative paid loss ratio,12,24 / 2020,40%,60% / 2021,50%,");
        assertEquals(
                0.25 * 2000,
                json("reserve " + ratios + " --exposure " + write("p.csv", "year,premium / 2020,1000 / 2021,2000"))
                        .get("totalReserve")
                        .asDouble(),
                1e-9);
    }

    @Test
    void noFlippedBitChangesTheReserve() throws IOException {
        byte[] sound = Files.readAllBytes(Path.of("samples/taylor-ashe.xlsx"));
        Random random = new Random(1);
        for (int k = 0; k < 60; k++) {
            byte[] flipped = sound.clone();
            flipped[random.nextInt(sound.length)] ^= (byte) (1 << random.nextInt(8));
            Books.open(Files.write(folder.resolve("f.xlsx"), flipped), "", Progress.IGNORED)
                    .ifSucceeded(book ->
                            assertEquals(34_358_090, Imports.blocks(book).get(0).total()));
        }
    }

    @Test
    void aCompanyBecomesSixCompleteSegments() throws IOException {
        JsonNode segments = json("import @company --valuation 2025-12-31 --development-by year --save ~/c.diagonal")
                .get("segments");
        assertClose(
                Doubles.of(13_695_620, 147_851_677, 37_593_294, 91_849_823, 67_068_503, 35_374_253),
                Doubles.of(segments.findValues("totalReserve"), JsonNode::asDouble),
                0.5);
        Segment last = opened("c.diagonal").segments().get(5);
        assertEquals(
                List.of("UK, Liability", "GBP", Map.of("entity", "UK", "line", "Liability", "currency", "GBP")),
                List.of(last.name(), last.money().currency(), last.attributes()));
        assertEquals(
                Set.of(
                        Measure.PAID,
                        Measure.CASE_RESERVES,
                        Measure.REPORTED_COUNTS,
                        Measure.CEDED_PAID,
                        Measure.CEDED_CASE_RESERVES),
                last.triangles().keySet());
        double earned = csv(data("company")).stream()
                .filter(row -> List.of(row).subList(0, 4).equals(List.of("UK", "Liability", "GBP", "2020")))
                .mapToDouble(row -> Double.parseDouble(row[8]))
                .sum();
        assertEquals(earned, last.exposure(Exposure.Kind.PREMIUM).current().at(Origin.year(2020)));
    }

    @Test
    void booksAreAddedUpOverTheColumnsThatDoNotSplitThem() throws IOException {
        double paid = csv(data("company")).stream()
                .filter(row -> row[0].equals("UK"))
                .mapToDouble(row -> Double.parseDouble(row[5]))
                .sum();
        json("import @company --by entity --save ~/c.diagonal");
        assertEquals(
                paid,
                opened("c.diagonal")
                        .segments()
                        .get(1)
                        .triangle(Measure.PAID)
                        .orElseThrow()
                        .latest()
                        .sum());
    }

    @Test
    void aLedgerGivesItsCheckValuesAndMeetsItsControlTotal() throws IOException {
        JsonNode json = json("import @ledger --control Payment=3701457.51 --save ~/l.diagonal");
        List<Segment> segments = opened("l.diagonal").segments();
        long claims = Files.readAllLines(data("ledger")).stream()
                .skip(1)
                .map(row -> row.split(";")[0])
                .distinct()
                .count();
        Function<Measure, Doubles> totals = measure -> Doubles.of(
                segments,
                segment -> segment.triangle(measure).orElseThrow().latest().sum());
        assertClose(
                Doubles.of(2_677_589.19, 1_023_868.32, 2_877_928.28, 1_317_611.01, claims),
                totals.apply(Measure.PAID)
                        .concat(totals.apply(Measure.INCURRED))
                        .concat(Doubles.of(totals.apply(Measure.REPORTED_COUNTS).sum())),
                0.005);
        assertClose(
                Doubles.of(284_461.14, 147_212.58),
                Doubles.of(json.get("segments").findValues("totalReserve"), JsonNode::asDouble),
                0.005);
        assertFalse(json.get("warnings").toString().contains("control total"));
        assertTrue(json("import @ledger --control Payment=3701000")
                .get("warnings")
                .toString()
                .contains("control total"));
    }

    @Test
    void balancesStandUntilAClaimsNextRowAndFaultyRowsAreListed() throws IOException {
        String file = write(
                "l.csv",
                "ref,when,on,cash,held / A,03/14/2020,04/20/2020,10,90 / A,03/14/2020,12/05/2020,20,60 / B,07/02/2020,12/23/2021,5,40 / C,02/17/2021,12/19/2021,7,3 / D,05/19/2021,01/15/2020,99,0 / E,soon,06/15/2021,99,0");
        String told = json("import " + file
                        + " --column claim=ref --column origin=when --column date=on --column paid=cash --column case-reserves=held --incremental --save ~/l.diagonal")
                .get("warnings")
                .toString();
        Segment segment = opened("l.diagonal").segments().get(0);
        assertEquals(
                List.of(triangle("30 35 / 7"), triangle("60 100 / 3"), triangle("1 2 / 1")),
                Stream.of(Measure.PAID, Measure.CASE_RESERVES, Measure.REPORTED_COUNTS)
                        .map(measure -> segment.triangle(measure).orElseThrow())
                        .toList());
        assertTrue(told.contains("before their loss: 1 (rows 6)") && told.contains("readable date: 1 (rows 7)"), told);
    }

    @Test
    void theMappingIsRememberedAtTheNextCloseAndLinkedFilesAreReadAgain() throws IOException {
        List<String> rows = Files.readAllLines(data("ledger"));
        List<String> renamed = Lists.prepend("a;b;c;d;e;f;g", rows.subList(1, rows.size()));
        Files.write(folder.resolve("then.csv"), Lists.filter(renamed, row -> !row.split(";")[4].endsWith("2025")));
        Files.write(folder.resolve("now.csv"), renamed);
        json(
                "import ~/then.csv --by b --column claim=a --column origin=c --column reported=d --column date=e --column paid=f --column case-reserves=g --origins-by quarter --save ~/s.diagonal");
        Book curve = Imports.open(Path.of(write("c.csv", "years,spot / 1,0.01 / 2,0.02")));
        DiscountCurve read = RateTables.curves(curve).orElseThrow().get(0);
        Study study = opened("s.diagonal");
        StudyFile.save(
                        folder.resolve("s.diagonal"),
                        LinkedFiles.linking(
                                study.withIfrs17(study.ifrs17().withCurve(read)),
                                curve,
                                LinkedFile.Kind.CURVE,
                                read.label()))
                .orElseThrow();
        write("c.csv", "years,spot / 1,0.03 / 2,0.04");
        json("roll-forward ~/s.diagonal ~/now.csv --save ~/next.diagonal");
        Study next = opened("next.diagonal");
        Segment motor = next.segments().get(0);
        assertEquals(
                List.of(2, Grain.QUARTER, Doubles.of(0.03, 0.04)),
                List.of(
                        next.segments().size(),
                        motor.triangle(Measure.PAID).orElseThrow().axes().originGrain(),
                        next.ifrs17().curve().rates()));
        assertEquals(
                2_877_928.28,
                motor.triangle(Measure.INCURRED).orElseThrow().latest().sum(),
                0.005);
        assertEquals(
                new Refresh(next, List.of(), List.of(), List.of()),
                Refresh.of(next, file -> Books.open(Path.of(file), "", Progress.IGNORED)));
    }

    /** A book that pays 100 and 50 on 2020 and 120 on 2021 has 60 left. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Claim,Loss date,Date,Type,Amount / A,2020-03-14,2020-12-20,Payment,110 / A,2020-03-14,2020-12-21,Recovery,10 / A,2020-03-14,2021-12-20,Payment,50 / B,2021-02-17,2021-12-19,Payment,120 | 60 | recoveries to deduct",
                "Claim #,Policy date,DOL,Check date,Check No,Amount,Line / A,1/2/2019,3/14/2020,12/20/2020,1001,$100.00,Motor / A,1/2/2019,3/14/2020,12/20/2021,1002,$50.00,Motor / B,1/5/2020,2/17/2021,12/19/2021,1003,$120.00,MOTOR | 60 | ",
                "claim,acc_date,period,payment / A,14MAR2020,202012,100 / A,14MAR2020,202112,50 / B,17FEB2021,202112,120 | 60 | ",
                "line,origin,dev,cumulative paid / A,2020,1,100 / A,2020,2,150 / A,2021,1,120 / All lines,2020,1,100 / All lines,2020,2,150 / All lines,2021,1,120 | 60 | already hold",
                "Claim,Loss date,Date,Payment / A,2019-03-14,2020-12-20,100 / B,2020-03-14,2020-12-20,100 / B,2020-03-14,2021-12-20,50 / C,2021-02-17,2021-12-19,0 | 0 | whole history",
                "Year,Earned premium,12,24 / 2020,1000,10%,15% / 2021,2000,6%, | 60 | "
            })
    void otherTables(String rows, double reserve, String warning) throws IOException {
        JsonNode json = json("import " + write("t.csv", rows));
        assertEquals(reserve, json.at("/total/reserve").asDouble(), 1e-9);
        assertTrue(
                warning == null || json.get("warnings").toString().contains(warning), json.get("warnings")::toString);
    }
}
