package diagonal.io.studyfile;

import diagonal.core.Doubles;
import diagonal.core.uncertainty.Correlations;
import diagonal.core.uncertainty.RunPlan;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Defaults;
import diagonal.study.Study;
import java.util.List;

/**
 * The whole file.
 *
 * @param writtenBy the version of Diagonal, for people only
 */
record StoredStudy(
        String format,
        int version,
        String writtenBy,
        int runs,
        long seed,
        List<StoredInflation.View> scenarios,
        List<StoredReserving.Mean> averages,
        StoredInflation.Markets economy,
        Solvency solvency,
        StoredIfrs17 ifrs17,
        List<StoredSegment> segments,
        List<StoredTreaty> treaties,
        StoredClaims largeClaims,
        StoredHistory history) {
    static final String FORMAT = "diagonal-study";

    record Solvency(List<Double> sigmas, List<List<Double>> correlations) {}

    static StoredStudy of(Study study) {
        return new StoredStudy(
                FORMAT,
                StudyFile.VERSION,
                Defaults.version(),
                study.runs().runs(),
                study.runs().seed(),
                Stored.list(study.scenarios(), StoredInflation.View::of),
                Stored.list(study.averages(), StoredReserving.Mean::of),
                StoredInflation.Markets.of(study.economy()),
                new Solvency(
                        study.solvency().sigmas().toList(),
                        Stored.list(study.solvency().correlations().rows(), Doubles::toList)),
                StoredIfrs17.of(study.ifrs17()),
                Stored.list(study.segments(), StoredSegment::of),
                Stored.list(study.treaties(), StoredTreaty::of),
                StoredClaims.of(study.largeClaims()),
                StoredHistory.of(study.history()));
    }

    Study restore() {
        return new Study(
                Stored.list(segments, StoredSegment::restore),
                Stored.list(scenarios, StoredInflation.View::restore),
                Stored.list(averages, StoredReserving.Mean::restore),
                economy.restore(),
                new RunPlan(runs, seed),
                new StandardFormula(
                        Doubles.of(solvency.sigmas()),
                        Correlations.of(Stored.list(solvency.correlations(), Doubles::of))
                                .orElseThrow()),
                ifrs17.restore(),
                Stored.list(treaties, StoredTreaty::restore),
                largeClaims.restore(),
                history.restore());
    }
}
