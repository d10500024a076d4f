package diagonal.io.importing.table;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.io.importing.vocabulary.Currencies;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.study.source.ColumnRole;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Sorts out the columns that hold neither time nor amounts: claim numbers, dates of report, currencies, names and codes. */
record LabelDetector(Findings findings) {
    /** A column of claim numbers has at least so many rows to a claim, or it would make no difference. */
    private static final double FEWEST_ROWS_A_CLAIM = 1.3;

    /** This comes before the axes, since claim numbers help to tell the dates apart. */
    void findClaimNumbers() {
        List<TableColumn> free = findings.free();
        give(
                ColumnRole.CLAIM,
                column -> column.phrase().namesClaimNumber()
                        && free.stream().anyMatch(other -> !other.equals(column) && other.isNumeric()));
        List<TableColumn> days = Lists.filter(findings.table().all(), TableColumn::hasMidMonthDays);
        giveClaimNumbers(column -> days.stream().anyMatch(dates -> behavesAsClaimNumbers(column, dates)));
    }

    /** Texts are likelier than numbers, and a heading that says "claim" is likelier still. */
    private void giveClaimNumbers(Predicate<TableColumn> test) {
        if (findings.column(ColumnRole.CLAIM).isEmpty()) {
            findings.free().stream()
                    .filter(test)
                    .min(Comparator.comparing(
                                    (TableColumn column) -> !column.phrase().has(Term.CLAIM))
                            .thenComparing(TableColumn::isNumeric))
                    .ifPresent(column -> {
                        findings.give(column, ColumnRole.CLAIM);
                        findings.assume(column, ColumnRole.CLAIM, ColumnRole.UNUSED);
                    });
        }
    }

    private void give(ColumnRole role, Predicate<TableColumn> test) {
        if (findings.column(role).isEmpty()) {
            Lists.first(findings.free(), test).ifPresent(column -> findings.give(column, role));
        }
    }

    /** Gives the remaining roles of this kind, and returns the columns of names and codes. */
    List<TableColumn> detect() {
        give(ColumnRole.REPORTED, column -> column.phrase().has(Term.REPORTED) && column.isDated());
        give(
                ColumnRole.CURRENCY,
                column -> !column.isNumeric() && column.phrase().has(Term.CURRENCY));
        give(
                ColumnRole.CURRENCY,
                column -> !column.kinds().isEmpty() && column.kinds().stream().allMatch(Currencies::isCode));
        giveClaimNumbers(column -> behavesAsClaimNumbers(column, findings.origin()));
        List<TableColumn> free = findings.free();
        return Lists.filter(
                findings.table().all(), column -> free.contains(column) ? isLabel(column) : isStatedLabel(column));
    }

    private boolean isStatedLabel(TableColumn column) {
        return switch (findings.roleOf(column)) {
            case SPLIT, TYPE, CURRENCY -> true;
            case UNUSED -> !column.isNumeric() && !column.isDated();
            default -> false;
        };
    }

    private boolean isLabel(TableColumn column) {
        Phrase heading = column.phrase();
        if (requireNonNullElse(findings.answers().by(), List.<String>of()).stream()
                .anyMatch(column.heading()::equalsIgnoreCase)) {
            return true;
        } else if (column.isNumeric()) {
            boolean code = heading.has(
                    Term.LINE,
                    Term.ENTITY,
                    Term.PLACE,
                    Term.IDENTIFIER,
                    Term.POLICY,
                    Term.NUMBER,
                    Term.TYPE,
                    Term.STATUS);
            return code && !heading.quantity().isSpecific() && !heading.has(Term.AMOUNT) && !isSpareAxis(column);
        }
        return !column.sample().isEmpty() && !isSpareAxis(column);
    }

    /** Another column of dates or of ages, which is neither a name nor an amount. */
    static boolean isSpareAxis(TableColumn column) {
        Phrase heading = column.phrase();
        boolean aged =
                (heading.namesDevelopment() || heading.namesOrigin() || heading.namesTime()) && column.holdsAges();
        return AxisDetector.mayBeAxis(column) && (column.isDated() || aged);
    }

    /** Under any heading, values that each belong to one origin and that have several rows there. */
    private boolean behavesAsClaimNumbers(TableColumn column, TableColumn origins) {
        Phrase heading = column.phrase();
        boolean numbered = heading.has(Term.IDENTIFIER, Term.NUMBER, Term.CLAIM)
                || column.equals(findings.table().all().get(0));
        boolean unnamed = !heading.isKnown() || heading.saysOnly(Term.IDENTIFIER, Term.NUMBER);
        int values = column.distinct().size();
        if (!unnamed
                || column.isDated()
                || (column.isNumeric() && heading.quantity().isSpecific())
                || (column.isNumeric() && !(numbered && column.holdsWholeNumbers()))
                || values < 4
                || column.sample().size() < FEWEST_ROWS_A_CLAIM * values) {
            return false;
        }
        int[] rows = findings.table().sampledRows();
        return (origins.hasMidMonthDays() || values > origins.distinct().size())
                && TableColumns.grouped(List.of(column, origins), rows).size() <= values
                && findings.free().stream().anyMatch(other -> !other.equals(column) && other.isNumeric());
    }
}
