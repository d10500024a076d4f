package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Headlines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Waterfalls;
import diagonal.exhibit.Waterfalls.Bar;
import diagonal.exhibit.Words;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Experience;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.SinceClose.Explained;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.PortfolioChange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Why the figure moved: the analysis of change, and actual against expected. */
public record ChangeExhibits(Words words, Portfolio portfolio) {
    private Valuation valuation() {
        return portfolio.valuation();
    }

    private Exhibit exhibit(String title, BiFunction<String, PortfolioChange, Exhibit> exhibit) {
        return Exhibit.of(title, portfolio.change(), words, exhibit);
    }

    private String scope(@Nullable Segment segment) {
        return segment == null ? words.get("close.all-segments") : segment.name();
    }

    private static Waterfall waterfall(PortfolioChange change, @Nullable Segment segment, Explained figure) {
        return segment == null
                ? change.total(figure)
                : change.last().waterfall(segment, figure, change.portfolio().progress());
    }

    /** @param segment null for all together */
    public Exhibit steps(@Nullable Segment segment) {
        return exhibit(words.get("notice.at-place", words.get("step.change"), scope(segment)), (title, change) -> {
            List<Waterfall> all = Lists.map(change.figures(), figure -> waterfall(change, segment, figure));
            Function<Function<Waterfall, Datum>, Datum[]> cells =
                    reading -> all.stream().map(reading).toArray(Datum[]::new);
            Table.Builder table = Table.titled(title)
                    .note(note(
                            words,
                            segment == null ? change.catchUps() : change.last().catchUps(segment)))
                    .headings(words, "close.cause")
                    .headings(words.names(change.figures()))
                    .row(words.get("close.opening"), cells.apply(one -> Datum.amount(one.opening())));
            all.stream()
                    .flatMap(one -> one.steps().keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(cause -> table.row(
                            words.name(cause),
                            cells.apply(one ->
                                    one.steps().containsKey(cause) ? Datum.amount(one.step(cause)) : Datum.BLANK)));
            return table.totalRow(words.get("close.closing"), cells.apply(one -> Datum.amount(one.closing())))
                    .build();
        });
    }

    public static String note(Words words, SinceClose.CatchUps catchUps) {
        String order = words.get("close.change-note");
        return catchUps.isNil()
                ? order
                : words.get("close.catch-up", words.amount(catchUps.opening()), words.amount(catchUps.closing())) + " "
                        + order;
    }

    public Exhibit bySegment(Explained figure) {
        return exhibit(words.get("close.change-by-segment", figure), (title, change) -> {
            List<PortfolioChange.Part> parts = change.parts(figure);
            Waterfall total = change.total(figure);
            Table.Builder table = Table.titled(Tables.titled(words, title, portfolio))
                    .links(Lists.map(portfolio.segments(), Segment::id))
                    .texts(words.get("term.segment"), parts, part -> words.name(part.name()));
            BiConsumer<String, ToDoubleFunction<Waterfall>> column = (heading, reading) -> {
                Doubles each = Doubles.of(parts, part -> reading.applyAsDouble(part.waterfall()));
                table.amounts(heading, each, reading.applyAsDouble(total));
            };
            column.accept(words.get("close.opening"), Waterfall::opening);
            total.steps().keySet().forEach(cause -> column.accept(words.name(cause), one -> one.step(cause)));
            column.accept(words.get("close.closing"), Waterfall::closing);
            return table.total(words.get("term.total")).build();
        });
    }

    public Exhibit chart(@Nullable Segment segment, Explained figure) {
        return exhibit(words.get("notice.at-place", figure, scope(segment)), (title, change) -> {
            Waterfall waterfall = waterfall(change, segment, figure);
            List<Bar> bars = new ArrayList<>(List.of(new Bar(words.get("close.opening"), waterfall.opening(), true)));
            waterfall.steps().forEach((cause, amount) -> bars.add(new Bar(words.name(cause), amount, false)));
            bars.add(new Bar(words.get("close.closing"), waterfall.closing(), true));
            Axis amounts = segment == null
                    ? GroupExhibits.amounts(words, Words.key(figure), portfolio)
                    : new Headlines(words, valuation().segment(segment)).amounts(Words.key(figure));
            return Waterfalls.chart(words, title, amounts, bars);
        });
    }

    private Result<Experience> experience(Segment segment) {
        return SinceClose.of(valuation()).flatMap(last -> last.experience(segment));
    }

    public Exhibit byOrigin(Segment segment) {
        return Exhibit.of(
                words.get("notice.at-place", words.get("close.by-origin"), segment.name()),
                experience(segment),
                words,
                (title, experience) -> ExperienceTables.byOrigin(words, title, experience)
                        .note(words.get("close.expected-note"))
                        .build());
    }

    public Exhibit residuals(Segment segment) {
        return Exhibit.of(words.get("close.surprise"), experience(segment), words, (title, experience) -> {
            List<Experience.Cell> cells = experience.cells();
            List<String> origins = words.names(Lists.map(cells, Experience.Cell::origin));
            return ExperienceTables.chart(words, title, Axis.categories(words.get("term.origin"), origins), cells);
        });
    }

    public Exhibit experienceBySegment() {
        return exhibit(words.get("close.experience-by-segment"), (title, change) -> {
            List<Segment> compared = Lists.filter(
                    portfolio.segments(),
                    segment -> change.last().atClose(segment).isPresent());
            Table.Builder table = ExperienceTables.headed(words, title, "term.segment")
                    .note(valuation().study().foreignCurrencies().isEmpty() ? "" : words.get("group.own-currency"))
                    .headings(words.get("close.cells-outside"))
                    .links(Lists.map(compared, Segment::id));
            Datum[] unknown = {Datum.amount(Double.NaN), Datum.amount(Double.NaN)};
            for (Segment segment : compared) {
                Result<Datum[]> totals = experience(segment).map(one -> ExperienceTables.totals(words, one));
                table.row(segment.name(), totals.orElse(unknown));
            }
            return table.build();
        });
    }
}
