package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.development.TailCurve;
import diagonal.core.triangle.Age;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The factors down the page, through the tail's periods, with the share developed at each age. The tail is fitted by formulas too. */
final class PatternTable {
    private static final int CHOSEN = 1;
    private static final int SELECTED = 2;
    private static final int TO_ULTIMATE = 3;
    private static final int DEVELOPED = 4;
    private static final int FIT_FLAG = 5;
    private static final int FIT_X = 6;
    private static final int FIT_Y = 7;

    private final ReportSheet sheet;
    private final Development development;
    private final Ref first;
    private final int borrowedColumn;

    /** @param averages the formula of each column's average */
    PatternTable(ReportSheet sheet, Development development, List<String> averages) {
        this.sheet = sheet;
        this.development = development;
        Words words = sheet.words();
        int steps = development.steps().size();
        boolean borrowedTail = development.choices().borrowing().reachesTail();
        boolean curved = !borrowedTail
                && (development.choices().tail() instanceof TailChoice.Fitted || steps > development.columns() + 1);
        DevelopmentChoices choices = development.choices();
        String note = words.get(
                "report.pattern-note", choices.averaging(), words.blended(choices.tail(), borrowedTail, choices));
        sheet.section(words.get("report.pattern"), note);
        Ref tail =
                development.choices().tail() instanceof TailChoice.Typed typed && typed.factor() != 1 && !borrowedTail
                        ? sheet.number(
                                sheet.labelled(words.get("setting.tail")), typed.factor(), Format.FACTOR, Look.INPUT)
                        : null;
        Ref slope = curved ? sheet.labelled(words.get("report.slope")) : null;
        Ref intercept = curved ? sheet.labelled(words.get("report.intercept")) : null;
        Ref weight = choices.borrowing().reachesColumns()
                ? sheet.number(
                        sheet.labelled(words.get("setting.own-weight")),
                        choices.borrowing().ownWeight(),
                        Format.PERCENT,
                        Look.INPUT)
                : null;
        List<String> headings = new ArrayList<>(
                words.all("term.step", "report.chosen", "term.selected", "term.cumulative-factor", "axis.developed"));
        if (curved) {
            headings.addAll(List.of(words.get("report.in-fit"), "x", "y"));
        }
        borrowedColumn = headings.size();
        headings.addAll(weight == null ? List.of() : words.all("term.borrowed"));
        sheet.headings(headings);
        first = sheet.rows(steps + 1);
        for (int j = 0; j < development.columns(); j++) {
            if (development.choices().choice(development.axes().age(j)) instanceof FactorChoice.Typed typed) {
                sheet.number(first.plus(j, CHOSEN), typed.factor(), Format.FACTOR, Look.INPUT);
            } else {
                sheet.formula(first.plus(j, CHOSEN), blended(j, averages.get(j), weight), Format.FACTOR);
            }
        }
        if (slope != null && intercept != null) {
            fit(slope, intercept);
        }
        for (int j = 0; j <= steps; j++) {
            sheet.text(
                    first.plus(j, 0),
                    j < steps ? Words.step(development.axes(), j) : words.get("term.ultimate"),
                    Look.LABEL);
            if (j < steps
                    && borrowedTail
                    && (j >= development.columns()
                            || development.steps().get(j)
                                    != development.chosenFactors().get(j))) {
                sheet.number(first.plus(j, SELECTED), development.steps().get(j), Format.FACTOR, Look.VALUE);
            } else if (j < steps && borrowedTail) {
                sheet.formula(first.plus(j, SELECTED), cell(j, CHOSEN), Format.FACTOR);
            } else if (j < steps) {
                sheet.formula(first.plus(j, SELECTED), selected(j, tail, slope, intercept), Format.FACTOR);
            }
            sheet.formula(
                    first.plus(j, TO_ULTIMATE),
                    j < steps ? "PRODUCT(" + first.plus(j, SELECTED).span(sheet, steps - j, 1) + ")" : "1",
                    Format.FACTOR);
            sheet.formula(first.plus(j, DEVELOPED), "1/" + cell(j, TO_ULTIMATE), Format.RATE);
        }
    }

