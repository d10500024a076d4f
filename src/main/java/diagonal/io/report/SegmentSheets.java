package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.BackTestExhibits;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.exhibit.close.RunOfCloses;
import diagonal.exhibit.construction.ConstructionRiskExhibits;
import diagonal.exhibit.ifrs17.LiabilityExhibits;
import diagonal.exhibit.inflation.CatchUpExhibits;
import diagonal.exhibit.inflation.IndexExhibits;
import diagonal.exhibit.inflation.LambdaExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.exhibit.reserving.IndicatorExhibits;
import diagonal.exhibit.reserving.UltimateExhibits;
import diagonal.exhibit.review.OpinionExhibits;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.exhibit.risk.MackExhibits;
import diagonal.exhibit.risk.RiskExhibits;
import diagonal.io.importing.Importer;
import diagonal.study.AmountScale;
import diagonal.study.Segment;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.ifrs17.Liability;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.risk.RiskValuation;
import diagonal.valuation.segment.Indicator;
import diagonal.valuation.segment.SegmentValuation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All the sheets of one segment, in the order in which an auditor follows the figure. */
final class SegmentSheets {
    private final ReportBook book;
    private final Words words;
    private final Portfolio alone;
    private final Liability liability;
    private final RiskValuation risk;
    private final SegmentValuation valuation;
    private final DistributionExhibits distribution;
    private final Optional<EntitySheet> entity;
    private final Map<Measure, DevelopmentSheet> developments = new EnumMap<>(Measure.class);
    private final Map<Measure, PatternCells> patterns = new EnumMap<>(Measure.class);
    private final boolean full;

    /** @param entity present in a full report, and only there */
    SegmentSheets(ReportBook book, Portfolio alone, int runs, Optional<EntitySheet> entity) {
        this.book = book;
        this.words = book.words();
        this.alone = alone;
        this.liability = alone.valuation().figures(alone.members().get(0)).liability(runs, alone.progress());
        this.risk = liability.risk();
        this.valuation = risk.valuation();
        this.distribution = new DistributionExhibits(words, risk, risk.distribution(alone.progress()));
        this.entity = entity;
        this.full = entity.isPresent();
    }

    private boolean hasCover() {
        return switch (valuation.segment().kind()) {
            case ORDINARY -> false;
            case BUILDING_COVER -> true;
        };
    }

    /** What the simulations behind these sheets have to say. */
    List<Notice> notices() {
        List<Notice> notices = Lists.concat(distribution.notices(), liability.notices());
        return full && hasCover()
                ? Lists.concat(notices, new ConstructionRiskExhibits(words, risk, alone.progress()).notices())
                : notices;
    }

    SegmentLinks write() {
        Measure main = valuation.data().main();
        ReportSheet charts = sheet("page.workbench");
        DataSheet data = new DataSheet(sheet(words.get("sheet.data"), main, Importer.DATA_SHEET), valuation);
        Lists.filter(valuation.data().developable(), measure -> !measure.isByOpening())
                .forEach(measure -> development(data, measure));
        UltimateExhibits exhibits = new UltimateExhibits(words, valuation);
        ReportSheet ultimateSheet = sheet("sheet.ultimates");
        Optional<UltimatesSheet> ultimates = valuation
                .selected()
                .toOptional()
                .map(selected -> new UltimatesSheet(ultimateSheet, valuation, data, patterns));
        if (full) {
            ultimateSheet.exhibits(ultimateSheet.live(
                    exhibits.rangeChart(),
                    ultimates.map(UltimatesSheet::selection).orElse(Map.of())));
            OpinionExhibits opinion = new OpinionExhibits(words, valuation);
            sheet("sheet.methods")
                    .exhibits(
                            exhibits.methods(),
                            exhibits.methodsByOrigin(),
                            opinion.range(),
                            opinion.workings(),
                            exhibits.methodsChart());
        } else if (ultimates.isEmpty()) {
            ultimateSheet.exhibits(exhibits.table());
        }
        List<Ref> payments = payments(ultimates, exhibits);
        workbench(charts, ultimates);
        Optional<LiabilitySheet.Figures> figures =
                entity.flatMap(inputs -> evidence(inputs, InflationSheet.booked(valuation, payments)));
        if (hasCover()) {
            ConstructionSheet.write(sheet("construction.to-come"), risk, full, alone.progress());
        }
        return new SegmentLinks(
                charts.name(),
                ultimates.map(UltimatesSheet::totals).orElse(List.of()),
                figures,
                distribution.quantile().value());
    }

