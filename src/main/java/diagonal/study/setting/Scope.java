package diagonal.study.setting;

import diagonal.core.Lists;
import diagonal.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A kind of owner, with all its settings.
 *
 * @param code its name for scripts, and in the bundles under {@code scope.}
 * @param blank an owner with every default, and no data that matters
 */
public record Scope<O>(String code, O blank, Function<Study, Stream<Owner<O>>> finder, List<Setting<O, ?>> settings) {
    /**
     * One owner in a study.
     *
     * @param id of the segment, scenario or treaty that it is or belongs to, and {@code name} likewise
     * @param within which of its triangles, layers or generators it is, if it is one
     */
    public record Owner<O>(Object id, String name, Optional<Object> within, O value, BiFunction<Study, O, Study> put) {
        public List<Object> key() {
            return List.of(id, within);
        }
    }

    static <O> Scope<O> of(String code, O blank, Function<Study, Stream<Owner<O>>> finder) {
        return new Scope<>(code, blank, finder, List.of());
    }

    Scope<O> with(List<Setting<O, ?>> more) {
        return new Scope<>(code, blank, finder, Lists.concat(settings, more));
    }

    public List<Owner<O>> owners(Study study) {
        return finder.apply(study).toList();
    }

    public Setting<O, ?> setting(String id) {
        return Lists.first(settings, setting -> setting.id().equals(id)).orElseThrow();
    }
}
