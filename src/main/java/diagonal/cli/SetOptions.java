package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.audit.Journal;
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
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Any declared setting, changed as one edit that is journalled and that a sign-off can refuse. */
final class SetOptions {
    @Option(
            names = "--set",
            paramLabel = "ID=VALUE",
            description = "Change a setting; repeatable. The settings command lists them.")
    Map<String, String> values = new LinkedHashMap<>();

    private Predicate<Segment> reached = segment -> true;

    Study apply(Study study, Answering command) {
        return apply(study, command, segment -> true, UnaryOperator.identity());
    }

    /** @param where the segments that it reaches, as they are before the edit */
    Study apply(Study study, Answering command, Predicate<Segment> where, UnaryOperator<Study> more) {
        Set<Integer> ids =
                study.segments().stream().filter(where).map(Segment::id).collect(Collectors.toSet());
        reached = segment -> ids.contains(segment.id());
        StudyEditor editor = Journal.editor(study);
        return command.need(Result.unless(
                        editor.apply("edit.set", null, old -> more.apply(changed(old, command))), editor))
                .study();
    }

    private Study changed(Study study, Answering command) {
        Study changed = study;
        // These come first, since they decide which triangles and scenarios the others reach, and what a rate means.
        List<String> ids = values.keySet().stream()
                .sorted(Comparator.comparing(id -> !id.matches("method|scenario|reporting-currency")))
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
    private Study set(Study study, String id, String text) {
        int dot = id.indexOf('.');
        Optional<Measure> triangle =
                dot < 0 ? Optional.empty() : Optional.of(Codes.parse(Measure.class, id.substring(0, dot)));
        return Scopes.ALL.stream()
                .flatMap(scope -> set(study, scope, id.substring(dot + 1), triangle, text).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such setting; the settings command lists them"));
    }

    private <O> Optional<Study> set(Study study, Scope<O> scope, String id, Optional<Measure> triangle, String text) {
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
    private boolean reaches(Study study, Scope<?> scope, Scope.Owner<?> owner, Optional<Measure> triangle) {
        if (scope.equals(Scopes.SEGMENT) || scope.equals(Scopes.TRIANGLE)) {
            Segment segment = study.segment((Integer) owner.id()).orElseThrow();
            boolean named = triangle.isPresent()
                    ? owner.within().equals(triangle)
                    : owner.within().map(projected(segment)::contains).orElse(true);
            return named && reached.test(segment);
        }
        return triangle.isEmpty()
                && (!scope.equals(Scopes.SCENARIO)
                        || study.segments().stream()
                                .filter(reached)
                                .anyMatch(segment -> segment.scenario().equals(owner.id())));
    }

    private static List<Measure> projected(Segment segment) {
        return new PreparedData(segment).projectedMeasures();
    }
}
