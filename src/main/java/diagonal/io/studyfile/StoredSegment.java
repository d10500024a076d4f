package diagonal.io.studyfile;

import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.uncertainty.MackBootstrap;
import diagonal.core.uncertainty.MackOptions;
import diagonal.study.Preparation;
import diagonal.study.RiskChoices;
import diagonal.study.Segment;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

record StoredSegment(
        int id,
        String name,
        String unit,
        Map<String, StoredData.Amounts> triangles,
        Map<String, StoredData.Exposures> exposures,
        @Nullable String originsBy,
        @Nullable String developmentBy,
        @Nullable String closingChange,
        Map<String, StoredReserving.Factors> factors,
        StoredReserving.Ultimates ultimates,
        StoredInflation.Choices inflation,
        String scenario,
        Risk risk,
        StoredIfrs17.Adjustment adjustment,
        Map<String, String> notes) {
    static StoredSegment of(Segment segment) {
        return new StoredSegment(
                segment.id(),
                segment.name(),
                segment.unit(),
                Stored.map(segment.triangles(), Stored::word, StoredData.Amounts::of),
                Stored.map(segment.exposures(), Stored::word, StoredData.Exposures::of),
                Stored.optional(segment.preparation().originGrain(), Stored::word),
                Stored.optional(segment.preparation().step(), Stored::word),
                Stored.optional(segment.preparation().closingChange(), Stored::text),
                Stored.map(segment.development(), Stored::word, StoredReserving.Factors::of),
                StoredReserving.Ultimates.of(segment.ultimates()),
                StoredInflation.Choices.of(segment.inflation()),
                segment.scenario(),
                Risk.of(segment.risk()),
                StoredIfrs17.Adjustment.of(segment.adjustment()),
                Stored.keys(segment.notes(), Stored::word));
    }

    Segment restore() {
        Function<String, Measure> measure = word -> Stored.constant(Measure.class, word);
        Function<String, Grain> grain = word -> Stored.constant(Grain.class, word);
        return new Segment(
                id,
                name,
                unit,
                Stored.map(triangles, measure, StoredData.Amounts::restore),
                Stored.map(
                        exposures, word -> Stored.constant(Exposure.Kind.class, word), StoredData.Exposures::restore),
                new Preparation(
                        Stored.optional(originsBy, grain),
                        Stored.optional(developmentBy, grain),
                        Stored.optional(closingChange, Stored::origin)),
                Stored.map(factors, measure, StoredReserving.Factors::restore),
                ultimates.restore(),
                inflation.restore(),
                scenario,
                risk.restore(),
                adjustment.restore(),
                Stored.keys(notes, word -> Stored.constant(Segment.Topic.class, word)));
    }

    record Risk(
            @Nullable String measure,
            String model,
            String sigmaRule,
            @Nullable Double tailSigma,
            @Nullable Double tailError,
            boolean prudent,
            String process,
            boolean onIncrements,
            boolean steadied,
            String centring,
            boolean randomInflation,
            int line,
            double uncovered) {
        static Risk of(RiskChoices choices) {
            return new Risk(
                    Stored.optional(choices.measure(), Stored::word),
                    Stored.word(choices.model()),
                    Stored.word(choices.mack().sigmaRule()),
                    choices.mack().tailSigma(),
                    choices.mack().tailError(),
                    choices.prudent(),
                    Stored.word(choices.process()),
                    choices.onIncrements(),
                    choices.steadied(),
                    Stored.word(choices.centring()),
                    choices.randomInflation(),
                    choices.line(),
                    choices.uncovered());
        }

        RiskChoices restore() {
            return new RiskChoices(
                    Stored.optional(measure, word -> Stored.constant(Measure.class, word)),
                    Stored.constant(RiskChoices.Model.class, model),
                    new MackOptions(Stored.constant(MackOptions.SigmaRule.class, sigmaRule), tailSigma, tailError),
                    prudent,
                    Stored.constant(MackBootstrap.StepLaw.class, process),
                    onIncrements,
                    steadied,
                    Stored.constant(RiskChoices.Centring.class, centring),
                    randomInflation,
                    line,
                    uncovered);
        }
    }
}
