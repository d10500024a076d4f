package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Maps;
import diagonal.core.Notice;
import diagonal.core.development.CashFlows;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method's ultimates, before any excess inflation.
 *
 * @param working what the method estimated on the way, by name: one figure, or one for each origin
 * @param inflation for a method that models inflation, its payments less those of the same method at the embedded rate
 */
public record Projection(
        Doubles ultimates,
        Map<String, Doubles> working,
        @Nullable CashFlows inflation,
        List<Notice> notices) {
    public static Projection of(Doubles ultimates) {
        return new Projection(ultimates, Map.of(), null, List.of());
    }

    public Projection with(String name, Doubles figures) {
        return new Projection(ultimates, Maps.with(working, name, figures), inflation, notices);
    }

    public Projection with(String name, double figure) {
        return with(name, Doubles.of(figure));
    }

    public Projection warning(List<Notice> more) {
        return new Projection(
                ultimates,
                working,
                inflation,
                Stream.concat(notices.stream(), more.stream()).toList());
    }
}
