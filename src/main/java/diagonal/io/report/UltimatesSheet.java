package diagonal.io.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Result;
import diagonal.core.reserving.BornhuetterFerguson;
import diagonal.core.reserving.CapeCod;
import diagonal.core.reserving.ChainLadder;
import diagonal.core.reserving.ExpectedLossRatio;
import diagonal.core.reserving.MethodKey;
import diagonal.core.reserving.Selection;
import diagonal.core.triangle.Exposure;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import diagonal.valuation.segment.BookedFigure;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.Cession;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.SelectedUltimates;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The selected methods' ultimates, their weights and the reserve, as formulas wherever a method is simple enough. */
final class UltimatesSheet {
    private record Column(String heading, Format format, boolean summed, ObjIntConsumer<Ref> writer) {}

    private final ReportSheet sheet;
    private final Words words;
    private final SegmentValuation valuation;
    private final SelectedUltimates selected;
    private final Map<Measure, PatternCells> developments;
    private final Format amounts;
    private final int origins;
    /** The first cell of each column, by what it holds. */
    private final Map<Object, Ref> columns = new HashMap<>();

    UltimatesSheet(
            ReportSheet sheet, SegmentValuation valuation, DataSheet data, Map<Measure, PatternCells> developments) {
        this.sheet = sheet;
        this.words = sheet.words();
        this.valuation = valuation;
        this.selected = valuation.selected().orElseThrow();
        this.developments = developments;
        this.amounts = Format.amounts(selected.main());
        this.origins = selected.axes().size();
        table("report.method-ultimates", methodColumns(data));
        table("table.reserves", reserveColumns());
        if (valuation.booked().hasLines() && valuation.reserve().succeeded()) {
            table("booking.by-origin", bookingColumns());
        }
    }

    private Map<Object, Column> bookingColumns() {
        BookedFigure booked = valuation.booked();
        Map<Object, Column> all = new LinkedHashMap<>();
        all.put(BookedLine.RESERVE, amounts(words.name(BookedLine.RESERVE), i -> cell("before", i)));
        all.put(BookedLine.LOAD, amounts(words.name(BookedLine.LOAD), i -> cell("load", i)));
        if (booked.uses(BookedLine.UNEARNED)) {
            all.put(
                    "earned",
                    numbers(
                            words.get("booking.earned-share"),
                            Format.PERCENT,
                            Look.INPUT,
                            valuation.data().earnedShares()));
            all.put(
                    BookedLine.UNEARNED,
                    amounts(
                            "− " + words.name(BookedLine.UNEARNED),
                            i -> "MAX(0,MIN((1-%s)*%s,%s))"
                                    .formatted(cell("earned", i), cell("ultimate", i), cell("before", i))));
        }
        if (booked.uses(BookedLine.ADJUSTMENTS)) {
            all.put(
                    BookedLine.ADJUSTMENTS,
                    numbers(
                            words.name(BookedLine.ADJUSTMENTS),
                            amounts,
                            Look.INPUT,
                            booked.line(BookedLine.ADJUSTMENTS).orElseThrow()));
        }
        List<BookedLine> above = Lists.only(BookedLine.class, all.keySet());
        IntFunction<String> unpaid = i -> above.stream()
                .map(line -> (line.sign() < 0 ? "-" : "+") + cell(line, i))
                .collect(joining())
                .substring(1);
        boolean handled = booked.uses(BookedLine.HANDLING);
        if (handled) {
            Doubles apart = booked.takenOut(Measure.CASE_RESERVES);
            IntFunction<String> known = i -> columns.containsKey("case")
                    ? "MAX(0," + cell("case", i) + (apart.get(i) == 0 ? "" : "+(" + apart.get(i) + ")") + ")"
                    : "0";
            all.put(
                    "rate",
                    numbers(
                            words.get("setting.handling-rate"),
                            Format.RATE,
                            Look.INPUT,
                            apart.map(any -> booked.handlingRate().orElseThrow())));
            all.put(
                    BookedLine.HANDLING,
                    amounts(
                            words.name(BookedLine.HANDLING),
                            i -> "%s*(%s/2+MAX(0,%s-%2$s))"
                                    .formatted(cell("rate", i), known.apply(i), unpaid.apply(i))));
        }
        all.put(
                "reserve",
                amounts(
                        words.name(BookedLine.GROSS),
                        i -> unpaid.apply(i) + (handled ? "+" + cell(BookedLine.HANDLING, i) : "")));
        if (booked.uses(BookedLine.CEDED)) {
            booked.line(BookedLine.CEDED).ifSucceeded(ceded -> cededColumns(all, ceded, unpaid));
        }
        return all;
    }

