package diagonal.exhibit;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.triangle.Measure;
import diagonal.study.valuation.InflationLoad;
import diagonal.study.valuation.SegmentValuation;
import diagonal.study.valuation.SelectedUltimates;
import java.util.ArrayList;
import java.util.List;

/** The figures at the top of a segment's pages. */
public record Headlines(Words words, SegmentValuation valuation) {
    /** A segment's tiles all have decimals or none, by the size of its reserve. */
    public Format format() {
        return Format.amounts(valuation.selected().figure(SelectedUltimates::total));
    }

    public Figure amount(String key, double value, String caption) {
        return new Figure(words.get(key), value, format(), caption);
    }

    public Figure reserve() {
        double before = valuation.selected().figure(SelectedUltimates::total);
        String caption = Double.isNaN(before)
                ? words.get("figure.see-warnings")
                : words.get("figure.before-inflation", words.amount(before));
        return amount("term.reserve", valuation.reserve().figure(total -> total), caption);
    }

    public Figure load() {
        double load = valuation.load().figure(InflationLoad::total);
        double share = load == 0 ? 0 : load / valuation.selected().figure(SelectedUltimates::total);
        String caption = Double.isNaN(load)
                ? words.get("figure.see-warnings")
                : words.get("figure.of-reserve", words.signed(share, Format.PERCENT));
        return amount("term.inflation-load", load, caption);
    }

    public Figure ultimate() {
        Result<SelectedUltimates> selected = valuation.selected();
        double ultimate = selected.figure(all -> all.ultimates().sum());
        double ratio = ultimate / valuation.premium().figure(Doubles::sum);
        return amount(
                "term.ultimate",
                ultimate,
                Double.isNaN(ratio)
                        ? words.get("figure.no-excess")
                        : words.get("figure.loss-ratio", new Notice.Rate(ratio)));
    }

    public Figure ibnr() {
        Result<SelectedUltimates> selected = valuation.selected();
        double known = valuation
                .triangle(Measure.INCURRED)
                .figure(incurred -> incurred.latest().sum());
        return amount(
                "term.ibnr",
                selected.figure(all -> all.ultimates().sum()) - known,
                Double.isNaN(known)
                        ? words.get("figure.needs-incurred")
                        : words.get(
                                "figure.case-reserves",
                                words.amount(selected.figure(
                                        all -> all.caseReserves().sum()))));
    }

    public Figure chainLadder(Measure measure) {
        Result<Development> development = valuation.development(measure);
        return Figure.amount(
                words.get("figure.chain-ladder", words.get(Words.key(measure) + ".short")),
                development.figure(one -> one.reserves().sum()),
                words.get(development.succeeded() ? "figure.ultimate-less-latest" : "figure.see-warnings"));
    }

    public Figure tail(Measure measure) {
        return new Figure(
                words.get("term.tail"),
                valuation.development(measure).figure(Development::tail),
                Format.FACTOR,
                words.name(valuation.segment().choices(measure).tail()));
    }

    /** "Motor, paid, EUR, at 31 Dec 2022". */
    public String subject(Measure measure) {
        List<String> parts =
                new ArrayList<>(List.of(valuation.segment().name(), words.get(Words.key(measure) + ".short")));
        if (!valuation.segment().unit().isEmpty()) {
            parts.add(valuation.segment().unit());
        }
        if (valuation.axes().origin(0).isDated()) {
            parts.add(words.get("term.at-date", valuation.axes().valuationDate()));
        }
        return String.join(", ", parts);
    }

    /** The title of an axis of amounts. */
    public Chart.Axis amounts(String key) {
        String unit = valuation.segment().unit();
        return Chart.Axis.of(words.get(key) + (unit.isEmpty() ? "" : " (" + unit + ")"), Format.AMOUNT);
    }

    public Chart.Axis origins() {
        return Chart.Axis.categories(
                words.get("term.origin"), words.names(valuation.axes().origins()));
    }
}
