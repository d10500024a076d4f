package diagonal.io.report;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.exhibit.construction.ConstructionExhibits;
import diagonal.exhibit.construction.ConstructionRiskExhibits;
import diagonal.exhibit.reserving.DevelopmentExhibits;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.valuation.construction.Construction;
import diagonal.valuation.risk.RiskValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A building cover's ageing, reserves, risk and diagnostics, as values. */
final class ConstructionSheet {
    private ConstructionSheet() {}

    /** @param full with the risk and the diagnostics */
    static void write(ReportSheet sheet, RiskValuation risk, boolean full, Progress progress) {
        Words words = sheet.words();
        Result<Construction> cover = Construction.of(risk.valuation());
        ConstructionExhibits reserves = new ConstructionExhibits(words, cover);
        ConstructionRiskExhibits year = new ConstructionRiskExhibits(words, risk, progress);
        DevelopmentExhibits aged = new DevelopmentExhibits(words, risk.valuation(), Measure.BY_OPENING);
        List<Exhibit> exhibits = new ArrayList<>(List.of(reserves.byOccurrence()));
        if (cover.succeeded()) {
            exhibits.addAll(
                    List.of(reserves.byOpening(), reserves.allocation(), reserves.agedTriangle(), aged.factors()));
        }
        if (cover.succeeded() && full) {
            exhibits.addAll(List.of(
                    aged.influential(),
                    year.layers(),
                    year.alternatives(),
                    reserves.chart(),
                    reserves.residuals(),
                    year.histogram(true),
                    year.histogram(false)));
            DiagnosticExhibits diagnostics =
                    new DiagnosticExhibits(words, cover.orElseThrow().aged());
            Stream.of(DiagnosticExhibits.Assumption.values())
                    .map(diagnostics::verdict)
                    .forEach(exhibits::add);
        }
        sheet.exhibits(exhibits);
    }
}
