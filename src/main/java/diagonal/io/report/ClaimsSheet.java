package diagonal.io.report;

import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Words;
import diagonal.exhibit.claims.ClosingExhibits;
import diagonal.exhibit.claims.ListingExhibits;
import diagonal.exhibit.claims.PricingExhibits;
import diagonal.exhibit.claims.SuperimposedExhibits;
import diagonal.valuation.claims.ClaimsValuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The large-claims model and superimposed inflation, as values. */
final class ClaimsSheet {
    private ClaimsSheet() {}

    static Optional<ReportSheet> write(ReportBook book, ClaimsValuation valuation, String stamp) {
        boolean listed = valuation.listing().succeeded();
        if (!listed && valuation.choices().trend().segment() == null) {
            return Optional.empty();
        }
        Words words = book.words();
        ListingExhibits listing = new ListingExhibits(words, valuation);
        ClosingExhibits closing = new ClosingExhibits(words, valuation);
        PricingExhibits pricing = new PricingExhibits(words, valuation);
        SuperimposedExhibits growth = new SuperimposedExhibits(words, valuation);
        List<Exhibit> exhibits = new ArrayList<>();
        if (listed) {
            exhibits.addAll(List.of(
                    listing.preparation(),
                    listing.rejected(),
                    closing.classes(),
                    closing.search(),
                    closing.closingCurves(),
                    closing.patterns(ClosingExhibits.PatternsBy.CLOSING_YEAR),
                    pricing.inflation(false),
                    pricing.inflation(true),
                    pricing.comparison(),
                    pricing.scatter(),
                    pricing.robustness(),
                    listing.restated(),
                    listing.factors()));
        }
        exhibits.addAll(List.of(growth.rates(), growth.triangle(), growth.selected(), growth.chart()));
        ReportSheet sheet = book.sheet("page.claims", stamp);
        sheet.exhibits(exhibits);
        return Optional.of(sheet);
    }
}
