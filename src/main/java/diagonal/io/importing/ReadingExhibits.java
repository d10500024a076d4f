package diagonal.io.importing;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.importing.table.RowTypes;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TablePlan;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.List;
import java.util.Optional;

/** How a file was read, as tables for the terminal. */
public record ReadingExhibits(Words words) {
    /** What each column of a table was taken for. */
    public Table columns(TablePlan plan, List<Candidate> candidates) {
        List<TableColumn> all = plan.columns().all();
        String place = plan.columns().sheet().name() + "!" + plan.columns().range();
        return Table.titled(words.get(plan.ledger() ? "import.columns-of-ledger" : "import.columns-of-table", place))
                .texts(words.get("import.column"), all, TableColumn::heading)
                .texts(words.get("import.read-as"), all, column -> words.name(plan.roleOf(column)))
                .texts(
                        words.get("term.basis"),
                        all,
                        column -> writtenAs(plan, column, candidates)
                                .map(words::name)
                                .orElse(""))
                .build();
    }

    /** Whether a column's amounts were read as cumulative or incremental; empty where its rows are of several measures. */
    public static Optional<Basis> writtenAs(TablePlan plan, TableColumn column, List<Candidate> candidates) {
        boolean ownAmounts =
                plan.roleOf(column).holdsAmounts() && plan.measureColumn().isEmpty();
        return candidates.stream()
                .filter(one -> ownAmounts
                        && one.reading().layout() instanceof Layout.Rows rows
                        && rows.range().equals(plan.columns().range())
                        && rows.amount().equals(column.heading()))
                .flatMap(one -> one.triangle().toOptional().stream())
                .map(ReadTriangle::written)
                .findFirst();
    }

    /** What each value of a column of types was taken for. */
    public Table rowTypes(RowTypes types) {
        List<String> values = List.copyOf(types.meanings().keySet());
        return Table.titled(words.get("import.rows-of", types.column().heading()))
                .texts(words.get("import.row-type"), values)
                .texts(words.get("import.read-as"), values, value -> rowMeaning(types.meaningOf(value)))
                .build();
    }

    public String rowMeaning(ColumnRole meaning) {
        return meaning == ColumnRole.UNUSED || meaning == ColumnRole.AMOUNT
                ? words.get("import.rows-" + Codes.of(meaning))
                : words.name(meaning);
    }

    /** The amounts to date, as they would enter the study. */
    public Table triangle(Candidate candidate, ReadTriangle read) {
        Triangle amounts = read.triangle();
        Axes axes = amounts.axes();
        Table.Builder table = Table.titled(words.get(
                        "notice.at-place",
                        candidate.segment(),
                        candidate.reading().measure()))
                .headings(Lists.prepend(
                        words.get("term.origin"),
                        Lists.tabulate(
                                axes.ages(), j -> String.valueOf(axes.age(j).months()))));
        for (int i = 0; i < axes.size(); i++) {
            table.row(
                    words.name(axes.origin(i)),
                    amounts.row(i).stream()
                            .mapToObj(amount -> Double.isNaN(amount) ? Datum.BLANK : Datum.amount(amount))
                            .toArray(Datum[]::new));
        }
        return table.build();
    }
}