    Ref developed(int j) {
        return first.plus(j, DEVELOPED);
    }

    private String cell(int j, int column) {
        return first.plus(j, column).from(sheet);
    }

    /** A typed tail takes its timing from the exponential fit to all the factors. */
    private TailChoice.Fitted curve() {
        return development.choices().tail() instanceof TailChoice.Fitted fitted
                ? fitted
                : TailChoice.Fitted.of(TailCurve.EXPONENTIAL);
    }

    private String abscissa(int j) {
        return curve().curve() == TailCurve.EXPONENTIAL ? String.valueOf(j + 1) : "LN(" + (j + 1) + ")";
    }

    private void fit(Ref slope, Ref intercept) {
        int columns = development.columns();
        for (int j = 0; j < columns; j++) {
            String factor = cell(j, CHOSEN);
            boolean leftOut = curve().leftOut().contains(development.axes().age(j));
            sheet.formula(
                    first.plus(j, FIT_FLAG),
                    leftOut ? "0" : "IF(%s>%s,1,0)".formatted(factor, TailCurve.SMALLEST_FITTED),
                    Format.PLAIN);
            sheet.formula(first.plus(j, FIT_X), abscissa(j), Format.FACTOR);
            String y = (curve().curve() == TailCurve.WEIBULL ? "LN(LN(%s/(%1$s-1)))" : "LN(%s-1)").formatted(factor);
            sheet.formula(first.plus(j, FIT_Y), "IF(%s=1,%s,0)".formatted(cell(j, FIT_FLAG), y), Format.FACTOR);
        }
        Object[] ranges = IntStream.of(FIT_FLAG, FIT_X, FIT_Y)
                .mapToObj(column -> first.plus(0, column).span(sheet, columns, 1))
                .toArray();
        sheet.formula(
                slope,
                "(SUM(%1$s)*SUMPRODUCT(%2$s,%3$s)-SUMPRODUCT(%1$s,%2$s)*SUM(%3$s))/(SUM(%1$s)*SUMPRODUCT(%1$s,%2$s,%2$s)-SUMPRODUCT(%1$s,%2$s)^2)"
                        .formatted(ranges),
                Format.FACTOR);
        sheet.formula(
                intercept,
                ("(SUM(%3$s)-" + slope.from(sheet) + "*SUMPRODUCT(%1$s,%2$s))/SUM(%1$s)").formatted(ranges),
                Format.FACTOR);
    }

    private String selected(int j, @Nullable Ref tail, @Nullable Ref slope, @Nullable Ref intercept) {
        Age replaced = curve().replaceFrom();
        if (j < development.columns()
                && (replaced == null || development.axes().age(j).compareTo(replaced) < 0)) {
            return cell(j, CHOSEN);
        } else if (slope == null || intercept == null) {
            return requireNonNull(tail).from(sheet);
        } else if (tail != null) {
            return "%s^(EXP(%s*%d)*(1-EXP(%2$s))/(1-EXP(%2$s*%d)))"
                    .formatted(
                            tail.from(sheet),
                            slope.from(sheet),
                            j - development.columns(),
                            development.steps().size() - development.columns());
        }
        String line = intercept.from(sheet) + "+" + slope.from(sheet) + "*" + abscissa(j);
        return (curve().curve() == TailCurve.WEIBULL ? "1/(1-EXP(-MIN(700,EXP(%s))))" : "1+EXP(%s)").formatted(line);
    }

    private String blended(int j, String average, @Nullable Ref weight) {
        if (weight == null || !development.choices().borrows(development.axes().age(j))) {
            return average;
        }
        String lent = sheet.number(
                        first.plus(j, borrowedColumn), development.borrowed().get(j), Format.FACTOR, Look.INPUT)
                .from(sheet);
        return Double.isNaN(development.measured(j))
                ? lent
                : "%s*(%s)+(1-%1$s)*%s".formatted(weight.from(sheet), average, lent);
    }
}
