package diagonal.exhibit.booking;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.valuation.close.SinceClose.Explained;
import diagonal.valuation.portfolio.Histories;
import diagonal.valuation.portfolio.LiabilityMovement;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.BookedLine;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The claims development table of §130, and the movement of the liability of §100, 103 and 105. */
public record Ifrs17Disclosures(Words words, Portfolio portfolio) {
    private static final int YEARS = 10;
    private static final int OUTSTANDING = 3;

    public boolean cedes() {
        return portfolio.uses(BookedLine.CEDED);
    }

    /** One row for each origin year, and its estimate at each year end across. What is outstanding leads on to the liability. */
    public Table development(boolean net) {
        Histories histories = Histories.of(portfolio);
        int current = histories.currentYear();
        int first = Math.max(histories.firstYear(), current - YEARS + 1);
        int ages = current - first + 1;
        Table.Builder table = Table.titled(Tables.titled(
                        words, words.get(net ? "disclosure.development-net" : "disclosure.development"), portfolio))
                .note(
                        words.get("disclosure.development-note"),
                        words.sentences(portfolio.onlyIbnr().stream().toList()),
                        withoutAdjustment())
                .headings(words, "term.origin");
        table.headings(words, "disclosure.estimate", "item.paid", "disclosure.outstanding")
                .headings(Lists.tabulate(
                        ages, k -> k == 0 ? words.get("disclosure.at-year-end") : words.get("disclosure.later", k)));
        for (int year = first; year <= current; year++) {
            int origin = year;
            Stream<Datum> past = IntStream.range(origin, origin + ages)
                    .mapToObj(end -> end > current || (end == current && !histories.isAtYearEnd())
                            ? Datum.BLANK
                            : known(histories.sum(one -> one.estimate(net, own -> own == origin, end))));
            double estimate = histories.sum(one -> one.estimate(net, own -> own == origin, current));
            double paid = histories.paid(net, own -> own == origin);
            table.across(table.lines(), OUTSTANDING, List.of(1, -2))
                    .row(
                            String.valueOf(year),
                            Stream.concat(
                                            Stream.of(estimate, paid, estimate - paid)
                                                    .map(Datum::amount),
                                            past)
                                    .toArray(Datum[]::new));
        }
        reconcile(table, histories, net, first);
        return table.build();
    }

    /** Why the risk adjustment is unknown, if it is. */
    private String withoutAdjustment() {
        return portfolio
                .risk()
                .entity()
                .adjustments()
                .sum()
                .problem()
                .map(words::name)
                .orElse("");
    }

    static Datum known(double amount) {
        return Double.isNaN(amount) ? Datum.BLANK : Datum.amount(amount);
    }

    private void reconcile(Table.Builder table, Histories histories, boolean net, int first) {
        ObjDoubleConsumer<String> row = (key, amount) -> table.row(
                words.get(key),
                Lists.append(Collections.nCopies(OUTSTANDING - 1, Datum.BLANK), Datum.amount(amount))
                        .toArray(Datum[]::new));
        double booked = portfolio.line(net ? BookedLine.NET : BookedLine.GROSS).value();
        double value =
                portfolio.presentValue().value() - (net ? portfolio.cededValue().value() : 0);
        double adjustment = portfolio.risk().entity().diversified() - (net ? portfolio.cededAdjustment() : 0);
        IntPredicate earlier = year -> year < first;
        row.accept(
                "disclosure.earlier",
                histories.sum(one -> one.estimate(net, earlier, histories.currentYear()))
                        - histories.paid(net, earlier));
        row.accept(
                Words.key(BookedLine.HANDLING),
                portfolio.line(BookedLine.HANDLING).value());
        int subtotal = table.lines();
        row.accept(Words.key(net ? BookedLine.NET : BookedLine.GROSS), booked);
        table.subtotal().down(subtotal, OUTSTANDING, 0);
        row.accept("disclosure.discounting", value - booked);
        row.accept("term.risk-adjustment", adjustment);
        row.accept("disclosure.liability", value + adjustment);
        table.subtotal().down(table.lines() - 1, OUTSTANDING, subtotal);
    }

    public Exhibit movement(boolean ceded) {
        return Exhibit.of(
                Tables.titled(words, words.get(ceded ? "disclosure.movement-ceded" : "disclosure.movement"), portfolio),
                portfolio.change(),
                words,
                (title, change) -> {
                    LiabilityMovement value =
                            LiabilityMovement.of(change, ceded ? Explained.CEDED_VALUE : Explained.PRESENT_VALUE);
                    LiabilityMovement risk = LiabilityMovement.of(
                            change, ceded ? Explained.CEDED_RISK_ADJUSTMENT : Explained.RISK_ADJUSTMENT);
                    List<String> closing = LiabilityMovement.atClosingRate(portfolio);
                    Table.Builder table = Table.titled(title)
                            .note(
                                    words.get(ceded ? "disclosure.ceded-note" : "disclosure.movement-note"),
                                    closing.isEmpty()
                                            ? ""
                                            : words.get("disclosure.closing-rate", String.join(", ", closing)),
                                    withoutAdjustment())
                            .headings("")
                            .headings(words, "term.present-value", "term.risk-adjustment", "term.total");
                    BiConsumer<String, ToDoubleFunction<LiabilityMovement>> row =
                            (label, reading) -> table.across(table.lines(), 3, List.of(1, 2))
                                    .row(
                                            label,
                                            Format.AMOUNT,
                                            Doubles.of(
                                                    reading.applyAsDouble(value),
                                                    reading.applyAsDouble(risk),
                                                    reading.applyAsDouble(value) + reading.applyAsDouble(risk)));
                    row.accept(words.get("disclosure.at", change.last().date()), LiabilityMovement::opening);
                    Stream.of(LiabilityMovement.Flow.values())
                            .forEach(flow -> row.accept(words.name(flow), one -> one.flow(flow)));
                    row.accept(
                            portfolio
                                    .date()
                                    .map(date -> words.get("disclosure.at", date))
                                    .orElse(words.get("close.closing")),
                            LiabilityMovement::closing);
                    return table.subtotal()
                            .down(table.lines() - 1, 1, 0)
                            .down(table.lines() - 1, 2, 0)
                            .build();
                });
    }
}