    private ReportSheet sheet(String key) {
        return sheet(words.get(key), valuation.data().main(), Importer.RESULT_SHEET);
    }

    private ReportSheet sheet(String topic, Measure measure, String role) {
        Words shown = role.equals(Importer.DATA_SHEET) ? words.showingIn(AmountScale.UNITS) : words;
        return book.sheet(valuation.segment().name(), topic, new Headlines(shown, valuation).subject(measure), role);
    }

    private Exhibit pattern(ReportSheet sheet, Measure measure) {
        Map<String, Points> live = Optional.ofNullable(developments.get(measure))
                .map(DevelopmentSheet::patternPoints)
                .orElse(Map.of());
        return sheet.live(new DevelopmentExhibits(words, valuation, measure).pattern(null), live);
    }

    private void workbench(ReportSheet sheet, Optional<UltimatesSheet> ultimates) {
        Exhibit bars = sheet.live(
                new UltimateExhibits(words, valuation).chart(null),
                ultimates.map(UltimatesSheet::bars).orElse(Map.of()));
        sheet.exhibits(
                pattern(sheet, valuation.data().main()),
                new LambdaExhibits(words, valuation).chart(null),
                bars,
                distribution.histogram(null));
    }

    private void development(DataSheet data, Measure measure) {
        ReportSheet sheet = sheet(
                words.get("sheet.development." + measure.name().toLowerCase(Locale.ROOT)),
                measure,
                Importer.RESULT_SHEET);
        DevelopmentExhibits exhibits = new DevelopmentExhibits(words, valuation, measure);
        valuation
                .settled()
                .development(measure)
                .toOptional()
                .ifPresentOrElse(
                        development ->
                                developments.put(measure, new DevelopmentSheet(sheet, data, measure, development)),
                        () -> sheet.exhibits(exhibits.factors()));
        if (valuation.data().interim().isPresent()) {
            sheet.exhibits(exhibits.shortDiagonal());
            valuation
                    .development(measure)
                    .ifSucceeded(today -> patterns.put(measure, new ShortDiagonalCells(sheet, data, measure, today)));
        } else {
            Optional.ofNullable(developments.get(measure)).ifPresent(cells -> patterns.put(measure, cells));
        }
        if (full) {
            List<Exhibit> evidence = developments.containsKey(measure)
                    ? List.of(exhibits.influential(), exhibits.tail())
                    : List.of(exhibits.tail());
            sheet.exhibits(
                    measure == valuation.data().main() ? evidence : Lists.append(evidence, pattern(sheet, measure)));
        }
    }

    /** The cash flows and their inflation. Returns the cells of the inflated payments, if there are any. */
    private List<Ref> payments(Optional<UltimatesSheet> ultimates, UltimateExhibits exhibits) {
        ReportSheet flowSheet = sheet("sheet.cash-flows");
        ReportSheet sheet = sheet("sheet.inflation");
        Optional<CashFlowSheet> flows = ultimates
                .filter(known -> valuation.cashFlows().succeeded())
                .map(known -> new CashFlowSheet(flowSheet, valuation, known, patterns.get(Measure.PAID)));
        List<Ref> payments = flows.filter(known -> valuation.load().succeeded())
                .map(known -> InflationSheet.write(sheet, valuation, known, ultimates.orElseThrow()))
                .orElse(List.of());
        if (full || flows.isEmpty()) {
            flowSheet.exhibits(flowSheet.live(exhibits.cashFlowChart(), InflationSheet.bars(words, payments)));
        }
        if (payments.isEmpty()) {
            String reason = words.name(valuation
                    .load()
                    .problem()
                    .or(() -> valuation.cashFlows().problem())
                    .orElseThrow());
            sheet.exhibits(new Exhibit.Remark(words.get("term.inflation-load"), reason, Exhibit.Tone.WARNING));
        }
        if (full) {
            LambdaExhibits lambda = new LambdaExhibits(words, valuation);
            boolean measured = valuation.inflation().separation().succeeded();
            sheet.exhibits(
                    measured
                            ? List.of(lambda.table(), lambda.patterns(), lambda.spans(), lambda.crossValidation())
                            : List.of(lambda.table()));
        }
        return payments;
    }

