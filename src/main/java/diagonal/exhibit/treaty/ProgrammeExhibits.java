package diagonal.exhibit.treaty;

import diagonal.core.Doubles;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.study.Treaty;
import diagonal.valuation.treaty.TreatyValuation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A treaty's terms, which need no simulation. */
public record ProgrammeExhibits(Words words, TreatyValuation valuation) {
    private static final List<Hue> TOWER_HUES =
            List.of(Hue.SELECTED, Hue.ALTERNATIVE, Hue.FITTED, Hue.INFLATION, Hue.ADVERSE, Hue.BASELINE);

    private Treaty treaty() {
        return valuation.treaty();
    }

    private Datum bound(double value, Format format) {
        return value == Layer.UNLIMITED ? Datum.of(words.get("treaty.unlimited")) : Datum.of(value, format);
    }

    private String source(Treaty.Generator generator) {
        return Optional.ofNullable(generator.segment())
                .flatMap(valuation.study()::segment)
                .map(Segment::name)
                .orElse(words.get("term.none"));
    }

    public Table generators() {
        Table.Builder table = Table.titled(words.get("step.generators"))
                .note(treaty().note())
                .links(IntStream.range(0, treaty().generators().size()).boxed().toList())
                .headings(words, "treaty.generator", "setting.frequency", "setting.severity")
                .headings(words, "treaty.yearly-cost", "term.segment", "setting.losses");
        for (Treaty.Generator one : treaty().generators()) {
            Losses losses = one.losses();
            String pattern = one.onLargeClaims()
                    ? " · " + words.get("page.claims")
                    : one.pattern().isEmpty()
                            ? ""
                            : " · "
                                    + words.get(
                                            "treaty.pattern-years",
                                            one.pattern().size());
            table.row(
                    one.name(),
                    Datum.of(words.name(one.frequency())),
                    Datum.of(words.name(one.severity())),
                    Datum.amount(one.frequency().mean() * one.severity().mean()),
                    Datum.of(source(one) + pattern),
                    Datum.of(losses == null ? "" : losses.source()));
        }
        return table.build();
    }

    public Table terms() {
        Doubles path = treaty().path();
        String inflation = path.isEmpty() ? words.get("setting.treaty-inflation.empty") : words.rates(path);
        Table.Builder table = Table.titled(words.get("step.programme"))
                .note(words.get("treaty.terms-note", treaty().clause(), inflation))
                .links(IntStream.range(0, treaty().sections().size()).boxed().toList())
                .headings(words, "treaty.layer", "setting.layer-premium")
                .headings(words, "setting.annual-deductible", "setting.annual-limit")
                .headings(words, "setting.reinstatements", "setting.reinstatement-rates", "setting.reported");
        for (Treaty.Section section : treaty().sections()) {
            Layer layer = section.layer();
            boolean reinstated = layer.isPerClaim() && layer.limit() < Layer.UNLIMITED;
            String firstFree = layer.firstLimitFree() ? " · " + words.get("setting.first-limit-free") : "";
            table.row(
                    words.name(layer),
                    Datum.amount(layer.premium()),
                    layer.isPerClaim() ? bound(layer.annualDeductible(), Format.AMOUNT) : Datum.BLANK,
                    layer.isPerClaim() ? bound(layer.annualLimit(), Format.AMOUNT) : Datum.BLANK,
                    reinstated ? bound(layer.reinstatements(), Format.PLAIN) : Datum.BLANK,
                    Datum.of(reinstated ? words.rates(layer.rates()) + firstFree : ""),
                    Datum.of(valuation.reported(section).orElse(Double.NaN), Format.PERCENT));
        }
        return table.build();
    }

    /** An unlimited layer is drawn as tall as everything under it. */
    public Chart tower() {
        Axis name = Axis.categories("", List.of(treaty().name()));
        Axis claims = Axis.of(words.get("treaty.claim"), Format.AMOUNT);
        ChartBuilder chart = new ChartBuilder(words.get("treaty.tower"), name, claims);
        double top = 0;
        int number = 0;
        for (Layer layer : treaty().programme().tower()) {
            double height = layer.limit() < Layer.UNLIMITED ? layer.limit() : Math.max(1, layer.priority());
            if (layer.priority() > top) {
                String label = top == 0 ? words.get("treaty.retained") : "";
                chart.bars(label, Hue.OBSERVED, Doubles.of(layer.priority() - top));
            }
            chart.bars(words.name(layer), TOWER_HUES.get(number++ % TOWER_HUES.size()), Doubles.of(height));
            top = layer.priority() + height;
        }
        return chart.build();
    }
}
