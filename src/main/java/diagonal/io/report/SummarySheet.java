package diagonal.io.report;

import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.io.report.Styles.Look;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Locale;

/** The first sheet: every segment's reserve by formula, checked against the figure that Diagonal computed. */
final class SummarySheet {
    private static final int LIVE_COLUMNS = 5;

    private SummarySheet() {}

    static void write(ReportSheet sheet, Portfolio portfolio, List<SegmentSheets> segments) {
        Words words = sheet.words();
        sheet.section(words.get("table.summary"), words.sentences(portfolio.notices()));
        sheet.headings(words.all(
                "term.segment",
                "term.latest",
                "term.ultimate",
                "term.reserve-before",
                "term.inflation-load",
                "term.reserve",
                "report.check",
                "report.difference",
                "term.standard-error",
                "figure.quantile",
                "setting.scenario"));
        Ref first = sheet.rows(segments.size());
        Format amounts = Format.amounts(portfolio.ultimate().parts().map(Math::abs).stream()
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        for (int k = 0; k < segments.size(); k++) {
            Ref row = first.plus(k, 0);
            DistributionExhibits distribution = segments.get(k).distribution();
            SegmentValuation segment = distribution.risk().valuation();
            List<Ref> totals = segments.get(k).totals();
            sheet.text(row, segment.segment().name(), Look.LABEL);
            for (int column = 0; column < LIVE_COLUMNS; column++) {
                if (column < totals.size()) {
                    sheet.formula(row.plus(0, column + 1), totals.get(column).from(sheet), amounts);
                } else {
                    sheet.number(row.plus(0, column + 1), Double.NaN, amounts, Look.FORMULA);
                }
            }
            Ref check = sheet.number(
                    row.plus(0, LIVE_COLUMNS + 1), segment.reserve().orElse(Double.NaN), amounts, Look.VALUE);
            if (segment.reserve().succeeded()) {
                String gap = "ROUND(%s-%s,2)".formatted(check.plus(0, -1).from(sheet), check.from(sheet));
                sheet.formula(check.plus(0, 1), gap, amounts);
            }
            sheet.number(check.plus(0, 2), distribution.standardError().value(), amounts, Look.VALUE);
            sheet.number(check.plus(0, 3), distribution.quantile().value(), amounts, Look.VALUE);
            sheet.text(check.plus(0, 4), segment.scenario().name(), Look.LABEL);
        }
        Ref total = sheet.next();
        sheet.text(total, words.get("term.total"), Look.TOTAL);
        for (int column = 1; column <= LIVE_COLUMNS + 2 && !segments.isEmpty(); column++) {
            // SUM skips a dash, and a total without one of its segments would pass for the whole.
            String range = first.plus(0, column).span(sheet, segments.size(), 1);
            String sum = "IF(COUNT(%s)=%d,SUM(%1$s),\"%s\")".formatted(range, segments.size(), Words.UNKNOWN);
            sheet.formula(total.plus(0, column), sum, amounts, Look.TOTAL);
        }
        if (portfolio.notManifested().isPresent()) {
            sheet.exhibits(new AuditExhibits(words, portfolio.valuation()).summary());
        }
        legend(sheet, words);
    }

    private static void legend(ReportSheet sheet, Words words) {
        sheet.section(words.get("report.legend"), "");
        for (Look look : List.of(Look.INPUT, Look.EDITED, Look.FORMULA, Look.VALUE)) {
            Ref row = sheet.next();
            sheet.number(row, 1234, Format.AMOUNT, look);
            sheet.caption(
                    row.plus(0, 1), words.get("report.legend-" + look.name().toLowerCase(Locale.ROOT)));
        }
    }
}
