package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Triangle;
import diagonal.io.FileNotice;
import diagonal.study.Segment;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a report will come to, known from the shapes of its triangles before anything is valued. */
public record ReportSize(int workbooks, int sheets, long cells) {
    /** Of one workbook. Its zip file then stays under the 65,535 parts that Excel opens without repair. */
    static final int MOST_SHEETS = 10_000;

    /** Of one workbook: about the 1 GB, unzipped, that Diagonal itself can read back. */
    static final int MOST_CELLS = 12_000_000;

    private static final int BYTES_A_CELL = 17;
    private static final int BYTES_A_SHEET = 4200;

    public static ReportSize of(ReportRequest request) {
        List<ReportSize> all = Lists.map(request.workbooks(), ReportSize::ofWorkbook);
        return all.stream().reduce(new ReportSize(0, 0, 0), ReportSize::plus);
    }

    private static ReportSize ofWorkbook(ReportRequest request) {
        int front = switch (request.depth()) {
            case SUMMARY -> 12;
            case STANDARD -> 16;
            case FULL -> 20;
        };
        return request.segments().stream()
                .map(segment -> ofSegment(segment, request.depth()))
                .reduce(new ReportSize(1, front, 500), ReportSize::plus);
    }

    /** Beside its data, each developed triangle has two grids; the cash flows are one more, and a pattern's chart takes two. */
    private static ReportSize ofSegment(Segment segment, Depth depth) {
        int developed = segment.developable().size();
        double grid = cellsOfTriangle(segment);
        double standard = grid * (segment.triangles().size() + 2 * developed + 3) + 80 * Math.sqrt(2 * grid) + 300;
        return switch (depth) {
            case SUMMARY -> new ReportSize(0, 0, (long) (60 + 10 * Math.sqrt(2 * grid)));
            case STANDARD -> new ReportSize(0, 5 + developed, (long) standard);
            case FULL -> new ReportSize(0, 13 + developed, (long) (standard + grid * (2 * developed + 10) + 3500));
        };
    }

    static double cellsOfTriangle(Segment segment) {
        Triangle first = segment.anyData().current();
        return IntStream.range(0, first.origins())
                .map(i -> first.latestColumn(i) + 1)
                .sum();
    }

    private ReportSize plus(ReportSize other) {
        return new ReportSize(workbooks + other.workbooks, sheets + other.sheets, cells + other.cells);
    }

    public double megabytes() {
        return ((double) BYTES_A_CELL * cells + (double) BYTES_A_SHEET * sheets) / 1e6;
    }

    private boolean fits() {
        return sheets <= MOST_SHEETS && cells <= MOST_CELLS;
    }

    /** Why a request cannot be met, with what could. */
    public static Optional<Notice> refusal(ReportRequest request) {
        return Lists.first(request.workbooks(), one -> !ofWorkbook(one).fits()).map(tooLarge -> {
            ReportSize size = ofWorkbook(tooLarge);
            Depth shallower = ofWorkbook(tooLarge.withDepth(Depth.STANDARD)).fits() ? Depth.STANDARD : Depth.SUMMARY;
            int count = tooLarge.segments().size();
            while (count > 0
                    && !ofWorkbook(tooLarge.withSegments(tooLarge.segments().subList(0, count)))
                            .fits()) {
                count -= 1 + count / 50;
            }
            Notice advice = count == 0
                    ? FileNotice.ONLY_SHALLOWER_FITS.with(shallower)
                    : FileNotice.WHAT_WOULD_FIT.with(shallower, count);
            return FileNotice.REPORT_TOO_LARGE.with(size.sheets, (double) size.cells, MOST_SHEETS, MOST_CELLS, advice);
        });
    }
}
