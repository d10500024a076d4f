package diagonal.io.sample;

import diagonal.core.Doubles;
import diagonal.core.treaty.Frequency;
import diagonal.core.treaty.IndexClause;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Severity;
import diagonal.exhibit.Words;
import diagonal.study.Treaty;
import java.util.List;
import java.util.stream.Stream;

/** Two treaties for the sample study. Every figure in them is invented. */
final class SampleTreaties {
    private static final double MILLION = 1e6;

    private SampleTreaties() {}

    private static Severity generalisedPareto(double threshold, double scale, double shape) {
        return Severity.of(Severity.SeverityLaw.GENERALISED_PARETO, threshold * MILLION, scale * MILLION, shape);
    }

    private static Layer layer(double limit, double priority, double premium) {
        return Layer.of(limit * MILLION, priority * MILLION, premium * MILLION);
    }

    static Treaty property(Words words, int segment) {
        Severity storm = generalisedPareto(4, 6, 0.45);
        Severity fire = Severity.of(Severity.SeverityLaw.LOGNORMAL, 2 * MILLION, 14.8, 1.1);
        Severity flood = Severity.of(Severity.SeverityLaw.PARETO, 5 * MILLION, 250 * MILLION, 1.1);
        List<Treaty.Generator> generators = List.of(
                Treaty.Generator.of(words.get("sample.storm"), Frequency.negativeBinomial(1.2, 1.8), storm, segment),
                Treaty.Generator.of(words.get("sample.fire"), Frequency.poisson(2), fire, segment),
                Treaty.Generator.of(words.get("sample.flood"), Frequency.poisson(0.3), flood, segment));
        List<Treaty.Section> sections = Stream.of(
                        layer(10, 10, 7),
                        layer(15, 20, 4.5),
                        layer(20, 35, 2.75),
                        layer(30, 55, 2),
                        layer(45, 85, 1.25),
                        layer(60, 130, 0.75))
                .map(layer -> new Treaty.Section(layer.withReinstatements(2).withRates(Doubles.of(1)), 0.975, null))
                .toList();
        return Treaty.of(words.get("sample.property-treaty"), generators, sections)
                .withNote(words.get("sample.invented-generators"));
    }

    static Treaty motor(Words words, int segment) {
        Treaty.Generator injury = Treaty.Generator.of(
                words.get("sample.bodily-injury"), Frequency.poisson(4), generalisedPareto(3, 2.5, 0.3), segment);
        List<Treaty.Section> sections = Stream.of(layer(15, 10, 2.5), layer(Layer.UNLIMITED, 25, 0.75))
                .map(layer -> new Treaty.Section(layer, 0.14, null))
                .toList();
        return Treaty.of(words.get("sample.motor-treaty"), List.of(injury), sections)
                .withClause(IndexClause.NONE.withKind(IndexClause.Indexation.FRANCHISE))
                .withPath(Doubles.of(0.06, 0.05, 0.04, 0.03))
                .withNote(words.get("sample.invented-path"));
    }
}
