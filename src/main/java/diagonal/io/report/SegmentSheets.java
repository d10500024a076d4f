package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Words;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.exhibit.inflation.CatchUpExhibits;
import diagonal.exhibit.inflation.IndexExhibits;
import diagonal.exhibit.inflation.LambdaExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.exhibit.risk.RiskExhibits;
import diagonal.io.importing.Importer;
import diagonal.valuation.Valuation;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the sheets of one segment, in the order in which an auditor follows the figure. */
final class SegmentSheets {
    private final ReportBook book;
    private final Words words;
    private final RiskValuation risk;
    private final SegmentValuation valuation;
    private final Map<Measure, DevelopmentSheet> developments = new EnumMap<>(Measure.class);
    private final @Nullable UltimatesSheet ultimates;
    private final DistributionExhibits distribution;
    private final Optional<LiabilitySheet.Figures> figures;
    private final Map<String, List<Notice>> ownNotices;

    SegmentSheets(ReportBook book, Liability liability, EntitySheet entity, List<Scenario> scenarios) {
        Progress progress = liability.progress();
        this.book = book;
        this.words = book.words();
        this.risk = liability.risk();
        this.valuation = risk.valuation();
        Measure main = valuation.data().main();
        DataSheet data = new DataSheet(sheet(words.get("sheet.data"), main, Importer.DATA_SHEET), valuation);
        valuation.data().developable().stream()
                .filter(measure -> !measure.isByOpening())
                .forEach(measure -> development(data, measure));
        UltimateExhibits exhibits = new UltimateExhibits(words, valuation);
        ReportSheet ultimateSheet = sheet("sheet.ultimates");
        ultimates = valuation.selected().succeeded()
                ? new UltimatesSheet(ultimateSheet, valuation, data, developments)
                : null;
        ultimateSheet.exhibits(exhibits.chart(null), exhibits.rangeChart());
        sheet("sheet.methods").exhibits(exhibits.methods(), exhibits.methodsByOrigin(), exhibits.methodsChart());
        ReportSheet flowSheet = sheet("sheet.cash-flows");
        CashFlowSheet flows = ultimates != null && valuation.cashFlows().succeeded()
                ? new CashFlowSheet(flowSheet, valuation, ultimates, developments.get(Measure.PAID))
                : null;
        flowSheet.exhibits(exhibits.cashFlowChart());
        List<Ref> payments = inflation(flows);
        scenarios();
        distribution = new DistributionExhibits(words, risk, risk.distribution(progress));
        uncertainty(progress);
        figures = ifrs17(liability, entity, payments, scenarios);
        diagnostics();
        ownNotices = switch (valuation.segment().kind()) {
            case ORDINARY -> Map.of();
            case BUILDING_COVER -> ConstructionSheet.write(sheet("construction.to-come"), risk, progress);
        };
    }
    /** The warnings on what only its kind of segment has, by their subject. */
    Map<String, List<Notice>> ownNotices() {
        return ownNotices;
    }

    private Optional<LiabilitySheet.Figures> ifrs17(
            Liability liability, EntitySheet entity, List<Ref> payments, List<Scenario> scenarios) {
        ReportSheet sheet = sheet("sheet.ifrs17");
        LiabilityExhibits exhibits = new LiabilityExhibits(words, liability);
        if (payments.isEmpty()) {
            sheet.exhibits(exhibits.discounting());
            return Optional.empty();
        }
        LiabilitySheet.Figures written = new LiabilitySheet(sheet, liability, entity)
                .write(t -> t < payments.size() ? payments.get(t).from(sheet) : "0");
        sheet.exhibits(exhibits.routes(), exhibits.levels(), exhibits.distribution(), exhibits.flows());
        ReportSheet stress = sheet("sheet.stress");
        stress.exhibits(
                exhibits.history(),
                exhibits.stressByRule(scenarios),
                exhibits.stressByRoute(scenarios, false),
                exhibits.stressByRoute(scenarios, true),
                exhibits.combinedRatios(),
                exhibits.historyChart());
        return Optional.of(written);
    }