    /** What only a full report has. */
    private Optional<LiabilitySheet.Figures> evidence(EntitySheet inputs, List<Ref> payments) {
        scenarios();
        uncertainty();
        Optional<LiabilitySheet.Figures> figures = ifrs17(inputs, payments);
        diagnostics();
        review();
        return figures;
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

    private void uncertainty() {
        RiskExhibits models = new RiskExhibits(words, risk, alone.progress());
        MackExhibits mack = new MackExhibits(words, risk);
        sheet("sheet.distribution")
                .exhibits(
                        distribution.quantiles(),
                        mack.errors(),
                        mack.sigmas(),
                        distribution.againstLaws(),
                        distribution.distributionFunction());
        sheet("sheet.risk")
                .exhibits(
                        models.models(),
                        models.byOrigin(),
                        models.layers(),
                        models.fan(),
                        models.runOff(),
                        models.convergence(),
                        models.layerChart());
    }

    private Optional<LiabilitySheet.Figures> ifrs17(EntitySheet inputs, List<Ref> payments) {
        ReportSheet sheet = sheet("sheet.ifrs17");
        LiabilityExhibits exhibits = new LiabilityExhibits(words, liability);
        if (payments.isEmpty()) {
            sheet.exhibits(exhibits.discounting());
            return Optional.empty();
        }
        LiabilitySheet discounting = new LiabilitySheet(sheet, liability, inputs);
        LiabilitySheet.Figures written =
                discounting.write(t -> t < payments.size() ? payments.get(t).from(sheet) : "0");
        sheet.exhibits(exhibits.levels(), exhibits.distribution(), sheet.live(exhibits.flows(), discounting.bars()));
        List<Scenario> scenarios = alone.valuation().study().scenarios();
        sheet("sheet.stress")
                .exhibits(
                        exhibits.history(),
                        exhibits.stressByRule(scenarios),
                        exhibits.stressByRoute(scenarios, false),
                        exhibits.stressByRoute(scenarios, true),
                        exhibits.combinedRatios(),
                        exhibits.historyChart());
        return Optional.of(written);
    }

    private void diagnostics() {
        valuation.settled().development(valuation.data().main()).ifSucceeded(development -> {
            DiagnosticExhibits exhibits = new DiagnosticExhibits(words, development);
            List<Exhibit> all = new ArrayList<>();
            for (DiagnosticExhibits.Assumption assumption : DiagnosticExhibits.Assumption.values()) {
                Table tests = exhibits.tests(assumption);
                all.add(new Table(
                        words.name(assumption),
                        exhibits.verdict(assumption).text(),
                        tests.headings(),
                        tests.lines(),
                        tests.shaded(),
                        tests.sums()));
                all.addAll(exhibits.evidence(assumption, 0));
            }
            Stream.of(Indicator.values())
                    .map(one -> new IndicatorExhibits(
                                    words, valuation, valuation.data().main(), one)
                            .table())
                    .filter(Table.class::isInstance)
                    .forEach(all::add);
            sheet("sheet.diagnostics").exhibits(all);
        });
    }

    /** Its experience since the last close, and its back-test. */
    private void review() {
        Segment segment = valuation.segment();
        List<Exhibit> exhibits = new ArrayList<>();
        if (alone.valuation().atLastClose(segment).isPresent()) {
            ChangeExhibits change = new ChangeExhibits(words, alone);
            CloseExhibits portfolio = new CloseExhibits(words, alone);
            exhibits.addAll(List.of(
                    new RunOfCloses(words, alone.valuation(), segment).table(),
                    change.byOrigin(segment),
                    portfolio.ultimates(segment),
                    portfolio.factors(segment),
                    change.chart(segment, SinceClose.Explained.RESERVE),
                    change.residuals(segment)));
        }
        BackTestExhibits test = new BackTestExhibits(words, alone.valuation(), segment, alone.progress());
        exhibits.addAll(List.of(test.ranking(), test.byDiagonal(), test.whole(), test.chart()));
        sheet("close.review").exhibits(exhibits);
    }
}
