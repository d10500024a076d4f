package diagonal.exhibit.reserving;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.development.Averaging;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a factor is selected from: one column's ratios by origin, against the averages, the last close and the selection. */
public record ColumnChart(Words words, SegmentValuation valuation, Measure measure) {
    /** @param from the first column is shown where the triangle has none from this age */
    public Exhibit of(Age from, List<Averaging> averages, Optional<SegmentValuation> lastClose) {
        return Exhibit.of(
                words.get("term.link-ratio"), valuation.settled().development(measure), words, (title, development) -> {
                    if (development.columns() == 0) {
                        return new Exhibit.Remark(title, words.get("check.too-small"), Exhibit.Tone.PLAIN);
                    }
                    Axes axes = development.axes();
                    Triangle triangle = development.triangle();
                    int j = Math.max(0, Math.min(development.columns() - 1, axes.column(from)));
                    List<Integer> rows = Lists.filter(Lists.tabulate(axes.size(), i -> i), i -> triangle.hasLink(i, j));
                    List<Place> places = Lists.map(rows, i -> axes.place(i, j));
                    Function<Boolean, Doubles> ratios = used ->
                            Doubles.of(rows, i -> development.isUsed(i, j) == used ? triangle.ratio(i, j) : Double.NaN);
                    ChartBuilder chart = new ChartBuilder(
                            words.get("chart.ratios", Words.step(axes, j)),
                            Axis.categories(words.get("term.origin"), words.names(Lists.map(rows, axes::origin))),
                            Axis.of(title, Format.RATIO));
                    chart.at(Doubles.of(-0.5, rows.size() - 0.5));
                    for (int k = 0; k < averages.size(); k++) {
                        chart.add(
                                k == 0 ? words.get("series.averages") : "",
                                Mark.FAINT,
                                Hue.FITTED,
                                level(averages.get(k)
                                        .factor(
                                                triangle,
                                                j,
                                                development
                                                        .choices()
                                                        .exclusions()
                                                        .keySet())));
                    }
                    lastClose
                            .flatMap(then -> then.settled().development(measure).toOptional())
                            .ifPresent(then -> chart.dashed(
                                    words.get("close.last"),
                                    Hue.BASELINE,
                                    level(then.factorFrom(axes.age(j), axes.step()))));
                    return chart.line(
                                    words.get("term.selected"),
                                    Hue.SELECTED,
                                    level(development.steps().get(j)))
                            .at(Doubles.tabulate(rows.size(), k -> k))
                            .points("", Hue.OBSERVED, ratios.apply(true))
                            .linked(places)
                            .add(words.get("series.left-out"), Mark.CROSSES, Hue.ADVERSE, ratios.apply(false))
                            .linked(places)
                            .build();
                });
    }

    private static Doubles level(double factor) {
        return Doubles.of(factor, factor);
    }
}
