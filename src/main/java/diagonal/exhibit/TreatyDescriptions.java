package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Severity;
import java.util.Optional;

/** Layers and laws in words. */
final class TreatyDescriptions {
    private TreatyDescriptions() {}

    static Optional<String> of(Object value, Words words) {
        if (value instanceof Layer layer) {
            String bounds =
                    (layer.limit() == Layer.UNLIMITED ? words.get("treaty.unlimited") : words.compact(layer.limit()))
                            + " xs " + words.compact(layer.priority());
            return Optional.of(
                    switch (layer.cover()) {
                        case PER_CLAIM -> bounds;
                        case STOP_LOSS -> words.name(layer.cover()) + " " + bounds;
                        case QUOTA_SHARE ->
                            words.name(layer.cover()) + " " + words.format(layer.share(), Format.PERCENT);
                    });
        } else if (value instanceof Frequency frequency) {
            return Optional.of(law(
                    words,
                    frequency.law(),
                    frequency.law() == Frequency.FrequencyLaw.POISSON
                            ? Doubles.of(frequency.mean())
                            : Doubles.of(frequency.mean(), frequency.variance())));
        } else if (value instanceof Severity severity) {
            return Optional.of(law(words, severity.law(), severity.parameters()));
        } else if (value instanceof IndexClause clause) {
            boolean margin =
                    clause.kind() == IndexClause.Indexation.FRANCHISE || clause.kind() == IndexClause.Indexation.SEVERE;
            boolean own = clause.kind() != IndexClause.Indexation.NONE
                    && !clause.index().isEmpty();
            return Optional.of(words.name(clause.kind())
                    + (margin ? " " + words.format(clause.margin(), Format.PERCENT) : "")
                    + (own ? " (" + words.rates(clause.index()) + ")" : ""));
        }
        return Optional.empty();
    }

    private static String law(Words words, Enum<?> law, Doubles parameters) {
        return words.name(law) + " (" + String.join("; ", words.names(parameters.toList())) + ")";
    }
}
