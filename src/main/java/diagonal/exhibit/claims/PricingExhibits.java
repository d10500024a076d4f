package diagonal.exhibit.claims;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.PreparedClaim;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What the listing's claims cost above a priority under an index clause. */
public record PricingExhibits(Words words, ClaimsValuation valuation) {
    private static final int MOST_POINTS = 800;
    private static final int MOST_CEDANTS = 25;
    private static final int LARGEST = 10;

    private Doubles priorities() {
        return valuation.choices().priorities();
    }

    private static double price(List<PreparedClaim> claims, double priority, ToDoubleFunction<PreparedClaim> factor) {
        return claims.stream()
                .mapToDouble(one -> one.above(priority, factor.applyAsDouble(one)))
                .sum();
    }

    /** What is left to pay follows the aggregate pattern, or falls in the next year where that has ended. */
    private static Doubles completed(PreparedClaim one, Doubles pattern) {
        Doubles later = pattern.slice(one.claim().last() + 1, pattern.size());
        double left = one.ultimate() - one.claim().paid().last();
        double total = later.sum();
        return one.claim().payments().concat(total > 0 ? later.map(share -> left * share / total) : Doubles.of(left));
    }

    /** How much more each side pays than it would have in the money of the accident year. */
    public Exhibit inflation(boolean complete) {
        return Exhibit.of(
                words.get(complete ? "claims.effect-complete" : "claims.effect-paid"),
                valuation.prepared(),
                words,
                (title, prepared) -> {
                    Doubles pattern = prepared.meanPattern(prepared.claims());
                    List<PreparedClaim> claims = prepared.claims();
                    Doubles amounts = Doubles.tabulate(
                            claims.size(),
                            c -> complete
                                    ? claims.get(c).ultimate()
                                    : claims.get(c).claim().paid().last());
                    Doubles factors = Doubles.tabulate(
                            claims.size(),
                            c -> complete
                                    ? prepared.index()
                                            .stability(
                                                    completed(claims.get(c), pattern),
                                                    claims.get(c).claim().year())
                                    : claims.get(c).stability());
                    Doubles real = amounts.times(factors.map(factor -> 1 / factor));
                    Table.Builder table = Table.titled(title)
                            .headings(
                                    words,
                                    "setting.priority",
                                    "claims.cost",
                                    "claims.reinsurer-plain",
                                    "claims.reinsurer-clause",
                                    "claims.cedant-plain",
                                    "claims.cedant-clause");
                    for (double priority : priorities().toArray()) {
                        double base = real.map(amount -> Math.max(0, amount - priority))
                                .sum();
                        double plain = amounts.map(amount -> Math.max(0, amount - priority))
                                .sum();
                        double indexed = amounts.minus(factors.map(factor -> factor * priority))
                                .map(excess -> Math.max(0, excess))
                                .sum();
                        table.row(
                                words.amount(priority),
                                Datum.amount(indexed),
                                Datum.of(plain / base - 1, Format.PERCENT),
                                Datum.of(indexed / base - 1, Format.PERCENT),
                                Datum.of((amounts.sum() - plain) / (real.sum() - base) - 1, Format.PERCENT),
                                Datum.of((amounts.sum() - indexed) / (real.sum() - base) - 1, Format.PERCENT));
                    }
                    return table.build();
                });
    }

    public Exhibit comparison() {
        return Exhibit.of(words.get("claims.comparison"), valuation.model(), words, (title, model) -> {
            Table.Builder table = Table.titled(title)
                    .note(words.get("claims.comparison-note"))
                    .headings(
                            words,
                            "setting.priority",
                            "claims.model-error",
                            "claims.mean-error",
                            "claims.open-model",
                            "claims.open-mean",
                            "claims.all-model",
                            "claims.all-mean");
            ToDoubleFunction<PreparedClaim> mean = model.benchmark();
            priorities().stream()
                    .forEach(priority -> compare(
                            table, words.amount(priority), model.listing().claims(), priority, model::factor, mean));
            for (int size = 0; model.laws().size() > 1 && size < model.laws().size(); size++) {
                compare(
                        table,
                        words.amount(priorities().get(0)) + ", " + ClosingExhibits.className(words, model, size),
                        model.members(size),
                        priorities().get(0),
                        model::factor,
                        mean);
            }
            return table.build();
        });
    }

