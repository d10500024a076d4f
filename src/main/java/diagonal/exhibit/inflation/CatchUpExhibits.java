package diagonal.exhibit.inflation;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.inflation.CatchUp;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.valuation.segment.SegmentValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Excess inflation that has already happened, and what the chain ladder has yet to learn of it. */
public record CatchUpExhibits(Words words, SegmentValuation valuation) {
    private Map<Origin, Double> past() {
        return new TreeMap<>(valuation.segment().inflation().pastExcess());
    }

    public List<Exhibit> all() {
        return past().isEmpty() ? List.of() : List.of(rates(), byOrigin());
    }

    /** Each period's excess, beside what λ grew by above the embedded rate. */
    public Exhibit rates() {
        String title = words.get("setting.past-excess");
        Map<Origin, Double> past = past();
        if (past.isEmpty()) {
            return new Exhibit.Remark(title, words.get("note.no-past-excess"), Exhibit.Tone.PLAIN);
        }
        List<Origin> periods = List.copyOf(past.keySet());
        return Table.titled(title)
                .note(words.get("note.past-excess"))
                .texts(words.get("term.period"), periods, words::name)
                .numbers(words.get("term.yearly-rate"), Format.RATE, Doubles.of(past.values()))
                .numbers(words.get("term.seen-in-lambda"), Format.RATE, Doubles.of(periods, this::seenInLambda))
                .numbers(
                        words.get("term.price-level"),
                        Format.FACTOR,
                        Doubles.of(periods, period -> CatchUp.level(past, period.endMonth())))
                .build();
    }

    /** NaN where λ does not span the period. */
    private double seenInLambda(Origin period) {
        double rate = valuation.inflation().separation().orNaN(separation -> {
            IntToDoubleFunction at =
                    month -> IntStream.range(0, separation.lambda().size())
                            .filter(k -> separation.calendar(k).endMonth() == month)
                            .mapToDouble(separation.lambda()::get)
                            .findFirst()
                            .orElse(Double.NaN);
            return Math.pow(
                    at.applyAsDouble(period.endMonth()) / at.applyAsDouble(period.startMonth()),
                    period.grain().perYear());
        });
        return rate
                        / (1
                                + valuation
                                        .inflation()
                                        .embeddedRate()
                                        .orElse(valuation.inflation().trend().orElse(Double.NaN)))
                - 1;
    }

    public Exhibit byOrigin() {
        String heading = words.get("term.catch-up");
        Optional<Result<CatchUp>> found = valuation.catchUp();
        if (found.isEmpty()) {
            return new Exhibit.Remark(heading, words.get("note.catch-up"), Exhibit.Tone.PLAIN);
        }
        return Exhibit.of(heading, found.orElseThrow().flatMap(known -> valuation.load()), words, (title, load) -> {
            CatchUp catchUp = found.orElseThrow().orElseThrow();
            Table.Builder table = Table.titled(title)
                    .note(words.get("note.catch-up"))
                    .texts(words.get("term.origin"), valuation.axes().origins(), words::name);
            BiConsumer<String, Doubles> column =
                    (key, amounts) -> table.amounts(words.get(key), amounts, amounts.sum());
            column.accept("method.chain-ladder", catchUp.plain().reserves());
            column.accept("term.at-todays-level", catchUp.restated().reserves());
            column.accept("term.catch-up", catchUp.flows().byOrigin());
            column.accept("term.in-the-load", load.catchUp().byOrigin());
            return table.total(words.get("term.total")).build();
        });
    }

    public Exhibit chart() {
        return Exhibit.of(words.get("chart.load-parts"), valuation.load(), words, (title, load) -> {
            Headlines headlines = new Headlines(words, valuation);
            Doubles late = load.catchUp().byOrigin();
            return new ChartBuilder(title, headlines.origins(), headlines.amounts("term.inflation-load"))
                    .bars(
                            words.get("series.future-excess"),
                            Hue.INFLATION,
                            load.amounts().byOrigin().minus(late))
                    .bars(words.get("term.catch-up"), Hue.ALTERNATIVE, late)
                    .build();
        });
    }
}
