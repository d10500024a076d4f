package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.PassThrough;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From the scenario's rates to the index I(t) and the load on each origin's cash flows, as formulas. */
final class InflationSheet {
    private static final int STATED = 1;
    private static final int EMBEDDED = 2;
    private static final int FUTURE = 3;
    private static final int EXCESS = 4;

    private final ReportSheet sheet;
    private final Words words;
    private final SegmentValuation valuation;
    private final Scenario scenario;
    private final CashFlowSheet flows;
    private final UltimatesSheet ultimates;
    private final Grain grain;

    private InflationSheet(
            ReportSheet sheet, SegmentValuation valuation, CashFlowSheet flows, UltimatesSheet ultimates) {
        this.sheet = sheet;
        this.words = sheet.words();
        this.valuation = valuation;
        this.scenario = valuation.scenario();
        this.flows = flows;
        this.ultimates = ultimates;
        this.grain = valuation.axes().step();
    }

    /** Returns the cells of each period's payments with their inflation. */
    static List<Ref> write(
            ReportSheet sheet, SegmentValuation valuation, CashFlowSheet flows, UltimatesSheet ultimates) {
        InflationSheet writer = new InflationSheet(sheet, valuation, flows, ultimates);
        Ref excess = writer.index(writer.rates());
        writer.loads(excess);
        return writer.payments(excess);
    }

    private String input(String key, double value, Format format, Look look) {
        return sheet.number(
                        sheet.labelled(
                                look == Look.VALUE ? words.get("report.values", words.get(key)) : words.get(key)),
                        value,
                        format,
                        look)
                .from(sheet);
    }

    /** Returns the first row of the table of years. */
    private Ref rates() {
        Outlook stated = valuation
                .inflation()
                .outlook(scenario.withShift(0))
                .toOptional()
                .orElseGet(() -> valuation.outlook().orElseThrow().shifted(-scenario.shift()));
        sheet.section(words.get("report.rates", scenario.name()), words.get("report.rates-note", scenario.future()));
        String shift = input("setting.shift", scenario.shift(), Format.RATE, Look.INPUT);
        String lastShare = scenario.lastShare() == 0
                ? ""
                : input("setting.last-share", scenario.lastShare(), Format.PERCENT, Look.INPUT);
        boolean measured = !(scenario.future() instanceof Scenario.Future.Excess)
                && scenario.embedded() instanceof Scenario.Embedded.Trend
                && valuation.segment().inflation().embeddedRate() == null;
        String constant = stated.embedded().size() == 1
                ? input("setting.embedded-rate", stated.embedded(0), Format.RATE, measured ? Look.VALUE : Look.INPUT)
                : "";
        String recent = "";
        String fade = "";
        if (scenario.future() instanceof Scenario.Future.RecentTrend trend) {
            recent = input(
                    "term.recent-rate", valuation.inflation().recentRate().orElseThrow(), Format.RATE, Look.VALUE);
            fade = input("field.fade", trend.fadeYears(), Format.PLAIN, Look.INPUT);
        }
        sheet.headings(
                Stream.of("report.year", "report.stated-rate", "report.embedded", "report.future", "report.excess")
                        .map(words::get)
                        .toList());
        int years = (stated.passed() + flows.periods() * grain.months() + 11) / 12;
        Ref first = sheet.rows(years);
        boolean typed = scenario.future() instanceof Scenario.Future.Excess
                || scenario.future() instanceof Scenario.Future.Typed;
        for (int year = 0; year < years; year++) {
            Ref row = first.plus(year, 0);
            sheet.text(row, words.year(valuation.axes(), 12 * year - stated.passed()), Look.LABEL);
            String b = (constant.isEmpty()
                            ? sheet.number(row.plus(0, EMBEDDED), stated.embedded(year), Format.RATE, Look.INPUT)
                            : sheet.formula(row.plus(0, EMBEDDED), constant, Format.RATE))
                    .from(sheet);
            Ref a = recent.isEmpty()
                    ? sheet.number(
                            row.plus(0, STATED), stated.future(year), Format.RATE, typed ? Look.INPUT : Look.VALUE)
                    : sheet.formula(
                            row.plus(0, STATED),
                            "%s+(%s-%1$s)*IF(%s=0,1,MAX(0,1-%d/%3$s))".formatted(b, recent, fade, year),
                            Format.RATE);
            String shifted = a.from(sheet) + "+" + shift;
            sheet.formula(
                    row.plus(0, FUTURE),
                    lastShare.isEmpty() ? shifted : "IF(%s,%s,%s)".formatted(stillApplies(year, lastShare), shifted, b),
                    Format.RATE);
            sheet.formula(
                    row.plus(0, EXCESS),
                    "(1+%s)/(1+%s)-1".formatted(row.plus(0, FUTURE).from(sheet), b),
                    Format.RATE);
        }
        return first;
    }

