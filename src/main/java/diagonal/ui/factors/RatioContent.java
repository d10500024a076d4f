package diagonal.ui.factors;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.development.Borrowing;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.development.Influence;
import diagonal.core.development.TailChoice;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.RowLayout;
import diagonal.ui.control.Shades;
import diagonal.ui.session.View;
import diagonal.valuation.segment.PreparedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The link ratios of one triangle as cells, shaded by influence, under the selection and the cumulative factors. */
final class RatioContent {

    /** An average offered for one column or, with no age, for all. */
    record Offer(Averaging averaging, @Nullable Age from) {}

    /** The borrowed factor of one column; with no age, of all or of the tail. */
    record Loan(@Nullable Age from, boolean tail) {}

    /** The cell of the tail factor. A selected factor's subject is its age. */
    enum Marker {
        TAIL
    }

    private final Words words;
    private final Development development;
    private final Triangle triangle;
    private final Axes axes;
    private final Influence influence;
    private final Set<Place> dropped;
    private final List<Averaging> averages;
    private final double largest;
    private final Borrowing borrowing;
    private final Result<Doubles> lent;
    private final @Nullable Development lastClose;
    /** At the ages of a short diagonal. */
    private final @Nullable Development today;

    private RatioContent(View view, Development development, Influence influence) {
        this.words = view.words();
        this.development = development;
        this.triangle = development.triangle();
        this.axes = development.axes();
        this.influence = influence;
        this.dropped =
                view.measure() == Measure.PAID ? view.segment().inflation().dropped() : Set.of();
        this.lastClose = view.whole()
                .atLastClose(view.segment())
                .flatMap(then -> then.settled().development(view.measure()).toOptional())
                .orElse(null);
        this.averages = view.study().averages();
        this.today = view.valuation()
                .data()
                .interim()
                .flatMap(interim -> view.valuation().development(view.measure()).toOptional())
                .orElse(null);
        this.borrowing = view.segment().choices(view.measure()).borrowing();
        this.lent = view.whole().links().pattern(view.segment(), view.measure()).flatMap(pattern -> pattern.at(axes));
        this.largest = influence.largest(1).stream()
                .mapToDouble(effect -> Math.abs(effect.change()))
                .sum();
    }

    /** Where the chosen average or tail fails, the ratios are still shown, since excluding one may be the cure. */
    static GridContent of(View view, RowLayout layout, boolean averagesOnTop) {
        PreparedData data = view.valuation().data().settled();
        Measure measure = view.measure();
        if (data.development(measure).succeeded()) {
            Influence influence = data.influence(measure).orElseThrow();
            return new RatioContent(view, data.development(measure).orElseThrow(), influence)
                    .content(true, layout, averagesOnTop);
        }
        Map<Place, String> exclusions = view.segment().choices(measure).exclusions();
        return data.projected(measure)
                .flatMap(triangle -> Development.of(triangle, DevelopmentChoices.DEFAULT.withExclusions(exclusions)))
                .map(plain -> new RatioContent(view, plain, new Influence(plain)).content(false, layout, averagesOnTop))
                .orElse(GridContent.EMPTY);
    }

    private record Row(String header, IntFunction<Cell> cells) {}

    private GridContent content(boolean selected, RowLayout layout, boolean averagesOnTop) {
        BiFunction<String, IntFunction<Cell>, Row> summary =
                (key, cells) -> new Row(words.get(key), selected ? cells : j -> Cell.text("", "summary"));
        List<Row> offers = new ArrayList<>(Lists.map(averages, one -> new Row(brief(one), j -> offer(one, j))));
        if (borrowing.hasSource()) {
            offers.add(new Row(words.get("term.borrowed"), this::loan));
        }
        List<Row> rows = new ArrayList<>(List.of(summary.apply("term.selected", this::factor)));
        Optional.ofNullable(lastClose)
                .ifPresent(then -> rows.add(new Row(words.get("close.last"), j -> earlier(then, j))));
        rows.add(summary.apply("ratios.to-ultimate", j -> pattern(0, j)));
        rows.addAll(averagesOnTop ? offers : List.of());
        int frozen = rows.size();
        rows.addAll(Lists.tabulate(axes.size(), i -> new Row(words.name(axes.origin(i)), j -> ratio(i, j))));
        rows.addAll(averagesOnTop ? List.of() : offers);
        rows.add(summary.apply("axis.developed", j -> pattern(1, j)));
        List<String> columns = Lists.append(
                Lists.tabulate(development.columns(), j -> Words.step(axes, j)), words.get("setting.tail"));
        GridContent all = GridContent.of(
                Lists.map(rows, Row::header),
                columns,
                frozen,
                (row, j) -> rows.get(row).cells().apply(j));
        return layout.apply(words, all, frozen, axes, 1);
    }

