package diagonal.exhibit.claims;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.claims.Claim;
import diagonal.core.claims.ClaimsNotice;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.core.claims.ReserveDating;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A claims listing: what was done to it, and one claim at a time. */
public record ListingExhibits(Words words, ClaimsValuation valuation) {
    private static final int MOST_ROWS = 500;

    public Exhibit preparation() {
        return Exhibit.of(words.get("claims.preparation"), valuation.prepared(), words, (title, prepared) -> {
            Listing listing = valuation.listing().orElseThrow();
            List<Claim> claims = listing.claims();
            double incurred = claims.stream()
                    .mapToDouble(claim -> claim.incurred().last())
                    .sum();
            Table.Builder table = Table.titled(title)
                    .note(listing.source() + ".", valuation.choices().note())
                    .headings(words, "claims.step", "claims.claims", "claims.amount")
                    .row(words.get("claims.read"), Datum.of(claims.size(), Format.COUNT), Datum.amount(incurred));
            for (PreparedListing.Change change : prepared.changes()) {
                Datum count = Datum.of(change.claims(), Format.COUNT);
                table.row(words.name(change.step()), count, Datum.amount(change.amount()));
            }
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
                    .headings(words, "listing-column.claim", "listing-column.cedant", "term.origin")
                    .headings(words, "term.ultimate", "claims.closing-year", "treaty.stability");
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
        Predicate<Claim> named = claim -> Stream.of(claim.id(), label(claim)).anyMatch(id.strip()::equalsIgnoreCase);
        return valuation
                .prepared()
                .map(prepared -> largestFirst(prepared).filter(one -> id.isBlank() || named.test(one.claim())))
                .flatMap(found -> Result.of(found.findFirst(), ClaimsNotice.NO_SUCH_CLAIM.with(id)));
    }

    private ChartBuilder byYear(String title) {
        Axis years = Axis.of(words.get("listing-column.development"), Format.PLAIN);
        return new ChartBuilder(title, years, Axis.of(words.get("claims.amount"), Format.AMOUNT));
    }

    public Exhibit history(String id) {
        return Exhibit.of(words.get("listing-column.claim"), claim(id), words, (title, one) -> {
            Claim claim = one.claim();
            Doubles reserves = claim.incurred().minus(claim.paid());
            return byYear(title + " " + label(claim))
                    .bars(words.name(Measure.PAID), Hue.OBSERVED, claim.paid())
                    .bars(words.get("listing-column.reserve"), Hue.SELECTED, reserves)
                    .build();
        });
    }

    public Exhibit indexedHistory(String id) {
        Result<PreparedClaim> claim = valuation.model().flatMap(model -> claim(id));
        return Exhibit.of(words.get("claims.indexed-incurred"), claim, words, (title, one) -> {
            ChartBuilder chart = byYear(title + ": " + label(one.claim()));
            for (ReserveDating dating : ReserveDating.values()) {
                Mark mark = dating == ReserveDating.MAXIMUM ? Mark.DASHED : Mark.LINE;
                Doubles incurred = valuation.indexedIncurred(one, dating);
                chart.add(words.name(dating), mark, Hue.number(dating.ordinal()), incurred);
            }
            return chart.build();
        });
    }

    public Exhibit restated() {
        return Exhibit.of(words.get("step.indexing"), valuation.restated(), words, (title, ways) -> {
            Doubles incurred = Doubles.of(ways, ClaimsValuation.Restated::incurred);
            Doubles ultimates = Doubles.of(ways, way -> way.ultimates().sum());
            Table.Builder table = Table.titled(words.get("claims.restated", valuation.targetYear()))
                    .note(words.get("claims.restated-note"))
                    .headings("")
                    .headings(words.names(List.of(ReserveDating.values())))
                    .row(words.get("claims.indexed-incurred"), Format.AMOUNT, incurred)
                    .row(words.get("term.ultimate"), Format.AMOUNT, ultimates);
            for (double priority : valuation.choices().priorities().toArray()) {
                Doubles above = Doubles.of(ways, way -> way.above(priority));
                table.row(words.get("claims.above", priority), Format.AMOUNT, above);
            }
            return table.build();
        });
    }

    public Exhibit factors() {
        return Exhibit.of(words.get("claims.ibner"), valuation.restated(), words, (title, ways) -> {
            Doubles plain = valuation.prepared().orElseThrow().ibner().factors();
            int steps = ways.get(0).ibner().factors().size();
            Table.Builder table = Table.titled(title)
                    .texts(words.get("listing-column.development"), steps, k -> k + "–" + (k + 1))
                    .numbers(words.get("claims.not-indexed"), Format.FACTOR, plain.slice(0, steps));
            ways.forEach(way -> table.numbers(
                    words.name(way.dating()), Format.FACTOR, way.ibner().factors()));
            return table.build();
        });
    }
}
