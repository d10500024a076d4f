package diagonal.exhibit.claims;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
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
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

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

    private static double completedStability(PreparedListing listing, PreparedClaim one, Doubles pattern) {
        return listing.index().stability(completed(one, pattern), one.claim().year());
    }

    /** How much more each side pays than it would have in the money of the accident year. */
    public Exhibit inflation(boolean complete) {
        String key = complete ? "claims.effect-complete" : "claims.effect-paid";
        return Exhibit.of(words.get(key), valuation.prepared(), words, (title, prepared) -> {
            List<PreparedClaim> claims = prepared.claims();
            Doubles pattern = prepared.meanPattern(claims);
            Doubles amounts = Doubles.of(
                    claims,
                    one -> complete ? one.ultimate() : one.claim().paid().last());
            Doubles factors =
                    Doubles.of(claims, one -> complete ? completedStability(prepared, one, pattern) : one.stability());
            Doubles real = amounts.times(factors.map(factor -> 1 / factor));
            Table.Builder table = Table.titled(title)
                    .headings(words, "setting.priority", "claims.cost")
                    .headings(words, "claims.reinsurer-plain", "claims.reinsurer-clause")
                    .headings(words, "claims.cedant-plain", "claims.cedant-clause");
            for (double priority : priorities().toArray()) {
                double base = real.map(amount -> Math.max(0, amount - priority)).sum();
                double plain =
                        amounts.map(amount -> Math.max(0, amount - priority)).sum();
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
                    .headings(words, "setting.priority", "claims.model-error", "claims.mean-error")
                    .headings(words, "claims.open-model", "claims.open-mean", "claims.all-model", "claims.all-mean");
            ToDoubleFunction<PreparedClaim> mean = model.benchmark();
            ClaimsModel.HeldOut blind =
                    model.heldOut().orElse(new ClaimsModel.HeldOut(one -> Double.NaN, one -> Double.NaN));
            for (double priority : priorities().toArray()) {
                compare(table, words.amount(priority), model.listing().claims(), priority, model::factor, mean, blind);
            }
            for (int size = 0; model.laws().size() > 1 && size < model.laws().size(); size++) {
                double priority = priorities().get(0);
                String label = words.amount(priority) + ", " + ClosingExhibits.className(words, model, size);
                compare(table, label, model.members(size), priority, model::factor, mean, blind);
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
            ToDoubleFunction<PreparedClaim> mean,
            ClaimsModel.HeldOut blind) {
        List<PreparedClaim> closed = Lists.filter(claims, PreparedClaim::isClosed);
        List<PreparedClaim> open = Lists.filter(claims, one -> !one.isClosed());
        double actual = price(closed, priority, PreparedClaim::stability);
        table.row(
                label,
                Datum.of(price(closed, priority, blind.model()) / actual - 1, Format.RATE),
                Datum.of(price(closed, priority, blind.benchmark()) / actual - 1, Format.RATE),
                Datum.amount(price(open, priority, model)),
                Datum.amount(price(open, priority, mean)),
                Datum.amount(price(claims, priority, model)),
                Datum.amount(price(claims, priority, mean)));
    }

    public Exhibit scatter() {
        return Exhibit.of(words.get("claims.scatter"), valuation.model(), words, (title, model) -> {
            List<PreparedClaim> closed = Lists.filter(model.listing().claims(), PreparedClaim::isClosed);
            int points = Math.min(MOST_POINTS, closed.size());
            Function<ToDoubleFunction<PreparedClaim>, Doubles> each = factor -> Doubles.tabulate(
                    points, k -> factor.applyAsDouble(closed.get((int) ((long) k * closed.size() / points))));
            Doubles own = each.apply(PreparedClaim::stability);
            Doubles ends = Doubles.of(
                    own.stream().min().orElseThrow(), own.stream().max().orElseThrow());
            Axis across = Axis.of(words.get("claims.own-factor"), Format.RATIO);
            return new ChartBuilder(title, across, Axis.of(words.get("treaty.stability"), Format.RATIO))
                    .at(own)
                    .points(words.get("claims.mean-pattern"), Hue.INFLATION, each.apply(model.benchmark()))
                    .points(words.get("claims.model"), Hue.SELECTED, each.apply(model::factor))
                    .at(ends)
                    .dashed("", Hue.OBSERVED, ends)
                    .build();
        });
    }

    private Map<String, List<PreparedClaim>> subsets(List<PreparedClaim> all) {
        Map<String, List<PreparedClaim>> subsets = new LinkedHashMap<>();
        subsets.put(words.get("field.all"), all);
        Stream<PreparedClaim> largestFirst = all.stream().sorted(Comparator.comparingDouble(one -> -one.ultimate()));
        subsets.put(
                words.get("claims.without-top", LARGEST),
                largestFirst.skip(LARGEST).toList());
        List<String> cedants = valuation.listing().orElseThrow().cedantNames();
        for (int k = 0; cedants.size() > 1 && k < Math.min(MOST_CEDANTS, cedants.size()); k++) {
            String name = cedants.get(k);
            Predicate<PreparedClaim> own = one -> one.claim().cedant().equals(name);
            subsets.put(words.get("claims.without", name), Lists.filter(all, own.negate()));
            subsets.put(words.get("claims.alone", name), Lists.filter(all, own));
        }
        return subsets;
    }

    public Exhibit robustness() {
        return Exhibit.of(words.get("claims.robustness"), valuation.model(), words, (title, model) -> {
            List<PreparedClaim> all = model.listing().claims();
            double priority = priorities().get(0);
            double base = price(all, priority, model::factor);
            Table.Builder table = Table.titled(title)
                    .note(words.get("claims.robustness-note", priority, MOST_CEDANTS))
                    .headings(words, "claims.fitted-on", "claims.mean-closing")
                    .headings("α", "β", words.get("claims.price-change"));
            subsets(all).forEach((name, claims) -> {
                valuation.progress().report(0);
                Result<ClaimsModel> refit = model.refittedOn(claims);
                double closing =
                        refit.orNaN(one -> one.laws().get(one.limits().size()).mean());
                table.row(
                        name + (refit.orNaN(one -> one.notices().size()) > 0 ? " *" : ""),
                        Datum.of(closing, Format.RATIO),
                        Datum.of(refit.orNaN(one -> one.fit().curve().alpha()), Format.RATIO),
                        Datum.of(refit.orNaN(one -> one.fit().curve().beta()), Format.RATIO),
                        Datum.of(refit.orNaN(one -> price(all, priority, one::factor) / base - 1), Format.RATE));
            });
            return table.build();
        });
    }
}
