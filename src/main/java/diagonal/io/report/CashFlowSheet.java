package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.development.CashFlows;
import diagonal.core.reserving.PaymentPattern;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each origin's reserve spread on the payment pattern, with the future periods down the page. */
final class CashFlowSheet {
    private final ReportSheet sheet;
    private final int origins;
    private final int periods;
    private final Ref loadedShares;
    private final Ref first;

    CashFlowSheet(
            ReportSheet sheet, SegmentValuation valuation, UltimatesSheet ultimates, @Nullable PatternCells paid) {
        this.sheet = sheet;
        Words words = sheet.words();
        Triangle main = valuation.selected().orElseThrow().main();
        Axes axes = main.axes();
        Doubles shares = valuation.paidShare().orElseThrow();
        int last = shares.size() - 1;
        IntFunction<Ref> share =
                paid != null && valuation.segment().ultimates().pattern() instanceof PaymentPattern.PaidChainLadder
                        ? paid::developed
                        : ownPattern(valuation, shares);
        origins = axes.size();
        periods = CashFlows.slot(axes, origins - 1, last) + 1;
        sheet.section(
                words.get("table.cash-flows"),
                words.get("report.flows-note", valuation.segment().ultimates().pattern()));
        sheet.headings(Stream.concat(
                        Stream.of(words.get("term.period"), words.get("term.total")),
                        words.names(axes.origins()).stream())
                .toList());
        Ref reserves = sheet.labelled(words.get("term.reserve-before")).plus(0, 1);
        Ref remaining = sheet.labelled(words.get("report.left-to-pay")).plus(0, 1);
        Ref sizes = sheet.labelled(words.get("report.size-of-steps")).plus(0, 1);
        Ref wholes = sheet.labelled(words.get("term.ultimate")).plus(0, 1);
        loadedShares = sheet.labelled(words.get("report.loaded-share")).plus(0, 1);
        first = sheet.rows(periods).plus(0, 2);
        sheet.text(sheet.next(), words.get("term.total"), Look.TOTAL);
        for (int i = 0; i < origins; i++) {
            int latest = Math.min(last, main.latestColumn(i));
            String reserve = sheet.formula(
                            reserves.plus(0, i), ultimates.reserveBeforeLoad(i).from(sheet), ultimates.amounts())
                    .from(sheet);
            String left = sheet.formula(
                            remaining.plus(0, i),
                            share.apply(last).from(sheet) + "-"
                                    + share.apply(latest).from(sheet),
                            Format.RATE)
                    .from(sheet);
            String size = sheet.formula(sizes.plus(0, i), sizeOfSteps(share, latest, last), Format.RATE)
                    .from(sheet);
            String whole = sheet.formula(
                            wholes.plus(0, i), ultimates.ultimate(i).from(sheet), ultimates.amounts())
                    .from(sheet);
            int reached = latest;
            for (int t = 0; t == 0 || reached < last; t++) {
                int from = reached;
                while (reached < last && CashFlows.slot(axes, i, reached + 1) <= t) {
                    reached++;
                }
                String step = share.apply(reached).from(sheet) + "-"
                        + share.apply(from).from(sheet);
                String floored = "MAX(%s,%s)".formatted(size, CashFlows.LITTLE_LEFT);
                String weight = (t == 0
                                ? "(%s+%s-%s)".formatted(sizeOfSteps(share, from, reached), floored, size)
                                : sizeOfSteps(share, from, reached))
                        + "/" + floored;
                String flow = "%s*(%s)+(%s-%1$s*%s)*%s".formatted(whole, step, reserve, left, weight);
                sheet.formula(
                        first.plus(t, i),
                        "IF(%s>%s,%s,%s)".formatted(size, CashFlows.NOTHING_LEFT, flow, t == 0 ? reserve : "0"),
                        ultimates.amounts());
            }
            sheet.total(first.plus(periods, i), periods, ultimates.amounts());
        }
        for (int t = 0; t < periods; t++) {
            sheet.origin(first.plus(t, -2), axes.calendar(t + 1));
            sheet.formula(ofPeriod(t), "SUM(" + first.plus(t, 0).span(sheet, 1, origins) + ")", ultimates.amounts());
        }
        sheet.total(ofPeriod(periods), periods, ultimates.amounts());
    }

    /** Σ |step| of the pattern between two ages, whose shares stand in one column. POI cannot take ABS of a range. */
    private String sizeOfSteps(IntFunction<Ref> share, int from, int to) {
        if (to - from < 2) {
            return "ABS(%s-%s)"
                    .formatted(share.apply(to).from(sheet), share.apply(from).from(sheet));
        }
        return "SUMPRODUCT(%1$s-%2$s,2*(%1$s>%2$s)-1)"
                .formatted(
                        share.apply(from + 1).span(sheet, to - from, 1),
                        share.apply(from).span(sheet, to - from, 1));
    }

    private IntFunction<Ref> ownPattern(SegmentValuation valuation, Doubles shares) {
        Words words = sheet.words();
        boolean typed = valuation.segment().ultimates().pattern() instanceof PaymentPattern.Typed;
        sheet.section(
                typed ? words.get("setting.pattern") : words.get("report.values", words.get("setting.pattern")), "");
        sheet.headings(List.of(words.get("axis.age"), words.get("axis.share-paid")));
        List<Ref> cells = IntStream.range(0, shares.size())
                .mapToObj(j -> sheet.number(
                        sheet.labelled(String.valueOf(valuation.axes().age(j).months())),
                        shares.get(j),
                        Format.RATE,
                        typed ? Look.INPUT : Look.VALUE))
                .toList();
        return cells::get;
    }

    int periods() {
        return periods;
    }

    Ref ofPeriod(int t) {
        return first.plus(t, -1);
    }

    void setLoadedShare(int i, Ref passThrough, Ref exposed) {
        sheet.formula(loadedShares.plus(0, i), passThrough.from(sheet) + "*" + exposed.from(sheet), Format.PERCENT);
    }

    /** The part of a period's payments that takes the load. */
    String loaded(ReportSheet reader, int t) {
        return "SUMPRODUCT(%s,%s)"
                .formatted(first.plus(t, 0).span(reader, 1, origins), loadedShares.span(reader, 1, origins));
    }

    /** An origin's payments down the periods. */
    String ofOrigin(ReportSheet reader, int i) {
        return first.plus(0, i).span(reader, periods, 1);
    }
}
