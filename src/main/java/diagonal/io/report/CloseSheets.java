package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.BackTestExhibits;
import diagonal.exhibit.close.ChangeExhibits;
import diagonal.exhibit.close.PortfolioExhibits;
import diagonal.io.report.Styles.Look;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.PortfolioChange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The portfolio, the sign-offs, the way from the last close and the back-test. */
final class CloseSheets {
    private CloseSheets() {}

    static void write(ReportBook book, Valuation valuation, String stamp, Progress progress) {
        Words words = book.words();
        PortfolioExhibits portfolio = new PortfolioExhibits(words, valuation, progress);
        book.sheet("step.portfolio", stamp).exhibits(portfolio.portfolio(), portfolio.signOffs(), portfolio.chart());
        Portfolio.of(valuation, progress).change().ifSucceeded(since -> {
            ChangeExhibits change = new ChangeExhibits(words, valuation, progress);
            ReportSheet sheet = book.sheet("sheet.change", stamp);
            Stream.of(SinceClose.Explained.values()).forEach(figure -> reconcile(sheet, figure, since));
            sheet.exhibits(
                    change.experienceBySegment(),
                    change.chart(null, SinceClose.Explained.RESERVE),
                    change.chart(null, SinceClose.Explained.PRESENT_VALUE));
            book.sheet("step.roll", stamp).exhibits(portfolio.findings(), portfolio.restated());
        });
    }

    /** The steps are values; their sum is a formula, checked against the closing figure. */
    private static void reconcile(ReportSheet sheet, SinceClose.Explained figure, PortfolioChange change) {
        List<PortfolioChange.Part> parts = change.parts(figure);
        Words words = sheet.words();
        Waterfall total = change.total(figure);
        List<Waterfall.Cause> causes = List.copyOf(total.steps().keySet());
        sheet.section(words.get("close.change-by-segment", figure), words.get("close.change-note"));
        List<String> steps = Lists.concat(words.all("term.segment", "close.opening"), words.names(causes));
        sheet.headings(Lists.concat(steps, words.all("term.sum", "close.closing", "report.difference")));
        Format amounts = Format.amounts(total.closing());
        for (int line = 0; line <= parts.size(); line++) {
            boolean last = line == parts.size();
            PortfolioChange.Part part =
                    last ? new PortfolioChange.Part(words.get("term.total"), total) : parts.get(line);
            Waterfall waterfall = part.waterfall();
            Look look = last ? Look.TOTAL_VALUE : Look.VALUE;
            Ref row = sheet.next();
            sheet.text(row, part.name(), last ? Look.TOTAL : Look.LABEL);
            Ref opening = sheet.number(row.plus(0, 1), waterfall.opening(), amounts, look);
            for (int k = 0; k < causes.size(); k++) {
                sheet.number(opening.plus(0, k + 1), waterfall.step(causes.get(k)), amounts, look);
            }
            Ref sum = opening.plus(0, causes.size() + 1);
            Ref closing = sheet.number(sum.plus(0, 1), waterfall.closing(), amounts, look);
            if (Double.isFinite(waterfall.change())) {
                Look live = last ? Look.TOTAL : Look.FORMULA;
                String gap = "ROUND(%s-%s,2)".formatted(sum.from(sheet), closing.from(sheet));
                sheet.formula(sum, "SUM(" + opening.span(sheet, 1, causes.size() + 1) + ")", amounts, live);
                sheet.formula(closing.plus(0, 1), gap, amounts, live);
            }
        }
    }

    /** One segment's experience since the last close, and its back-test. */
    static List<Exhibit> review(Words words, Valuation valuation, Segment segment, Progress progress) {
        List<Exhibit> exhibits = new ArrayList<>();
        if (valuation.atLastClose(segment).isPresent()) {
            ChangeExhibits change = new ChangeExhibits(words, valuation, progress);
            PortfolioExhibits portfolio = new PortfolioExhibits(words, valuation, progress);
            exhibits.addAll(List.of(
                    change.steps(segment),
                    change.byOrigin(segment),
                    portfolio.ultimates(segment),
                    portfolio.factors(segment),
                    change.chart(segment, SinceClose.Explained.RESERVE),
                    change.residuals(segment)));
        }
        BackTestExhibits test = new BackTestExhibits(words, valuation, segment, progress);
        exhibits.addAll(List.of(test.ranking(), test.byDiagonal(), test.whole(), test.chart()));
        return exhibits;
    }
}
