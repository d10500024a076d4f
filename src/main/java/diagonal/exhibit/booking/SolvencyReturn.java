package diagonal.exhibit.booking;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.portfolio.Histories;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The three triangles of the Solvency II template S.19.01, with its row and column codes.
 *
 * @param years 10 in the public template, and 15 in the supervisor's
 */
public record SolvencyReturn(Words words, Histories.Return of, Histories histories, int years) {
    public SolvencyReturn(Words words, Histories.Return of, int years) {
        this(words, of, of.histories(), years);
    }

    private static final int LAST_ROW = 250;

    /** Each with the code of its first column, and of the first beyond its triangle. */
    public enum Block {
        PAID(10, 170),
        BEST_ESTIMATE(200, 360),
        CASE_RESERVES(400, 560);

        private final int first;
        private final int beyond;

        Block(int first, int beyond) {
            this.first = first;
            this.beyond = beyond;
        }
    }

    /** Its line, basis and currency. */
    public static String name(Words words, Histories.Return of) {
        return String.join(
                ", ",
                Lists.filter(
                        List.of(
                                words.get("line." + of.line()),
                                words.get(of.byUnderwritingYear() ? "return.underwriting" : "return.accident"),
                                words.shown(of.money())),
                        part -> !part.isEmpty()));
    }

    private static String code(char letter, int number) {
        return String.format(Locale.ROOT, "%c%04d", letter, number);
    }

    private double paid(IntPredicate origins, int year) {
        return histories.sum(one -> one.standing(Measure.PAID, origins, year));
    }

    /** Payments are of the year, and the others are balances at its end. */
    private double amount(Block block, IntPredicate origins, int year) {
        return switch (block) {
            case PAID -> paid(origins, year) - paid(origins, year - 1);
            case BEST_ESTIMATE -> histories.sum(one -> one.estimate(false, origins, year)) - paid(origins, year);
            case CASE_RESERVES -> histories.sum(one -> one.standing(Measure.CASE_RESERVES, origins, year));
        };
    }

    public Table table(Block block) {
        int current = histories.currentYear();
        List<String> ends = block == Block.PAID
                ? words.all("return.current-year", "return.sum-of-years")
                : words.all(block == Block.BEST_ESTIMATE ? "return.discounted" : "return.year-end");
        Table.Builder table = Table.titled(words.get("notice.at-place", name(words, of), block))
                .note(words.get(Words.key(block) + ".note"), histories.isAtYearEnd() ? "" : words.get("return.interim"))
                .headings(words.get("return.year"), "")
                .headings(Lists.tabulate(years + 1, k -> k < years ? String.valueOf(k) : k + " & +"))
                .headings(ends);
        List<String> codes = Lists.concat(
                Lists.tabulate(years + 1, k -> code('C', block.first + 10 * k)),
                Lists.tabulate(ends.size(), k -> code('C', block.beyond + 10 * k)));
        table.row("", Lists.prepend("", codes).stream().map(Datum::of).toArray(Datum[]::new));
        List<Doubles> totals = new ArrayList<>();
        for (int back = years; back >= 0; back--) {
            totals.add(row(table, block, current - back, back == years));
        }
        Doubles sums = totals.stream().reduce(Doubles::plus).orElseThrow();
        IntStream.range(0, sums.size()).forEach(k -> table.down(table.lines(), years + 3 + k, 1));
        Stream<Datum> blanks = Collections.nCopies(years + 1, Datum.BLANK).stream();
        return table.totalRow(
                        words.get("term.total"),
                        Stream.of(
                                        Stream.of(Datum.of(code('R', LAST_ROW + 10))),
                                        blanks,
                                        sums.stream().mapToObj(Ifrs17Disclosures::known))
                                .flatMap(cells -> cells)
                                .toArray(Datum[]::new))
                .build();
    }

    /** The Prior row has the current year alone, in the last column. Returns the amounts beyond the triangle. */
    private Doubles row(Table.Builder table, Block block, int year, boolean prior) {
        int current = histories.currentYear();
        IntPredicate origins = own -> prior ? own <= year : own == year;
        boolean begun = prior || year >= histories.firstYear();
        List<Double> cells = Lists.tabulate(
                years + 1,
                age -> begun && (prior ? age == years : year + age <= current)
                        ? amount(block, origins, year + age)
                        : Double.NaN);
        double latest = amount(block, origins, current);
        Doubles ends = switch (block) {
            case PAID -> Doubles.of(latest, prior ? latest : paid(origins, current));
            case BEST_ESTIMATE -> Doubles.of(histories.sum(one -> one.discounted(origins)));
            case CASE_RESERVES -> Doubles.of(latest);
        };
        if (block != Block.BEST_ESTIMATE) {
            table.across(table.lines(), years + 3, List.of(2 + current - year));
        }
        if (block == Block.PAID
                && begun
                && !prior
                && cells.subList(0, current - year + 1).stream().allMatch(Double::isFinite)) {
            table.across(table.lines(), years + 4, Lists.tabulate(current - year + 1, age -> 2 + age));
        }
        List<Datum> amounts = Lists.map(
                Lists.concat(
                        cells, ends.map(amount -> begun ? amount : Double.NaN).toList()),
                Ifrs17Disclosures::known);
        table.row(
                prior ? words.get("return.prior") : String.valueOf(year),
                Lists.prepend(Datum.of(code('R', prior ? 100 : LAST_ROW - 10 * (current - year))), amounts)
                        .toArray(Datum[]::new));
        return ends;
    }
}
