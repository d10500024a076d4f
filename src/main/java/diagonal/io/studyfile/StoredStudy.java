package diagonal.io.studyfile;

import diagonal.core.Codes;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.inflation.Scenario;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Version;
import diagonal.study.Close;
import diagonal.study.Dataset;
import diagonal.study.ExposureData;
import diagonal.study.History;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.study.history.Booked;
import diagonal.study.history.JournalEntry;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.study.setting.Scopes;
import diagonal.study.source.AssumedReading;
import diagonal.study.source.LinkedFile;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The shape of the file: its segments, treaties and closes, and the data in each. All the rest is declared settings. */
final class StoredStudy {
    static final String FORMAT = "diagonal-study";

    private StoredStudy() {}

    static StoredObject store(Study study) {
        StoredObject file = StoredObject.empty()
                .put("format", FORMAT)
                .put("version", StudyFile.VERSION)
                .put("writtenBy", Version.current())
                .putSettings(Scopes.STUDY, study)
                .putEach(
                        "scenarios",
                        study.scenarios(),
                        one -> StoredObject.empty().put("name", one.name()).putSettings(Scopes.SCENARIO, one))
                .putEach("segments", study.segments(), StoredStudy::store)
                .putEach("treaties", study.treaties(), StoredStudy::store)
                .put("linkedFiles", study.linkedFiles(), List.class, LinkedFile.class)
                .put("assumedReadings", study.assumedReadings(), List.class, AssumedReading.class);
        file.at("largeClaims").putSettings(Scopes.LARGE_CLAIMS, study.largeClaims());
        History history = study.history();
        file.at("history")
                .put("signOffs", history.signOffs(), Map.class, Integer.class, SignOff.class)
                .putEach("closes", history.closes(), StoredStudy::store)
                .put("journal", history.journal(), List.class, JournalEntry.class);
        return file;
    }

    static Study study(StoredObject file) {
        file.json().remove(List.of("format", "version", "writtenBy"));
        Study shared = file.takeSettings(Scopes.STUDY, Scopes.STUDY.blank());
        StoredObject past = file.at("history");
        History history = shared.history()
                .withSignOffs(past.takeMap("signOffs", Integer.class, SignOff.class))
                .withCloses(past.takeEach("closes", StoredStudy::close))
                .withJournal(past.takeList("journal", JournalEntry.class));
        return shared.withScenarios(file.takeEach("scenarios", StoredStudy::scenario))
                .withSegments(file.takeEach("segments", StoredStudy::segment))
                .withTreaties(file.takeEach("treaties", StoredStudy::treaty))
                .withLargeClaims(file.at("largeClaims").takeSettings(Scopes.LARGE_CLAIMS, LargeClaims.NONE))
                .withLinkedFiles(file.takeList("linkedFiles", LinkedFile.class))
                .withAssumedReadings(file.takeList("assumedReadings", AssumedReading.class))
                .withHistory(history);
    }

    private static Scenario scenario(StoredObject stored) {
        return stored.takeSettings(
                Scopes.SCENARIO, Scopes.SCENARIO.blank().withName(stored.take("name", String.class)));
    }

    private static StoredObject store(Segment segment) {
        StoredObject stored = StoredObject.empty()
                .put("id", segment.id())
                .put("name", segment.name())
                .putSettings(Scopes.SEGMENT, segment);
        StoredObject factors = stored.at("factors");
        segment.development()
                .forEach((measure, choices) -> factors.at(Codes.of(measure)).putSettings(Scopes.TRIANGLE, choices));
        return stored.put("triangles", segment.triangles(), Map.class, Measure.class, Dataset.class)
                .put("exposures", segment.exposures(), Map.class, Exposure.Kind.class, ExposureData.class);
    }

    private static Segment segment(StoredObject stored) {
        if (!stored.json().has("factors")) {
            throw new Damage(stored.path() + "factors");
        }
        StoredObject factors = stored.at("factors");
        Map<Measure, DevelopmentChoices> development = new HashMap<>();
        for (String measure : factors.keys()) {
            development.put(
                    Codes.parse(Measure.class, measure),
                    factors.at(measure).takeSettings(Scopes.TRIANGLE, DevelopmentChoices.DEFAULT));
        }
        return stored.takeSettings(Scopes.SEGMENT, Scopes.SEGMENT.blank())
                .withId(stored.take("id", Integer.class))
                .withName(stored.take("name", String.class))
                .withTriangles(stored.takeMap("triangles", Measure.class, Dataset.class))
                .withExposures(stored.takeMap("exposures", Exposure.Kind.class, ExposureData.class))
                .withDevelopment(development);
    }

    private static StoredObject store(Treaty treaty) {
        return StoredObject.empty()
                .put("id", treaty.id())
                .put("name", treaty.name())
                .putSettings(Scopes.TREATY, treaty)
                .putOwners("generators", treaty.generators(), Scopes.GENERATOR)
                .putOwners("layers", treaty.sections(), Scopes.LAYER);
    }

    private static Treaty treaty(StoredObject stored) {
        Treaty treaty = stored.takeSettings(Scopes.TREATY, Scopes.TREATY.blank())
                .withId(stored.take("id", Integer.class))
                .withName(stored.take("name", String.class))
                .withGenerators(stored.takeEach(
                        "generators", one -> one.takeSettings(Scopes.GENERATOR, Scopes.GENERATOR.blank())))
                .withSections(stored.takeEach("layers", one -> one.takeSettings(Scopes.LAYER, Scopes.LAYER.blank())));
        if (treaty.programme().problem().isPresent()) {
            throw new IllegalArgumentException("Impossible laws or layers in the treaty " + treaty.name());
        }
        return treaty;
    }

    private static StoredObject store(Close close) {
        StoredObject stored = StoredObject.empty()
                .put("when", close.stamp().when())
                .put("user", close.stamp().user())
                .put("results", close.results(), Map.class, Integer.class, Booked.class);
        stored.json().set("study", store(close.study()).json());
        return stored;
    }

    private static Close close(StoredObject stored) {
        Stamp stamp = new Stamp(stored.take("when", Instant.class), stored.take("user", String.class));
        return new Close(stamp, study(stored.at("study")), stored.takeMap("results", Integer.class, Booked.class));
    }
}
