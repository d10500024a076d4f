package diagonal.valuation.segment;

import diagonal.core.Doubles;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import java.util.List;

/**
 * The selected ultimate of each origin, before any excess inflation.
 *
 * @param latest the main triangle's latest amounts, from which reserves are counted
 * @param incurred the latest incurred amounts, where there are paid ones too; otherwise empty
 */
public record SelectedUltimates(
        Triangle main, List<Selection> selections, Doubles ultimates, Doubles latest, Doubles incurred) {
    public Axes axes() {
        return main.axes();
    }

    /** Ultimate less paid; less incurred where there is no paid triangle. */
    public Doubles reserves() {
        return ultimates.minus(latest);
    }

    /** Nil where no incurred amounts are known. */
    public Doubles caseReserves() {
        return incurred.isEmpty() ? latest.map(amount -> 0) : incurred.minus(latest);
    }

    public double total() {
        return reserves().sum();
    }

    /** The share of an origin's ultimate that does not already allow for inflation. */
    public double loadedShare(int i) {
        if (selections.get(i) instanceof Selection.Weighted weighted) {
            return weighted.weights().keySet().stream()
                    .filter(key -> !key.method().modelsInflation())
                    .mapToDouble(weighted::share)
                    .sum();
        }
        return ((Selection.Typed) selections.get(i)).includesInflation() ? 0 : 1;
    }
}
