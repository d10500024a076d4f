package diagonal.ui.factors;

import diagonal.core.Lists;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.FactorChoice;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.ui.control.Entry;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.RowLayout;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.factors.RatioContent.Marker;
import diagonal.ui.factors.RatioContent.Offer;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Session;
import diagonal.ui.session.View;
import diagonal.valuation.segment.MeasuredInflation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;

/** The gestures on the grid of link ratios, each one edit of the study. */
public final class RatioGrid {
    private final Desk desk;
    private final Session session;
    private final Words words;
    private final SheetGrid grid;

    public RatioGrid(Desk desk) {
        this.desk = desk;
        this.session = desk.session();
        this.words = desk.words();
        this.grid = new SheetGrid(words);
        grid.setHint(words.get("ratios.hint"));
        grid.onKey(KeyCode.SPACE, subjects -> {
            toggle(Lists.only(Place.class, subjects));
            pick(Lists.only(Offer.class, subjects));
            borrow(Lists.only(RatioContent.Loan.class, subjects));
        });
        grid.onKey(KeyCode.DELETE, this::reset);
        grid.onClick(subject -> {
            pick(Lists.only(Offer.class, List.of(subject)));
            borrow(Lists.only(RatioContent.Loan.class, List.of(subject)));
        });
        grid.onTyped(this::type);
        grid.setActions(this::actions);
    }

    public SheetGrid grid() {
        return grid;
    }

    public static GridContent content(View view) {
        return RatioContent.of(view, RowLayout.AUTOMATIC, /* averagesOnTop= */ false);
    }

    /** A click on a point of a chart that stands for a ratio. */
    public void toggleAt(Object point) {
        if (point instanceof Place ratio) {
            toggle(List.of(ratio));
            grid.goTo(ratio);
        }
    }

    private void toggle(List<Place> ratios) {
        session.development().change("edit.exclusion", choices -> choices.toggling(ratios));
    }

    private void pick(List<Offer> offers) {
        session.development().change("edit.factor", choices -> {
            DevelopmentChoices picked = choices;
            for (Offer offer : offers) {
                Age from = offer.from();
                picked = from == null
                        ? picked.withAveraging(offer.averaging()).withColumns(Map.of())
                        : picked.choosing(from, offer.averaging());
                // An average that has no weight in a blend would be picked to no effect.
                if (picked.borrowing().ownWeight() == 0) {
                    picked = from == null
                            ? picked.withBorrowing(picked.borrowing().withoutColumns())
                            : unborrowed(picked, from);
                }
            }
            return picked;
        });
    }

    /** Takes the borrowed factors. Delete on the selected ones gives them up. */
    private void borrow(List<RatioContent.Loan> loans) {
        Axes axes = session.currentValuation().settled().axes();
        session.development().change("edit.factor", choices -> {
            DevelopmentChoices taken = choices;
            for (RatioContent.Loan loan : loans) {
                Age from = loan.from();
                Borrowing old = taken.borrowing();
                taken = from != null
                        ? taken.choosing(from, taken.averaging(from)).withBorrowing(old.reaching(from, true, axes))
                        : taken.withBorrowing(loan.tail() ? old.withTail(true) : old.withEveryColumn(true));
            }
            return taken;
        });
    }

    private DevelopmentChoices unborrowed(DevelopmentChoices choices, Age from) {
        return choices.withBorrowing(choices.borrowing()
                .reaching(from, false, session.currentValuation().settled().axes()));
    }

    private void type(List<SheetGrid.Typed> entries) {
        session.development().change("edit.factor", choices -> {
            DevelopmentChoices typed = choices;
            for (SheetGrid.Typed entry : entries) {
                double factor = new Entry(words).number(entry.text(), Range.FACTOR);
                typed = entry.subject() instanceof Age from
                        ? typed.choosing(from, new FactorChoice.Typed(factor))
                        : typed.withTail(new TailChoice.Typed(factor))
                                .withBorrowing(typed.borrowing().withTail(false));
            }
            return typed;
        });
    }