    /** The line under the grid gives the whole name. */
    private String brief(Averaging averaging) {
        String ends = averaging.dropHigh() && averaging.dropLow()
                ? words.get("ratios.trimmed")
                : averaging.dropHigh() ? "−max" : averaging.dropLow() ? "−min" : "";
        return (words.get(Words.key(averaging.average()) + ".brief")
                        + (averaging.last() > 0 ? " " + averaging.last() : "") + " " + ends)
                .strip();
    }

    private Cell earlier(Development then, int j) {
        double factor = j == development.columns() ? then.tail() : then.factorFrom(axes.age(j), axes.step());
        return Cell.number(factor, Format.FACTOR, words, "summary earlier");
    }

    private Cell factor(int j) {
        DevelopmentChoices choices = development.choices();
        boolean tail = j == development.columns();
        Object choice = tail ? choices.tail() : choices.choice(axes.age(j));
        boolean blended = tail ? borrowing.reachesTail() : choices.borrows(axes.age(j));
        boolean replaced = !tail
                && development.steps().get(j) != development.chosenFactors().get(j);
        boolean own = tail
                ? !choice.equals(TailChoice.NONE)
                : replaced || choices.columns().containsKey(axes.age(j));
        double factor = tail ? development.tail() : development.steps().get(j);
        Supplier<String> detail =
                () -> words.get("ratios.factor", replaced ? choices.tail() : words.blended(choice, blended, choices));
        return Cell.number(factor, Format.FACTOR, words, own || blended ? "summary selection own" : "summary selection")
                .about(tail ? Marker.TAIL : axes.age(j), detail)
                .asEditable();
    }

    private Cell pattern(int line, int j) {
        double factor = development.cumulativeFactor(j);
        return line == 0
                ? Cell.number(factor, Format.FACTOR, words, "summary")
                : Cell.number(1 / factor, Format.PERCENT, words, "summary");
    }

    private Cell ratio(int i, int j) {
        if (!triangle.hasLink(i, j)) {
            return today != null && j == triangle.latestColumn(i) ? shortStep(today, i) : Cell.BLANK;
        }
        Place place = axes.place(i, j);
        String note = development.choices().exclusions().get(place);
        double change = influence.at(i, j);
        // The square root keeps middling influences visible beside one large one.
        double shade = largest == 0 ? 0 : Math.max(0, Shades.STEPS * Math.sqrt(Math.abs(change) / largest) - 0.3);
        String style = note != null
                ? "excluded" + (note.isEmpty() ? "" : " noted")
                : !development.isUsed(i, j) ? "unused" : Shades.of(change < 0 ? shade : -shade);
        Cell cell = Double.isNaN(triangle.ratio(i, j))
                ? Cell.text(Words.UNKNOWN, style)
                : Cell.number(triangle.ratio(i, j), Format.RATIO, words, style);
        return cell.about(place, () -> {
            String key = note == null ? "ratios.included" : "ratios.excluded";
            String opening = words.amount(triangle.at(i, j));
            String closing = words.amount(triangle.at(i, j + 1));
            String effect = words.signed(change, Format.amounts(largest));
            return words.get(key, place.origin(), Words.step(axes, j), opening, closing, effect)
                    + (dropped.contains(axes.place(i, j + 1)) ? " " + words.get("ratios.dropped") : "")
                    + (note == null || note.isEmpty() ? "" : " · " + note);
        });
    }

    private Cell offer(Averaging averaging, int j) {
        DevelopmentChoices choices = development.choices();
        if (j == development.columns()) {
            return Cell.text("", "offer");
        }
        double factor = averaging.factor(triangle, j, choices.exclusions().keySet());
        String style = choices.choice(axes.age(j)).equals(averaging) ? "offer picked" : "offer";
        Supplier<String> detail = () -> words.get("ratios.offer", averaging, Words.step(axes, j));
        return Cell.number(factor, Format.FACTOR, words, style).about(new Offer(averaging, axes.age(j)), detail);
    }

    private Cell loan(int j) {
        boolean tail = j == development.columns();
        boolean picked = tail ? borrowing.tail() : borrowing.reaches(axes.age(j));
        Supplier<String> detail = () -> lent.problem().map(words::name).orElse(words.get("ratios.loan"));

        double factor = lent.orNaN(
                steps -> tail ? steps.stream().skip(j).reduce(1, (one, other) -> one * other) : steps.get(j));
        return Cell.number(factor, Format.FACTOR, words, picked ? "offer picked" : "offer")
                .about(new Loan(tail ? null : axes.age(j), tail), detail);
    }

    /** It enters no average. */
    private Cell shortStep(Development later, int i) {
        int row = later.axes().row(axes.origin(i));
        Age age = later.axes().age(later.triangle().latestColumn(row));
        double ratio = later.triangle().latest(row) / triangle.latest(i);
        String text = Double.isFinite(ratio) ? "(" + words.format(ratio, Format.RATIO) + ")" : "";
        return Cell.text(text, "unused")
                .about(
                        axes.origin(i),
                        () -> words.get(
                                "interim.cell",
                                axes.origin(i),
                                age,
                                words.format(later.developedByOrigin().get(row), Format.RATE)));
    }
}
