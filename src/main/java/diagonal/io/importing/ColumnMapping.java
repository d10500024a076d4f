package diagonal.io.importing;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;
import diagonal.study.source.Source;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the analyst says of a file's tables. Whatever is left unsaid is read from the headings and the cells.
 *
 * @param roles by heading
 * @param by the columns that make the segments, in the order of their names; null for those that seem to
 * @param originGrain of a ledger's triangles, and likewise their step
 */
@RecordBuilder
public record ColumnMapping(
        Map<String, ColumnRole> roles,
        @Nullable List<String> by,
        @Nullable Grain originGrain,
        @Nullable Grain step) implements ColumnMappingBuilder.With {
    public static final ColumnMapping NONE = new ColumnMapping(Map.of(), null, null, null);

    /** As the study's own tables were read, so that the next close's are read alike. */
    public static ColumnMapping remembered(Study study) {
        Map<String, ColumnRole> roles = new HashMap<>();
        ColumnMapping found = NONE;
        for (Segment segment : study.segments()) {
            for (Source source : segment.sources()) {
                Reading reading = source.reading();
                if (reading.layout() instanceof Layout.Rows rows) {
                    boolean premium = source.equals(
                            segment.exposure(Exposure.Kind.PREMIUM).source());
                    roles.merge(
                            rows.amount(),
                            premium ? ColumnRole.PREMIUM : ColumnRole.of(reading.measure()),
                            (one, other) -> one == other ? one : ColumnRole.AMOUNT);
                    roles.put(rows.origin(), ColumnRole.ORIGIN);
                    roles.put(rows.development(), ColumnRole.DEVELOPMENT);
                    Layout.Transactions ledger = rows.ledger();
                    if (ledger != null) {
                        roles.put(ledger.claim(), ColumnRole.CLAIM);
                        roles.put(ledger.reported(), ColumnRole.REPORTED);
                        roles.put(ledger.recoveries(), ColumnRole.RECOVERIES);
                    }
                    if (ledger != null || !rows.addedOver().isEmpty()) {
                        found = new ColumnMapping(
                                Map.of(), List.copyOf(rows.filter().keySet()), reading.originGrain(), reading.step());
                    }
                }
            }
        }
        return found.withRoles(Maps.without(roles, ""));
    }

    Optional<ColumnRole> roleOf(String heading) {
        return Lists.first(roles.entrySet(), entry -> entry.getKey().strip().equalsIgnoreCase(heading))
                .map(Map.Entry::getValue);
    }

    /** Every heading that it names. */
    public List<String> headings() {
        return Lists.concat(List.copyOf(roles.keySet()), requireNonNullElse(by, List.of()));
    }
}
