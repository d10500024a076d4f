package diagonal.exhibit.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClosingLaw;
import diagonal.core.claims.ClosureSearch;
import diagonal.core.claims.PaymentCurve;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.exhibit.Chart.Axis;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.ChartBuilder;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** When large claims close, and how they are paid until then. */
public record ClosingExhibits(Words words, ClaimsValuation valuation) {
    private static final int MOST_LINES = 6;

    public enum PatternsBy {
        CLOSING_YEAR,
        SIZE,
        ACCIDENT_YEAR
    }

    private Exhibit exhibit(String key, BiFunction<String, ClaimsModel, Exhibit> exhibit) {
        return Exhibit.of(words.get(key), valuation.model(), words, exhibit);
    }

    static String className(Words words, ClaimsModel model, int size) {
        Doubles limits = model.limits();
        return limits.isEmpty()
                ? words.get("field.all")
                : size == 0 ? "< " + words.compact(limits.get(0)) : "≥ " + words.compact(limits.get(size - 1));
    }

    public Figure count() {
        Result<List<PreparedClaim>> claims = valuation.prepared().map(PreparedListing::claims);
        Result<Long> closed =
                claims.map(all -> all.stream().filter(PreparedClaim::isClosed).count());
        String caption = closed.map(count -> words.get("claims.closed-count", count.intValue()))
                .orElse("");
        return new Figure(words.get("claims.claims"), claims.orNaN(List::size), Format.COUNT, caption);
    }

    public Figure closing() {
        Result<ClaimsModel> model = valuation.model();
        return new Figure(
                words.get("claims.mean-closing"),
                model.orNaN(one -> one.laws().get(one.limits().size()).mean()),
                Format.RATIO,
                model.map(one -> className(words, one, one.limits().size())).orElse(""));
    }

    public Figure factor() {
        Result<ClaimsModel> model = valuation.model();
        double factor = model.orNaN(one -> newFactor(one, one.limits().size()));
        String caption = model.map(one -> one.fit().curve())
                .map(curve -> words.get("claims.curve", curve.alpha(), curve.beta()))
                .orElse("");
        return new Figure(words.get("treaty.stability"), factor, Format.FACTOR, caption);
    }

    private double newFactor(ClaimsModel model, int size) {
        return model.factor(size, -1, valuation.targetYear());
    }

    public Exhibit classes() {
        return exhibit("claims.classes", (title, model) -> {
            PaymentCurve curve = model.fit().curve();
            String note = words.get(
                    "claims.classes-note",
                    model.criterion(),
                    model.horizon(),
                    curve.alpha(),
                    curve.beta(),
                    model.fit().error(),
                    valuation.targetYear());
            Table.Builder table = Table.titled(title)
                    .note(note)
                    .headings(words, "term.ultimate", "claims.claims", "claims.closed")
                    .headings(words, "claims.mean-of-closed", "claims.mean-closing", "treaty.stability");
            for (int size = 0; size < model.laws().size(); size++) {
                ClosingLaw law = model.laws().get(size);
                table.row(
                        className(words, model, size),
                        Datum.of(law.count(), Format.COUNT),
                        Datum.of(law.closed().sum(), Format.COUNT),
                        Datum.of(law.meanOfClosed(), Format.RATIO),
                        Datum.of(law.mean(), Format.RATIO),
                        Datum.of(newFactor(model, size), Format.FACTOR));
            }
            return table.build();
        });
    }

    private ChartBuilder byYear(String title, String axis) {
        Axis years = Axis.of(words.get("listing-column.development"), Format.PLAIN);
        return new ChartBuilder(title, years, Axis.of(words.get(axis), Format.PERCENT));
    }

    public Exhibit closingCurves() {
        return exhibit("claims.closing-year", (title, model) -> {
            ChartBuilder chart = byYear(title, "claims.closed");
            for (int size = 0; size < model.laws().size(); size++) {
                ClosingLaw law = model.laws().get(size);
                Doubles fitted = law.probabilities(model.horizon()).cumulated();
                chart.line(className(words, model, size), Hue.number(size), fitted);
                chart.points("", Hue.number(size), law.observed());
            }
            return chart.build().noting(words.get("claims.closing-note"));
        });
    }

    public Exhibit search() {
        return Exhibit.of(words.get("claims.search"), valuation.prepared(), words, (title, prepared) -> {
            String note = words.get("claims.thresholds", words.rates(prepared.thresholds()));
            if (prepared.search().isEmpty()) {
                return new Exhibit.Remark(title, note, Exhibit.Tone.PLAIN);
            }
            Axis thresholds = Axis.of(words.get("setting.closure"), Format.PERCENT);
            return new ChartBuilder(title, thresholds, Axis.of(words.get("claims.gap"), Format.FACTOR))
                    .at(Doubles.tabulate(prepared.search().size(), ClosureSearch::threshold))
                    .line("", Hue.SELECTED, prepared.search().map(gap -> Double.isFinite(gap) ? gap : Double.NaN))
                    .build()
                    .noting(note);
        });
    }

    private static int group(ClaimsModel model, PreparedClaim one, PatternsBy by) {
        return switch (by) {
            case CLOSING_YEAR -> one.closing();
            case SIZE -> model.classOf(one.ultimate());
            case ACCIDENT_YEAR -> one.claim().year();
        };
    }

    public Exhibit patterns(PatternsBy by) {
        return exhibit("claims.patterns", (title, model) -> {
            PreparedListing listing = model.listing();
            NavigableMap<Integer, List<PreparedClaim>> groups = listing.claims().stream()
                    .filter(one -> by != PatternsBy.CLOSING_YEAR || one.closing() > 0)
                    .collect(Collectors.groupingBy(one -> group(model, one, by), TreeMap::new, Collectors.toList()));
            List<Integer> keys = List.copyOf(groups.keySet());
            int stride = 1 + (keys.size() - 1) / MOST_LINES;
            ChartBuilder chart = byYear(title + ": " + words.name(by), "axis.share-paid");
            for (int k = 0; k < keys.size(); k += stride) {
                int key = keys.get(k);
                List<PreparedClaim> members = requireNonNull(groups.get(key));
                int oldest = members.stream()
                        .mapToInt(one -> one.claim().last())
                        .max()
                        .orElseThrow();
                // The mean pattern's last year holds the remainder, which is no observation.
                int years = Math.min(1 + (by == PatternsBy.CLOSING_YEAR ? key : oldest), listing.lastObserved());
                Doubles observed = listing.meanPattern(members).cumulated().slice(0, years);
                String name = by == PatternsBy.SIZE ? className(words, model, key) : String.valueOf(key);
                Hue hue = Hue.number(k / stride);
                if (by == PatternsBy.ACCIDENT_YEAR) {
                    chart.line(name, hue, observed);
                } else {
                    PaymentCurve curve = model.fit().curve();
                    Doubles fitted = by == PatternsBy.SIZE ? model.pattern(key, -1) : curve.shares(key, key);
                    chart.points(name, hue, observed).line("", hue, fitted.cumulated());
                }
            }
            return chart.build().noting(by == PatternsBy.ACCIDENT_YEAR ? "" : words.get("claims.patterns-note"));
        });
    }
}
