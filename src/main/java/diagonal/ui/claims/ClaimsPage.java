package diagonal.ui.claims;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.Claim;
import diagonal.core.claims.Listing;
import diagonal.core.inflation.EconomicSeries;
import diagonal.exhibit.claims.ClosingExhibits;
import diagonal.exhibit.claims.ListingExhibits;
import diagonal.exhibit.claims.PricingExhibits;
import diagonal.exhibit.claims.SuperimposedExhibits;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.ClaimsSettings;
import diagonal.study.setting.Range;
import diagonal.study.setting.Values;
import diagonal.study.source.LinkedFile;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Styled;
import diagonal.ui.page.Desk;
import diagonal.ui.page.Fields;
import diagonal.ui.page.Page;
import diagonal.ui.session.Lens;
import diagonal.ui.session.Refusal;
import diagonal.ui.session.View;
import diagonal.valuation.Valuation;
import diagonal.valuation.Warning;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;

public final class ClaimsPage extends Page {

    private final AtomicReference<String> claim = new AtomicReference<>("");
    private final AtomicReference<String> onlyCedants = new AtomicReference<>("");
    private final AtomicReference<Doubles> splits = new AtomicReference<>(Doubles.EMPTY);
    private final AtomicReference<ClosingExhibits.PatternsBy> patternsBy =
            new AtomicReference<>(ClosingExhibits.PatternsBy.CLOSING_YEAR);
    private final Lens<LargeClaims> choices;
    private final Fields<LargeClaims> fields;

    public ClaimsPage(Desk desk) {
        super(desk);
        choices = session.study().at(Study::largeClaims, Study::withLargeClaims);
        fields = fields(choices);
        tile("claims", view -> closing(view).count());
        tile("closing", view -> closing(view).closing());
        tile("factor", view -> closing(view).factor());
        tile("superimposed", view -> growth(view).excess());
        step("step.listing", this::listingStep);
        step("step.closing", this::closingStep);
        step("step.pattern", this::patternStep);
        step("step.mean-pattern", this::comparisonStep);
        step("step.indexing", this::indexingStep);
        step("step.superimposed", this::growthStep);
        form.note(choices.at(ClaimsSettings.NOTE));
    }

    private static ClaimsValuation valuation(View view) {
        return new ClaimsValuation(view.whole(), view.progress());
    }

    private ListingExhibits listing(View view) {
        return new ListingExhibits(words, valuation(view));
    }

    private ClosingExhibits closing(View view) {
        return new ClosingExhibits(words, valuation(view));
    }

    private PricingExhibits pricing(View view) {
        return new PricingExhibits(words, valuation(view));
    }

    private SuperimposedExhibits growth(View view) {
        return new SuperimposedExhibits(words, valuation(view));
    }

    private Node listingStep() {
        form.buttons(
                form.button("claims.import", () -> ListingImport.start(desk)),
                form.button("claims.import-index", this::importIndex));
        form.remark(() -> words.get("setting.wage-index") + ": "
                + Optional.ofNullable(choices.get().index())
                        .map(EconomicSeries::name)
                        .orElse(words.get("setting.wage-index.empty")));
        fields.add(ClaimsSettings.LISTING);
        form.when(() -> choices.get().listing() != null, () -> {
            form.buttons(
                    form.button("claims.import-cedants", this::importCedants),
                    form.button("claims.remove", () -> choices.change("claims.remove", old -> old.withListing(null))));

            form.text("claims.show", viewing(claim), false);
            form.heading("claims.triangles");
            form.text("claims.only", viewing(onlyCedants), false);
            form.typed("claims.splits", Values.numbers(Range.SIZE, 0), viewing(splits));
            form.action("claims.make-segments", this::makeSegments);
        });
        Node preparation = card("preparation", view -> listing(view).preparation());
        Node rejected = card("rejected", view -> listing(view).rejected());
        ExhibitCard largest = card("largest", view -> listing(view).largest());
        largest.onLink(id -> viewing(claim).set("claims.show", (String) id));
        Node history = card("history", view -> listing(view).history(requireNonNull(claim.get())));
        return Styled.column(Styled.beside(0.55, preparation, rejected), Styled.beside(0.55, largest, history));
    }

    private void importIndex() {
        desk.read(
                book -> Vectors.seriesUsually(book, words.decimalMark()).map(all -> Map.entry(book, all)),
                found -> chooseIndex(found.getKey(), found.getValue()));
    }

    private void chooseIndex(Book book, List<EconomicSeries> all) {
        desk.prompts()
                .choose(words.get("setting.wage-index"), all, EconomicSeries::name)
                .ifPresent(series -> session.edit(
                        "claims.import-index",
                        study -> LinkedFiles.linking(
                                study.withLargeClaims(study.largeClaims().withIndex(series)),
                                book,
                                LinkedFile.Kind.WAGE_INDEX,
                                series.name())));
    }