    /** A quota share is arithmetic, unless an adjustment has a share of its own. */
    private void cededColumns(Map<Object, Column> all, Doubles ceded, IntFunction<String> unpaid) {
        String heading = "− " + words.name(BookedLine.CEDED);
        if (Cession.basis(valuation.segment()) == Cession.Way.QUOTA_SHARE
                && valuation.segment().booking().adjustments().stream().allMatch(one -> one.cededShare() == null)) {
            all.put(
                    "share",
                    numbers(
                            words.get("setting.ceded-share"),
                            Format.PERCENT,
                            Look.INPUT,
                            valuation.booked().cession().orElseThrow().ratios()));
            all.put(BookedLine.CEDED, amounts(heading, i -> cell("share", i) + "*(" + unpaid.apply(i) + ")"));
        } else {
            all.put(BookedLine.CEDED, numbers(heading, amounts, Look.VALUE, ceded));
        }
        all.put(BookedLine.NET, difference(words.name(BookedLine.NET), "reserve", BookedLine.CEDED));
    }

    private void table(String key, Map<Object, Column> all) {
        List<String> headings = Lists.map(all.values(), Column::heading);
        Ref first = sheet.grid(words.get(key), words.orEmpty(key + "-note"), selected.axes(), headings);
        sheet.text(sheet.next(), words.get("term.total"), Look.TOTAL);
        List<Object> names = List.copyOf(all.keySet());
        names.forEach(name -> columns.put(name, first.plus(0, names.indexOf(name))));
        all.forEach((name, column) -> {
            IntStream.range(0, origins).forEach(i -> column.writer().accept(at(name, i), i));
            if (column.summed()) {
                sheet.total(at(name, origins), origins, column.format());
            } else {
                sheet.text(at(name, origins), "", Look.TOTAL);
            }
        });
    }

    private Ref at(Object column, int i) {
        return requireNonNull(columns.get(column)).plus(i, 0);
    }

    private String cell(Object column, int i) {
        return at(column, i).from(sheet);
    }

    private Column formulas(String heading, Format format, IntFunction<String> formula) {
        return new Column(heading, format, format == amounts, (at, i) -> sheet.formula(at, formula.apply(i), format));
    }

    private Column amounts(String heading, IntFunction<String> formula) {
        return formulas(heading, amounts, formula);
    }

    private Column difference(String heading, Object column, Object less) {
        return amounts(heading, i -> cell(column, i) + "-" + cell(less, i));
    }

    private Column values(MethodKey key) {
        Doubles ultimates = valuation.projection(key).orElseThrow().ultimates();
        return numbers(words.get("report.values", key), amounts, Look.VALUE, ultimates);
    }

    private Column numbers(String heading, Format format, Look look, Doubles values) {
        return new Column(heading, format, format == amounts, (at, i) -> sheet.number(at, values.get(i), format, look));
    }

    private Map<Object, Column> methodColumns(DataSheet data) {
        Map<Object, Column> all = new LinkedHashMap<>();
        for (Measure measure : List.of(Measure.PAID, Measure.INCURRED)) {
            PatternCells development = developments.get(measure);
            if (development != null) {
                String triangle = words.get(Words.key(measure) + ".short");
                String developed = words.get("term.method-on", words.get("axis.developed"), triangle);
                IntFunction<String> latest = i -> development.latest(i).from(sheet);
                IntFunction<String> share =
                        i -> development.developedOfOrigin(i).from(sheet);
                all.put(measure, amounts(words.name(measure), latest));
                all.put(List.of(measure), formulas(developed, Format.RATE, share));
            } else {
                Result<Doubles> latest = valuation.triangle(measure).map(Triangle::latest);
                latest.ifSucceeded(known -> all.put(measure, numbers(words.name(measure), amounts, Look.VALUE, known)));
            }
        }
        if (valuation.premium().succeeded()) {
            IntFunction<String> premium =
                    i -> data.premium(sheet, selected.axes().origin(i));
            all.put("premium", amounts(words.name(Exposure.Kind.PREMIUM), premium));
            Doubles ratios = valuation.options().lossRatios(selected.axes());
            if (ratios.allFinite()) {
                all.put("prior", numbers(words.get("setting.loss-ratio"), Format.RATE, Look.INPUT, ratios));
            }
        }
        for (MethodKey key : valuation.selectedMethods()) {
            Optional<Column> live = liveFormula(key).map(formula -> amounts(words.name(key), formula));
            all.put(key, live.orElseGet(() -> values(key)));
        }
        return all;
    }

    private Optional<IntFunction<String>> liveFormula(MethodKey key) {
        Measure measure = key.measure();
        BiFunction<Integer, String, String> onPrior =
                (i, prior) -> "%s+(1-%s)*(%s)".formatted(cell(measure, i), cell(List.of(measure), i), prior);
        IntFunction<String> expected = i -> cell("prior", i) + "*" + cell("premium", i);
        if (key.id().equals(ChainLadder.ID)) {
            return Optional.of(i -> cell(measure, i) + "/" + cell(List.of(measure), i));
        } else if (key.id().equals(ExpectedLossRatio.ID)) {
            return Optional.of(expected);
        } else if (key.method() instanceof BornhuetterFerguson method) {
            return Optional.of(i ->
                    onPrior.apply(i, method.passes() == 1 ? expected.apply(i) : onPrior.apply(i, expected.apply(i))));
        } else if (key.id().equals(CapeCod.ID)
                && valuation.premium().succeeded()
                && valuation.options().capeCodTrend() == 0
                && valuation.options().capeCodDecay() == 1) {
            Function<Object, String> whole = column -> at(column, 0).span(sheet, origins, 1);
            return Optional.of(i -> {
                String usedUp = "SUMPRODUCT(%s,%s)".formatted(whole.apply(List.of(measure)), whole.apply("premium"));
                return onPrior.apply(i, "%s*SUM(%s)/%s".formatted(cell("premium", i), whole.apply(measure), usedUp));
            });
        }
        return Optional.empty();
    }

