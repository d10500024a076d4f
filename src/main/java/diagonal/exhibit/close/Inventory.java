package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.core.Progress;
import diagonal.core.inflation.EconomicSeries;
import diagonal.core.inflation.Scenario;
import diagonal.core.treaty.Layer;
import diagonal.core.treaty.Losses;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.StandardFormula;
import diagonal.exhibit.Format;
import diagonal.exhibit.Words;
import diagonal.exhibit.claims.ListingExhibits;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.Ifrs17Choices;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.study.history.Booked;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.segment.SegmentValuation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every judgement of a study as labelled values, so that two studies can be compared line by line. */
final class Inventory {
    record Label(String subject, String setting) {}

    record Value(String text, String note) {
        static final Value NONE = new Value("", "");
    }

    private final Words words;
    private final Study study;
    private final Study other;
    private final Map<Label, Value> all = new LinkedHashMap<>();
    private String subject = "";

    private Inventory(Words words, Study study, Study other) {
        this.words = words;
        this.study = study;
        this.other = other;
    }

    /**
     * Leaves out what the other study has too. What the other lacks altogether takes one line, not one for each default.
     *
     * @param names for the segments, by id, so that one that is renamed stays one subject
     */
    static Map<Label, Value> of(Words words, Study study, Study other, Map<Integer, String> names) {
        Inventory inventory = new Inventory(words, study, other);
        study.segments()
                .forEach(segment -> inventory.segment(segment, names.getOrDefault(segment.id(), segment.name())));
        study.scenarios().forEach(inventory::scenario);
        inventory.shared();
        study.treaties().stream()
                .filter(treaty -> !other.treaties().contains(treaty))
                .forEach(inventory::treaty);
        if (!study.largeClaims().equals(other.largeClaims())) {
            inventory.largeClaims();
        }
        return inventory.all;
    }

    private void put(String key, Object value) {
        all.put(new Label(subject, words.get(key)), new Value(text(value), ""));
    }

    private void put(String key, Object about, Object value, String note) {
        all.put(new Label(subject, words.get(key) + " (" + words.name(about) + ")"), new Value(text(value), note));
    }

    private String text(Object value) {
        return value instanceof Double number
                ? Double.isInfinite(number) ? words.get("treaty.unlimited") : words.grouped(number)
                : words.name(value);
    }

    private static double cents(double total) {
        return Math.rint(100 * total) / 100;
    }

    private String rate(double rate) {
        return words.format(rate, Format.RATE);
    }

    private String segmentName(@Nullable Integer id) {
        return Optional.ofNullable(id)
                .flatMap(study::segment)
                .map(Segment::name)
                .orElse("");
    }

    private void segment(Segment segment, String name) {
        subject = name;
        study.history()
                .signOff(segment)
                .ifPresentOrElse(
                        signed -> put(
                                "close.review",
                                words.get(
                                        "close.signed-at",
                                        cents(signed.results().get(Booked.Item.RESERVE)))),
                        () -> other.segment(segment.id())
                                .ifPresent(same -> put("close.review", words.get("close.open"))));
        Optional<Segment> counterpart = other.segment(segment.id());
        if (counterpart.filter(segment::equals).isPresent()) {
            return;
        }
        segment.triangles().forEach((measure, data) -> put("term.data", measure, describe(data.imported()), ""));
        segment.exposures()
                .forEach((kind, data) -> put(
                        "term.data",
                        kind,
                        words.get(
                                "journal.exposure",
                                data.imported().values().size(),
                                cents(Doubles.of(data.imported().values().values())
                                        .sum())),
                        ""));
        if (counterpart.isPresent()) {
            put("data.name", segment.name());
            Settings.of(words, new SegmentValuation(segment, study.scenarioOf(segment), study.economy()))
                    .forEach((setting, value) -> all.put(new Label(subject, setting), new Value(value, "")));
            cells(segment, counterpart.orElseThrow());
        }
    }

    private String describe(Triangle triangle) {
        return words.get(
                "journal.triangle",
                triangle.origins(),
                triangle.ages(),
                triangle.axes().calendar(0),
                cents(triangle.latest().sum()));
    }

    private void cells(Segment segment, Segment counterpart) {
        segment.development()
                .forEach((measure, choices) -> choices.exclusions()
                        .forEach((ratio, note) -> put(
                                "term.link-ratio",
                                words.get("term.method-on", measure, ratio),
                                words.get("journal.excluded"),
                                note)));
        segment.triangles()
                .forEach((measure, data) -> Optional.ofNullable(
                                counterpart.triangles().get(measure))
                        .filter(that -> !that.equals(data))
                        .ifPresent(that -> {
                            Set<Place> places = new TreeSet<>(data.notes().keySet());
                            places.addAll(that.notes().keySet());
                            if (data.current().axes().equals(that.current().axes())) {
                                Dataset.changes(data.current(), that.current(), data.basis())
                                        .forEach(cell -> places.add(cell.place()));
                            }
                            places.forEach(place -> put(
                                    "term.cell",
                                    words.get("term.method-on", measure, place),
                                    data.amountAt(place),
                                    data.notes().getOrDefault(place, "")));
                        }));
        segment.exposures()
                .forEach((kind, data) ->
                        data.current().values().forEach((origin, value) -> put(Words.key(kind), origin, value, "")));
    }

