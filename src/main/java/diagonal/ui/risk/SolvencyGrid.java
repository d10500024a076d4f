package diagonal.ui.risk;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.uncertainty.Correlations;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.study.Study;
import diagonal.study.setting.Range;
import diagonal.ui.control.Entry;
import diagonal.ui.control.Form;
import diagonal.ui.control.GridContent;
import diagonal.ui.control.GridContent.Cell;
import diagonal.ui.control.SheetGrid;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The standard formula's deviations and correlations, open to editing. */
final class SolvencyGrid {
    /** @param other the other line of a correlation; −1 for the line's own deviation */
    private record Parameter(int line, int other) {
        double in(StandardFormula formula) {
            return other < 0
                    ? formula.sigmas().get(line)
                    : formula.correlations().at(line, other);
        }
    }

    private SolvencyGrid() {}

    static GridContent content(Words words, StandardFormula formula) {
        List<String> columns = Lists.prepend("σ", Lists.tabulate(StandardFormula.LINES, k -> String.valueOf(k + 1)));
        GridContent.Cells cells = (line, column) -> cell(words, formula, new Parameter(line, column - 1));
        return GridContent.of(CapitalExhibits.lines(words), columns, 0, cells);
    }

    private static Cell cell(Words words, StandardFormula formula, Parameter parameter) {
        double value = parameter.in(formula);
        double usual = parameter.in(StandardFormula.REGULATION);
        boolean deviation = parameter.other() < 0;
        Format format = deviation ? Format.PERCENT : Format.NUMBER;
        Cell cell = Cell.number(value, format, words, value != usual ? "edited" : deviation ? "exposure" : "");
        Supplier<String> detail = () -> words.get("risk.regulation", words.format(usual, format));
        return parameter.other() == parameter.line()
                ? cell
                : cell.about(parameter, detail).asEditable();
    }

    static SheetGrid create(Desk desk, Form form) {
        Lens<StandardFormula> formula = desk.session().study().at(Study::solvency, Study::withSolvency);
        SheetGrid grid = new SheetGrid(desk.words());
        grid.setHint(desk.words().get("risk.correlations-hint"));
        grid.onTyped(entries -> formula.change("step.correlations", old -> edited(old, entries, desk.words())));
        form.action("risk.restore", () -> formula.change("risk.restore", old -> StandardFormula.REGULATION));
        return grid;
    }

    /** A correlation typed on one side is mirrored, unless the same paste says otherwise. */
    private static StandardFormula edited(StandardFormula old, List<SheetGrid.Typed> entries, Words words) {
        double[] sigmas = old.sigmas().toArray();
        double[][] rows =
                old.correlations().rows().stream().map(Doubles::toArray).toArray(double[][]::new);
        Set<Object> typed = entries.stream().map(SheetGrid.Typed::subject).collect(Collectors.toSet());
        for (SheetGrid.Typed entry : entries) {
            Parameter at = (Parameter) entry.subject();
            if (at.other() < 0) {
                sigmas[at.line()] = new Entry(words).number(entry.text(), Range.SHARE);
            } else {
                rows[at.line()][at.other()] = new Entry(words).number(entry.text(), Range.between(-1, 1));
                if (!typed.contains(new Parameter(/* line= */ at.other(), /* other= */ at.line()))) {
                    rows[at.other()][at.line()] = rows[at.line()][at.other()];
                }
            }
        }
        Result<Correlations> correlations =
                Correlations.of(Arrays.stream(rows).map(Doubles::of).toList());
        return new StandardFormula(Doubles.of(sigmas), Refusal.unless(correlations, words));
    }
}
