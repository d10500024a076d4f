package diagonal.exhibit.booking;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Waterfalls;
import diagonal.exhibit.Waterfalls.Bar;
import diagonal.exhibit.Words;
import diagonal.study.Adjustment;
import diagonal.study.Segment;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.Cession;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * From the selected reserve to the books, for a segment or for several. Lines that are not in use are left out.
 *
 * @param totals of each line in use
 * @param byOrigin the same lines but the margin
 * @param money in words
 */
public record BookingExhibits(
        Words words,
        Map<BookedLine, Result<Double>> totals,
        List<Origin> origins,
        Function<BookedLine, Doubles> byOrigin,
        String money,
        String note) {
    public static BookingExhibits of(Words words, SegmentValuation valuation) {
        BookedFigure booked = valuation.booked();
        List<String> notes = new ArrayList<>();
        if (booked.uses(BookedLine.HANDLING)) {
            booked.handlingRate()
                    .ifSucceeded(rate -> notes.add(words.get("booking.handling-note", new Notice.Rate(rate))));
        }
        notes.add(words.orEmpty(Words.key(Cession.basis(valuation.segment())) + ".note"));
        notes.add(valuation.data().main() == Measure.PAID ? "" : words.name(ValuationNotice.RESERVE_IS_IBNR.with()));
        return new BookingExhibits(
                words,
                totals(booked::uses, booked::total),
                valuation.axes().origins(),
                line -> booked.line(line)
                        .orElse(Doubles.unknown(valuation.axes().size())),
                words.shown(valuation.segment()),
                words.sentences(notes));
    }

    /** Origins are added up by the year in which they start. */
    public static BookingExhibits of(Words words, Portfolio portfolio) {
        Function<BookedLine, SortedMap<Origin, Double>> years = line -> portfolio.byYear(own -> own.valuation()
                .booked()
                .line(line)
                .orElse(Doubles.unknown(own.valuation().axes().size())));
        return new BookingExhibits(
                words,
                totals(
                        line -> line == BookedLine.GROSS || line == BookedLine.RESERVE || portfolio.uses(line),
                        line -> portfolio.line(line).sum()),
                List.copyOf(years.apply(BookedLine.RESERVE).keySet()),
                line -> Doubles.of(years.apply(line).values()),
                words.shown(portfolio.money()),
                words.sentences(portfolio.onlyIbnr().stream().toList()));
    }

    private static Map<BookedLine, Result<Double>> totals(
            Predicate<BookedLine> used, Function<BookedLine, Result<Double>> total) {
        Map<BookedLine, Result<Double>> totals = new EnumMap<>(BookedLine.class);
        Stream.of(BookedLine.values()).filter(used).forEach(line -> totals.put(line, total.apply(line)));
        return totals;
    }

    private Result<Double> total(BookedLine line) {
        return totals.getOrDefault(
                line == BookedLine.NET && !totals.containsKey(line) ? BookedLine.GROSS : line, Result.success(0.0));
    }

    private double amount(BookedLine line) {
        return total(line).orElse(Double.NaN);
    }

    public Figure reserve() {
        return tile(BookedLine.RESERVE, words.get("figure.ultimate-less-latest"));
    }

    public Figure gross() {
        return tile(BookedLine.GROSS, words.get("booking.gross-caption"));
    }

    public Figure ceded() {
        double share = amount(BookedLine.CEDED) / amount(BookedLine.GROSS);
        return tile(
                BookedLine.CEDED,
                totals.containsKey(BookedLine.CEDED)
                        ? words.get("booking.of-gross", words.format(share, Format.PERCENT))
                        : words.get("booking.no-reinsurance"));
    }

    public Figure net() {
        return tile(
                BookedLine.NET,
                totals.containsKey(BookedLine.MARGIN)
                        ? words.get(
                                "booking.with-margin", words.amount(amount(BookedLine.NET) + amount(BookedLine.MARGIN)))
                        : money);
    }

    private Figure tile(BookedLine line, String caption) {
        return Figure.of(words, Words.key(line), total(line), amount -> caption);
    }

    private String titled(String key) {
        return words.get(key) + (money.isEmpty() ? "" : " (" + money + ")");
    }

    public Table table() {
        List<BookedLine> lines = Lists.filter(totals.keySet(), line -> line != BookedLine.MARGIN);
        return lines(
                Table.titled(titled("booking.by-origin"))
                        .note(note)
                        .texts(words.get("term.origin"), words.names(origins)),
                lines,
                byOrigin);
    }

    /** A row leads to its segment's id. */
    public Table bySegment(Portfolio portfolio) {
        return lines(
                Table.titled(titled("booking.by-segment"))
                        .note(note)
                        .links(Lists.map(portfolio.segments(), Segment::id))
                        .texts(words.get("term.segment"), portfolio.names()),
                List.copyOf(totals.keySet()),
                line -> portfolio.line(line).parts());
    }

    private Table lines(Table.Builder table, List<BookedLine> lines, Function<BookedLine, Doubles> column) {
        List<Integer> terms = new ArrayList<>();
        for (int k = 1; k <= lines.size(); k++) {
            BookedLine line = lines.get(k - 1);
            table.amounts((line.sign() < 0 ? "− " : "") + words.name(line), column.apply(line), amount(line))
                    .down(table.lines(), k, 0);
            if (line.sign() == 0) {
                for (int row = 0; row < table.lines(); row++) {
                    table.across(row, k, terms);
                }
                terms.clear();
            }
            terms.add(line.sign() < 0 ? -k : k);
        }
        return table.total(words.get("term.total")).build();
    }

    public Exhibit chart() {
        return Exhibit.of(words.get("booking.chart"), total(BookedLine.NET), words, (title, net) -> {
            List<Bar> bars = Lists.map(
                    totals.keySet(),
                    line -> new Bar(
                            words.name(line),
                            (line.sign() < 0 ? -1 : 1) * amount(line),
                            line.sign() == 0 || line == BookedLine.RESERVE));
            return Waterfalls.chart(words, title, Axis.of("", Format.AMOUNT), bars);
        });
    }

    /** In each segment's own money. A row leads to the adjustment. */
    public static Table adjustments(Words words, List<Segment> segments) {
        boolean several = segments.size() > 1;
        Table.Builder table = Table.titled(words.get("setting.adjustments"))
                .headings(
                        words,
                        "data.name",
                        "adjustment.kind",
                        "term.origin",
                        "adjustment.amount",
                        "adjustment.taken-out",
                        "adjustment.reviewed",
                        "adjustment.reason");
        List<Adjustment> links = new ArrayList<>();
        for (Segment segment : segments) {
            for (Adjustment one : segment.booking().adjustments()) {
                boolean stale =
                        segment.booking().toReview(segment.valuationMonth()).contains(one);
                table.row(
                        several
                                ? words.get(
                                        "notice.at-place",
                                        (segment.name() + " " + words.shown(segment)).strip(),
                                        one.name())
                                : one.name(),
                        Datum.of(words.name(one.kind())),
                        Datum.of(words.name(one.origin())),
                        Datum.amount(one.amount()),
                        one.isTakenOut()
                                ? Datum.amount(one.takenOut(Measure.PAID, segment.valuationMonth()))
                                : Datum.BLANK,
                        Datum.of(stale ? words.get("adjustment.to-review") : words.name(one.reviewed())),
                        Datum.of(one.reason()));
                links.add(one);
            }
        }
        return table.links(links).build();
    }

    /** One row for each segment and origin, in the segment's own money. */
    public static Table results(Words words, Portfolio portfolio) {
        List<String> attributes = portfolio.valuation().study().attributesBesideCurrency();
        List<BookedLine> lines = Lists.filter(
                List.of(BookedLine.values()),
                line -> line != BookedLine.MARGIN
                        && portfolio.ownBooks().stream()
                                .anyMatch(segment -> portfolio
                                        .valuation()
                                        .segment(segment)
                                        .booked()
                                        .uses(line)));
        Table.Builder table = Table.titled(words.get("booking.results"))
                .note(words.get("booking.results-note"))
                .headings(words, "term.segment")
                .headings(attributes)
                .headings(words, "report.currency", "term.origin")
                .headings(words.names(lines));
        for (Segment segment : portfolio.ownBooks()) {
            BookingExhibits own = of(words, portfolio.valuation().segment(segment));
            List<Doubles> columns = Lists.map(lines, own.byOrigin);
            for (int i = 0; i < own.origins.size(); i++) {
                int row = i;
                Stream<String> texts = Stream.concat(
                        attributes.stream().map(segment::attribute),
                        Stream.of(own.money, words.name(own.origins.get(i))));
                table.row(
                        segment.name(),
                        Stream.concat(
                                        texts.map(Datum::of),
                                        columns.stream().map(column -> Datum.amount(column.get(row))))
                                .toArray(Datum[]::new));
            }
        }
        return table.build();
    }
}
