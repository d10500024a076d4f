package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Format;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.io.report.Styles.Look;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.Total;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first page: what the report is of, and every segment's reserve, by formula where it has sheets of its own. */
final class SummarySheet {
    private static final String OTHER_LINES = "booking.other-lines";
    private final List<String> lines;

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
        this.lines = Lists.filter(
                List.of(
                        "term.latest",
                        "term.ultimate",
                        "term.reserve-before",
                        "term.inflation-load",
                        OTHER_LINES,
                        "term.reserve"),
                key -> !key.equals(OTHER_LINES) || portfolio.goesBeyondLoad());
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
        List<String> grouping = portfolio.valuation().study().grouping();
        if (!segments.isEmpty()) {
            List<Group> groups = Lists.tabulate(
                            grouping.size(), k -> Group.among(portfolio.segments(), grouping.subList(0, k + 1)))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            Optional<Ref> groupRows = groups.isEmpty() ? Optional.empty() : Optional.of(groupTable(groups));
            Ref first = reserves(segments);
            groupRows.ifPresent(rows -> groupTotals(rows, groups, first));
        }
        sheet.exhibits(new GroupExhibits(words, portfolio, List.of()).leftOut());
        if (live) {
            legend();
        }
    }

    private void fact(String key, String text) {
        sheet.runOn(sheet.labelled(words.get(key)), text, Look.LABEL);
    }

    private String currency() {
        Study study = portfolio.valuation().study();
        if (!portfolio.money().isStated()) {
            return listed(portfolio.segments().stream().map(words::shown).filter(unit -> !unit.isEmpty()));
        }
        Stream<String> others = portfolio.segments().stream()
                .map(segment -> segment.money().currency())
                .filter(code ->
                        !code.isEmpty() && !code.equals(portfolio.money().currency()));
        return listed(Stream.concat(
                Stream.of(words.shown(portfolio.money())),
                others.map(code -> words.get(
                        "group.rate", code, words.exact(study.rate(code).orElseThrow()), study.currency()))));
    }

    private void facts() {
        List<Segment> segments = portfolio.members();
        sheet.next();
        fact("scope.study", request.title());
        List<Axes> axes = Lists.map(
                portfolio.segments(),
                segment -> portfolio.valuation().segment(segment).axes());
        fact(
                "report.valuation-date",
                listed(axes.stream()
                        .filter(one -> one.origin(0).isDated())
                        .map(Axes::valuationDate)
                        .sorted()));
        fact("report.currency", currency());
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

    /** Leaves room for the groups, which stand above the segments that they add up. Returns the first cell. */
    private Ref groupTable(List<Group> groups) {
        sheet.section(Tables.titled(words, words.get("group.by-group"), portfolio), "");
        sheet.headings(Lists.prepend(words.get("group.group"), words.all(lines.toArray(String[]::new))));
        return sheet.rows(groups.size() + 1);
    }

    /** Each group is followed by those within it. */
    private void groupTotals(Ref rows, List<Group> groups, Ref first) {
        Format amounts = amounts();
        List<Group> ordered = new ArrayList<>();
        groups.forEach(group -> ordered.add(
                1
                        + IntStream.range(0, ordered.size())
                                .filter(k -> isBeside(ordered.get(k), group))
                                .max()
                                .orElse(ordered.size() - 1),
                group));
        ordered.add(Group.COMPANY);
        for (int row = 0; row < ordered.size(); row++) {
            Group group = ordered.get(row);
            sheet.text(
                    rows.plus(row, 0),
                    group.isCompany() ? words.get("term.total") : words.name(group),
                    group.isCompany() ? Look.TOTAL : Look.LABEL);
            List<Integer> members = IntStream.range(0, portfolio.segments().size())
                    .filter(k -> group.holds(portfolio.segments().get(k)))
                    .boxed()
                    .toList();
            for (int line = 1; line <= lines.size(); line++) {
                Ref column = first.plus(0, line);
                String sum = group.isCompany()
                        ? column.plus(portfolio.segments().size(), 0).from(sheet)
                        : sumOf(column, members);
                sheet.formula(rows.plus(row, line), sum, amounts, group.isCompany() ? Look.TOTAL : Look.FORMULA);
            }
        }
    }

    /** Whether one group is another's parent, or within that parent. */
    private static boolean isBeside(Group placed, Group group) {
        List<String> parent = group.values().subList(0, group.values().size() - 1);
        return placed.values().size() >= parent.size()
                && placed.values().subList(0, parent.size()).equals(parent);
    }

    /** A dash unless every segment has a number, since SUM would skip one that has none. */
    private String sumOf(Ref column, List<Integer> rows) {
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 1; start < rows.size(); start = end++) {
            while (end < rows.size() && rows.get(end) == rows.get(end - 1) + 1) {
                end++;
            }
            Ref top = column.plus(rows.get(start), 0);
            runs.add(end - start == 1 ? top.from(sheet) : "SUM(" + top.span(sheet, end - start, 1) + ")");
        }
        String whole = column.span(sheet, portfolio.segments().size(), 1);
        return "IF(COUNT(%s)=%d,%s,\"%s\")"
                .formatted(whole, portfolio.segments().size(), String.join("+", runs), Words.UNKNOWN);
    }

    private Format amounts() {
        return Format.amounts(portfolio.ultimate().parts().map(Math::abs).stream()
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    /** Returns the first segment's first cell. */
    private Ref reserves(List<SegmentLinks> segments) {
        List<Total> totals = new ArrayList<>(List.of(
                portfolio.latest(),
                portfolio.ultimate(),
                portfolio.reserveBeforeLoad(),
                portfolio.load(),
                portfolio.reserve()));
        int other = lines.indexOf(OTHER_LINES);
        if (other >= 0) {
            totals.add(other, portfolio.beyondLoad());
        }
        Map<String, Doubles> values = values(segments);
        List<String> notes = Lists.concat(
                words.names(portfolio.notices()),
                portfolio
                        .notManifested()
                        .map(any -> words.all("construction.nature"))
                        .orElse(List.of()));
        sheet.section(Tables.titled(words, words.get("table.summary"), portfolio), words.sentences(notes));
        List<String> headings = new ArrayList<>(Lists.map(Lists.prepend("term.segment", lines), words::get));
        headings.addAll(live ? words.all("report.check", "report.difference") : List.of());
        int summed = headings.size() - 1 + (portfolio.notManifested().isPresent() ? 1 : 0);
        headings.addAll(Lists.map(values.keySet(), words::get));
        Doubles factors = portfolio.factors();
        boolean converted = factors.stream().anyMatch(factor -> factor != 1);
        headings.addAll(converted ? words.all("group.factor") : List.of());
        sheet.headings(
                Lists.append(headings, words.get("setting.scenario")),
                column -> column > 0 && column < headings.size(),
                /* runsOn= */ false);
        Format amounts = amounts();
        Ref first = sheet.rows(segments.size());
        for (int k = 0; k < segments.size(); k++) {
            Ref cell = first.plus(k, 0);
            Ref factor = cell.plus(0, headings.size() - 1);
            sheet.link(cell, portfolio.segments().get(k).name(), segments.get(k).sheet());
            List<String> own = new ArrayList<>(Lists.map(segments.get(k).totals(), total -> total.from(sheet)));
            if (other >= 0 && own.size() > other) {
                own.add(other, "(%s-%s-%s)".formatted(own.get(other), own.get(other - 2), own.get(other - 1)));
            }
            for (int line = 0; line < totals.size(); line++) {
                cell = line < own.size()
                        ? sheet.formula(
                                cell.plus(0, 1), own.get(line) + (converted ? "*" + factor.from(sheet) : ""), amounts)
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
            cell = converted
                    ? sheet.number(factor, factors.get(k), Format.FACTOR, live ? Look.INPUT : Look.VALUE)
                    : cell;
            sheet.text(cell.plus(0, 1), portfolio.segments().get(k).scenario(), Look.LABEL);
        }
        Ref total = sheet.totals(headings.size(), segments.size(), amounts);

        IntStream.rangeClosed(1, summed)
                .forEach(column -> sheet.wholeTotal(total.plus(0, column), segments.size(), amounts));
        return first;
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
        values.put("report.standard-error", portfolio.risk().standardErrors().parts());
        if (request.runs(plan) == plan.runs()) {
            values.put(
                    "figure.quantile",
                    Doubles.of(segments, SegmentLinks::quantile).times(portfolio.factors()));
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