    private Map<Object, Column> reserveColumns() {
        Map<Object, Column> all = new LinkedHashMap<>();
        List<MethodKey> keys = valuation.selectedMethods();
        Measure main = valuation.data().main();
        if (keys.size() > 1) {
            for (MethodKey key : keys) {
                Doubles shares = Doubles.of(
                        selected.selections(),
                        one -> one instanceof Selection.Weighted weighted ? weighted.share(key) : Double.NaN);
                all.put(List.of(key), numbers(words.get("report.weight", key), Format.PERCENT, Look.INPUT, shares));
            }
        }
        all.put("ultimate", new Column(words.get("term.ultimate"), amounts, true, (at, i) -> {
            if (selected.selections().get(i) instanceof Selection.Typed typed) {
                sheet.number(at, typed.ultimate(), amounts, Look.INPUT);
            } else if (keys.size() == 1) {
                sheet.formula(at, cell(keys.get(0), i), amounts);
            } else {
                String weights = at(List.of(keys.get(0)), i).span(sheet, 1, keys.size());
                String ultimates = at(keys.get(0), i).span(sheet, 1, keys.size());
                sheet.formula(at, "SUMPRODUCT(%s,%s)/SUM(%1$s)".formatted(weights, ultimates), amounts);
            }
        }));
        if (!selected.incurred().isEmpty()) {
            all.put("case", difference(words.name(Measure.CASE_RESERVES), Measure.INCURRED, main));
            all.put("ibnr", difference(words.get("term.ibnr"), "ultimate", Measure.INCURRED));
        }
        all.put("before", difference(words.get("term.reserve-before"), "ultimate", main));
        if (valuation.load().succeeded()) {
            // The inflation sheet fills this column in, once there are cash flows.
            all.put("load", amounts(words.get("term.inflation-load"), i -> "0"));
            if (!valuation.booked().hasLines()) {
                all.put("reserve", amounts(words.get("term.reserve"), i -> cell("before", i) + "+" + cell("load", i)));
            }
        }
        if (columns.containsKey("premium")) {
            IntFunction<String> ratio = i -> cell("ultimate", i) + "/" + cell("premium", i);
            all.put("ratio", formulas(words.get("term.loss-ratio"), Format.PERCENT, ratio));
        }
        return all;
    }

    Format amounts() {
        return amounts;
    }

    /** The row after the last origin is the total. */
    Ref reserveBeforeLoad(int i) {
        return at("before", i);
    }

    Optional<Ref> caseReserve(int i) {
        return columns.containsKey("case") ? Optional.of(at("case", i)) : Optional.empty();
    }

    void setLoad(int i, Ref source) {
        sheet.formula(at("load", i), source.from(sheet), amounts);
    }

    /** Latest, ultimate, reserve before the load, and where there is a load, it and the reserve. Each stays readable, with its origins. */
    List<Ref> totals() {
        List<Object> names = Lists.filter(
                List.of(valuation.data().main(), "ultimate", "before", "load", "reserve"), columns::containsKey);
        names.forEach(column -> sheet.keep(at(column, 0), origins + 1));
        return Lists.map(names, column -> at(column, origins));
    }

    /** For the chart of the ultimates. */
    Map<String, Points> bars() {
        Map<String, Points> bars = new HashMap<>(Map.of(words.get("term.reserve"), at("before", 0)));
        bars.put(words.get("term.origin"), firstOrigin());
        bars.put(words.name(valuation.data().main()), at(valuation.data().main(), 0));
        if (columns.containsKey("load")) {
            bars.put(words.get("term.inflation-load"), at("load", 0));
        }
        return bars;
    }

    /** For the chart of the selection among the methods. */
    Map<String, Points> selection() {
        Map<String, Points> lines = Map.of(
                words.get("term.origin"),
                firstOrigin(),
                words.get("term.selected"),
                at(columns.containsKey("ratio") ? "ratio" : "ultimate", 0));
        return columns.containsKey("prior") ? Maps.with(lines, words.get("term.a-priori"), at("prior", 0)) : lines;
    }

    private Ref firstOrigin() {
        return new Ref(sheet.name(), at("ultimate", 0).row(), 0);
    }

    Ref ultimate(int i) {
        return at("ultimate", i);
    }
}