    /** Live where the payments run off steadily; otherwise the year is the one that Diagonal found. */
    private String stillApplies(int year, String lastShare) {
        Doubles payments = valuation.cashFlows().orElseThrow().byPeriod();
        if (year * grain.perYear() >= flows.periods()
                || payments.stream().anyMatch(payment -> payment * payments.sum() < 0)
                || payments.sum() == 0
                || valuation.selectedMethods().stream()
                        .anyMatch(key -> key.method().modelsInflation())) {
            return valuation.outlook().orElseThrow().excess(year) == 0 ? "FALSE" : "TRUE";
        }
        int from = year * grain.perYear();
        return "SUM(%s)/%s>%s+1E-12"
                .formatted(
                        flows.ofPeriod(from).span(sheet, flows.periods() - from, 1),
                        flows.ofPeriod(flows.periods()).from(sheet),
                        lastShare);
    }

    /** Returns the first cell of the column I(t) − 1. */
    private Ref index(Ref rates) {
        sheet.section(
                words.get("report.index"), words.get(scenario.midYear() ? "report.index-mid" : "report.index-end"));
        sheet.headings(List.of(
                words.get("term.period"), words.get("term.payments"), words.get("report.index-at-end"), "I(t) − 1"));
        Ref first = sheet.rows(flows.periods());
        for (int t = 0; t < flows.periods(); t++) {
            Ref row = first.plus(t, 0);
            String growth = growth(rates, t);
            sheet.origin(row, valuation.axes().calendar(t + 1));
            sheet.formula(row.plus(0, 1), flows.ofPeriod(t).from(sheet), ultimates.amounts());
            String level = sheet.formula(
                            row.plus(0, 2), (t == 0 ? "" : row.plus(-1, 2).from(sheet) + "*") + growth, Format.FACTOR)
                    .from(sheet);
            sheet.formula(
                    row.plus(0, 3), level + (scenario.midYear() ? "/SQRT(" + growth + ")" : "") + "-1", Format.RATE);
        }
        return first.plus(0, 3);
    }

    /** Over a period, which may straddle two years of the path. */
    private String growth(Ref rates, int t) {
        int from = valuation.outlook().orElseThrow().passed() + t * grain.months();
        int first = Math.min(grain.months(), 12 - from % 12);
        String year =
                "(1+" + rates.plus(from / 12, EXCESS).from(sheet) + ")" + (first == 12 ? "" : "^(" + first + "/12)");
        return first == grain.months()
                ? year
                : "%s*(1+%s)^(%d/12)"
                        .formatted(year, rates.plus(from / 12 + 1, EXCESS).from(sheet), grain.months() - first);
    }

    private void loads(Ref excess) {
        InflationLoad load = valuation.load().orElseThrow();
        SelectedUltimates selected = valuation.selected().orElseThrow();
        Doubles own = load.modelled().byOrigin();
        Doubles catchUp = load.catchUp().byOrigin();
        Axes axes = selected.axes();
        List<String> headings = Stream.of(
                        "report.full-load",
                        "setting.pass-segment",
                        "report.exposed",
                        "report.own-inflation",
                        "term.catch-up",
                        "term.inflation-load")
                .map(words::get)
                .toList();
        Ref first = sheet.grid(words.get("term.inflation-load"), words.get("report.load-note"), axes, headings);
        for (int i = 0; i < axes.size(); i++) {
            Ref row = first.plus(i, 0);
            sheet.formula(
                    row,
                    "SUMPRODUCT(%s,%s)".formatted(flows.ofOrigin(sheet, i), excess.span(sheet, flows.periods(), 1)),
                    ultimates.amounts());
            Ref passed = row.plus(0, 1);
            Ref exposed = row.plus(0, 2);
            Ref ownInflation = row.plus(0, 3);
            Age age = axes.age(selected.main().latestColumn(i));
            passThrough(passed, i, age, load);
            sheet.number(
                    exposed,
                    selected.loadedShare(i)
                            * valuation.unearned().orElseThrow().kept().get(i),
                    Format.PERCENT,
                    Look.VALUE);
            flows.setLoadedShare(i, passed, exposed);
            sheet.number(ownInflation, own.get(i), ultimates.amounts(), Look.VALUE);
            sheet.number(row.plus(0, 4), catchUp.get(i), ultimates.amounts(), Look.VALUE);
            String total = "PRODUCT(%s)+SUM(%s)".formatted(row.span(sheet, 1, 3), ownInflation.span(sheet, 1, 2));
            ultimates.setLoad(i, sheet.formula(row.plus(0, 5), total, ultimates.amounts()));
        }
        sheet.totals(headings.size(), axes.size(), ultimates.amounts(), 1, 4, 5, 6);
    }

