package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.reserving.MethodKey;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.close.Journal;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.Treaty;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import diagonal.valuation.segment.PreparedData;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Any declared setting, changed as one edit that is journalled and that a sign-off can refuse. */
final class SetOptions {
    @Option(
            names = "--set",
            paramLabel = "ID=VALUE",
            description = "Change a setting; repeatable. The settings command lists them.")
    Map<String, String> values = new LinkedHashMap<>();

    Study apply(Study study, Answering command) {
        StudyEditor editor = Journal.editor(study);
        return command.need(Result.unless(editor.apply("edit.set", null, old -> changed(old, command)), editor))
                .study();
    }

    private Study changed(Study study, Answering command) {
        Study changed = study;
        // The method and the scenario come first, since they decide which triangles and scenarios the others reach.
        List<String> ids = values.keySet().stream()
                .sorted(Comparator.comparing(id -> !id.matches("method|scenario")))
                .toList();
        for (String id : ids) {
            String text = requireNonNull(values.get(id)).strip();
            try {
                changed = set(changed, id, text);
            } catch (IllegalArgumentException | TypeConversionException e) {
                throw command.wrongCall("--set " + id + ": " + e.getMessage());
            }
        }
        for (Treaty treaty : changed.treaties()) {
            command.need(Result.unless(treaty.programme().problem(), treaty));
        }
        return changed;
    }
    /** @param id "incurred.tail" is the tail of the incurred triangle */
    private static Study set(Study study, String id, String text) {
        int dot = id.indexOf('.');
        Optional<Measure> triangle =
                dot < 0 ? Optional.empty() : Optional.of(Codes.parse(Measure.class, id.substring(0, dot)));
        return Scopes.ALL.stream()
                .flatMap(scope -> set(study, scope, id.substring(dot + 1), triangle, text).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such setting; the settings command lists them"));
    }

    private static <O> Optional<Study> set(
            Study study, Scope<O> scope, String id, Optional<Measure> triangle, String text) {
        return Lists.first(scope.settings(), setting -> setting.id().equals(id)).map(setting -> {
            Study changed = study;
            List<Scope.Owner<O>> owners =
                    Lists.filter(scope.owners(study), owner -> reaches(study, scope, owner, triangle));
            if (owners.isEmpty()) {
                throw new IllegalArgumentException("the study has no such " + scope.code());
            }
            for (Scope.Owner<O> owner : owners) {
                Measure measure = owner.value() instanceof Segment segment
                        ? projected(segment).get(0)
                        : Measure.PAID;
                changed = owner.put().apply(changed, set(setting, owner.value(), new SettingText(measure), text));
            }
            return changed;
        });
    }

    private static <O, T> O set(Setting<O, T> setting, O owner, SettingText notation, String text) {
        return setting.set(owner, notation.read(setting.values(), text));
    }
    /** Unless one is named, the triangles that a segment's selection projects; and the scenarios that are in use. */
    private static boolean reaches(Study study, Scope<?> scope, Scope.Owner<?> owner, Optional<Measure> triangle) {
        if (triangle.isPresent()) {
            return owner.within().equals(triangle);
        } else if (scope.equals(Scopes.TRIANGLE)) {
            return projected(study.segment((Integer) owner.id()).orElseThrow())
                    .contains((Measure) owner.within().orElseThrow());
        }
        return !scope.equals(Scopes.SCENARIO)
                || study.segments().stream()
                        .anyMatch(segment -> segment.scenario().equals(owner.id()));
    }

    private static List<Measure> projected(Segment segment) {
        List<Measure> measures = new PreparedData(segment)
                .selectedMethods().stream().map(MethodKey::measure).toList();
        return measures.isEmpty() ? List.of(segment.reservedOn()) : measures;
    }
}