    private static void compare(
            Table.Builder table,
            String label,
            List<PreparedClaim> claims,
            double priority,
            ToDoubleFunction<PreparedClaim> model,
            ToDoubleFunction<PreparedClaim> mean) {
        List<PreparedClaim> closed =
                claims.stream().filter(PreparedClaim::isClosed).toList();
        List<PreparedClaim> open =
                claims.stream().filter(one -> !one.isClosed()).toList();
        double actual = price(closed, priority, PreparedClaim::stability);
        table.row(
                label,
                Datum.of(price(closed, priority, model) / actual - 1, Format.RATE),
                Datum.of(price(closed, priority, mean) / actual - 1, Format.RATE),
                Datum.amount(price(open, priority, model)),
                Datum.amount(price(open, priority, mean)),
                Datum.amount(price(claims, priority, model)),
                Datum.amount(price(claims, priority, mean)));
    }

    public Exhibit scatter() {
        return Exhibit.of(words.get("claims.scatter"), valuation.model(), words, (title, model) -> {
            List<PreparedClaim> closed = model.listing().claims().stream()
                    .filter(PreparedClaim::isClosed)
                    .toList();
            int points = Math.min(MOST_POINTS, closed.size());
            Function<ToDoubleFunction<PreparedClaim>, Doubles> each = factor -> Doubles.tabulate(
                    points, k -> factor.applyAsDouble(closed.get((int) ((long) k * closed.size() / points))));
            Doubles own = each.apply(PreparedClaim::stability);
            Doubles ends = Doubles.of(
                    own.stream().min().orElseThrow(), own.stream().max().orElseThrow());
            return Chart.of(
                    title,
                    Chart.Axis.of(words.get("claims.own-factor"), Format.RATIO),
                    Chart.Axis.of(words.get("treaty.stability"), Format.RATIO),
                    List.of(
                            Series.of(
                                    words.get("claims.mean-pattern"),
                                    Mark.POINTS,
                                    Hue.INFLATION,
                                    own,
                                    each.apply(model.benchmark())),
                            Series.of(
                                    words.get("claims.model"),
                                    Mark.POINTS,
                                    Hue.SELECTED,
                                    own,
                                    each.apply(model::factor)),
                            Series.of("", Mark.DASHED, Hue.OBSERVED, ends, ends)));
        });
    }

    public Exhibit robustness() {
        return Exhibit.of(words.get("claims.robustness"), valuation.model(), words, (title, model) -> {
            List<PreparedClaim> all = model.listing().claims();
            Map<String, List<PreparedClaim>> subsets = new LinkedHashMap<>();
            subsets.put(words.get("field.all"), all);
            subsets.put(
                    words.get("claims.without-top", LARGEST),
                    all.stream()
                            .sorted(Comparator.comparingDouble(one -> -one.ultimate()))
                            .skip(LARGEST)
                            .toList());
            List<String> cedants = valuation.listing().orElseThrow().cedantNames();
            cedants.stream()
                    .filter(name -> cedants.size() > 1)
                    .limit(MOST_CEDANTS)
                    .forEach(name -> {
                        subsets.put(
                                words.get("claims.without", name),
                                all.stream()
                                        .filter(one -> !one.claim().cedant().equals(name))
                                        .toList());
                        subsets.put(
                                words.get("claims.alone", name),
                                all.stream()
                                        .filter(one -> one.claim().cedant().equals(name))
                                        .toList());
                    });
            double priority = priorities().get(0);
            double base = price(all, priority, model::factor);
            Table.Builder table = Table.titled(title)
                    .note(words.get("claims.robustness-note", priority, MOST_CEDANTS))
                    .headings(
                            words.get("claims.fitted-on"),
                            words.get("claims.mean-closing"),
                            "α",
                            "β",
                            words.get("claims.price-change"));
            subsets.forEach((name, claims) -> {
                valuation.progress().report(0);
                Result<ClaimsModel> refit = model.refittedOn(claims);
                table.row(
                        name + (refit.orNaN(one -> one.notices().size()) > 0 ? " *" : ""),
                        Datum.of(
                                refit.orNaN(one ->
                                        one.laws().get(one.limits().size()).mean()),
                                Format.RATIO),
                        Datum.of(refit.orNaN(one -> one.fit().curve().alpha()), Format.RATIO),
                        Datum.of(refit.orNaN(one -> one.fit().curve().beta()), Format.RATIO),
                        Datum.of(refit.orNaN(one -> price(all, priority, one::factor) / base - 1), Format.RATE));
            });
            return table.build();
        });
    }
}