    private List<Ref> payments(Ref excess) {
        InflationLoad load = valuation.load().orElseThrow();
        Doubles own = load.modelled().byPeriod();
        Doubles catchUp = load.catchUp().byPeriod();
        boolean booked = valuation.booked().goesBeyondLoad();
        Doubles lines = !booked
                ? Doubles.EMPTY
                : valuation
                        .loadedCashFlows()
                        .map(gross -> gross.minus(valuation.cashFlows().orElseThrow())
                                .minus(load.amounts())
                                .byPeriod())
                        .orElse(Doubles.unknown(flows.periods()));
        sheet.section(words.get("term.with-inflation"), "");
        List<String> headings = words.all(
                "term.period",
                "term.payments",
                "term.inflation-load",
                "report.own-inflation",
                "term.catch-up",
                "term.total");
        sheet.headings(
                booked ? Lists.concat(headings, words.all("booking.other-lines", "booked-line.gross")) : headings);
        List<Ref> totals = new ArrayList<>();
        for (int t = 0;
                t
                        < Math.max(
                                lines.size(),
                                Math.max(flows.periods(), load.amounts().periods()));
                t++) {
            Ref row = sheet.next();
            sheet.origin(row, valuation.axes().calendar(t + 1));
            if (t < flows.periods()) {
                sheet.formula(row.plus(0, 1), flows.ofPeriod(t).from(sheet), ultimates.amounts());
                sheet.formula(
                        row.plus(0, 2),
                        flows.loaded(sheet, t) + "*" + excess.plus(t, 0).from(sheet),
                        ultimates.amounts());
            }
            sheet.number(row.plus(0, 3), own.getOr(t, 0), ultimates.amounts(), Look.VALUE);
            sheet.number(row.plus(0, 4), catchUp.getOr(t, 0), ultimates.amounts(), Look.VALUE);
            totals.add(sheet.formula(
                    row.plus(0, 5), "SUM(" + row.plus(0, 1).span(sheet, 1, 4) + ")", ultimates.amounts()));
            if (booked) {
                sheet.number(row.plus(0, 6), lines.getOr(t, 0), ultimates.amounts(), Look.VALUE);
                sheet.formula(row.plus(0, 7), "SUM(" + row.plus(0, 5).span(sheet, 1, 2) + ")", ultimates.amounts());
            }
        }
        int last = booked ? 7 : 5;
        sheet.totals(
                last,
                totals.size(),
                ultimates.amounts(),
                IntStream.rangeClosed(1, last).toArray());
        return totals;
    }

    /** Where case reserves and IBNR have different factors, the mix follows the reserve. */
    private void passThrough(Ref at, int i, Age age, InflationLoad load) {
        PassThrough factors = valuation.segment().inflation().passThrough();
        Optional<Ref> caseReserve = ultimates.caseReserve(i);
        if (factors.caseReserves() == factors.ibnr() || caseReserve.isEmpty()) {
            sheet.number(at, load.passThrough().get(i), Format.PERCENT, Look.INPUT);
            return;
        }
        double fade = load.caseFade().get(i);
        String caseShare = (fade == 1 ? "" : fade + "*")
                + "IF(%s=0,0,MIN(1,MAX(0,%s/%1$s)))"
                        .formatted(
                                ultimates.reserveBeforeLoad(i).from(sheet),
                                caseReserve.orElseThrow().from(sheet));
        sheet.formula(
                at,
                "%s*(%s+(%s-%2$s)*%s)"
                        .formatted(
                                factors.segment() * factors.maturity(age),
                                factors.ibnr(),
                                factors.caseReserves(),
                                caseShare),
                Format.PERCENT);
    }

    /** For the chart of the cash flows, whose last bar holds all the later periods too. */
    static Map<String, Points> bars(Words words, List<Ref> totals) {
        BiFunction<Integer, Integer, Points> sum = (left, columns) -> (reader, series, t) -> {
            int periods = t == series.y().size() - 1 ? totals.size() - t : 1;
            return "SUM(" + totals.get(t).plus(0, -left).span(reader, periods, columns) + ")";
        };
        // The total's row holds the payments, then the three parts of the load.
        return totals.isEmpty()
                ? Map.of()
                : Map.of(
                        words.get("term.payments"), sum.apply(4, 1), words.get("term.inflation-load"), sum.apply(3, 3));
    }

    /** From the cells of the inflated payments, those of the booked ones. */
    static List<Ref> booked(SegmentValuation valuation, List<Ref> totals) {
        return !valuation.loadedCashFlows().succeeded()
                ? List.of()
                : Lists.map(totals, total -> total.plus(0, valuation.booked().goesBeyondLoad() ? 2 : 0));
    }
}
