package diagonal.ui.ultimates;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.MethodOptions;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.study.UltimateChoices;
import diagonal.study.setting.Range;
import diagonal.ui.control.Entry;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.Session;
import diagonal.ui.ultimates.SelectionContent.Pick;
import diagonal.ui.ultimates.SelectionContent.Prior;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** The gestures that select, weight or type an ultimate. */
final class SelectionGrid {
    private static final Range WEIGHT = Range.percent(0, 1);

    private final Desk desk;
    private final Session session;
    private final Words words;
    private final SheetGrid grid;

    SelectionGrid(Desk desk) {
        this.desk = desk;
        this.session = desk.session();
        this.words = desk.words();
        this.grid = Styled.as(new SheetGrid(words), "tall-headers");
        grid.setHint(words.get("ultimates.hint"));
        grid.onKey(KeyCode.SPACE, this::select);
        grid.onKey(KeyCode.DELETE, this::reset);
        grid.onTyped(this::type);
        grid.setActions(this::actions);
    }

    SheetGrid grid() {
        return grid;
    }

    /** Several methods selected together for one origin get equal weights. */
    private void select(List<Object> subjects) {
        requireOwnSelection();
        Map<Optional<Origin>, Map<MethodKey, Double>> picks = new LinkedHashMap<>();
        for (Object subject : subjects) {
            if (subject instanceof Pick pick) {
                picks.computeIfAbsent(Optional.ofNullable(pick.origin()), origin -> new HashMap<>())
                        .put(pick.method(), 1.0);
            }
        }
        session.ultimates().change("edit.ultimate", choices -> {
            UltimateChoices changed = choices;
            for (Map.Entry<Optional<Origin>, Map<MethodKey, Double>> pick : picks.entrySet()) {
                pick.getValue()
                        .replaceAll((key, weight) -> 1.0 / pick.getValue().size());
                changed = selecting(changed, pick.getKey().orElse(null), new Selection.Weighted(pick.getValue()));
            }
            return changed;
        });
    }

    /** A change to a part's ultimates would have no effect. */
    private void requireOwnSelection() {
        session.valuation()
                .figures(session.segment().get())
                .inputs()
                .allotment()
                .orElse(Optional.empty())
                .ifPresent(part -> {
                    throw new Refusal(
                            words.get("derived.allotted", part.whole().segment().name()));
                });
    }

    private static UltimateChoices selecting(UltimateChoices choices, @Nullable Origin origin, Selection selection) {
        return origin == null ? choices.selectingForAll(selection) : choices.selecting(origin, selection);
    }

    private void type(List<SheetGrid.Typed> entries) {
        requireOwnSelection();
        session.ultimates().change("edit.ultimate", choices -> {
            UltimateChoices changed = choices;
            Map<Optional<Origin>, Map<MethodKey, Double>> weights = new LinkedHashMap<>();
            for (SheetGrid.Typed entry : entries) {
                if (entry.subject() instanceof Origin origin) {
                    Selection.Typed old = typed(origin).orElse(new Selection.Typed(0, false, ""));
                    double ultimate =
                            new Entry(words).number(entry.text(), Range.AMOUNT) * words.divisor(Format.AMOUNT);
                    Selection typed = new Selection.Typed(ultimate, old.includesInflation(), old.reason());
                    changed = changed.selecting(origin, typed);
                } else if (entry.subject() instanceof Prior prior) {
                    MethodOptions options = changed.options();
                    double ratio = new Entry(words).number(entry.text(), Range.LOSS_RATIO);
                    Map<Origin, Double> ratios = Maps.with(options.lossRatios(), prior.origin(), ratio);
                    changed = changed.withOptions(options.withLossRatios(ratios));
                } else if (entry.subject() instanceof Pick pick) {
                    double weight = entry.text().isEmpty() ? 0 : new Entry(words).number(entry.text(), WEIGHT);
                    weights.computeIfAbsent(Optional.ofNullable(pick.origin()), origin -> new HashMap<>())
                            .put(pick.method(), weight);
                }
            }
            for (Map.Entry<Optional<Origin>, Map<MethodKey, Double>> row : weights.entrySet()) {
                Origin model =
                        row.getKey().orElse(session.currentValuation().axes().origin(0));
                changed = selecting(changed, row.getKey().orElse(null), reweighted(model, row.getValue()));
            }
            return changed;
        });
    }

    /** The typed weights stand, and the other methods share what is left of 100% as they did before. */
    private Selection reweighted(Origin origin, Map<MethodKey, Double> typed) {
        Selection before = session.currentValuation().data().selection(origin);
        Map<MethodKey, Double> all = new HashMap<>(before instanceof Selection.Weighted old ? old.weights() : Map.of());
        all.keySet().removeAll(typed.keySet());
        double left = 1 - Doubles.of(typed.values()).sum();
        double others = Doubles.of(all.values()).sum();
        if (left < -1e-9 || (left > 1e-9 && others == 0)) {
            throw new Refusal(words.get("ultimates.weights-sum", origin));
        }
        all.replaceAll((key, weight) -> weight / others * left);
        all.putAll(typed);
        all.values().removeIf(weight -> weight < 1e-9);
        return new Selection.Weighted(all);
    }

    private void reset(List<Object> subjects) {
        session.ultimates().change("edit.ultimate", choices -> {
            Map<Origin, Selection> byOrigin = new HashMap<>(choices.byOrigin());
            Map<Origin, Double> ratios = new HashMap<>(choices.options().lossRatios());
            byOrigin.keySet().removeIf(subjects::contains);
            ratios.keySet().removeIf(origin -> subjects.contains(new Prior(origin)));
            return choices.withByOrigin(byOrigin).withOptions(choices.options().withLossRatios(ratios));
        });
    }

    private Optional<Selection.Typed> typed(Origin origin) {
        return Optional.of(session.currentValuation().data().selection(origin))
                .filter(Selection.Typed.class::isInstance)
                .map(Selection.Typed.class::cast);
    }

    private List<MenuItem> actions(List<Object> subjects) {
        List<MenuItem> items = new ArrayList<>();
        if (subjects.stream().anyMatch(Pick.class::isInstance)) {
            items.add(Styled.item(words.get("ultimates.select"), () -> select(subjects)));
        }
        Lists.only(Origin.class, subjects).stream()
                .findFirst()
                .ifPresent(origin -> typed(origin).ifPresent(typed -> items.addAll(actions(origin, typed))));
        items.add(Styled.item(words.get("ratios.reset"), () -> reset(subjects)));
        return items;
    }

    private List<MenuItem> actions(Origin origin, Selection.Typed typed) {
        BiConsumer<Boolean, String> change = (includesInflation, reason) -> {
            Selection changed = new Selection.Typed(typed.ultimate(), includesInflation, reason);
            session.ultimates().change("edit.ultimate", choices -> choices.selecting(origin, changed));
        };
        CheckMenuItem included = new CheckMenuItem(words.get("ultimates.includes-inflation"));
        included.setSelected(typed.includesInflation());
        included.setOnAction(event -> change.accept(included.isSelected(), typed.reason()));
        Runnable askWhy = () -> desk.prompts()
                .text(words.get("ultimates.why", origin), typed.reason())
                .ifPresent(reason -> change.accept(typed.includesInflation(), reason));
        return List.of(included, Styled.item(words.get("ultimates.reason"), askWhy));
    }
}
