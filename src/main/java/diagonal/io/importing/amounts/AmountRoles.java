package diagonal.io.importing.amounts;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.study.source.ColumnRole;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What each of a table's sets of amounts was taken for.
 *
 * @param books for amounts that are a book of their own, such as "Motor paid", the name of that book
 * @param bases those that arithmetic proves
 */
public record AmountRoles(
        Map<String, ColumnRole> roles, Map<String, String> books, Map<String, Basis> bases, List<Uncertain> doubts) {
    /**
     * A role that is not certain.
     *
     * @param instead the amounts that got the role, where these did not; otherwise empty
     * @param undecided whether the two are equally good
     */
    public record Uncertain(String name, ColumnRole taken, ColumnRole rival, String instead, boolean undecided) {
        static Uncertain of(Figures figures, ColumnRole taken, ColumnRole rival) {
            return new Uncertain(figures.name(), taken, rival, "", false);
        }
    }

    /** A book of one column is named by its whole heading, and one of several by what their headings share. */
    public Optional<String> bookOf(String name) {
        return Optional.ofNullable(books.get(name)).map(book -> {
            List<String> spellings = Lists.filter(books.values(), book::equalsIgnoreCase);
            return spellings.size() == 1 ? name : Collections.min(spellings);
        });
    }
}
