package diagonal.io.studyfile;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Doubles;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.treaty.Severity;
import diagonal.study.Treaty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A treaty. A limit or a count that does not bind is null. */
record StoredTreaty(
        int id,
        String name,
        List<Generator> generators,
        List<Section> layers,
        String clause,
        double margin,
        List<Double> clauseIndex,
        List<Double> inflation,
        int years,
        String note) {
    static StoredTreaty of(Treaty treaty) {
        IndexClause clause = treaty.clause();
        return new StoredTreaty(
                treaty.id(),
                treaty.name(),
                Stored.list(treaty.generators(), Generator::of),
                Stored.list(treaty.sections(), Section::of),
                Stored.word(clause.kind()),
                clause.margin(),
                clause.index().toList(),
                treaty.path().toList(),
                treaty.years(),
                treaty.note());
    }

    Treaty restore() {
        Treaty treaty = new Treaty(
                id,
                name,
                Stored.list(generators, Generator::restore),
                Stored.list(layers, Section::restore),
                new IndexClause(Stored.constant(IndexClause.Indexation.class, clause), margin, Doubles.of(clauseIndex)),
                Doubles.of(inflation),
                years,
                note);
        if (treaty.programme().problem().isPresent()) {
            throw new IllegalArgumentException("Impossible laws or layers in the treaty " + name);
        }
        return treaty;
    }

    record Generator(
            String name,
            String frequency,
            double mean,
            double variance,
            String severity,
            List<Double> parameters,
            @Nullable Integer segment,
            List<Double> pattern,
            @Nullable Observed losses) {
        static Generator of(Treaty.Generator one) {
            return new Generator(
                    one.name(),
                    Stored.word(one.frequency().law()),
                    one.frequency().mean(),
                    one.frequency().variance(),
                    Stored.word(one.severity().law()),
                    one.severity().parameters().toList(),
                    one.segment(),
                    one.pattern().toList(),
                    Stored.optional(one.losses(), Observed::of));
        }

        Treaty.Generator restore() {
            return new Treaty.Generator(
                    name,
                    new Frequency(Stored.constant(Frequency.FrequencyLaw.class, frequency), mean, variance),
                    new Severity(Stored.constant(Severity.SeverityLaw.class, severity), Doubles.of(parameters)),
                    segment,
                    Doubles.of(pattern),
                    Stored.optional(losses, Observed::restore));
        }
    }

    record Observed(String source, List<Loss> losses, Map<Integer, Double> exposures) {
        record Loss(int year, double amount) {}

        static Observed of(Losses all) {
            return new Observed(
                    all.source(),
                    Stored.list(all.losses(), loss -> new Loss(loss.year(), loss.amount())),
                    all.exposures());
        }

        Losses restore() {
            return new Losses(
                    source, Stored.list(losses, loss -> new Losses.Loss(loss.year(), loss.amount())), exposures);
        }
    }

    record Section(
            String cover,
            double priority,
            @Nullable Double limit,
            double share,
            double annualDeductible,
            @Nullable Double annualLimit,
            @Nullable Double reinstatements,
            List<Double> rates,
            boolean firstLimitFree,
            double premium,
            double reported,
            @Nullable Integer cededSegment) {
        private static @Nullable Double bound(double value) {
            return value == Layer.UNLIMITED ? null : value;
        }

        static Section of(Treaty.Section section) {
            Layer layer = section.layer();
            return new Section(
                    Stored.word(layer.cover()),
                    layer.priority(),
                    bound(layer.limit()),
                    layer.share(),
                    layer.annualDeductible(),
                    bound(layer.annualLimit()),
                    bound(layer.reinstatements()),
                    layer.rates().toList(),
                    layer.firstLimitFree(),
                    layer.premium(),
                    section.reported(),
                    section.cededSegment());
        }

        Treaty.Section restore() {
            return new Treaty.Section(
                    new Layer(
                            Stored.constant(Layer.Cover.class, cover),
                            priority,
                            requireNonNullElse(limit, Layer.UNLIMITED),
                            share,
                            annualDeductible,
                            requireNonNullElse(annualLimit, Layer.UNLIMITED),
                            requireNonNullElse(reinstatements, Layer.UNLIMITED),
                            Doubles.of(rates),
                            firstLimitFree,
                            premium),
                    reported,
                    cededSegment);
        }
    }
}
