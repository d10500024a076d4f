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
            ReportSheet sheet, SegmentValuation valuation, UltimatesSheet ultimates, @Nullable DevelopmentSheet paid) {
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
            int reached = latest;
            for (int t = 0; t == 0 || reached < last; t++) {
                int from = reached;
                while (reached < last && CashFlows.slot(axes, i, reached + 1) <= t) {
                    reached++;
                }
                String step = share.apply(reached).from(sheet) + "-"
                        + share.apply(from).from(sheet);
                sheet.formula(
                        first.plus(t, i),
                        "%s*IF(ABS(%s)>%s,(%s)/%2$s,%d)"
                                .formatted(reserve, left, CashFlows.NOTHING_LEFT, step, t == 0 ? 1 : 0),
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
