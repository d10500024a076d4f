package diagonal.exhibit.risk;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.development.Development;
import diagonal.core.uncertainty.Mack;
import diagonal.core.uncertainty.StandardErrors;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.RiskChoices;
import diagonal.valuation.risk.RiskValuation;
import java.util.stream.IntStream;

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
        return Exhibit.of(
                words.get("table.mack"),
                risk.mack().flatMap(mack -> risk.ownReserves().map(reserves -> mack)),
                words,
                (title, mack) -> {
                    Doubles reserves = risk.ownReserves().orElseThrow();
                    StandardErrors errors = mack.errors();
                    return Table.titled(title)
                            .note(words.get(
                                    risk.choices().prudent() ? "note.mack-prudent" : "note.mack",
                                    words.get(Words.key(risk.measure()) + ".short"),
                                    risk.choices().mack().sigmaRule()))
                            .texts(
                                    words.get("term.origin"),
                                    words.names(risk.valuation().axes().origins()))
                            .summed(words.get("term.chain-ladder-reserve"), reserves)
                            .numbers(
                                    words.get("term.process-error"),
                                    Format.AMOUNT,
                                    mack.process().byOrigin(),
                                    mack.process().total())
                            .numbers(
                                    words.get("term.parameter-error"),
                                    Format.AMOUNT,
                                    mack.parameter().byOrigin(),
                                    mack.parameter().total())
                            .numbers(words.get("term.standard-error"), Format.AMOUNT, errors.byOrigin(), errors.total())
                            .numbers(
                                    words.get("term.variation"),
                                    Format.PERCENT,
                                    errors.byOrigin().times(reserves.map(reserve -> 1 / Math.abs(reserve))),
                                    risk.variation(errors.total()))
                            .total(words.get("term.total"))
                            .build();
                });
    }

    public Exhibit sigmas() {
        return Exhibit.of(words.get("table.sigmas"), risk.mack().map(Mack::parameters), words, (title, parameters) -> {
            Development development = parameters.development();
            return Table.titled(title)
                    .texts(
                            words.get("term.step"),
                            IntStream.range(0, parameters.steps())
                                    .mapToObj(j -> j < development.columns()
                                            ? Words.step(development.axes(), j)
                                            : words.get("setting.tail"))
                                    .toList())
                    .numbers(
                            words.get("term.factor"),
                            Format.FACTOR,
                            Doubles.tabulate(parameters.steps(), parameters::factor))
                    .numbers("σ", Format.NUMBER, parameters.sigmas())
                    .numbers(words.get("term.factor-error"), Format.FACTOR, parameters.factorErrors())
                    .build();
        });
    }
}
