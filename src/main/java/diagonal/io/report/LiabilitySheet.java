package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.ifrs17.PresentValue;
import diagonal.core.ifrs17.Route;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.study.RiskAdjustmentChoices.Steadying;
import diagonal.valuation.ifrs17.Liability;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** One segment's discounting and closed-form risk adjustments, as formulas on its live cash flows and the entity's curve. */
final class LiabilitySheet {
    private static final int TIME = 1;
    private static final int PAYMENT = 2;
    private static final int SPOT = 3;
    private static final int DISCOUNTED = 4;

    /** What the entity's sheet adds up. */
    record Figures(Ref presentValue, Ref adjustment, Ref variation) {}

    private final ReportSheet sheet;
    private final Words words;
    private final Liability liability;
    private final PresentValue value;
    private final EntitySheet entity;
    private final Format amounts;
    private final Map<String, Points> bars = new HashMap<>();

    LiabilitySheet(ReportSheet sheet, Liability liability, EntitySheet entity) {
        this.sheet = sheet;
        this.words = sheet.words();
        this.liability = liability;
        this.value = liability.presentValue().orElseThrow();
        this.entity = entity;
        this.amounts = Format.amounts(value.total());
    }

    /** @param payments the formula of each period's payments, with their inflation */
    Figures write(IntFunction<String> payments) {
        int periods = value.payments().size();
        sheet.section(words.get("table.discounting"), words.get("report.discounting-note"));
        sheet.headings(Stream.of("term.period", "axis.years", "term.with-inflation", "term.spot", "term.present-value")
                .map(words::get)
                .toList());
        Ref first = sheet.rows(periods);
        Doubles times = value.times();
        for (int t = 0; t < periods; t++) {
            Ref row = first.plus(t, 0);
            sheet.origin(row, liability.valuation().axes().calendar(t + 1));
            sheet.number(row.plus(0, TIME), times.get(t), Format.NUMBER, Look.FORMULA);
            sheet.formula(row.plus(0, PAYMENT), payments.apply(t), amounts);
            sheet.formula(row.plus(0, SPOT), entity.spot(sheet, value.curve(), times.get(t)), Format.RATE);
            sheet.formula(
                    row.plus(0, DISCOUNTED),
                    "%s/(1+%s)^%s"
                            .formatted(
                                    row.plus(0, PAYMENT).from(sheet),
                                    row.plus(0, SPOT).from(sheet),
                                    row.plus(0, TIME).from(sheet)),
                    amounts);
        }
        Ref total =
                sheet.totals(DISCOUNTED, periods, amounts, PAYMENT, DISCOUNTED).plus(0, DISCOUNTED);
        Ref duration = sheet.formula(
                sheet.labelled(words.get("term.duration")),
                "IF(SUMSQ(%2$s)=0,0,SUMPRODUCT(%1$s,%2$s,2*(%2$s>0)-1)/SUMPRODUCT(%2$s,2*(%2$s>0)-1))"
                        .formatted(
                                first.plus(0, TIME).span(sheet, periods, 1),
                                first.plus(0, DISCOUNTED).span(sheet, periods, 1)),
                Format.NUMBER);
        bars.put(words.get("axis.years"), first.plus(0, TIME));
        bars.put(words.get("term.present-value"), first.plus(0, DISCOUNTED));
        bars.put(
                words.get("series.discount"),
                (reader, series, t) -> first.plus(t, PAYMENT).from(reader) + "-"
                        + first.plus(t, DISCOUNTED).from(reader));
        Figures figures = routes(total, duration, capital(first));
        List.of(total, figures.adjustment(), figures.variation()).forEach(cell -> sheet.keep(cell, 1));
        return figures;
    }

    /** For the chart of the discounted payments, once they are written. */
    Map<String, Points> bars() {
        return bars;
    }

