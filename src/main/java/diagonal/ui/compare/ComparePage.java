package diagonal.ui.compare;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.portfolio.ComparisonExhibits;
import diagonal.io.FileNames;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Close;
import diagonal.study.History;
import diagonal.study.Study;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Page;
import diagonal.ui.session.View;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.compare.Comparison;
import diagonal.valuation.compare.Difference;
import diagonal.valuation.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;

public final class ComparePage extends Page {
    /** @param study empty for the open study, and for the baseline */
    private record Source(String name, Optional<Study> study) {}

    private final Source open;
    private final Source baseline;
    private final List<Source> files = new ArrayList<>();
    private final AtomicReference<Source> first;
    private final AtomicReference<Source> second;
    private final AtomicReference<Optional<String>> subject = new AtomicReference<>(Optional.empty());

    private final Map<Source, Valuation> valued = new HashMap<>();

    public ComparePage(Desk desk) {
        super(desk);
        open = new Source(words.get("compare.open"), Optional.empty());
        baseline = new Source(words.get("series.baseline"), Optional.empty());
        first = new AtomicReference<>(open);
        second = new AtomicReference<>(open);
        tile("first", view -> total(view, first));
        tile("second", view -> total(view, second));
        setEvidence(Styled.stacked(
                0.4,
                card("compared", view -> shown(view, ComparisonExhibits::reserves)),
                card(
                                "differences",
                                view -> shown(
                                        view, all -> all.differences(requireNonNull(subject.get()), view.progress())))
                        .onLink(this::take)));
        form.heading("page.compare");
        form.wideChoice("compare.first", this::sources, Source::name, viewing(first));
        form.wideChoice("compare.second", this::sources, Source::name, viewing(second));
        form.action("compare.file", this::openFile);
        form.optionalChoice(
                "compare.only", "field.all", () -> session.study().get().segmentNames(), viewing(subject));
    }

    private List<Source> sources() {
        History history = session.study().get().history();
        List<Source> all = new ArrayList<>(session.isPinned() ? List.of(open, baseline) : List.of(open));
        all.addAll(files);
        for (int k = history.closes().size() - 1; k >= 0; k--) {
            Close close = history.closes().get(k);
            List<Close> earlier = history.closes().subList(0, k);
            all.add(new Source(
                    words.get("compare.close", close.date()),
                    Optional.of(close.study().changingHistory(own -> own.withCloses(earlier)))));
        }
        return all;
    }

    @Override
    protected void beforeRefresh() {
        List<Source> all = sources();
        first.updateAndGet(old -> all.contains(old) ? old : open);
        second.updateAndGet(old -> all.contains(old) && !old.equals(first.get())
                ? old
                : Lists.first(all, one -> !one.equals(first.get())).orElse(open));
    }

    private Valuation valuation(View view, AtomicReference<Source> side) {
        Source source = requireNonNull(side.get());
        synchronized (valued) {
            valued.keySet().removeIf(old -> !old.equals(first.get()) && !old.equals(second.get()));
            return source.study()
                    .map(study -> valued.computeIfAbsent(source, key -> Valuation.of(study)))
                    .orElseGet(() ->
                            source.equals(baseline) ? requireNonNullElse(view.pinned(), view.whole()) : view.whole());
        }
    }

    private Figure total(View view, AtomicReference<Source> side) {
        Portfolio portfolio = Portfolio.of(valuation(view, side), view.progress());
        return Figure.of(words, "term.reserve", portfolio.reserve().sum(), total -> words.shown(portfolio.money()))
                .titled(requireNonNull(side.get()).name());
    }

    private Exhibit shown(View view, Function<ComparisonExhibits, Exhibit> exhibit) {
        Source one = requireNonNull(first.get());
        Source other = requireNonNull(second.get());
        return one.equals(other)
                ? new Exhibit.Remark(words.get("page.compare"), words.get("compare.nothing"), Exhibit.Tone.PLAIN)
                : exhibit.apply(new ComparisonExhibits(
                        words,
                        new Comparison(valuation(view, first), valuation(view, second)),
                        one.name(),
                        other.name()));
    }

    private void openFile() {
        desk.prompts()
                .fileToRead(Prompts.FileKind.STUDY)
                .ifPresent(path -> desk.inBackground("job.reading", progress -> StudyFile.open(path), file -> {
                    Source source = new Source(FileNames.nameOf(path), Optional.of(file.study()));
                    files.removeIf(old -> old.name().equals(source.name()));
                    files.add(source);
                    viewing(second).change("", old -> source);
                }));
    }

    private void take(Object row) {
        Prompts prompts = desk.prompts();
        if (!open.equals(first.get())) {
            prompts.tell(words.get("compare.only-into-open"));
        } else if (row instanceof Difference difference
                && prompts.ask(
                                words.get(
                                        "compare.take-it",
                                        name(difference),
                                        requireNonNull(second.get()).name()),
                                prompts.button("compare.take", ButtonBar.ButtonData.YES),
                                prompts.cancel())
                        == ButtonBar.ButtonData.YES) {
            try {
                session.edit("compare.taken", difference.taking());
            } catch (IllegalArgumentException impossible) {
                prompts.tell(words.get("compare.impossible", name(difference)));
            }
        }
    }

    private String name(Difference difference) {
        String matter = difference.matter() instanceof Difference.Judged<?> judged
                ? words.get(judged.setting().label())
                : words.name(difference.matter());
        return difference.subject().isEmpty() ? matter : words.get("notice.at-place", difference.subject(), matter);
    }

    @Override
    protected List<Button> offers() {
        return List.of(
                Styled.button(words.get("compare.file"), this::openFile),
                Styled.button(words.get("action.pin"), () -> session.pin(true)));
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return List.of();
    }
}
