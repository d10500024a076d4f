package diagonal;

import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Grain;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Triangle;
import diagonal.io.importing.Imports;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes the workbooks in samples/ from the test data. Run its main method from the project's root after changing either. */
public final class SampleWorkbooks {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final CellStyle title = style(true, 14, "General", false);
    private final CellStyle caption = style(true, 11, "General", false);
    private final CellStyle heading = style(true, 11, "General", true);
    private final CellStyle whole = style(false, 11, "#,##0", false);
    private final CellStyle decimal = style(false, 11, "#,##0.00", false);
    private final CellStyle plain = style(false, 11, "0", false);
    private XSSFSheet sheet;
    private int row;

    private SampleWorkbooks() {}

    public static void main(String[] arguments) throws IOException {
        String diallo = "Source: K. Diallo, ENSAE, 2023, annex %s. Rescaled by the author.";
        new SampleWorkbooks()
                .sheet("Motor", "Motor liability", diallo.formatted("D"))
                .table("Incremental payments per claim", "motor-incremental")
                .save("motor");
        new SampleWorkbooks()
                .sheet("Household", "Household", diallo.formatted("C"))
                .table("Incremental payments per claim", "household-incremental")
                .sheet(
                        "Indices",
                        "French price indices, 2015 = 100",
                        "Approximations of Insee's series, for illustration only.")
                .table("", "french-indices")
                .save("household");
        new SampleWorkbooks()
                .sheet(
                        "Taylor-Ashe",
                        "Taylor and Ashe",
                        "Source: Journal of Econometrics 23, 1983. The origin years were added.")
                .table("Cumulative paid", "taylor-ashe")
                .save("taylor-ashe");
        new SampleWorkbooks()
                .sheet("Liability", "General liability", "Simulated data. Inflation jumps in the last three years.")
                .table("Cumulative paid, EUR", "liability-paid")
                .table("Cumulative incurred, EUR", "liability-incurred")
                .table("Cumulative reported claim counts", "liability-counts")
                .table("", "liability-premium")
                .table("", "liability-claims")
                .save("liability");
        new SampleWorkbooks()
                .sheet("Construction", "Ten-year building cover", "Simulated data.")
                .table("Cumulative paid, EUR", "decennial-paid")
                .table("Cumulative incurred, EUR", "decennial-incurred")
                .table("Cumulative incurred by opening year, EUR", "decennial-by-opening")
                .table("", "decennial-premium")
                .save("construction");
        close(2024);
        close(2025);
        SimulatedListing listing = new SimulatedListing(7);
        new SampleWorkbooks()
                .sheet("Listing", "Large bodily injuries", "Simulated data.")
                .table("", listing.rows)
                .sheet("Cedants", "Volumes of business", "Simulated data.")
                .table("", listing.cedants)
                .sheet("Index", "Wage index", "Simulated data.")
                .table("", listing.wages)
                .save("large-claims");
    }

    /** Two closes of one company. The later has a new line, and restates a property payment of 2021. */
    private static void close(int year) throws IOException {
        String at = " at 31/12/" + year + ", EUR";
        int back = 2025 - year;
        Triangle property = shortTailed(11, 2018, 8, 4e6);
        SampleWorkbooks book = new SampleWorkbooks()
                .sheet("Liability", "General liability", "Simulated data.")
                .table("Cumulative paid" + at, lines(Fixtures.read("liability-paid"), back))
                .table("Cumulative incurred" + at, lines(Fixtures.read("liability-incurred"), back))
                .table("", Fixtures.csv(Fixtures.data("liability-premium")).subList(0, 13 - back))
                .sheet("Property", "Commercial property", "Simulated data.")
                .table(
                        "Cumulative paid" + at,
                        lines(
                                back == 0
                                        ? property
                                        : property.with(3, 3, Basis.CUMULATIVE, property.at(3, 3) - 60_000),
                                back));
        if (back == 0) {
            book.sheet("Marine", "Marine cargo", "Simulated data.")
                    .table("Cumulative paid" + at, lines(shortTailed(12, 2021, 5, 9e5), 0));
        }
        book.save("close-" + year);
    }

    private static Triangle shortTailed(long seed, int first, int years, double size) {
        Random random = new Random(seed);
        return Triangle.incremental(
                Axes.regular(Origin.year(first), years, Grain.YEAR, years),
                (i, j) -> Math.rint(
                        size * Math.pow(0.45, j) * Math.pow(1.04, i + j) * Math.exp(0.12 * random.nextGaussian())));
    }

    private static List<String[]> lines(Triangle whole, int back) {
        return Stream.of(
                        Imports.text(whole.withoutDiagonals(back).orElseThrow()).split("\n"))
                .map(line -> line.replaceAll("\\.0\\b", "").split(","))
                .toList();
    }

    private CellStyle style(boolean bold, int size, String format, boolean shaded) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        font.setBold(bold);
        font.setFontHeightInPoints((short) size);
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        if (shaded) {
            style.setFillForegroundColor(new XSSFColor(new byte[] {(byte) 221, (byte) 230, (byte) 241}));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setAlignment(HorizontalAlignment.CENTER);
            style.setWrapText(true);
        }
        return style;
    }

    private void put(int column, String text, CellStyle style) {
        Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
        cell.setCellStyle(style);
        if (text.matches("-?[\\d.]+(?:[eE]-?\\d+)?")) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (!text.isEmpty()) {
            cell.setCellValue(Character.toUpperCase(text.charAt(0)) + text.substring(1));
        }
    }

    private SampleWorkbooks sheet(String name, String headline, String source) {
        sheet = workbook.createSheet(name);
        sheet.setDefaultColumnWidth(13);
        sheet.setColumnWidth(0, 700);
        sheet.setDisplayGridlines(false);
        row = 0;
        put(1, headline, title);
        row++;
        put(1, source, whole);
        row++;
        return this;
    }

    private SampleWorkbooks table(String name, String data) {
        return table(name, Fixtures.csv(Fixtures.data(data)));
    }

    private SampleWorkbooks table(String name, List<String[]> lines) {
        row++;
        if (!name.isEmpty()) {
            put(1, name, caption);
            row++;
        }

        CellStyle amounts = lines.get(1)[1].contains(".") ? decimal : whole;
        for (String[] line : lines) {
            for (int column = 0; column < line.length; column++) {
                put(
                        column + 1,
                        line[column],
                        line == lines.get(0) || column == 0
                                ? heading
                                : lines.get(0)[column].matches("(?i).*year") ? plain : amounts);
            }
            row++;
        }
        return this;
    }

    private void save(String name) throws IOException {
        workbook.getProperties().getCoreProperties().setCreator("Diagonal");
        try (workbook;
                OutputStream out = Files.newOutputStream(Path.of("samples", name + ".xlsx"))) {
            workbook.write(out);
        }
    }
}
