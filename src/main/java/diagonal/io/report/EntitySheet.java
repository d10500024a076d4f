package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.statistics.Law;
import diagonal.core.uncertainty.Correlations;
import diagonal.exhibit.Format;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.io.report.Styles.Look;
import diagonal.study.Ifrs17Choices;
import diagonal.study.Study;
import diagonal.valuation.portfolio.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The sheet for the disclosure note: the entity's level and curve as inputs, and its diversified adjustment as formulas. */
final class EntitySheet {
    /** Beyond this many segments the matrix would be unreadable, and the diversified figures are written as values. */
    private static final int MOST_LIVE_SEGMENTS = 40;

    private final ReportSheet sheet;
    private final ReportSheet curveSheet;
    private final Entity entity;

    private final Ref level;
    private final Ref costOfCapital;
    private final Ref illiquidity;
    private final Map<DiscountCurve, Ref> rates = new HashMap<>();

    EntitySheet(ReportSheet sheet, ReportSheet curveSheet, Entity entity) {
        this.sheet = sheet;
        this.curveSheet = curveSheet;
        this.entity = entity;
        DiscountCurve curve = entity.choices().curve();
        Words words = sheet.words();
        sheet.section(words.get("table.assumptions"), words.get("report.entity-note", curve));
        level = input("setting.level", entity.choices().level(), Format.PERCENT);
        costOfCapital = input("setting.cost-of-capital", entity.choices().costOfCapital(), Format.RATE);
        illiquidity = input("setting.illiquidity", curve.illiquidity(), Format.RATE);
        Study study = entity.portfolio().valuation().study();
        entity.portfolio()
                .members()
                .forEach(segment -> rates.computeIfAbsent(
                        study.curve(segment.money().currency()),
                        own -> curve(own, segment.money().currency())));
    }

    /** Returns the cell of its first rate. */
    private Ref curve(DiscountCurve curve, String currency) {
        Words words = sheet.words();
        curveSheet.section((words.get("setting.curve") + " " + currency).strip(), words.name(curve));
        curveSheet.headings(List.of(words.get("axis.years"), words.get("term.spot")));
        Ref first = curveSheet.rows(curve.rates().size()).plus(0, 1);
        for (int k = 0; k < curve.rates().size(); k++) {
            curveSheet.text(first.plus(k, -1), words.name(curve.maturities().get(k)), Look.LABEL);
            curveSheet.number(first.plus(k, 0), curve.rates().get(k), Format.RATE, Look.INPUT);
        }
        return first;
    }

    private Ref input(String key, double value, Format format) {
        return sheet.number(sheet.labelled(sheet.words().get(key)), value, format, Look.INPUT);
    }

    Ref level() {
        return level;
    }

    Ref costOfCapital() {
        return costOfCapital;
    }

    /** The formula of the spot rate at a time. */
    String spot(ReportSheet reader, DiscountCurve curve, double years) {
        Ref first = requireNonNull(rates.get(curve));
        double position = curve.position(years);
        int lower = (int) position;
        String rate = first.plus(lower, 0).from(reader);
        if (position != lower) {
            String next = first.plus(lower + 1, 0).from(reader);
            rate = "%s+%s*(%s-%1$s)".formatted(rate, position - lower, next);
        }
        return rate + "+" + illiquidity.from(reader);
    }

    void finish(List<SegmentLinks> links) {
        List<LiabilitySheet.Figures> segments =
                links.stream().flatMap(one -> one.liability().stream()).toList();
        EntityExhibits exhibits = new EntityExhibits(sheet.words(), entity);
        int n = entity.liabilities().size();
        if (segments.size() == n && n <= MOST_LIVE_SEGMENTS && entity.diversified() > 0) {
            live(segments);
        } else {
            sheet.exhibits(exhibits.allocation());
        }
        sheet.exhibits(exhibits.levels(), exhibits.chart());
    }