    private void importCedants() {
        Lens<Optional<Listing>> listing = choices.optional(LargeClaims::listing, LargeClaims::withListing);
        desk.read(ListingReader::cedants, cedants -> {
            listing.change("claims.import-cedants", old -> old.map(known -> known.withCedants(cedants)));
        });
    }
    /** Names between semicolons, each of which the listing must have. */
    private Set<String> cedants(String text) {
        List<String> known = Optional.ofNullable(choices.get().listing())
                .map(Listing::cedantNames)
                .orElse(List.of());
        Set<String> names = Stream.of(text.split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        if (!known.containsAll(names)) {
            throw new Refusal(words.get(
                    "claims.unknown-cedant", String.join("; ", known.subList(0, Math.min(30, known.size())))));
        }
        return names;
    }

    private void makeSegments() {
        Set<String> only = cedants(requireNonNull(onlyCedants.get()));
        List<Claim> claims = Lists.filter(
                requireNonNull(choices.get().listing()).claims(), one -> only.isEmpty() || only.contains(one.cedant()));
        String name = (words.get("page.claims") + " " + String.join(", ", new TreeSet<>(only))).strip();
        Doubles bands = requireNonNull(splits.get());
        desk.inBackground(
                "job.valuing",
                progress -> Result.success(LargeClaims.segments(name, claims, bands, words::compact)),
                this::addSegments);
    }

    private void addSegments(List<Segment> made) {
        if (session.study().get().segments().size() + made.size() > Study.MOST_SEGMENTS) {
            desk.prompts().problem(ImportNotice.TOO_MANY_SEGMENTS.with());
            return;
        }
        session.edit(
                "claims.make-segments", study -> made.stream().reduce(study, Study::adding, (first, second) -> second));
        session.selectLast();
        desk.goTo(Segment.Topic.DATA, null, null);
    }

    private Node closingStep() {
        fields.add(ClaimsSettings.CLOSING);
        return Styled.overRow(
                0.35,
                card("classes", view -> closing(view).classes()),
                card("closing", view -> closing(view).closingCurves()),
                card("search", view -> closing(view).search()));
    }

    private Node patternStep() {
        List<ClosingExhibits.PatternsBy> groupings = List.of(ClosingExhibits.PatternsBy.values());
        form.wideChoice("claims.patterns", () -> groupings, words::name, viewing(patternsBy));
        fields.add(ClaimsSettings.BASE);
        fields.add(ClaimsSettings.PRIORITIES);
        Node patterns = card("patterns", view -> closing(view).patterns(requireNonNull(patternsBy.get())));
        Node paid = card("effect-paid", view -> pricing(view).inflation(false));
        Node complete = card("effect-complete", view -> pricing(view).inflation(true));
        return Styled.beside(0.42, patterns, Styled.column(paid, complete));
    }

    private Node comparisonStep() {
        fields.add(ClaimsSettings.PRIORITIES);
        return Styled.overRow(
                0.45,
                card("comparison", view -> pricing(view).comparison()),
                card("scatter", view -> pricing(view).scatter()),
                card("robustness", view -> pricing(view).robustness()));
    }

    private Node indexingStep() {
        fields.add(ClaimsSettings.TARGET_YEAR);
        fields.add(ClaimsSettings.PRIORITIES);
        form.text("claims.show", viewing(claim), false);
        return Styled.overRow(
                0.42,
                card("restated", view -> listing(view).restated()),
                card("ibner", view -> listing(view).factors()),
                card("indexed", view -> listing(view).indexedHistory(requireNonNull(claim.get()))));
    }

    private Node growthStep() {
        fields.segmentChoice(ClaimsSettings.COST_SEGMENT);
        fields.add(ClaimsSettings.SELECTION);
        Lens<String> leftOut =
                choices.at(ClaimsSettings.WITHOUT_CEDANTS).as(names -> String.join("; ", names), this::cedants);
        form.text("setting.without-cedants", leftOut, false)
                .when(() -> choices.get().trend().segment() == null);
        fields.add(ClaimsSettings.GROWTH);
        form.action("claims.make-scenario", this::makeScenario)
                .when(() -> session.current().isPresent() && growthIsOfCost());
        Lens<LargeClaims.Trend> trend = choices.at(LargeClaims::trend, LargeClaims::withTrend);
        ExhibitCard rates = card("growth", view -> growth(view).rates());
        rates.onLink(
                reading -> trend.change("setting.growth-of", old -> old.withReading((LargeClaims.GrowthOf) reading)));
        Node chart = card("growth-chart", view -> growth(view).chart());
        Node averages = card("averages", view -> growth(view).triangle());
        return Styled.stacked(
                0.52,
                Styled.beside(0.6, rates, chart),
                Styled.beside(
                        0.6, averages, card("selected", view -> growth(view).selected())));
    }

    private boolean growthIsOfCost() {
        return new SuperimposedExhibits(words, new ClaimsValuation(session.valuation(), Progress.IGNORED)).isCost();
    }

    /** The segment at hand takes it at once, and one undo takes both back. */
    private void makeScenario() {
        Valuation now = session.valuation();
        int segment = session.segment().get().id();
        int year = session.currentValuation().axes().valuationDate().getYear();
        boolean understated =
                new SuperimposedExhibits(words, new ClaimsValuation(now, Progress.IGNORED)).isAboveThreshold();
        String name = Study.unusedName(
                words.get(understated ? "claims.understated-scenario" : "claims.superimposed"),
                now.study().scenarioNames());
        desk.inBackground(
                "job.reading",
                progress ->
                        new ClaimsValuation(now, progress).superimposed().flatMap(found -> found.scenario(name, year)),
                scenario -> session.edit("claims.make-scenario", study -> study.addingFor(segment, scenario)));
    }

    @Override
    protected List<Warning> segmentWarnings(View view) {
        return Lists.map(valuation(view).notices(), notice -> new Warning(Segment.Topic.CLAIMS, null, notice));
    }

    @Override
    protected List<Button> offers() {
        return List.of(Styled.button(words.get("claims.import"), () -> ListingImport.start(desk)));
    }
}
