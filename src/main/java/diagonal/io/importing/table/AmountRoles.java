package diagonal.io.importing.table;

import diagonal.core.triangle.Basis;
import diagonal.study.source.ColumnRole;
import java.util.List;
import java.util.Map;

/**
 * What each of a table's sets of amounts was taken for.
 *
 * @param books for amounts that are a book of their own, such as "Motor paid", the name of that book
 * @param bases those that arithmetic proves
 */
record AmountRoles(
        Map<String, ColumnRole> roles, Map<String, String> books, Map<String, Basis> bases, List<Uncertain> doubts) {
    /**
     * A role that is not certain.
     *
     * @param instead the amounts that got the role, where these did not; otherwise empty
     * @param undecided whether the two are equally good
     */
    record Uncertain(String name, ColumnRole taken, ColumnRole rival, String instead, boolean undecided) {
        static Uncertain of(Figures figures, ColumnRole taken, ColumnRole rival) {
            return new Uncertain(figures.name(), taken, rival, "", false);
        }
    }
}
