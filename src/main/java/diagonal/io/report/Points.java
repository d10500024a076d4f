package diagonal.io.report;

import diagonal.exhibit.Chart;

/** Where a chart's series comes from, so that it follows a change made in Excel. A {@link Ref} gives the cells from it down. */
@FunctionalInterface
interface Points {
    /** The formula of point k. */
    String formula(ReportSheet reader, Chart.Series series, int k);
}
