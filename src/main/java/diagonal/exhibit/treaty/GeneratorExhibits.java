package diagonal.exhibit.treaty;

import diagonal.core.Doubles;
import diagonal.core.treaty.Severity;
import diagonal.core.treaty.TreatyNotice;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.risk.DistributionExhibits;
import diagonal.study.Treaty;
import diagonal.valuation.Valuation;
import diagonal.valuation.treaty.RestatedLosses;
import java.util.function.DoubleUnaryOperator;

/** A generator's severity, against its losses where it has some. */
public record GeneratorExhibits(Words words, Valuation valuation, Treaty.Generator generator) {
    private static final int MOST_POINTS = 400;

    private Doubles observed() {
        return RestatedLosses.of(valuation, generator)
                .map(restated -> restated.losses().above(generator.severity().threshold()))
                .orElse(Doubles.EMPTY);
    }

    public Chart density() {
        Severity severity = generator.severity();
        double from = severity.threshold();
        DistributionExhibits.Bins bins =
                DistributionExhibits.Bins.between(from, Math.max(severity.quantile(0.98), from + 1e-6));
        Doubles losses = observed();
        DoubleUnaryOperator shareUpTo =
                x -> (double) losses.stream().filter(loss -> loss <= x).count() / losses.size();
        Axis claims = Axis.of(words.get("treaty.claim"), Format.AMOUNT);
        Axis shares = Axis.of(words.get("treaty.share-of-claims"), Format.PERCENT);
        return new ChartBuilder(words.get("treaty.density", generator.name()), claims, shares)
                .at(bins.centres())
                .bars(words.get("setting.losses"), Hue.OBSERVED, bins.shares(shareUpTo))
                .line(words.name(severity.law()), Hue.FITTED, bins.shares(severity::probability))
                .build();
    }

    public Exhibit quantiles() {
        Doubles losses = observed();
        String title = words.get("treaty.quantiles", generator.name());
        if (losses.isEmpty()) {
            return new Exhibit.Remark(title, words.name(TreatyNotice.NO_LOSSES.with()), Exhibit.Tone.PLAIN);
        }
        int points = Math.min(MOST_POINTS, losses.size());
        Doubles ranks = Doubles.tabulate(points, k -> Math.rint(k * (losses.size() - 1.0) / Math.max(1, points - 1)));
        Doubles expected = ranks.map(rank -> generator.severity().quantile((rank + 0.5) / losses.size()));
        Axis law = Axis.of(words.name(generator.severity().law()), Format.AMOUNT);
        return new ChartBuilder(title, law, Axis.of(words.get("setting.losses"), Format.AMOUNT))
                .at(expected)
                .dashed("", Hue.FITTED, expected)
                .points("", Hue.SELECTED, ranks.map(rank -> losses.get((int) rank)))
                .build();
    }
}
