package diagonal.exhibit.claims;

import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.claims.LargeSelection;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.claims.Superimposed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The growth of large claims, and its excess over wages. */
public record SuperimposedExhibits(Words words, ClaimsValuation valuation) {
    private LargeClaims.Trend choices() {
        return valuation.choices().trend();
    }

    private String subject() {
        return Optional.ofNullable(choices().segment())
                .flatMap(valuation.study()::segment)
                .map(Segment::name)
                .orElse(words.name(choices().figure()));
    }

    private Result<Superimposed.Growth> chosen() {
        return valuation.superimposed().flatMap(all -> all.growth(choices().reading()));
    }

    /** A frequency that grows is no price, so wages are not taken off it. */
    public boolean isCost() {
        return choices().segment() != null || choices().figure() != LargeSelection.LargeFigure.FREQUENCY;
    }

    public Figure excess() {
        return new Figure(
                words.get("claims.superimposed"),
                isCost() ? chosen().orNaN(growth -> growth.excess(true)) : Double.NaN,
                Format.RATE,
                isAboveThreshold()
                        ? words.get("claims.understated")
                        : words.get(
                                "claims.with-error",
                                choices().reading(),
                                new Notice.Rate(chosen().orNaN(Superimposed.Growth::error))));
    }

    public boolean isAboveThreshold() {
        return choices().segment() == null && choices().selection().rule() == LargeSelection.LargeRule.THRESHOLD;
    }

    public Exhibit rates() {
        return Exhibit.of(words.get("claims.growth-of", subject()), valuation.superimposed(), words, (title, all) -> {
            List<LargeClaims.GrowthOf> readings = Lists.filter(
                    List.of(LargeClaims.GrowthOf.values()),
                    reading -> reading != LargeClaims.GrowthOf.CREDIBILITY
                            || reading == choices().reading());
            Table.Builder table = Table.titled(title)
                    .links(readings)
                    .headings(words, "setting.growth-of", "claims.end-to-end", "claims.regression")
                    .headings(words, "claims.excess-end-to-end", "claims.excess-regression");
            List<String> notes = new ArrayList<>();
            if (isAboveThreshold()) {
                notes.add(words.get("claims.threshold-note"));
            }
            for (LargeClaims.GrowthOf reading : readings) {
                Result<Superimposed.Growth> growth = all.growth(reading);
                growth.problem().ifPresent(problem -> notes.add(words.get("notice.at-place", reading, problem)));
                table.row(
                        words.name(reading),
                        Datum.of(growth.orNaN(one -> one.rate(false)), Format.RATE),
                        Datum.of(growth.orNaN(one -> one.rate(true)), Format.RATE),
                        Datum.of(isCost() ? growth.orNaN(one -> one.excess(false)) : Double.NaN, Format.RATE),
                        Datum.of(isCost() ? growth.orNaN(one -> one.excess(true)) : Double.NaN, Format.RATE));
            }
            return table.note(notes.stream().distinct().collect(joining(" "))).build();
        });
    }

    public Exhibit chart() {
        return Exhibit.of(words.name(choices().reading()), chosen(), words, (title, growth) -> {
            double level = Math.exp(growth.values().map(Math::log).mean()
                    - growth.wages().map(Math::log).mean());
            Doubles wages = growth.wages().map(wage -> isCost() ? wage * level : Double.NaN);
            Axis periods = Axis.of(words.get("term.period"), Format.PLAIN);
            return new ChartBuilder(title, periods, Axis.of(subject(), Format.AMOUNT))
                    .at(growth.times())
                    .points(words.get("claims.claims"), Hue.SELECTED, growth.values())
                    .line(words.get("claims.regression"), Hue.FITTED, growth.line())
                    .dashed(words.get("setting.wage-index"), Hue.INFLATION, wages)
                    .build();
        });
    }

    public Exhibit selected() {
        String heading = words.get("claims.selected");
        if (choices().segment() != null) {
            return new Exhibit.Remark(heading, subject(), Exhibit.Tone.PLAIN);
        }
        return Exhibit.of(
                heading,
                valuation.selected().map(LargeSelection.Selected::counts),
                words,
                (title, counts) -> new ChartBuilder(
                                title,
                                Axis.categories(
                                        words.get("term.origin"),
                                        words.names(counts.axes().origins())),
                                Axis.of(words.get("claims.claims"), Format.COUNT))
                        .bars("", Hue.OBSERVED, counts.latest())
                        .build());
    }

    public Exhibit triangle() {
        return Exhibit.of(
                subject(),
                valuation.superimposed(),
                words,
                (title, all) -> Tables.triangle(words, title, words.get("term.origin"), all.triangle()));
    }
}
