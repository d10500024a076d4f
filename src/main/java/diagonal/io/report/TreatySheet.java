package diagonal.io.report;

import diagonal.core.treaty.LayerOutcome;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.treaty.GeneratorExhibits;
import diagonal.exhibit.treaty.ProgrammeExhibits;
import diagonal.exhibit.treaty.TreatyExhibits;
import diagonal.io.importing.Importer;
import diagonal.io.report.Styles.Look;
import diagonal.study.Treaty;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One treaty: its reserves as formulas on the simulated loss ratios, then its terms and its scenarios. */
final class TreatySheet {
    private TreatySheet() {}

    static void write(ReportBook book, TreatyValuation valuation, String stamp) {
        Words words = book.words();
        ReportSheet sheet =
                book.sheet(valuation.treaty().name(), words.get("treaty.treaty"), stamp, Importer.RESULT_SHEET);
        if (valuation.cases().succeeded()
                && valuation.reserves(valuation.central().outcome()).allFinite()) {
            reserves(sheet, valuation);
        }
        TreatyExhibits results = new TreatyExhibits(words, valuation);
        ProgrammeExhibits programme = new ProgrammeExhibits(words, valuation);
        List<Exhibit> exhibits = new ArrayList<>();

        exhibits.add(results.scenarios(true));
        if (valuation.hasClause()) {
            exhibits.add(results.scenarios(false));
        }
        exhibits.addAll(List.of(
                results.layers(),
                programme.terms(),
                programme.generators(),
                results.factors(),
                programme.tower(),
                results.distribution(),
                results.inflationReserves(),
                results.shares()));
        valuation.treaty().generators().stream()
                .filter(generator -> generator.losses() != null)
                .map(generator -> new GeneratorExhibits(words, valuation.whole(), generator))
                .forEach(fit -> exhibits.addAll(List.of(fit.density(), fit.quantiles())));
        sheet.exhibits(exhibits);
    }

    private static void reserves(ReportSheet sheet, TreatyValuation valuation) {
        Words words = sheet.words();
        sheet.section(words.get("treaty.inflation-reserve"), words.get("treaty.reserve-note"));
        sheet.headings(words.all(
                "treaty.layer",
                "setting.layer-premium",
                "setting.reported",
                "treaty.market-ratio",
                "term.loss-ratio",
                "treaty.market-reserve",
                "term.reserve",
                "treaty.inflation-reserve"));
        List<Treaty.Section> sections = valuation.treaty().sections();
        Format amounts = Format.amounts(valuation.central().outcome().total().premium());
        for (int k = 0; k < sections.size(); k++) {
            Ref row = sheet.next();
            IntFunction<String> cell = column -> row.plus(0, column).from(sheet);
            sheet.text(row, words.name(sections.get(k).layer()), Look.LABEL);
            sheet.number(row.plus(0, 1), sections.get(k).layer().premium(), amounts, Look.INPUT);
            sheet.number(row.plus(0, 2), valuation.reported(sections.get(k)).orElseThrow(), Format.PERCENT, Look.INPUT);
            for (int scenario = 0; scenario < 2; scenario++) {
                TreatyValuation.Case one = scenario == 0 ? valuation.market() : valuation.central();
                LayerOutcome ceded = one.outcome().layers().get(k);
                sheet.number(row.plus(0, 3 + scenario), ceded.lossRatio(), Format.RATE, Look.VALUE);
                String reserve = "(1-%s)*%s*%s".formatted(cell.apply(2), cell.apply(3 + scenario), cell.apply(1));
                sheet.formula(row.plus(0, 5 + scenario), reserve, amounts);
            }
            sheet.formula(row.plus(0, 7), cell.apply(6) + "-" + cell.apply(5), amounts);
        }
        sheet.totals(7, sections.size(), amounts, 1, 5, 6, 7);
    }
}
