package diagonal.io.workbook;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.io.workbook.Arrangement.Printing;
import diagonal.io.workbook.Parts.Kind;
import diagonal.io.workbook.Parts.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A workbook on its way to a stream. A sheet is kept only until it is written, and sheets can be written in any order:
 * their tabs follow the order in which they were made.
 */
public final class WorkbookWriter {
    private static final int LONGEST_NAME = 31;

    private final Parts parts;
    private final StyleSheet styles = new StyleSheet();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of("history"));
    private final Map<String, Worksheet> sheets = new HashMap<>();
    private final Map<String, Printing> printings = new HashMap<>();
    private final List<Runnable> formulas = new ArrayList<>();
    private int charts;

    public WorkbookWriter(OutputStream out) {
        parts = new Parts(out);
    }

    public StyleSheet styles() {
        return styles;
    }

    /**
     * A sheet named after its owner, as far as Excel allows, and its topic.
     *
     * @param role the start of its code name, which outlasts a renaming in Excel
     */
    public Worksheet sheet(String owner, String topic, String role) {
        // Some readers take a comma in a range's sheet name for the start of a second range.
        String safe = XmlText.of(owner)
                .replaceAll(", ?", " ")
                .replaceAll("[\\\\/?*:\\[\\]'\"!\\p{Cntrl}\\x{10000}-\\x{10FFFF}]", " ")
                .replaceAll("_(?=x\\p{XDigit}{4}_)", " ")
                .strip();
        String name;
        int number = 1;
        do {
            String suffix = (number == 1 ? "" : " " + number) + " " + topic;
            name = (safe.substring(0, Math.min(safe.length(), LONGEST_NAME - suffix.length()))
                                    .strip()
                            + suffix)
                    .strip();
            number++;
        } while (!taken.add(name.toLowerCase(Locale.ROOT)));
        numbers.put(name, numbers.size() + 1);
        Worksheet sheet = new Worksheet(this, name, role + numbers.size());
        sheets.put(name, sheet);
        return sheet;
    }

    public Worksheet named(String name) {
        return requireNonNull(sheets.get(name), name);
    }

    void toCalculate(Runnable formula) {
        formulas.add(formula);
    }

    /** Works out every formula given so far. The sheets that they read can then be written and let go. */
    public void calculate(Progress progress) {
        for (int k = 0; k < formulas.size(); k++) {
            if (k % 4096 == 0) {
                progress.report((double) k / formulas.size());
            }
            formulas.get(k).run();
        }
        formulas.clear();
    }

    public void write(Worksheet sheet, Arrangement arrangement) {
        int number = requireNonNull(numbers.get(sheet.name()));
        SheetPart part = new SheetPart(sheet, arrangement);
        List<Part> drawn = new ArrayList<>();
        for (Arrangement.Placed placed : arrangement.charts()) {
            drawn.add(parts.add(
                    new Part(Kind.CHART, ++charts), List.of(), xml -> new ChartPart(xml, placed.chart()).write()));
        }
        List<Part> drawing =
                drawn.isEmpty() ? List.of() : List.of(parts.add(new Part(Kind.DRAWING, number), drawn, part::drawing));
        parts.add(new Part(Kind.SHEET, number), drawing, part::write);
        printings.put(sheet.name(), arrangement.printing());
        sheet.release();
    }

    /** After every sheet has been written. */
    public void finish(String title, String creator) throws IOException {
        List<String> names = List.copyOf(numbers.keySet());
        Part style = parts.add(new Part(Kind.STYLES, 0), List.of(), styles::write);
        List<Part> tabs = Lists.tabulate(names.size(), k -> new Part(Kind.SHEET, k + 1));
        Part workbook = parts.add(new Part(Kind.WORKBOOK, 0), Lists.append(tabs, style), xml -> workbook(xml, names));
        Part core = parts.add(new Part(Kind.CORE, 0), List.of(), xml -> {
            xml.open("cp:coreProperties", "xmlns:cp", Parts.PROPERTIES, "xmlns:dc", "http://purl.org/dc/elements/1.1/");
            xml.text("dc:title", title).text("dc:creator", creator);
        });
        parts.finish(List.of(workbook, core));
    }

    private void workbook(Xml xml, List<String> names) {
        xml.open("workbook", "xmlns", Parts.SPREADSHEET, "xmlns:r", Parts.RELATIONSHIP);
        xml.open("bookViews").empty("workbookView", "tabRatio", 850).close().open("sheets");
        for (int k = 0; k < names.size(); k++) {
            xml.empty("sheet", "name", names.get(k), "sheetId", k + 1, "r:id", Parts.id(k));
        }
        xml.close().open("definedNames");
        for (int k = 0; k < names.size(); k++) {
            Printing printing = requireNonNull(printings.get(names.get(k)));
            String sheet = Worksheet.prefix(names.get(k));
            String area = printing.area().toString().replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2");
            String rows = sheet + "$" + (printing.repeated().top() + 1) + ":$"
                    + (printing.repeated().bottom() + 1);
            xml.text("definedName", sheet + area, "name", "_xlnm.Print_Area", "localSheetId", k);
            xml.text(
                    "definedName",
                    (printing.pagesAcross() > 1 ? sheet + "$A:$A," : "") + rows,
                    "name",
                    "_xlnm.Print_Titles",
                    "localSheetId",
                    k);
        }
    }
}
