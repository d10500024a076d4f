package diagonal.exhibit.risk;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Axes;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.RiskChoices;
import diagonal.valuation.risk.RiskValuation;
import java.util.function.IntFunction;

/** Mack's standard error and its working. */
public record MackExhibits(Words words, RiskValuation risk) {
    public Figure total() {
        String triangle = words.get(Words.key(risk.measure()) + ".short");
        return Figure.of(
                words,
                "figure.mack",
                risk.closedForm(RiskChoices.Model.MACK).map(StandardErrors::total),
                error -> words.get("figure.mack-caption", new Notice.Rate(risk.variation(error)), triangle));
    }

    public Exhibit errors() {
        Result<Mack> result = risk.mack().flatMap(mack -> risk.ownReserves().map(reserves -> mack));
        return Exhibit.of(words.get("table.mack"), result, words, (title, mack) -> {
            Doubles reserves = risk.ownReserves().orElseThrow();
            StandardErrors process = mack.process();
            StandardErrors parameter = mack.parameter();
            StandardErrors errors = mack.errors();
            Doubles variations = errors.byOrigin().times(reserves.map(reserve -> 1 / Math.abs(reserve)));
            Axes axes = risk.valuation().axes();
            String note = risk.choices().prudent() ? "note.mack-prudent" : "note.mack";
            String triangle = words.get(Words.key(risk.measure()) + ".short");
            return Table.titled(title)
                    .note(
                            words.get(note, triangle, risk.choices().mack().sigmaRule()),
                            risk.valuation().data().interim().isPresent() ? words.get("note.mack-interim") : "")
                    .texts(words.get("term.origin"), words.names(axes.origins()))
                    .summed(words.get("term.chain-ladder-reserve"), reserves)
                    .amounts(words.get("term.process-error"), process.byOrigin(), process.total())
                    .amounts(words.get("term.parameter-error"), parameter.byOrigin(), parameter.total())
                    .amounts(words.get("term.standard-error"), errors.byOrigin(), errors.total())
                    .numbers(words.get("term.variation"), Format.PERCENT, variations, risk.variation(errors.total()))
                    .total(words.get("term.total"))
                    .build();
        });
    }

    public Exhibit sigmas() {
        return Exhibit.of(words.get("table.sigmas"), risk.mack().map(Mack::parameters), words, (title, parameters) -> {
            Development development = parameters.development();
            IntFunction<String> step =
                    j -> j < development.columns() ? Words.step(development.axes(), j) : words.get("setting.tail");
            Doubles factors = Doubles.tabulate(parameters.steps(), parameters::factor);
            return Table.titled(title)
                    .texts(words.get("term.step"), parameters.steps(), step)
                    .numbers(words.get("term.factor"), Format.FACTOR, factors)
                    .numbers("σ", Format.NUMBER, parameters.sigmas())
                    .numbers(words.get("term.factor-error"), Format.FACTOR, parameters.factorErrors())
                    .build();
        });
    }
}
