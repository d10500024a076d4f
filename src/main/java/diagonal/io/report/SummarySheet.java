package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.study.Segment;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.Total;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first page: what the report is of, and every segment's reserve, by formula where it has sheets of its own. */
final class SummarySheet {
    private final ReportSheet sheet;
    private final Words words;
    private final Portfolio portfolio;
    private final ReportRequest request;
    private final boolean live;
    private final RunPlan plan;

    SummarySheet(ReportSheet sheet, Portfolio portfolio, ReportRequest request) {
        this.sheet = sheet;
        this.words = sheet.words();
        this.portfolio = portfolio;
        this.request = request;
        this.live = request.depth() != Depth.SUMMARY;
        this.plan = portfolio.valuation().study().runs();
    }

    void write(List<SegmentLinks> segments, int warnings, ReportSheet warningSheet) {
        facts();
        Ref row = sheet.next();
        sheet.link(row, words.get("sheet.warnings"), warningSheet.name());
        sheet.runOn(
                row.plus(0, 1),
                warnings == 0 ? words.get("term.none") : words.get("report.see-warnings", warnings),
                warnings == 0 ? Look.LABEL : Look.WARNING);
        if (!segments.isEmpty()) {
            reserves(segments);
        }
        if (live) {
            legend();
        }
    }

    private void fact(String key, String text) {
        sheet.runOn(sheet.labelled(words.get(key)), text, Look.LABEL);
    }

    private void facts() {
        List<Segment> segments = portfolio.segments();
        sheet.next();
        fact("scope.study", request.title());
        List<Axes> axes = Lists.map(
                segments, segment -> portfolio.valuation().segment(segment).axes());
        fact(
                "report.valuation-date",
                listed(axes.stream()
                        .filter(one -> one.origin(0).isDated())
                        .map(Axes::valuationDate)
                        .sorted()));
        fact("report.currency", listed(segments.stream().map(Segment::unit).filter(unit -> !unit.isEmpty())));
        int all = portfolio.valuation().study().segments().size();
        fact(
                "report.segments",
                segments.size() == all
                        ? words.get("report.all-segments", all)
                        : words.get("report.some-segments", segments.size(), all));
        String fewer = live && request.runs(plan) < plan.runs()
                ? " " + words.get("report.fewer-runs", request.runs(plan), plan.runs())
                : "";
        fact(
                "report.depth",
                words.get("notice.at-place", request.depth(), words.get(Words.key(request.depth()) + ".help")) + fewer);
        long signed = segments.stream()
                .filter(segment ->
                        portfolio.valuation().study().history().signOff(segment).isPresent())
                .count();
        fact("close.signed", words.get("close.of", (int) signed, segments.size()));
    }

    private String listed(Stream<?> values) {
        List<String> names = words.names(values.distinct().toList());
        return names.isEmpty() ? words.get("report.not-stated") : String.join("; ", names);
    }

    private void reserves(List<SegmentLinks> segments) {
        List<Total> totals = List.of(
                portfolio.latest(),
                portfolio.ultimate(),
                portfolio.reserveBeforeLoad(),
                portfolio.load(),
                portfolio.reserve());
        Map<String, Doubles> values = values(segments);
        List<String> notes = Lists.concat(
                words.names(portfolio.notices()),
                portfolio
                        .notManifested()
                        .map(any -> words.all("construction.nature"))
                        .orElse(List.of()));
        sheet.section(words.get("table.summary"), words.sentences(notes));
        List<String> headings = new ArrayList<>(words.all(
                "term.segment",
                "term.latest",
                "term.ultimate",
                "term.reserve-before",
                "term.inflation-load",
                "term.reserve"));
        headings.addAll(live ? words.all("report.check", "report.difference") : List.of());
        int summed = headings.size() - 1 + (portfolio.notManifested().isPresent() ? 1 : 0);
        headings.addAll(Lists.map(values.keySet(), words::get));
        sheet.headings(
                Lists.append(headings, words.get("setting.scenario")),
                column -> column > 0 && column < headings.size(),
                /* runsOn= */ false);
        Format amounts = Format.amounts(portfolio.ultimate().parts().map(Math::abs).stream()
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        for (int k = 0; k < segments.size(); k++) {
            Ref cell = sheet.next();
            sheet.link(cell, portfolio.segments().get(k).name(), segments.get(k).sheet());
            List<Ref> own = segments.get(k).totals();
            for (int line = 0; line < totals.size(); line++) {
                cell = line < own.size()
                        ? sheet.formula(cell.plus(0, 1), own.get(line).from(sheet), amounts)
                        : sheet.number(
                                cell.plus(0, 1),
                                totals.get(line).parts().get(k),
                                amounts,
                                live ? Look.VALUE : Look.FORMULA);
            }
            cell = live ? check(cell, totals.get(totals.size() - 1).parts().get(k), amounts) : cell;
            for (Doubles column : values.values()) {
                cell = sheet.number(cell.plus(0, 1), column.get(k), amounts, Look.VALUE);
            }
            sheet.text(cell.plus(0, 1), portfolio.segments().get(k).scenario(), Look.LABEL);
        }
        Ref total = sheet.totals(headings.size(), segments.size(), amounts);

        IntStream.rangeClosed(1, summed)
                .forEach(column -> sheet.wholeTotal(total.plus(0, column), segments.size(), amounts));
    }

    /** The formulas' reserve against Diagonal's. Returns the last cell. */
    private Ref check(Ref reserve, double ours, Format amounts) {
        Ref check = sheet.number(reserve.plus(0, 1), ours, amounts, Look.VALUE);
        String gap = "ROUND(%s-%s,2)".formatted(reserve.from(sheet), check.from(sheet));
        return Double.isFinite(ours)
                ? sheet.formula(check.plus(0, 1), gap, amounts)
                : sheet.number(check.plus(0, 1), ours, amounts, Look.VALUE);
    }

    /** The columns that are no formulas at any depth, by the keys of their headings. */
    private Map<String, Doubles> values(List<SegmentLinks> segments) {
        Map<String, Doubles> values = new LinkedHashMap<>();
        portfolio.notManifested().ifPresent(toCome -> values.put("construction.to-come", toCome.parts()));
        values.put(
                "report.standard-error",
                Doubles.of(
                        portfolio.risk().segments(),
                        risk -> risk.deviation(risk.ultimateModel(), portfolio.progress())
                                .orElse(Double.NaN)));
        if (request.runs(plan) == plan.runs()) {
            values.put("figure.quantile", Doubles.of(segments, SegmentLinks::quantile));
        }
        return values;
    }

    private void legend() {
        sheet.section(words.get("report.legend"), "");
        for (Look look : List.of(Look.INPUT, Look.EDITED, Look.FORMULA, Look.VALUE)) {
            Ref row = sheet.next();
            sheet.number(row, 1234, Format.AMOUNT, look);
            sheet.runOn(row.plus(0, 1), words.get("report.legend-" + look.name().toLowerCase(Locale.ROOT)), Look.LABEL);
        }
    }
}
