package diagonal.ui.page;

import diagonal.study.Segment;
import diagonal.ui.control.Form;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A choice among the study's segments, by id, or of none. */
public final class SegmentField {
    private SegmentField() {}

    public static void add(Form form, Session session, String key, String noneKey, Lens<Optional<Integer>> id) {
        Function<Optional<Integer>, Map.Entry<Optional<Integer>, String>> named = one -> Map.entry(
                one,
                one.flatMap(session.study().get()::segment)
                        .map(Segment::name)
                        .orElse(form.words().get(noneKey)));
        form.choice(
                key,
                () -> Stream.concat(
                                Stream.of(Optional.<Integer>empty()),
                                session.study().get().segments().stream().map(segment -> Optional.of(segment.id())))
                        .map(named)
                        .toList(),
                Map.Entry::getValue,
                id.at(named, (old, entry) -> entry.getKey()),
                false);
    }
}
