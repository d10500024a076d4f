package diagonal.io.report;

import java.util.List;
import java.util.Optional;

/**
 * What the sheets in front take from a segment's own, once those are written.
 *
 * @param sheet the name of its first sheet; empty if it has none
 * @param totals as {@link UltimatesSheet#totals}, or none
 * @param quantile NaN unless all the study's runs were made
 */
record SegmentLinks(String sheet, List<Ref> totals, Optional<LiabilitySheet.Figures> liability, double quantile) {
    static final SegmentLinks NONE = new SegmentLinks("", List.of(), Optional.empty(), Double.NaN);
    static final int TOTALS = 5;

    /** The total of the latest amounts. Its origins are in the cells above it, and so are the reserve's. */
    Optional<Ref> latest() {
        return totals.stream().findFirst();
    }

    Optional<Ref> reserve() {
        return totals.stream().skip(TOTALS - 1).findFirst();
    }
}
