package diagonal.cli;

import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.development.Borrowing;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.RunPlan;
import diagonal.io.report.Depth;
import diagonal.io.report.Reports;
import diagonal.io.sample.CompanySample;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Exchange;
import diagonal.study.History;
import diagonal.study.InflationChoices;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.UltimateChoices;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.Portfolio;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PortfolioOptionsTest extends CommandBench {
    @BeforeEach
    void saveTheCompany() {
        Study company = CompanySample.of(ENGLISH);
        List<Segment> plain = Lists.map(
                company.segments(),
                segment -> segment.withDevelopment(Map.of())
                        .withUltimates(UltimateChoices.DEFAULT)
                        .withInflation(InflationChoices.DEFAULT)
                        .withScenario(company.scenarioNames().get(0)));
        StudyFile.save(
                        folder.resolve("company.diagonal"),
                        company.withSegments(plain)
                                .withExchange(Exchange.NONE)
                                .withGrouping(List.of())
                                .withHistory(History.NONE)
                                .withRuns(new RunPlan(200, 1)))
                .orElseThrow();
    }

    private static Map<String, Long> reserves(JsonNode items) {
        Map<String, Long> reserves = new HashMap<>();
        items.forEach(item -> reserves.put(
                item.get("name").asText(), Math.round(item.get("totalReserve").asDouble())));
        return reserves;
    }

    /** At a handling rate of 4%, and likewise worked out apart. */
    @Test
    void theCompanyHasItsKnownBookedFigures() throws IOException {
        JsonNode answer = json("run ~/company.diagonal --rate GBP=1.15 --set handling-rate=0.04");
        List<JsonNode> booked = Lists.append(answer.get("segments").findValues("booked"), answer.get("total"));
        Function<String, Doubles> line =
                key -> Doubles.of(booked, one -> one.get(key).asDouble());
        assertClose(
                Doubles.of(3_642_485, 355_423, 911_930, 2_407_755, 1_595_992, 881_825, 10_167_082),
                line.apply("handling"),
                1);
        assertClose(
                Doubles.of(17_556_425, 0, 8_723_868, 16_390_654, 16_894_113, 10_021_665, 73_624_092),
                line.apply("ceded"),
                1);
        assertClose(
                Doubles.of(133_937_737, 14_051_043, 29_781_356, 77_866_924, 51_770_383, 26_234_412, 345_342_574),
                line.apply("net"),
                1);
    }

    /** The paid chain ladder by year, worked out apart from Diagonal. */
    @Test
    void theCompanyHasItsKnownReserves() throws IOException {
        JsonNode answer = json("run ~/company.diagonal --currency EUR --rate GBP=1.15 --group-by entity");
        assertEquals(
                Map.of(
                        "France, Motor damage",
                        13_695_620L,
                        "France, Motor injury",
                        147_851_677L,
                        "France, Property",
                        37_593_294L,
                        "France, Liability",
                        91_849_823L,
                        "UK, Motor injury",
                        67_068_503L,
                        "UK, Liability",
                        35_374_253L),
                reserves(answer.get("segments")));
        assertEquals(408_799_584, answer.at("/total/reserve").asDouble(), 1);
        assertEquals(
                1.15 * (67_068_503 + 35_374_253), answer.at("/groups/1/reserve").asDouble(), 2);
        assertEquals("UK", answer.at("/groups/1/name").asText());
    }

    @Test
    void aMissingRateLeavesItsSegmentsOutAndSaysHowToMendIt() throws IOException {
        JsonNode answer = json("run ~/company.diagonal");
        assertEquals(
                13_695_620 + 147_851_677 + 37_593_294 + 91_849_823,
                answer.at("/total/reserve").asDouble(),
                2);
        assertTrue(
                answer.get("warnings").toString().matches(".*UK, Motor injury.*UK, Liability.*rate.*GBP.*"),
                answer.get("warnings").toString());
    }

    @Test
    void aSettingReachesOnlyTheSegmentsNamed() throws IOException {
        json("run ~/company.diagonal --where entity=UK --where line=Liability --set tail=1.05 --save ~/out.diagonal");
        assertEquals(
                List.of("UK, Liability"),
                opened("out.diagonal").segments().stream()
                        .filter(segment -> !segment.development().isEmpty())
                        .map(Segment::name)
                        .toList());
    }

    @Test
    void aWrongAttributeValueOrRateIsNamed() {
        assertRefused("run ~/company.diagonal --group-by region", 2, "There are: currency, entity, line");
        assertRefused("run ~/company.diagonal --where entity=Spain --set tail=1.05", 2, "France; UK");
        assertRefused("run ~/company.diagonal --rate GBP=-1", 2, "above 0");
    }

    @Test
    void theSampleOpensWithNoWarningAndItsReportRecalculates() throws IOException {
        Study sample = CompanySample.of(ENGLISH).withRuns(new RunPlan(500, 1));
        Signing signing = new Signing(Valuation.of(sample));
        sample.segments().forEach(segment -> assertEquals(List.of(), signing.warnings(segment), segment.name()));
        Study borrowing = sample.withSegment(
                2,
                segment -> segment.withChoices(
                        Measure.PAID,
                        own -> own.withBorrowing(Borrowing.NONE
                                .withSegment(3)
                                .withEveryColumn(true)
                                .withOwnWeight(0.4))));
        try (XSSFWorkbook workbook =
                Reports.load(Reports.write(folder.resolve("sample.xlsx"), borrowing, ENGLISH, Depth.STANDARD))) {
            Reports.assertStoredAsCalculated(workbook);
            assertEquals(
                    Portfolio.of(Valuation.of(borrowing), Progress.IGNORED)
                            .reserve()
                            .value(),
                    Reports.from(workbook.getSheet("Summary"), "Total", 0, 6).getNumericCellValue(),
                    1e-3);
        }
    }
}