    /** Returns the sum of the discounted remaining payments on which capital is held. */
    private Ref capital(Ref flows) {
        int years = value.remaining().size();
        int periods = value.payments().size();
        sheet.section(words.name(Route.COST_OF_CAPITAL), "");
        sheet.headings(Stream.of("report.year", "report.remaining", "report.held")
                .map(words::get)
                .toList());
        for (int year = 0; year < years; year++) {
            Ref cell = sheet.labelled(String.valueOf(year + 1));
            int from = year * value.grain().perYear();
            sheet.formula(
                    cell,
                    "SUM(%s)*(1+%s)^%d"
                            .formatted(
                                    flows.plus(from, DISCOUNTED).span(sheet, periods - from, 1),
                                    entity.spot(sheet, value.curve(), year),
                                    year),
                    amounts);
            sheet.formula(
                    cell.plus(0, 1),
                    "ABS(%s)/(1+%s)^%d"
                            .formatted(cell.from(sheet), entity.spot(sheet, value.curve(), year + 1), year + 1),
                    amounts);
        }
        return sheet.totals(2, years, amounts, 2).plus(0, 2);
    }

    private Figures routes(Ref presentValue, Ref duration, Ref held) {
        Steadying rule = liability.choices().steadying();
        List<Object> notes = new ArrayList<>(
                List.of(words.get("report.routes-note", liability.choices().route(), rule), words.get("note.routes")));
        Stream.of(Route.values())
                .flatMap(route -> liability.adjustment(route, rule).problem().stream())
                .distinct()
                .forEach(notes::add);
        sheet.section(words.get("term.risk-adjustment"), words.sentences(notes));
        sheet.headings(
                Stream.of("setting.route", "term.variation", "term.risk-adjustment", "term.of-value", "term.amounts-to")
                        .map(words::get)
                        .toList());
        Map<Route, Ref> cells = new EnumMap<>(Route.class);
        for (Route route : Route.values()) {
            Ref variation = sheet.number(
                    sheet.labelled(words.name(route)),
                    liability.variation(route, rule).orElse(Double.NaN),
                    Format.RATE,
                    route.isRegulatory() ? Look.INPUT : Look.VALUE);
            Result<Double> adjustment = liability.adjustment(route, rule);
            Ref cell = variation.plus(0, 1);
            if (route.isSimulated() || rule == Steadying.MEAN_RATIO || !adjustment.succeeded() || value.total() == 0) {
                sheet.number(cell, adjustment.orElse(Double.NaN), amounts, Look.VALUE);
            } else {
                sheet.formula(
                        cell,
                        formula(
                                route,
                                presentValue.from(sheet),
                                variation.from(sheet),
                                duration.from(sheet),
                                held.from(sheet)),
                        amounts);
            }
            if (adjustment.succeeded() && value.total() != 0) {
                sheet.formula(
                        cell.plus(0, 1), cell.from(sheet) + "/ABS(" + presentValue.from(sheet) + ")", Format.RATE);
            }
            sheet.number(
                    cell.plus(0, 2),
                    liability.levelOf(route, adjustment.orElse(Double.NaN)),
                    Format.PERCENT,
                    Look.VALUE);
            cells.put(route, cell);
        }
        Ref own = sheet.number(
                sheet.labelled(words.get("report.own-variation")),
                liability.variation().orElse(Double.NaN),
                Format.RATE,
                Look.VALUE);
        return new Figures(
                presentValue, requireNonNull(cells.get(liability.choices().route())), own);
    }

    private String formula(Route route, String presentValue, String variation, String duration, String held) {
        String level = entity.level().from(sheet);
        String z = "NORMSINV(" + level + ")";
        String size = variation + "*ABS(" + presentValue + ")";
        String spread = "SQRT(LN(1+" + variation + "^2))";
        return switch (route) {
            case NORMAL -> z + "*" + size;
            case LOGNORMAL -> "%s*(EXP(%s*%s)/SQRT(1+%s^2)-1)".formatted(presentValue, z, spread, variation);
            case TAIL_NORMAL -> "EXP(-(%s^2)/2)/SQRT(2*PI())/(1-%s)*%s".formatted(z, level, size);
            case TAIL_LOGNORMAL -> "%s*(NORMDIST(%s-%s,0,1,TRUE)/(1-%s)-1)".formatted(presentValue, spread, z, level);
            case ONE_YEAR, ONE_YEAR_FORMULA ->
                "SQRT(%s)*%s/NORMSINV(%s)*3*%s".formatted(duration, z, StandardFormula.LEVEL, size);
            case COST_OF_CAPITAL ->
                "%s*3*%s*%s".formatted(entity.costOfCapital().from(sheet), variation, held);
            case BOOTSTRAP, TAIL_BOOTSTRAP -> throw new IllegalArgumentException("A simulated route has no formula");
        };
    }
}
