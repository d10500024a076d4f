package diagonal.ui.diagnostics;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.reserving.DiagnosticExhibits;
import diagonal.exhibit.reserving.DiagnosticExhibits.Assumption;
import diagonal.exhibit.reserving.IndicatorExhibits;
import diagonal.study.Segment;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.Shades;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.FactorFields;
import diagonal.ui.page.Page;
import diagonal.ui.session.View;
import diagonal.valuation.segment.Indicator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;

public final class DiagnosticsPage extends Page {
    private final AtomicReference<Indicator> indicator = new AtomicReference<>(Indicator.RESIDUALS);
    private final AtomicReference<Integer> column = new AtomicReference<>(0);
    /** Every tile and card reads the same tests, which are worked out once for each development. */
    private final Map<Development, DiagnosticExhibits> tested = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Development, DiagnosticExhibits> eldest) {
            return size() > 2;
        }
    });

    public DiagnosticsPage(Desk desk) {
        super(desk);
        form.heading("page.diagnostics");
        new FactorFields(form, session).triangle();
        for (Assumption assumption : Assumption.values()) {
            Figure unknown = new Figure(words.name(assumption), Double.NaN, Format.COUNT, "");
            String id = assumption.name().toLowerCase(Locale.ROOT);
            tile(id, view -> exhibits(view).map(all -> all.score(assumption)).orElse(unknown));
        }
        for (Assumption assumption : Assumption.values()) {
            step(Words.key(assumption), () -> evidence(assumption));
        }
        step("step.indicators", () -> {
            form.wideChoice(
                    "diagnostics.indicator", () -> List.of(Indicator.values()), words::name, viewing(indicator));
            SheetGrid map = grid("indicator", new SheetGrid(words), view -> heatMap(indicator(view)));
            map.setHint(words.get("diagnostics.shades"));
            return Styled.stacked(
                    0.5, map, card("indicator", view -> indicator(view).lines()));
        });
        form.remark(() -> words.get("diagnostics.hint"));
    }

    private Result<DiagnosticExhibits> exhibits(View view) {
        return view.valuation()
                .settled()
                .development(view.measure())
                .map(development ->
                        tested.computeIfAbsent(development, key -> new DiagnosticExhibits(words, development)));
    }

    private Node evidence(Assumption assumption) {
        int plots = assumption == Assumption.VARIANCE ? 4 : assumption == Assumption.RESAMPLING ? 1 : 2;
        if (plots == 2) {
            Supplier<Axes> axes = () -> session.currentValuation().settled().axes();
            Supplier<List<Integer>> columns = () -> Lists.tabulate(axes.get().ages() - 1, j -> j);
            form.choice("diagnostics.column", columns, j -> Words.step(axes.get(), j), viewing(column));
        }
        Node[] charts = IntStream.range(0, plots)
                .mapToObj(k -> shown(assumption, "plot-" + k, all -> plot(all, assumption, k)))
                .toArray(Node[]::new);
        Node verdict = shown(assumption, "verdict", all -> all.verdict(assumption));
        Node tests = shown(assumption, "tests", all -> all.tests(assumption));
        return Styled.stacked(0.38, Styled.row(verdict, tests), Styled.tiled(Math.min(2, plots), charts));
    }

    private Exhibit plot(DiagnosticExhibits all, Assumption assumption, int k) {
        List<Exhibit> plots = all.evidence(assumption, requireNonNull(column.get()));
        return k < plots.size() ? plots.get(k) : all.verdict(assumption);
    }

    private ExhibitCard shown(Assumption assumption, String id, Function<DiagnosticExhibits, Exhibit> exhibit) {
        String name = words.name(assumption);
        return card(id, view -> Exhibit.of(name, exhibits(view), words, (title, all) -> exhibit.apply(all)))
                .onLink(ratio -> desk.goTo(Segment.Topic.FACTORS, session.measure(), ratio));
    }

    private IndicatorExhibits indicator(View view) {
        return new IndicatorExhibits(words, view.valuation(), view.measure(), requireNonNull(indicator.get()));
    }

    private GridContent heatMap(IndicatorExhibits exhibits) {
        if (!(exhibits.table() instanceof Table table)) {
            return GridContent.EMPTY;
        }
        List<String> ages = table.headings().subList(1, table.headings().size());
        List<DoubleFunction<String>> shades = Lists.tabulate(
                ages.size(),
                j -> exhibits.indicator() == Indicator.RESIDUALS
                        ? value -> Shades.of(2 * value)
                        : Shades.among(Doubles.of(
                                table.lines(), line -> line.data().get(j + 1).value())));
        return GridContent.of(
                Lists.map(table.lines(), line -> line.data().get(0).text()), ages, 0, (i, j) -> {
                    Table.Datum datum = table.lines().get(i).data().get(j + 1);
                    return datum.isText()
                            ? GridContent.Cell.BLANK
                            : GridContent.Cell.number(
                                            datum.value(),
                                            datum.format(),
                                            words,
                                            shades.get(j).apply(datum.value()))
                                    .about(exhibits.place(i, j), () -> words.name(exhibits.place(i, j)));
                });
    }
}
