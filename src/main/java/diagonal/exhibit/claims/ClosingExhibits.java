package diagonal.exhibit.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClosingLaw;
import diagonal.core.claims.ClosureSearch;
import diagonal.core.claims.PreparedClaim;
import diagonal.core.claims.PreparedListing;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Chart.Hue;
import diagonal.exhibit.Chart.Mark;
import diagonal.exhibit.Chart.Series;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Result<PreparedListing> prepared = valuation.prepared();
        return new Figure(
                words.get("claims.claims"),
                prepared.orNaN(all -> all.claims().size()),
                Format.COUNT,
                prepared.map(all -> words.get("claims.closed-count", (int) all.claims().stream()
                                .filter(PreparedClaim::isClosed)
                                .count()))
                        .orElse(""));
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
        return new Figure(
                words.get("treaty.stability"),
                model.orNaN(one -> newFactor(one, one.limits().size())),
                Format.FACTOR,
                model.map(one -> words.get(
                                "claims.curve",
                                one.fit().curve().alpha(),
                                one.fit().curve().beta()))
                        .orElse(""));
    }

    private double newFactor(ClaimsModel model, int size) {
        return model.factor(size, -1, valuation.targetYear());
    }

    public Exhibit classes() {
        return exhibit("claims.classes", (title, model) -> {
            Table.Builder table = Table.titled(title)
                    .note(words.get(
                            "claims.classes-note",
                            model.criterion(),
                            model.horizon(),
                            model.fit().curve().alpha(),
                            model.fit().curve().beta(),
                            model.fit().error(),
                            valuation.targetYear()))
                    .headings(
                            words.get("term.ultimate"),
                            words.get("claims.claims"),
                            words.get("claims.closed"),
                            words.get("claims.mean-of-closed"),
                            words.get("claims.mean-closing"),
                            words.get("treaty.stability"));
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

    private Chart byYear(String title, String axis, List<Series> series) {
        return Chart.of(
                title,
                Chart.Axis.of(words.get("listing-column.development"), Format.PLAIN),
                Chart.Axis.of(words.get(axis), Format.PERCENT),
                series);
    }

    public Exhibit closingCurves() {
        return exhibit(
                "claims.closing-year",
                (title, model) -> byYear(
                                title,
                                "claims.closed",
                                IntStream.range(0, model.laws().size())
                                        .boxed()
                                        .flatMap(size -> Stream.of(
                                                Series.of(
                                                        className(words, model, size),
                                                        Mark.LINE,
                                                        Hue.number(size),
                                                        model.laws()
                                                                .get(size)
                                                                .probabilities(model.horizon())
                                                                .cumulated()),
                                                Series.of(
                                                        "",
                                                        Mark.POINTS,
                                                        Hue.number(size),
                                                        model.laws().get(size).observed())))
                                        .toList())
                        .noting(words.get("claims.closing-note")));
    }

    public Exhibit search() {
        return Exhibit.of(words.get("claims.search"), valuation.prepared(), words, (title, prepared) -> {
            String note = words.get("claims.thresholds", words.rates(prepared.thresholds()));
            return prepared.search().isEmpty()
                    ? new Exhibit.Remark(title, note, Exhibit.Tone.PLAIN)
                    : Chart.of(
                                    title,
                                    Chart.Axis.of(words.get("setting.closure"), Format.PERCENT),
                                    Chart.Axis.of(words.get("claims.gap"), Format.FACTOR),
                                    List.of(Series.of(
                                            "",
                                            Mark.LINE,
                                            Hue.SELECTED,
                                            Doubles.tabulate(prepared.search().size(), ClosureSearch::threshold),
                                            prepared.search().map(gap -> Double.isFinite(gap) ? gap : Double.NaN))))
                            .noting(note);
        });
    }

    public Exhibit patterns(PatternsBy by) {
        return exhibit("claims.patterns", (title, model) -> {
            PreparedListing listing = model.listing();
            NavigableMap<Integer, List<PreparedClaim>> groups = listing.claims().stream()
                    .filter(one -> by != PatternsBy.CLOSING_YEAR || one.closing() > 0)
                    .collect(Collectors.groupingBy(
                            one -> by == PatternsBy.SIZE
                                    ? model.classOf(one.ultimate())
                                    : by == PatternsBy.CLOSING_YEAR
                                            ? one.closing()
                                            : one.claim().year(),
                            TreeMap::new,
                            Collectors.toList()));
            List<Integer> keys = List.copyOf(groups.keySet());
            int stride = 1 + (keys.size() - 1) / MOST_LINES;
            List<Series> series = new ArrayList<>();
            for (int k = 0; k < keys.size(); k += stride) {
                int key = keys.get(k);
                List<PreparedClaim> members = requireNonNull(groups.get(key));
                int years = 1
                        + (by == PatternsBy.CLOSING_YEAR
                                ? key
                                : members.stream()
                                        .mapToInt(one -> one.claim().last())
                                        .max()
                                        .orElseThrow());
                // The mean pattern's last year holds the remainder, which is no observation.
                Doubles observed =
                        listing.meanPattern(members).cumulated().slice(0, Math.min(years, listing.lastObserved()));
                String name = by == PatternsBy.SIZE ? className(words, model, key) : String.valueOf(key);
                series.add(Series.of(
                        name,
                        by == PatternsBy.ACCIDENT_YEAR ? Mark.LINE : Mark.POINTS,
                        Hue.number(k / stride),
                        observed));
                if (by != PatternsBy.ACCIDENT_YEAR) {
                    series.add(Series.of(
                            "",
                            Mark.LINE,
                            Hue.number(k / stride),
                            (by == PatternsBy.SIZE
                                            ? model.pattern(key, -1)
                                            : model.fit().curve().shares(key, key))
                                    .cumulated()));
                }
            }
            return byYear(title + ": " + words.name(by), "axis.share-paid", series)
                    .noting(by == PatternsBy.ACCIDENT_YEAR ? "" : words.get("claims.patterns-note"));
        });
    }
}