    private void reset(List<Object> subjects) {
        session.development().change("edit.factor", choices -> {
            DevelopmentChoices reset = subjects.contains(Marker.TAIL)
                    ? choices.withTail(TailChoice.NONE)
                            .withBorrowing(choices.borrowing().withTail(false))
                    : choices;
            for (Age from : Lists.only(Age.class, subjects)) {
                reset = unborrowed(reset.choosing(from, reset.averaging()), from);
            }
            return reset;
        });
    }

    private List<Place> ratiosWhere(Predicate<Place> test) {
        return grid.content().rows().stream()
                .flatMap(List::stream)
                .map(GridContent.Cell::subject)
                .filter(Place.class::isInstance)
                .map(Place.class::cast)
                .filter(test)
                .toList();
    }

    private static int month(Place place) {
        return place.origin().startMonth() + place.age().months();
    }

    private List<MenuItem> actions(List<Object> subjects) {
        List<MenuItem> items = new ArrayList<>();
        List<Place> ratios = Lists.only(Place.class, subjects);
        if (!ratios.isEmpty()) {
            Place first = ratios.get(0);
            items.add(toggling("ratios", ratios));
            items.add(toggling("origin", ratiosWhere(place -> place.origin().equals(first.origin()))));
            items.add(toggling("diagonal", ratiosWhere(place -> month(place) == month(first))));
            items.add(Styled.item(words.get("ratios.note"), () -> note(ratios)));
            if (session.measure() == Measure.PAID) {
                items.add(dropping(ratios));
            }
        }
        Lists.only(Offer.class, subjects).stream().findFirst().ifPresent(offer -> {
            items.add(Styled.item(
                    words.get("ratios.offer-all", offer.averaging()),
                    () -> pick(List.of(new Offer(offer.averaging(), null)))));
            items.add(Styled.item(words.get("ratios.remove-row"), () -> removeRow(offer)));
        });
        if (!Lists.only(RatioContent.Loan.class, subjects).isEmpty()) {
            items.add(Styled.item(
                    words.get("ratios.borrow-all"), () -> borrow(List.of(new RatioContent.Loan(null, false)))));
        }
        if (!Lists.only(Age.class, subjects).isEmpty() || subjects.contains(Marker.TAIL)) {
            items.add(Styled.item(words.get("ratios.reset"), () -> reset(subjects)));
        }
        return items;
    }

    private void removeRow(Offer offer) {
        Lens<List<Averaging>> rows = session.study().at(Study::averages, Study::withAverages);
        rows.change("ratios.remove-row", all -> Lists.filter(all, row -> !row.equals(offer.averaging())));
    }

    private MenuItem toggling(String what, List<Place> ratios) {
        boolean out = session.development().get().exclusions().keySet().containsAll(ratios);
        return Styled.item(words.get((out ? "ratios.include-" : "ratios.exclude-") + what), () -> toggle(ratios));
    }

    private void note(List<Place> ratios) {
        String old = session.development().get().exclusions().getOrDefault(ratios.get(0), "");
        desk.prompts()
                .text(words.get("ratios.why"), old)
                .ifPresent(note -> session.development().change("edit.exclusion", choices -> {
                    Map<Place, String> noted = new HashMap<>(choices.exclusions());
                    ratios.forEach(ratio -> noted.put(ratio, note));
                    return choices.withExclusions(noted);
                }));
    }

    /** An excluded ratio stays in λ unless the increment that it ends in is dropped too. */
    private MenuItem dropping(List<Place> ratios) {
        Grain step = session.currentValuation().settled().axes().step();
        List<Place> cells = Lists.map(ratios, ratio -> MeasuredInflation.closingCell(ratio, step));
        boolean out = session.inflation().get().dropped().containsAll(cells);
        String key = out ? "ratios.undrop" : "ratios.drop";
        UnaryOperator<Segment> toggle = segment -> {
            Set<Place> dropped = new HashSet<>(segment.inflation().dropped());
            cells.forEach(out ? dropped::remove : dropped::add);
            return segment.withInflation(segment.inflation().withDropped(dropped))
                    .withChoices(Measure.PAID, choices -> out ? choices : choices.excluding(ratios));
        };
        return Styled.item(words.get(key), () -> session.segment().change(key, toggle));
    }
}