    private void live(List<LiabilitySheet.Figures> segments) {
        Words words = sheet.words();
        int n = segments.size();
        Format amounts = Format.amounts(entity.presentValue());
        List<String> names = entity.portfolio().names();
        Ref matrix = correlations(names);
        sheet.section(
                Tables.titled(words, words.get("table.entity"), entity.portfolio()),
                words.sentences(entity.portfolio().notices()));
        sheet.headings(words.all(
                "term.segment",
                "term.present-value",
                "term.stand-alone",
                "term.allocated",
                "term.liability",
                "term.standard-deviation",
                "report.correlated",
                "report.correlated-deviation"));
        Ref first = sheet.rows(n);
        Ref totals = sheet.totals(7, n, amounts, 1, 2, 3, 4);
        IntFunction<String> column = k -> first.plus(0, k).span(sheet, n, 1);
        Ref adjustment = sheet.labelled(words.get("figure.entity-adjustment"));
        sheet.formula(adjustment, "SQRT(SUMPRODUCT(%s,%s))".formatted(column.apply(2), column.apply(6)), amounts);
        String diversified = adjustment.from(sheet);
        for (int k = 0; k < n; k++) {
            Ref row = first.plus(k, 0);
            double factor = entity.portfolio().factors().get(k);
            IntFunction<String> cell = at -> row.plus(0, at).from(sheet);
            sheet.text(row, names.get(k), Look.LABEL);
            sheet.formula(row.plus(0, 1), segments.get(k).presentValue().times(sheet, factor), amounts);
            sheet.formula(row.plus(0, 2), segments.get(k).adjustment().times(sheet, factor), amounts);
            sheet.formula(row.plus(0, 3), "%s*%s/%s".formatted(cell.apply(2), cell.apply(6), diversified), amounts);
            sheet.formula(row.plus(0, 4), cell.apply(1) + "+" + cell.apply(3), amounts);
            String variation = segments.get(k).variation().from(sheet);
            String deviation = "IF(ISNUMBER(%1$s),%1$s*ABS(%2$s),%1$s)".formatted(variation, cell.apply(1));
            sheet.formula(row.plus(0, 5), deviation, amounts);
            String correlations = matrix.plus(0, k).span(sheet, n, 1);
            sheet.formula(row.plus(0, 6), "SUMPRODUCT(%s,%s)".formatted(correlations, column.apply(2)), amounts);
            sheet.formula(row.plus(0, 7), "SUMPRODUCT(%s,%s)".formatted(correlations, column.apply(5)), amounts);
        }
        String combined = "SQRT(SUMPRODUCT(%s,%s))".formatted(column.apply(5), column.apply(7));
        equivalentLevel(totals.plus(0, 1).from(sheet), diversified, combined, amounts);
    }

    private Ref correlations(List<String> names) {
        curveSheet.section(sheet.words().get("table.correlations"), "");
        curveSheet.headings(Stream.concat(Stream.of(""), names.stream()).toList());
        Ref first = curveSheet.rows(names.size());
        Correlations between = entity.risk().correlations();
        for (int a = 0; a < names.size(); a++) {
            curveSheet.text(first.plus(a, 0), names.get(a), Look.LABEL);
            for (int b = 0; b < names.size(); b++) {
                if (b >= a) {
                    curveSheet.number(first.plus(a, b + 1), between.at(a, b), Format.NUMBER, Look.INPUT);
                } else {
                    curveSheet.formula(
                            first.plus(a, b + 1), first.plus(b, a + 1).from(curveSheet), Format.NUMBER);
                }
            }
        }
        return first.plus(0, 1);
    }

    private void equivalentLevel(String presentValue, String adjustment, String combined, Format amounts) {
        Ifrs17Choices choices = entity.choices();
        if (!Double.isFinite(entity.level(choices.volatility()))) {
            return;
        }
        if (entity.isOneSegment()) {
            sheet.number(
                    sheet.labelled(sheet.words().get("figure.entity-level")),
                    entity.level(choices.volatility()),
                    Format.RATE,
                    Look.TOTAL_VALUE);
            return;
        }
        Ref cell = sheet.labelled(sheet.words().get("term.standard-deviation"));
        if (choices.volatility() == Ifrs17Choices.Volatility.CORRELATIONS) {
            sheet.formula(cell, combined, amounts);
        } else {
            sheet.number(cell, entity.deviation(choices.volatility()).orElseThrow(), amounts, Look.VALUE);
        }
        String deviation = cell.from(sheet);
        String spread = "LN(1+(%s/%s)^2)".formatted(deviation, presentValue);
        String score = choices.law() == Law.NORMAL
                ? adjustment + "/" + deviation
                : "(LN(1+%s/%s)+%s/2)/SQRT(%3$s)".formatted(adjustment, presentValue, spread);
        Ref equivalent = sheet.labelled(sheet.words().get("figure.entity-level"));
        sheet.formula(equivalent, "NORMDIST(" + score + ",0,1,TRUE)", Format.RATE, Look.TOTAL);
    }
}
