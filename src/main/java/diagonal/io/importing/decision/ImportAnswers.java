package diagonal.io.importing.decision;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.study.source.ColumnRole;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst says of one file. Whatever is left unsaid is decided from its words and its figures.
 *
 * @param roles of a table's columns, by heading
 * @param by the columns that make the segments, in the order of their names; null for those that seem to
 * @param bases of a table's columns, by heading or by the type of their rows
 * @param usualBasis of every column that does not plainly say otherwise
 * @param rowTypes by heading and value, what rows hold; the empty heading stands for any column
 * @param blocks what the blocks of a sheet hold, by title or range
 * @param selection by heading, the only value whose rows are wanted
 * @param originGrain of a ledger's triangles, and likewise their step and the month in which their years start
 */
@RecordBuilder
public record ImportAnswers(
        Map<String, ColumnRole> roles,
        @Nullable List<String> by,
        Map<String, Basis> bases,
        @Nullable Basis usualBasis,
        Map<String, Map<String, ColumnRole>> rowTypes,
        Map<String, ColumnRole> blocks,
        Map<String, String> selection,
        @Nullable Grain originGrain,
        @Nullable Grain step,
        @Nullable Integer yearStart)
        implements ImportAnswersBuilder.With {
    public static final ImportAnswers NONE =
            new ImportAnswers(Map.of(), null, Map.of(), null, Map.of(), Map.of(), Map.of(), null, null, null);

    private static <T> Optional<T> named(Map<String, T> answers, String name) {
        String key = Spelling.key(name.strip());
        return Lists.first(
                        answers.entrySet(),
                        entry -> Spelling.key(entry.getKey().strip()).equals(key))
                .map(Map.Entry::getValue);
    }

    private static <T> Map<String, T> replaced(Map<String, T> answers, String name, T answer) {
        Map<String, T> changed = new HashMap<>(answers);
        changed.keySet().removeIf(other -> Spelling.key(other).equals(Spelling.key(name)));
        changed.put(name, answer);
        return changed;
    }

    public Optional<ColumnRole> roleOf(String heading) {
        return named(roles, heading);
    }

    /** Where only one column can have the role, the column that was said to have it before is decided afresh. */
    public ImportAnswers withRole(String heading, ColumnRole role) {
        Set<ColumnRole> displaced = switch (role) {
            case DEVELOPMENT, CALENDAR -> Set.of(ColumnRole.DEVELOPMENT, ColumnRole.CALENDAR);
            case ORIGIN, CLAIM, REPORTED, CURRENCY -> Set.of(role);
            default -> Set.of();
        };
        Map<String, ColumnRole> others = new HashMap<>(roles);
        others.values().removeAll(displaced);
        return withRoles(replaced(others, heading, role));
    }

    /** @param names a column's heading, and the values that pick out its rows */
    public Optional<Basis> basisOf(List<String> names) {
        return names.stream().flatMap(name -> named(bases, name).stream()).reduce((heading, value) -> value);
    }

    public Optional<ColumnRole> meaningOf(String heading, String value) {
        return Stream.of("", heading)
                .flatMap(column -> named(rowTypes, column).flatMap(meanings -> named(meanings, value)).stream())
                .findFirst();
    }

    public Optional<String> selectedIn(String heading) {
        return named(selection, heading);
    }

    public ImportAnswers withMeaning(String heading, String value, ColumnRole meaning) {
        return withRowTypes(
                replaced(rowTypes, heading, replaced(named(rowTypes, heading).orElse(Map.of()), value, meaning)));
    }

    /** @param names a block's address, its range and its title */
    public Optional<ColumnRole> roleOfBlock(List<String> names) {
        return names.stream().flatMap(name -> named(blocks, name).stream()).findFirst();
    }

    /** Every heading that it gives a role to. */
    public List<String> headings() {
        return Lists.concat(List.copyOf(roles.keySet()), requireNonNullElse(by, List.of()));
    }
}
