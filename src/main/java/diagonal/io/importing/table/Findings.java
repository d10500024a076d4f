package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the detectors have decided of one table so far, starting from what the analyst said. */
final class Findings {
    private final ImportAnswers answers;
    private final Map<String, ColumnRole> roles = new HashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private TableColumns table;

    Findings(TableColumns table, ImportAnswers answers) {
        this.table = table;
        this.answers = answers;
        table.all().forEach(column -> stated(column).ifPresent(role -> give(column, role)));
    }

    ImportAnswers answers() {
        return answers;
    }

    TableColumns table() {
        return table;
    }

    void changeTable(UnaryOperator<TableColumns> change) {
        table = change.apply(table);
    }

    Optional<ColumnRole> stated(TableColumn column) {
        return answers.roleOf(column.heading());
    }

    ColumnRole roleOf(TableColumn column) {
        return roles.getOrDefault(column.heading(), ColumnRole.UNUSED);
    }

    void give(TableColumn column, ColumnRole role) {
        roles.put(column.heading(), role);
    }

    List<TableColumn> columns(ColumnRole role) {
        return Lists.filter(table.all(), column -> roles.get(column.heading()) == role);
    }

    Optional<TableColumn> column(ColumnRole role) {
        return columns(role).stream().findFirst();
    }

    TableColumn origin() {
        return column(ColumnRole.ORIGIN).orElseThrow();
    }

    TableColumn development() {
        return column(ColumnRole.DEVELOPMENT)
                .or(() -> column(ColumnRole.CALENDAR))
                .orElseThrow();
    }

    /** The columns that have no role yet. */
    List<TableColumn> free() {
        return Lists.filter(table.all(), column -> !roles.containsKey(column.heading()));
    }

    Map<String, ColumnRole> roles() {
        Map<String, ColumnRole> all = new LinkedHashMap<>();
        table.all().forEach(column -> all.put(column.heading(), roleOf(column)));
        return all;
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    void doubt(Doubt doubt) {
        doubts.add(doubt);
    }

    /** States an assumption that every triangle of the table rests on. */
    void assume(Assumption assumption) {
        doubt(new Doubt(assumption.notice(), ""));
    }

    void assume(TableColumn column, ColumnRole taken, ColumnRole rival) {
        assume(Assumption.of(Assumption.Question.COLUMN_ROLE, column.heading(), taken, rival));
    }

    /** States how the rows with some values in a column were read. */
    void assumeOfRows(TableColumn column, List<String> values, ColumnRole taken, ColumnRole rival) {
        assume(Assumption.of(Assumption.Question.ROW_TYPE, column.heading(), taken, rival)
                .about(values));
    }
}
