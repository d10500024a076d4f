package diagonal.exhibit.claims;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.core.claims.ReserveDating;
import diagonal.core.claims.WageIndex;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.SettingLines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.setting.Scopes;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A claims listing: what was done to it, and one claim at a time. */
public record ListingExhibits(Words words, ClaimsValuation valuation) {
    private static final int MOST_ROWS = 500;

    public Exhibit preparation() {
        return Exhibit.of(words.get("claims.preparation"), valuation.prepared(), words, (title, prepared) -> {
            Listing listing = valuation.listing().orElseThrow();
            Table.Builder table = Table.titled(title)
                    .note((listing.source() + ". " + valuation.choices().note()).strip())
                    .headings(words.get("claims.step"), words.get("claims.claims"), words.get("claims.amount"))
                    .row(
                            words.get("claims.read"),
                            Datum.of(listing.claims().size(), Format.COUNT),
                            Datum.amount(listing.claims().stream()
                                    .mapToDouble(claim -> claim.incurred().last())
                                    .sum()));
            prepared.changes()
                    .forEach(change -> table.row(
                            words.name(change.step()),
                            Datum.of(change.claims(), Format.COUNT),
                            Datum.amount(change.amount())));
            return table.build();
        });
    }

    public Exhibit rejected() {
        return Exhibit.of(words.get("claims.rejected"), valuation.listing(), words, (title, listing) -> {
            Table.Builder table = Table.titled(title)
                    .note(words.get("claims.rejected-note", listing.rejected().size(), MOST_ROWS))
                    .headings(words.get("term.cell"), words.get("term.warning"));
            listing.rejected().stream()
                    .limit(MOST_ROWS)
                    .forEach(one -> table.row(one.cell(), Datum.of(words.name(one.fault()))));
            return listing.rejected().isEmpty()
                    ? new Exhibit.Remark(title, words.get("claims.all-read"), Exhibit.Tone.PASS)
                    : table.build();
        });
    }

    private static Stream<PreparedClaim> largestFirst(PreparedListing prepared) {
        return prepared.claims().stream().sorted(Comparator.comparingDouble(one -> -one.ultimate()));
    }

    public Exhibit largest() {
        return Exhibit.of(words.get("claims.largest"), valuation.prepared(), words, (title, prepared) -> {
            List<PreparedClaim> shown = largestFirst(prepared).limit(MOST_ROWS).toList();
            Table.Builder table = Table.titled(title)
                    .links(shown.stream().map(one -> label(one.claim())).toList())
                    .headings(
                            words.get("listing-column.claim"),
                            words.get("listing-column.cedant"),
                            words.get("term.origin"),
                            words.get("term.ultimate"),
                            words.get("claims.closing-year"),
                            words.get("treaty.stability"));
            shown.forEach(one -> table.row(
                    one.claim().id(),
                    Datum.of(one.claim().cedant()),
                    Datum.of(one.claim().year(), Format.PLAIN),
                    Datum.amount(one.ultimate()),
                    Datum.of(one.isClosed() ? one.closing() : Double.NaN, Format.PLAIN),
                    Datum.of(one.stability(), Format.FACTOR)));
            return table.build();
        });
    }

    /** Two cedants may use the same id. */
    private static String label(Claim claim) {
        return claim.cedant().isEmpty() ? claim.id() : claim.id() + " (" + claim.cedant() + ")";
    }

    /** The largest, where no id is given. */
    private Result<PreparedClaim> claim(String id) {
        return valuation
                .prepared()
                .flatMap(prepared -> Result.of(
                        largestFirst(prepared)
                                .filter(one -> id.isBlank()
                                        || Stream.of(one.claim().id(), label(one.claim()))
                                                .anyMatch(id.strip()::equalsIgnoreCase))
                                .findFirst(),
                        ClaimsNotice.NO_SUCH_CLAIM.with(id)));
    }

