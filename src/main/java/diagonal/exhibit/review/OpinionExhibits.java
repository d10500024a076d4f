package diagonal.exhibit.review;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.opinion.OutcomeLaw;
import diagonal.core.opinion.SecondOpinion;
import diagonal.core.reserving.SecondOpinionMethod;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.review.Standing;
import diagonal.valuation.segment.SegmentValuation;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The second opinion on one segment, its workings, and where the selected reserve stands in it. */
public record OpinionExhibits(Words words, SegmentValuation valuation) {
    public static final Doubles LEVELS = Doubles.of(0.05, 0.5, 0.75, 0.95, 0.995);

    /** Where the selection stands, and whether the data is of a kind that was tested. */
    public String verdict() {
        return Standing.of(valuation)
                .map(standing -> words.get("opinion.standing", words.pattern(standing.percentile(), "0%"))
                        + (SecondOpinionMethod.outsideTests(standing.opinion()).isEmpty()
                                ? ""
                                : " " + words.get("opinion.untested")))
                .orElse("");
    }

    /** Its law, moved by whatever the booked figure has that it lacks: the tail, the load and the other lines. */
    public Optional<OutcomeLaw> onBookedFooting() {
        return Standing.of(valuation)
                .flatMap(standing ->
                        valuation.reserve().map(booked -> standing.law().shifted(booked - standing.alike())))
                .toOptional();
    }

    public Exhibit range() {
        return Exhibit.of(words.get("method.second-opinion"), Standing.of(valuation), words, (title, standing) -> {
            Table.Builder table = Table.titled(title)
                    .note(
                            words.get("opinion.record"),
                            words.sentences(SecondOpinionMethod.outsideTests(standing.opinion())))
                    .headings(
                            words.get(
                                    valuation.data().main() == Measure.PAID
                                            ? "opinion.to-last-age"
                                            : "opinion.ibnr-to-last-age"),
                            words.get("term.reserve"))
                    .row(
                            words.get("opinion.alike", words.pattern(standing.percentile(), "0%")),
                            Datum.amount(standing.alike()))
                    .row(words.get("term.mean"), Datum.amount(standing.law().mean()))
                    .row(
                            words.get("term.standard-deviation"),
                            Datum.amount(standing.law().standardDeviation()));
            LEVELS.stream()
                    .forEach(level -> table.row(
                            words.format(level, Format.PERCENT),
                            Datum.amount(standing.law().quantile(level))));
            return table.build();
        });
    }

    public Exhibit workings() {
        return Exhibit.of(words.get("opinion.workings"), valuation.secondOpinion(), words, (title, opinion) -> {
            Table.Builder table = Table.titled(title)
                    .note(why(opinion))
                    .texts(
                            words.get("term.origin"),
                            words.names(opinion.triangle().axes().origins()));
            for (SecondOpinion.View view : opinion.views()) {
                UnaryOperator<String> on = key ->
                        words.get("term.method-on", words.get(key), words.get(Words.key(view.measure()) + ".short"));
                table.numbers(
                                on.apply("axis.developed"),
                                Format.PERCENT,
                                view.capeCod().developed())
                        .summed(on.apply("opinion.expected"), view.capeCod().expected())
                        .summed(on.apply("term.reserve"), view.reserves());
            }
            return (opinion.views().size() > 1
                            ? table.summed(words.get("method.second-opinion"), opinion.reserves())
                            : table)
                    .total(words.get("term.total"))
                    .build();
        });
    }

    private String why(SecondOpinion opinion) {
        if (opinion.views().size() == 1) {
            return words.get("opinion.one-view");
        }
        SecondOpinion.View incurred = opinion.views().get(1);
        return words.get(
                "opinion.why",
                new Notice.Rate(incurred.weight()),
                words.amount(incurred.noise()),
                words.amount(opinion.views().get(0).noise()),
                new Notice.Rate(opinion.closure()));
    }
}