    private void scenario(Scenario scenario) {
        subject = words.get("notice.at-place", words.get("term.scenario"), scenario.name());
        put("field.path", scenario.future());
        if (other.scenario(scenario.name()).isPresent()) {
            put("field.embedded", scenario.embedded());
            put("term.shift", rate(scenario.shift()));
            put("term.last-share", rate(scenario.lastShare()));
            put("term.mid-year", scenario.midYear());
        }
    }

    private void shared() {
        subject = words.get("table.study");
        put("term.runs", study.runs().runs());
        put("term.seed", study.runs().seed());
        put("close.diagonals", study.history().testedDiagonals());
        put("close.stored", study.history().closes().size());
        study.averages().forEach(averaging -> put("setting.average", averaging, true, ""));
        Economy economy = study.economy();
        put("term.market-curve", words.rates(economy.market()));
        Optional.ofNullable(economy.paths()).ifPresent(paths -> put("term.random-paths", paths));
        economy.series().forEach(series -> put("setting.role", series.name(), describe(series), ""));
        Ifrs17Choices entity = study.ifrs17();
        put("chart.curve", entity.curve());
        put("field.spot-rates", words.rates(entity.curve().rates()));
        put("setting.level", rate(entity.level()));
        put("setting.cost-of-capital", rate(entity.costOfCapital()));
        put("setting.stress", rate(entity.stress()));
        put("setting.volatility", entity.volatility());
        put("setting.law", entity.law());
        if (!study.solvency().equals(other.solvency())) {
            for (int line = 0; line < StandardFormula.LINES; line++) {
                String name = words.get("line." + (line + 1));
                put(
                        "term.standard-formula",
                        name,
                        rate(study.solvency().sigmas().get(line)),
                        "");
                for (int later = line + 1; later < StandardFormula.LINES; later++) {
                    put(
                            "step.correlations",
                            name + "; " + words.get("line." + (later + 1)),
                            study.solvency().correlations().rows().get(line).get(later),
                            "");
                }
            }
        }
    }

    private String describe(EconomicSeries series) {
        List<Origin> periods = List.copyOf(series.levels().keySet());
        Origin last = periods.get(periods.size() - 1);
        return words.get("journal.series", periods.get(0), series.level(periods.get(0)), last, series.level(last));
    }

    private void treaty(Treaty treaty) {
        List<String> names = Stream.concat(study.treaties().stream(), other.treaties().stream())
                .filter(one -> one.id() == treaty.id())
                .map(Treaty::name)
                .sorted()
                .toList();
        subject = words.get("notice.at-place", words.get("treaty.treaty"), names.get(0));
        put("treaty.name", treaty.name());
        if (names.size() == 1) {
            return;
        }
        put("treaty.clause", treaty.clause());
        put("treaty.path", words.rates(treaty.path()));
        put("treaty.years", treaty.years());
        put("term.note", treaty.note());
        for (int k = 1; k <= treaty.generators().size(); k++) {
            Treaty.Generator one = treaty.generators().get(k - 1);
            put("treaty.generator", k, one.name(), "");
            put("treaty.frequency", k, one.frequency(), "");
            put("treaty.severity", k, one.severity(), "");
            put("generator.segment", k, segmentName(one.segment()), "");
            put("generator.pattern", k, words.rates(one.pattern()), "");
            put(
                    "treaty.losses",
                    k,
                    Optional.ofNullable(one.losses()).map(Losses::source).orElse(""),
                    "");
        }
        for (int k = 1; k <= treaty.sections().size(); k++) {
            Treaty.Section section = treaty.sections().get(k - 1);
            Layer layer = section.layer();
            put("treaty.cover", k, layer.cover(), "");
            put("treaty.priority", k, layer.priority(), "");
            put("treaty.limit", k, layer.limit(), "");
            put("treaty.quota", k, layer.cover() == Layer.Cover.QUOTA_SHARE ? rate(layer.share()) : "", "");
            put("treaty.premium", k, layer.premium(), "");
            put("treaty.annual-deductible", k, layer.annualDeductible(), "");
            put("treaty.annual-limit", k, layer.annualLimit(), "");
            put("treaty.reinstatements", k, layer.reinstatements(), "");
            put("treaty.rates", k, words.rates(layer.rates()), "");
            put("treaty.first-free", k, layer.firstLimitFree(), "");
            put("treaty.reported", k, rate(section.reported()), "");
            put("treaty.ceded-segment", k, segmentName(section.cededSegment()), "");
        }
    }

    private void largeClaims() {
        subject = words.get("page.claims");
        LargeClaims claims = study.largeClaims();
        Optional.ofNullable(claims.listing())
                .ifPresent(listing -> put(
                        "step.listing",
                        words.get(
                                "journal.listing",
                                listing.source(),
                                listing.claims().size(),
                                listing.cedants().size())));
        new ListingExhibits(words, new ClaimsValuation(Valuation.of(study), Progress.IGNORED))
                .assumptions()
                .lines()
                .forEach(line -> all.put(
                        new Label(subject, line.data().get(0).text()),
                        new Value(line.data().get(1).text(), "")));
        put("term.note", claims.note());
    }
}
