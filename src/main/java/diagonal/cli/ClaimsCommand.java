package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.claims.ClaimRules;
import diagonal.core.claims.ClaimsModel;
import diagonal.core.claims.ClosingLaw;
import diagonal.core.claims.Listing;
import diagonal.core.claims.PaymentCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.claims.ClosingExhibits;
import diagonal.exhibit.claims.ListingExhibits;
import diagonal.io.importing.LinkedFiles;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.study.LargeClaims;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.ColumnRole;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fit closing years and the payment pattern to a listing of large claims.")
final class ClaimsCommand extends Analysing {
    @Parameters(paramLabel = "FILE", description = "A row for each claim and development year, or dated transactions.")
    Path file = Path.of("");

    @Option(names = "--index", paramLabel = "FILE", description = "One series of wage levels. Default: 2%% a year.")
    @Nullable
    Path index;

    @Option(
            names = "--class-limits",
            split = ",",
            paramLabel = "AMOUNT",
            description = "0 for one class. Default: searched by BIC.")
    List<Double> limits = new ArrayList<>();

    @Option(
            names = "--closure-threshold",
            converter = Choices.Share.class,
            paramLabel = "SHARE",
            description = "The share paid at which a claim is closed. Default: searched.")
    @Nullable
    Double closure;

    @Option(names = "--drop-last-year", description = "The last calendar year is incomplete.")
    boolean dropLastYear;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description = "What a column of the listing holds, or unused; repeatable. A wrong role lists them all.")
    List<String> columns = new ArrayList<>();

    @Mixin
    PasswordOption password = new PasswordOption();

    private ListingLayout layout(Book book) {
        ListingLayout layout = need(ListingLayout.guess(book));
        Set<String> stated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String pair : columns) {
            String[] parts = pair.split("=", 2);
            String heading = parts.length == 2 ? parts[1].strip() : "";
            stated.add(heading);
            try {
                Optional<String> code = Optional.of(parts[0]).filter(role -> !role.equals(Codes.of(ColumnRole.UNUSED)));
                layout = need(layout.stating(
                        heading, code.map(role -> Codes.parse(ListingLayout.ListingColumn.class, role))));
            } catch (IllegalArgumentException e) {
                throw wrongCall("--column " + pair + ": " + e.getMessage());
            }
        }
        Lists.filter(layout.assumptions(), assumed -> !stated.contains(assumed.subject()))
                .forEach(assumed -> assume(book.name(), assumed));
        return layout;
    }

    private @Nullable EconomicSeries series() {
        if (index == null) {
            return null;
        }
        List<EconomicSeries> all = need(Vectors.series(open(index, password.value), null));
        if (all.size() > 1) {
            throw wrongCall("--index must hold one series, and this file has " + all.size());
        }
        return all.get(0);
    }

    @Override
    public void run() {
        if (!limits.stream().allMatch(limit -> limit >= 0 && Double.isFinite(limit))) {
            throw wrongCall("--class-limits are amounts of 0 or more");
        }
        Book book = open(file, password.value);
        ListingLayout layout = layout(book);
        Listing listing = need(ListingReader.read(book, layout, Progress.IGNORED));
        List<Segment> whole =
                LargeClaims.segments(words().get("page.claims"), listing.claims(), Doubles.EMPTY, words()::compact);
        ClaimRules rules = ClaimRules.DEFAULT
                .withClosure(closure)
                .withLimits(Doubles.of(limits))
                .withDropLastYear(dropLastYear);
        LargeClaims choices =
                LargeClaims.NONE.withListing(listing).withIndex(series()).withRules(rules);
        Study study = LinkedFiles.withListing(
                Defaults.study(words()).adding(whole.get(0)).withLargeClaims(choices), book, layout, listing);
        ClaimsValuation claims = new ClaimsValuation(Valuation.of(study), Progress.IGNORED);
        // Limits in another order are sorted; if they then fail, a slip in typing is the likely cause.
        if (!limits.equals(rules.limits().toList())) {
            String fault = words().get(
                            "cli.limits-fall",
                            String.join("; ", words().names(rules.limits().toList())));
            if (!claims.model().succeeded()) {
                throw wrongCall(
                        fault + " " + words().name(claims.model().problem().orElseThrow()));
            }
            warn(fault);
        }
        ClaimsModel model = need(claims.model());
        warn(claims.modelNotices());
        Json closing = new Json()
                .put("limits", model.limits())
                .put("means", Doubles.of(model.laws(), ClosingLaw::mean))
                .put("thresholds", model.listing().thresholds());
        PaymentCurve curve = model.fit().curve();
        Json pattern = new Json().put("alpha", curve.alpha()).put("beta", curve.beta());
        Json json = new Json().put("closure", closing).put("pattern", pattern);
        ListingExhibits ofListing = new ListingExhibits(words(), claims);
        ClosingExhibits ofClosing = new ClosingExhibits(words(), claims);
        answer(claims.whole(), json, () -> List.of(ofListing.preparation(), ofClosing.classes()));
    }
}