    private Chart byYear(String title, List<Series> series) {
        return Chart.of(
                title,
                Chart.Axis.of(words.get("listing-column.development"), Format.PLAIN),
                Chart.Axis.of(words.get("claims.amount"), Format.AMOUNT),
                series);
    }

    public Exhibit history(String id) {
        return Exhibit.of(
                words.get("listing-column.claim"),
                claim(id),
                words,
                (title, one) -> byYear(
                        title + " " + label(one.claim()),
                        List.of(
                                Series.of(
                                        words.name(Measure.PAID),
                                        Mark.BARS,
                                        Hue.OBSERVED,
                                        one.claim().paid()),
                                Series.of(
                                        words.get("listing-column.reserve"),
                                        Mark.BARS,
                                        Hue.SELECTED,
                                        one.claim().incurred().minus(one.claim().paid())))));
    }

    public Exhibit indexedHistory(String id) {
        return Exhibit.of(
                words.get("claims.indexed-incurred"),
                valuation.model().flatMap(model -> claim(id)),
                words,
                (title, one) -> byYear(
                        title + ": " + label(one.claim()),
                        Stream.of(ReserveDating.values())
                                .map(dating -> Series.of(
                                        words.name(dating),
                                        dating == ReserveDating.MAXIMUM ? Mark.DASHED : Mark.LINE,
                                        Hue.number(dating.ordinal()),
                                        valuation.indexedIncurred(one, dating)))
                                .toList()));
    }

    private Table.Builder byDating(String title, String first) {
        return Table.titled(title)
                .headings(first)
                .headings(words.names(List.of(ReserveDating.values())).toArray(String[]::new));
    }

    private static Datum[] each(
            List<ClaimsValuation.Restated> ways, Format format, ToDoubleFunction<ClaimsValuation.Restated> figure) {
        return ways.stream()
                .map(way -> Datum.of(figure.applyAsDouble(way), format))
                .toArray(Datum[]::new);
    }

    public Exhibit restated() {
        return Exhibit.of(words.get("step.indexing"), valuation.restated(), words, (title, ways) -> {
            Table.Builder table = byDating(words.get("claims.restated", valuation.targetYear()), "")
                    .note(words.get("claims.restated-note"))
                    .row(
                            words.get("claims.indexed-incurred"),
                            each(ways, Format.AMOUNT, ClaimsValuation.Restated::incurred))
                    .row(
                            words.get("term.ultimate"),
                            each(ways, Format.AMOUNT, way -> way.ultimates().sum()));
            valuation.choices().priorities().stream()
                    .forEach(priority -> table.row(
                            words.get("claims.above", priority),
                            each(ways, Format.AMOUNT, way -> way.above(priority))));
            return table.build();
        });
    }

    public Exhibit factors() {
        return Exhibit.of(words.get("claims.ibner"), valuation.restated(), words, (title, ways) -> {
            Doubles plain = valuation.prepared().orElseThrow().ibner().factors();
            Table.Builder table = Table.titled(title)
                    .texts(
                            words.get("listing-column.development"),
                            IntStream.range(0, ways.get(0).ibner().factors().size())
                                    .mapToObj(k -> k + "–" + (k + 1))
                                    .toList())
                    .numbers(
                            words.get("claims.not-indexed"),
                            Format.FACTOR,
                            plain.slice(0, ways.get(0).ibner().factors().size()));
            ways.forEach(way -> table.numbers(
                    words.name(way.dating()), Format.FACTOR, way.ibner().factors()));
            return table.build();
        });
    }

    /** Every choice behind the figures, for the report. */
    public Table assumptions() {
        String growth = words.format(valuation.index().orNaN(WageIndex::growth), Format.RATE);
        Table.Builder table = Table.titled(words.get("table.assumptions"))
                .note(words.get("notice.at-place", words.get("setting.wage-growth"), growth))
                .headings(words, "journal.subject", "term.setting", "term.value");
        new SettingLines(words, valuation.study().study()).addRows(table, Scopes.LARGE_CLAIMS, setting -> true);
        return table.build();
    }
}
