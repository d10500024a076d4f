package diagonal.study;

import diagonal.core.Maps;
import diagonal.core.triangle.Origin;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For a building cover, the opening years whose claims to come are taken from their premiums.
 *
 * @param lossRatio the a priori; null for the other years' Cape Cod ratio
 */
@RecordBuilder
public record OpeningChoices(
        Set<Origin> onPremium, @Nullable Double lossRatio) implements OpeningChoicesBuilder.With {
    public static final OpeningChoices NONE = new OpeningChoices(Set.of(), null);

    public OpeningChoices {
        onPremium = Maps.sorted(onPremium);
    }
}
