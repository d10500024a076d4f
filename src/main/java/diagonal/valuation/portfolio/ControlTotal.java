package diagonal.valuation.portfolio;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.study.Dataset;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.source.Layout;
import diagonal.study.source.Source;
import diagonal.valuation.segment.ValuationNotice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a column of a table came to in all the segments that it was split into, against the figure typed from the accounts. */
public record ControlTotal(String file, String column, double read, double typed) {
    public static List<ControlTotal> of(Study study) {
        Map<List<Object>, ControlTotal> all = new LinkedHashMap<>();
        for (Segment segment : study.segments()) {
            for (Dataset data : segment.triangles().values()) {
                Source source = data.source();
                if (source != null && source.reading().layout() instanceof Layout.Rows rows) {
                    ControlTotal own = new ControlTotal(
                            source.file(),
                            rows.amount(),
                            data.imported().latest().sum(),
                            requireNonNullElse(source.reading().control(), Double.NaN));
                    all.merge(
                            List.of(
                                    source.file(),
                                    source.reading().address(),
                                    rows.amount(),
                                    source.reading().measure()),
                            own,
                            ControlTotal::plus);
                }
            }
        }
        return Lists.filter(all.values(), total -> !Double.isNaN(total.typed));
    }

    private ControlTotal plus(ControlTotal other) {
        return new ControlTotal(file, column, read + other.read, Double.isNaN(typed) ? other.typed : typed);
    }

    /** Accounts are often in whole units. */
    public Optional<Notice> difference() {
        return Math.abs(read - typed) <= 0.5
                ? Optional.empty()
                : Optional.of(ValuationNotice.CONTROL_TOTAL_DIFFERS.with(column, read, typed, read - typed));
    }
}
