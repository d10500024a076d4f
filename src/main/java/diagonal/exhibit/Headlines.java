package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.development.DevelopmentChoices;
import diagonal.core.triangle.Measure;
import diagonal.study.AmountScale;
import diagonal.valuation.segment.InflationLoad;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import diagonal.valuation.segment.Sensitivity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The figures at the top of a segment's pages. */
public record Headlines(Words words, SegmentValuation valuation) {
    /** A segment's tiles all have decimals or none, by the size of its reserve. */
    public Format format() {
        return Format.amounts(valuation.selected().orNaN(SelectedUltimates::total));
    }

    public Figure amount(String key, Result<Double> value, DoubleFunction<String> caption) {
        return Figure.of(words, key, value, caption).as(format());
    }

    private SelectedUltimates selected() {
        return valuation.selected().orElseThrow();
    }

    public Figure reserve() {
        return amount("term.reserve", valuation.reserve(), reserve -> {
            String before = words.amount(selected().total());
            return words.get(
                    valuation.booked().goesBeyondLoad() ? "figure.before-booking" : "figure.before-inflation", before);
        });
    }

    public Figure load() {
        return amount("term.inflation-load", valuation.load().map(InflationLoad::total), load -> {
            double catchUp = valuation.load().orElseThrow().catchUp().total();
            Sensitivity.Spread range = valuation.loadOverSpans();
            if (range.low() < range.high()) {
                return words.get("figure.over-spans", words.amount(range.low()), words.amount(range.high()));
            }
            return catchUp != 0
                    ? words.get("figure.of-which-catch-up", words.amount(catchUp))
                    : words.get(
                            "figure.of-reserve",
                            words.signed(load == 0 ? 0 : load / selected().total(), Format.PERCENT));
        });
    }

    public Figure ultimate() {
        return amount(
                "term.ultimate", valuation.selected().map(all -> all.ultimates().sum()), ultimate -> {
                    double ratio = ultimate / valuation.premium().orNaN(Doubles::sum);
                    return Double.isNaN(ratio)
                            ? words.get("figure.no-excess")
                            : words.get("figure.loss-ratio", new Notice.Rate(ratio));
                });
    }

    public Figure ibnr() {
        double known = valuation
                .triangle(Measure.INCURRED)
                .orNaN(incurred -> incurred.latest().sum());
        return amount(
                "term.ibnr", valuation.selected().map(all -> all.ultimates().sum() - known), ibnr -> {
                    String caseReserves = words.amount(selected().caseReserves().sum());
                    return Double.isNaN(known)
                            ? words.get("figure.needs-incurred")
                            : words.get("figure.case-reserves", caseReserves);
                });
    }

    public Figure chainLadder(Measure measure) {
        Result<Double> reserve =
                valuation.development(measure).map(one -> one.reserves().sum());
        return Figure.of(words, "figure.chain-ladder", reserve, known -> words.get("figure.ultimate-less-latest"))
                .titled(words.get("figure.chain-ladder", words.get(Words.key(measure) + ".short")));
    }

    public Figure tail(Measure measure) {
        DevelopmentChoices choices = valuation.segment().choices(measure);
        return new Figure(
                words.get("setting.tail"),
                valuation.settled().development(measure).orNaN(Development::tail),
                Format.FACTOR,
                words.blended(choices.tail(), choices.borrowing().reachesTail(), choices));
    }

    /** "Motor, paid, EUR, at 31 Dec 2022". */
    public String subject(Measure measure) {
        List<String> parts =
                new ArrayList<>(List.of(valuation.segment().name(), words.get(Words.key(measure) + ".short")));
        String unit = words.shown(valuation.segment());
        if (!unit.isEmpty()) {
            parts.add(unit);
        }
        if (valuation.axes().origin(0).isDated()) {
            parts.add(words.get("term.at-date", valuation.axes().valuationDate()));
        }
        return String.join(", ", parts);
    }

    /** The title of an axis of amounts. */
    public Chart.Axis amounts(String key) {
        String unit = words.showingIn(AmountScale.UNITS).shown(valuation.segment());
        return Chart.Axis.of(words.get(key) + (unit.isEmpty() ? "" : " (" + unit + ")"), Format.AMOUNT);
    }

    public Chart.Axis origins() {
        return Chart.Axis.categories(
                words.get("term.origin"), words.names(valuation.axes().origins()));
    }
}