    void review(Valuation whole, Progress progress) {
        sheet("close.review").exhibits(CloseSheets.review(words, whole, valuation.segment(), progress));
    }

    Optional<LiabilitySheet.Figures> figures() {
        return figures;
    }

    private ReportSheet sheet(String key) {
        return sheet(words.get(key), valuation.data().main(), Importer.RESULT_SHEET);
    }

    private ReportSheet sheet(String topic, Measure measure, String role) {
        return book.sheet(valuation.segment().name(), topic, new Headlines(words, valuation).subject(measure), role);
    }

    private void development(DataSheet data, Measure measure) {
        String topic = words.get("sheet.development." + measure.name().toLowerCase(Locale.ROOT));
        ReportSheet sheet = sheet(topic, measure, Importer.RESULT_SHEET);
        valuation.development(measure).ifSucceeded(development -> {
            developments.put(measure, new DevelopmentSheet(sheet, data, measure, development));
        });
        DevelopmentExhibits exhibits = new DevelopmentExhibits(words, valuation, measure);
        sheet.exhibits(exhibits.influential(), exhibits.pattern(null), exhibits.tail());
    }

    /** Returns the cells of the inflated payments, if there are any. */
    private List<Ref> inflation(@Nullable CashFlowSheet flows) {
        ReportSheet sheet = sheet("sheet.inflation");
        List<Ref> payments =
                flows != null && ultimates != null && valuation.load().succeeded()
                        ? InflationSheet.write(sheet, valuation, flows, ultimates)
                        : List.of();
        valuation.load().problem().map(words::name).ifPresent(problem -> {
            sheet.exhibits(new Exhibit.Remark(words.get("term.inflation-load"), problem, Exhibit.Tone.WARNING));
        });
        LambdaExhibits lambda = new LambdaExhibits(words, valuation);
        sheet.exhibits(lambda.table());
        if (valuation.inflation().separation().succeeded()) {
            sheet.exhibits(lambda.chart(null), lambda.patterns(), lambda.spans(), lambda.crossValidation());
        }
        return payments;
    }

    private void scenarios() {
        if (valuation.inflation().indexModel().succeeded()) {
            sheet("sheet.indices").exhibits(new IndexExhibits(words, valuation).all());
        }
        ScenarioExhibits exhibits = new ScenarioExhibits(words, valuation);
        List<Exhibit> future =
                List.of(exhibits.path(), exhibits.methods(), exhibits.heatMap(), exhibits.rates(), exhibits.tornado());
        sheet("sheet.sensitivity").exhibits(Lists.concat(new CatchUpExhibits(words, valuation).all(), future));
    }

    private void uncertainty(Progress progress) {
        RiskExhibits models = new RiskExhibits(words, risk, progress);
        MackExhibits mack = new MackExhibits(words, risk);
        ReportSheet outcomes = sheet("sheet.distribution");
        outcomes.exhibits(
                distribution.quantiles(),
                mack.errors(),
                mack.sigmas(),
                distribution.againstLaws(),
                distribution.distributionFunction());
        ReportSheet compared = sheet("sheet.risk");
        compared.exhibits(
                models.models(),
                models.byOrigin(),
                models.layers(),
                models.fan(),
                models.runOff(),
                models.convergence(),
                models.layerChart());
    }

    private void diagnostics() {
        valuation.development(valuation.data().main()).ifSucceeded(development -> {
            ReportSheet sheet = sheet("sheet.diagnostics");
            DiagnosticExhibits exhibits = new DiagnosticExhibits(words, development);
            sheet.exhibits(Arrays.stream(DiagnosticExhibits.Assumption.values())
                    .flatMap(assumption -> Stream.concat(
                            Stream.of(exhibits.verdict(assumption), exhibits.tests(assumption)),
                            exhibits.evidence(assumption, 0).stream()))
                    .toList());
        });
    }

    List<Ref> totals() {
        return ultimates == null ? List.of() : ultimates.totals();
    }

    DistributionExhibits distribution() {
        return distribution;
    }
}
