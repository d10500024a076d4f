package diagonal.io.report;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.uncertainty.RunPlan;
import diagonal.study.Segment;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.List;

/**
 * What a report is to hold.
 *
 * @param split one workbook for each segment, beside a summary of them all
 * @param title the study's name
 */
@RecordBuilder
public record ReportRequest(Depth depth, List<Segment> segments, boolean split, String title, LocalDate date)
        implements ReportRequestBuilder.With {
    /** Cells times runs that a standard report may simulate: all 100,000 runs of fifty triangles of 40 × 40. */
    private static final double MOST_SIMULATED = 4.2e9;

    private static final int FEWEST_RUNS = 5 * RunPlan.BLOCK;

    public ReportRequest {
        segments = List.copyOf(segments);
    }

    /** One for each workbook; of several, the summary comes first. */
    List<ReportRequest> workbooks() {
        ReportRequest one = withSplit(false);
        if (!split || depth == Depth.SUMMARY) {
            return List.of(one);
        }
        return Lists.prepend(
                one.withDepth(Depth.SUMMARY), Lists.map(segments, segment -> one.withSegments(List.of(segment))));
    }

    /** How many of the study's runs each segment's distribution is drawn from. */
    int runs(RunPlan plan) {
        double cells = Doubles.of(segments, ReportSize::cellsOfTriangle).sum();
        double affordable = RunPlan.BLOCK * Math.floor(MOST_SIMULATED / cells / RunPlan.BLOCK);
        return switch (depth) {
            case SUMMARY -> 0;
            case STANDARD -> (int) Math.min(plan.runs(), Math.max(FEWEST_RUNS, affordable));
            case FULL -> plan.runs();
        };
    }
}
