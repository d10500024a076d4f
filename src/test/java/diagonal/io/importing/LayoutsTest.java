package diagonal.io.importing;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static diagonal.Fixtures.external;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.liability;
import static diagonal.Fixtures.random;
import static diagonal.Fixtures.triangle;
import static diagonal.Fixtures.value;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.Fixtures;
import diagonal.core.Doubles;
import diagonal.core.development.Development;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.DataChecks;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.triangle.TriangleNotice;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.sample.Examples;
import diagonal.io.sheet.Book;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.Assumption;
import diagonal.valuation.Valuation;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final String CLEAN = Imports.text(triangle(B));

    private static Path messy(String name) {
        return Path.of("src/test/resources/messy", name + ".csv");
    }

    @ParameterizedTest
    @CsvSource({
        "titles-and-totals, 2020, 12", "no-labels, 1, 12", "origins-across, 2020, 12", "calendar-columns, 2020, 12",
                "calendar-down, 2020, 12",
        "newest-first, 2020, 12", "french, 2020, 12", "future-zeros, 2020, 12", "solvency-template, 1, 12",
                "ages-sorted-as-text, 2014, 84",
        "quarters-beside-years, 2023Q4, 3"
    })
    void everyLayoutGivesTheSameTriangle(String name, String firstOrigin, int firstAge) {
        List<Candidate> blocks = Imports.blocks(Imports.open(messy(name)));
        assertEquals(1, blocks.size());
        Triangle read = blocks.get(0).triangle().orElseThrow().triangle();
        assertEquals(
                List.of(firstOrigin, firstAge),
                List.of(read.axes().origin(0).label(), read.axes().firstAge().months()));
        assertEquals(Triangle.cumulative(read.axes(), triangle(B)::at), read);
        assertEquals(
                245.432465, Development.plain(read).orElseThrow().reserves().sum(), 5e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "stacked-by-key"})
    void eachLineOfBusinessBecomesASegment(String name) {
        Study study = Imports.studyOf(messy(name));
        assertEquals(
                List.of("Motor", "Home"),
                study.segments().stream().map(Segment::name).toList());
        assertEquals(3 * 245.432465, value(study.segments().get(1)).reserve().orElseThrow(), 5e-6);
        assertEquals(
                name.equals("long"), value(study.segments().get(0)).premium().succeeded());
    }

    @ParameterizedTest
    @ValueSource(ints = {1996, 1997, 1998, 1999})
    void twoDigitYearsRunThroughTheCentury(int first) {
        List<String> rows = IntStream.range(0, 5)
                .mapToObj(i -> "%02d".formatted((first + i) % 100)
                        + CLEAN.lines().toList().get(i + 1).substring(4) + "\n")
                .toList();
        String ages = "AY,12,24,36,48,60\n";
        String newestFirst = ages + rows.stream().reduce("", (below, row) -> row + below);
        String table = IntStream.range(0, 5)
                .boxed()
                .flatMap(i -> IntStream.range(0, 5 - i)
                        .mapToObj(j -> (first + i) % 100 + "," + (j + 1) + ","
                                + triangle(B).at(i, j)))
                .collect(joining("\n", "origin,development,paid\n", "\n"));
        for (String text : List.of(ages + String.join("", rows), newestFirst, table)) {
            Triangle read = Imports.first(text).orElseThrow().triangle();
            assertEquals(List.of(Origin.year(first), 5), List.of(read.axes().origin(0), read.origins()), text);
            assertEquals(Triangle.cumulative(read.axes(), triangle(B)::at), read, text);
        }
    }

    @Test
    void priorRowIsNamedAsNotRead() {
        assertEquals(
                List.of(ImportNotice.ROW_NOT_READ.with("A5", "Prior")),
                Imports.blocks(Imports.open(messy("solvency-template")))
                        .get(0)
                        .triangle()
                        .orElseThrow()
                        .notices());
    }

    @Test
    void samplesHoldTheirPublishedData() {
        Study sample = Examples.of(ENGLISH);
        assertEquals(
                Stream.of(
                                "motor-incremental",
                                "household-incremental",
                                "taylor-ashe",
                                "liability-paid",
                                "decennial-paid")
                        .map(Fixtures::read)
                        .toList(),
                sample.segments().stream()
                        .map(segment -> segment.triangles().get(Measure.PAID).current())
                        .toList());
        assertEquals(
                List.of(true, true, false, false, false),
                sample.segments().stream()
                        .map(segment -> segment.inflation().perClaim())
                        .toList());
        assertEquals(Fixtures.decennial().triangles(), sample.segments().get(4).triangles());
        assertEquals(liability().exposures(), sample.segments().get(3).exposures());
        assertEquals(liability().triangles(), sample.segments().get(3).triangles());
        assertEquals(
                1.101566,
                Valuation.of(sample).segments().get(1).corrector().orElseThrow().claims(),
                5e-7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2021Q3 2021Q4 2022Q1 | 2021Q3",
                "T3_2021 T4_2021 T1_2022 | 2021Q3",
                "202103 202106 202109 | 2021Q1",
                "202111 202112 202201 | 2021-11",
                "2021-01-01 2021-07-01 2022-01-01 | 2021H1",
                "31/03/2021 30/06/2021 30/09/2021 | 2021Q1",
                "01/01/2021 02/01/2021 03/01/2021 | 2021-01",
                "mars_2021 avril_2021 mai_2021 | 2021-03",
                "2019/20 2020/21 2021/22 | 2019",
                "S2_2020 S1_2021 S2_2021 | 2020H2"
            })
    void originLabels(String labels, String first) {
        List<Origin> origins = PeriodLabel.periods(Stream.of(labels.split(" "))
                        .map(label -> PeriodLabel.of(label.replace('_', ' ')).orElseThrow())
                        .toList())
                .orElseThrow();
        assertEquals(first, origins.get(0).label());
        assertEquals(origins.get(0).plus(2), origins.get(2));
    }

    @Test
    void agesAreSortedByMeaning() {
        Triangle read = Imports.first("Origin,12,18,6\n2021H1,100,120,40\n2021H2,100,,40\n2022H1,,,40\n")
                .orElseThrow()
                .triangle();
        assertClose(Doubles.of(2.5, 1.2), Development.plain(read).orElseThrow().factors(), 1e-12);
    }

    @Test
    void yearlyOriginsWithCountedQuartersAreRecognisedAndSaidToBe() {
        ReadTriangle read = Imports.first(
                        "Cumulative,1,2,3,4,5,6,7,8,9,10\n2020,10,30,60,100,130,150,160,165,168,170\n2021,12,33,66,110,143,165\n2022,11,36\n")
                .orElseThrow();
        assertEquals(LocalDate.of(2022, 6, 30), read.triangle().axes().valuationDate());
        assertEquals(
                List.of(Assumption.of(Assumption.Question.STEP, "", Grain.QUARTER, Grain.YEAR)
                        .notice()),
                read.notices());
    }

    @Test
    void incrementsAreAssumedAloudAndWarnWhenDeclaredCumulative() {
        ReadTriangle read = Imports.first("Origin,1,2,3\n2020,100,60,20\n2021,110,70\n2022,120\n")
                .orElseThrow();
        assertEquals(
                121.071429,
                Development.plain(read.triangle()).orElseThrow().reserves().sum(),
                5e-7);
        assertEquals(
                List.of(Assumption.of(
                                Assumption.Question.BLOCK_BASIS, "book!B2:D4", Basis.INCREMENTAL, Basis.CUMULATIVE)
                        .notice()),
                read.notices());
        assertEquals(
                List.of(TriangleNotice.LOOKS_INCREMENTAL), kinds(DataChecks.of(triangle("100 60 20 / 110 70 / 120"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100 150 165 / 0 60 / 80",
                "100 150 165 / 120 180 / 0",
                "? ? 300 315 / ? 220 264 / 100 200 / 110",
                "100 180 210 220 224 / 110 190 228 236 / 120 222 255 / 130 230",
                "100 160 150 152 / 110 170 164 / 120 190 / 130",
                "100 160 176 180 / 120 180 / 130"
            })
    void zerosHolesAndOddShapesAreKept(String rows) {
        assertEquals(
                triangle(rows),
                Imports.first(Imports.text(triangle(rows))).orElseThrow().triangle());
    }

    @Test
    void realAmbiguityIsAQuestion() {
        assertEquals(
                ImportNotice.ASK_VALUATION.with("D3", LocalDate.of(2022, 12, 31)),
                Imports.first("Origin,1,2,3\n2020,10,20,30\n2021,10,20,30\n2022,10,20,30\n")
                        .problem()
                        .orElseThrow());
        assertEquals(
                ImportNotice.ASK_DECIMAL_MARK,
                failure(Imports.first("Origin;1;2;3\n2020;1,100;1,200;1,300\n2021;1,100;1,200\n2022;1,100\n")));
        assertEquals(
                ImportNotice.ASK_BASIS,
                failure(Imports.first("Origin,1,2,3\n2020,100,90,50\n2021,110,70\n2022,120\n")));
        assertEquals(ImportNotice.ASK_BASIS, failure(Imports.first("Incremental paid\n" + CLEAN)));
    }

    @Test
    void badCellsAreNamed() {
        assertEquals(
                ImportNotice.NOT_A_NUMBER.with("C4", "22x"),
                Imports.first(CLEAN.replace("222", "22x")).problem().orElseThrow());
        assertEquals(
                ImportNotice.ERROR_CELL.with("C4", "#DIV/0!"),
                Imports.first(CLEAN.replace("222", "#DIV/0!")).problem().orElseThrow());
        assertEquals(
                ImportNotice.MIXED_DECIMAL_MARKS,
                failure(Imports.first(
                        CLEAN.replace(',', ';').replace("222", "222,5").replace("228", "228.5"))));
        assertEquals(ImportNotice.BAD_AGES, failure(Imports.first(CLEAN.replace(",48,60", ",60,130"))));
        for (String cell : List.of("12 B1", "24 C1", "36 D1", "60 F1")) {
            assertEquals(
                    ImportNotice.BAD_AGES.with(cell.substring(3)),
                    Imports.first(CLEAN.replaceFirst(cell.substring(0, 2), "#REF!"))
                            .problem()
                            .orElseThrow());
        }
        assertEquals(
                245.432465,
                Development.plain(Imports.first(CLEAN.replaceAll("Origin|202\\d", ""))
                                .orElseThrow()
                                .triangle())
                        .orElseThrow()
                        .reserves()
                        .sum(),
                5e-7);
        assertEquals(
                ImportNotice.DUPLICATE_CELL,
                failure(Imports.first("origin,lag,paid\n2020,1,5\n2020,2,6\n2021,1,7\n2021,1,8\n")));
        assertEquals(
                ImportNotice.TOO_MANY_PERIODS,
                failure(Imports.first("Origin,1,2\n"
                        + IntStream.range(0, 601)
                                .mapToObj(k ->
                                        new Origin(12 * 1950 + k, Grain.MONTH).label() + ",1," + (k < 600 ? "2" : ""))
                                .collect(joining("\n")))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1 234,5 | , | 1234.5",
                "1'234.50 | . | 1234.5",
                "(1,234) | . | -1234",
                "$ 12 | . | 12",
                "12- | . | -12",
                "– | . | 0",
                "1.234,5 € | , | 1234.5",
                "1,5 | . | NaN",
                "12 34 | . | NaN",
                "1e3 | . | 1000",
                "1e999 | . | NaN",
                "12d | . | NaN"
            })
    void numbersAsPeopleWriteThem(String text, char mark, double expected) {
        assertEquals(expected, NumberText.value(text, mark));
    }

    private static final List<DoubleFunction<String>> STYLES = List.of(
            amount -> String.format(Locale.ROOT, "%.2f", amount),
            amount -> String.format(Locale.FRANCE, "%,.2f €", amount),
            amount -> String.format(Locale.GERMANY, "%,.2f", amount),
            amount -> String.format(Locale.US, "$%,(.2f", amount),
            amount -> String.format(Locale.US, "%,.2f", amount).replace(',', '\''));

    @Property(tries = 150, seed = "51")
    void triangleSurvivesEachLayoutAndNumberStyle(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 12) int ages,
            @ForAll @IntRange(max = 4) int style,
            @ForAll boolean across,
            @ForAll boolean byCalendar,
            @ForAll boolean reversed,
            @ForAll boolean increments,
            @ForAll boolean negative) {
        Triangle source = random(seed, 12, ages);
        Triangle triangle = Triangle.cumulative(source.axes(), (i, j) -> (negative ? -0.25 : 0.25) * source.at(i, j));
        int columns = byCalendar ? 12 : ages;
        BiFunction<Integer, Integer, String> cell = (row, column) -> {
            int i = reversed ? 12 - row : row - 1;
            int j = column - 1 - (byCalendar ? i : 0);
            if (row == 0 || column == 0) {
                return row > 0
                        ? triangle.axes().origin(i).label()
                        : column == 0 ? "" : String.valueOf(byCalendar ? 2011 + column : column);
            }
            return j >= 0 && triangle.has(i, j)
                    ? STYLES.get(style).apply(increments ? triangle.increment(i, j) : triangle.at(i, j))
                    : "";
        };
        String body = IntStream.rangeClosed(0, across ? columns : 12)
                .mapToObj(a -> IntStream.rangeClosed(0, across ? 12 : columns)
                        .mapToObj(b -> across ? cell.apply(b, a) : cell.apply(a, b))
                        .collect(joining(";")))
                .collect(joining("\n"));
        assertEquals(
                triangle,
                Imports.first((increments ? "Incremental" : "Cumulative") + " paid;\n" + body)
                        .orElseThrow()
                        .triangle());
    }

    @ParameterizedTest
    @CsvSource({
        "amounts-as-text.xlsx, Triangles, B4:K13, 10105461, 1295315.22",
        "amounts-as-text.xlsx, Triangles, B19:K28, 12943354, -1011318.24",
        "long-with-na.xlsx, Feuil1, A1:C101, 10105461, 1295315.22",
        "stacked-with-zeros.xlsx, Triangle, B3:K12, 14586, 550.59",
        "stacked-with-zeros.xlsx, Triangle, B16:K25, 115709799.07, 38697140.62",
        "stacked-with-zeros.xlsx, Triangle, B29:K38, 70730868.62,",
        "transposed-by-calendar.xlsx, INGENEERING, C7:M17, 3003966831.57, 2585269447.41",
        "transposed-by-calendar.xlsx, INCENDIE, C7:M17, 14306276349.63, 2795373185.62",
        "projections-filled-in.xlsx, Base_Indem_Tri, B8:N20, 890330, 39718.14",
        "projections-filled-in.xlsx, Base_Med_Tri, B8:N20, 1039685, 44122.55",
        "decimal-comma.csv, decimal-comma, A2:J11, 452308221.04, 20738637.62",
        "band-of-diagonals.csv, band-of-diagonals, B2:AG33, 182245, 31372.53",
        "long-quarterly-dates.csv, long-quarterly-dates, A1:D277, 12895, 3182.27"
    })
    void otherPeoplesFilesAreFoundWithoutARange(
            String file, String sheet, String range, double latest, Double reserve) {
        Book book = Imports.open(external("real-files/" + file));
        Candidate found = Imports.blocks(book).stream()
                .filter(one -> one.reading().sheet().equals(sheet)
                        && one.reading().layout().range().toString().equals(range)
                        && !one.reading().title().equals("incurred"))
                .findFirst()
                .orElseThrow();
        assertTrue(found.selected());
        if (file.startsWith("projections")) {
            assertEquals(ImportNotice.ASK_VALUATION, failure(found.triangle()));
            found = found.reread(new Importer(book), found.reading().withValuation(LocalDate.of(2015, 12, 31)));
        }
        Triangle read = found.triangle().orElseThrow().triangle();
        assertEquals(latest, read.latest().sum(), latest % 1 == 0 ? 0.5 : 0.005);
        if (reserve != null) {
            assertEquals(
                    reserve, Development.plain(read).orElseThrow().reserves().sum(), 0.005);
        }
        if (file.startsWith("band")) {
            assertEquals(
                    List.of(Origin.year(1990)),
                    DataChecks.of(read).stream()
                            .map(notice ->
                                    notice.detail(Place.class).orElseThrow().origin())
                            .toList());
        }
    }

    @Test
    void agesMayBeWrittenWithExponents() {
        assertEquals(
                triangle(B),
                Imports.first(Imports.text(triangle(B)).replace("12,24,36,48,60", "1.2E+01,2.4E+01,3.6E+01,4.8e1,6E1"))
                        .orElseThrow()
                        .triangle());
    }
}
