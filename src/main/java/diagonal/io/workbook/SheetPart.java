package diagonal.io.workbook;

import diagonal.io.workbook.Arrangement.Printing;
import diagonal.study.source.CellRange;
import java.util.List;
import java.util.stream.IntStream;

/** One worksheet, and the drawing that places its charts. */
record SheetPart(Worksheet sheet, Arrangement arrangement) {
    /** Seven pixels. */
    private static final int EMU_A_DIGIT = 66_675;

    private static final int CHART_GAP = 38_100;

    void write(Xml xml) {
        xml.open("worksheet", "xmlns", Parts.SPREADSHEET, "xmlns:r", Parts.RELATIONSHIP);
        xml.open("sheetPr", "codeName", sheet.codeName())
                .empty("pageSetUpPr", "fitToPage", 1)
                .close();
        int columns = IntStream.range(0, sheet.rows()).map(sheet::columns).max().orElse(1);
        xml.empty("dimension", "ref", new CellRange(0, 0, sheet.rows() - 1, columns - 1));
        view(xml);
        xml.empty("sheetFormatPr", "defaultRowHeight", Arrangement.ROW_HEIGHT, "customHeight", 1)
                .open("cols");
        for (int column = 0; column < arrangement.widths().size(); column++) {
            xml.empty(
                    "col",
                    "min",
                    column + 1,
                    "max",
                    column + 1,
                    "width",
                    arrangement.widths().get(column),
                    "customWidth",
                    1);
        }
        xml.close().open("sheetData");
        IntStream.range(0, sheet.rows()).forEach(row -> row(xml, row));
        xml.close();
        if (!arrangement.merged().isEmpty()) {
            xml.open("mergeCells", "count", arrangement.merged().size());
            arrangement.merged().forEach(range -> xml.empty("mergeCell", "ref", range));
            xml.close();
        }
        if (!sheet.links().isEmpty()) {
            xml.open("hyperlinks");
            sheet.links().forEach((cell, target) -> xml.empty("hyperlink", "ref", cell, "location", target));
            xml.close();
        }
        printing(xml, arrangement.printing());
        if (!arrangement.charts().isEmpty()) {
            xml.empty("drawing", "r:id", Parts.id(0));
        }
    }

    private void view(Xml xml) {
        CellRange frozen = arrangement.frozen();
        xml.open("sheetViews").open("sheetView", "showGridLines", 0, "workbookViewId", 0);
        String corner = CellRange.cellName(frozen.top(), frozen.left());
        String pane = frozen.left() == 0 ? "bottomLeft" : "bottomRight";
        xml.empty(
                "pane",
                "xSplit",
                frozen.left(),
                "ySplit",
                frozen.top(),
                "topLeftCell",
                corner,
                "activePane",
                pane,
                "state",
                "frozen");
        xml.close(2);
    }

    private void row(Xml xml, int row) {
        xml.open(
                "row", "r", row + 1, "ht", arrangement.heights().getOr(row, Arrangement.ROW_HEIGHT), "customHeight", 1);
        for (int column = 0; column < sheet.columns(row); column++) {
            Cell cell = sheet.at(row, column);
            if (cell != null) {
                cell(xml, CellRange.cellName(row, column), cell);
            }
        }
        xml.close();
    }

    private void cell(Xml xml, String name, Cell cell) {
        Object value = cell.value(sheet);
        String formula = cell.formula();
        int style = cell.style().index();
        if (formula == null && value instanceof String text) {
            if (text.isEmpty()) {
                xml.empty("c", "r", name, "s", style);
            } else {
                xml.open("c", "r", name, "s", style, "t", "inlineStr").open("is");
                xml.text("t", XmlText.inCell(text.strip())).close(2);
            }
            return;
        }
        boolean error = value instanceof Double number && number.isNaN();
        xml.open("c", "r", name, "s", style, "t", value instanceof String ? "str" : error ? "e" : "n");
        if (formula != null) {
            xml.text("f", formula);
        }
        xml.text("v", error ? "#VALUE!" : value instanceof Double number ? Xml.number(number) : value.toString())
                .close();
    }

    private static void printing(Xml xml, Printing printing) {
        xml.empty(
                "pageMargins",
                "left",
                Printing.SIDE_MARGIN,
                "right",
                Printing.SIDE_MARGIN,
                "top",
                Printing.TOP_MARGIN,
                "bottom",
                Printing.BOTTOM_MARGIN,
                "header",
                0.2,
                "footer",
                0.3);
        xml.empty(
                "pageSetup",
                "paperSize",
                9,
                "orientation",
                "landscape",
                "fitToWidth",
                printing.pagesAcross(),
                "fitToHeight",
                0);
        xml.open("headerFooter")
                .text("oddFooter", "&L&8 " + printing.footer().replace("&", "&&") + "&C&8&A&R&8&P / &N")
                .close();
        List<Integer> breaks = printing.breaks();
        if (!breaks.isEmpty()) {
            xml.open("rowBreaks", "count", breaks.size(), "manualBreakCount", breaks.size());
            breaks.forEach(row -> xml.empty("brk", "id", row, "max", 16_383, "man", 1));
            xml.close();
        }
    }

    void drawing(Xml xml) {
        xml.open("xdr:wsDr", "xmlns:xdr", Parts.SHEET_DRAWING, "xmlns:a", Parts.DRAWING);
        for (int k = 0; k < arrangement.charts().size(); k++) {
            Arrangement.Placed placed = arrangement.charts().get(k);
            xml.open("xdr:twoCellAnchor");
            corner(xml, "xdr:from", placed.left(), placed.top(), CHART_GAP);
            corner(xml, "xdr:to", placed.right(), placed.bottom() - 1, 3 * CHART_GAP);
            xml.open("xdr:graphicFrame", "macro", "").open("xdr:nvGraphicFramePr");
            xml.empty(
                    "xdr:cNvPr",
                    "id",
                    k + 2,
                    "name",
                    "Chart " + (k + 1),
                    "descr",
                    placed.chart().chart().title());
            xml.empty("xdr:cNvGraphicFramePr").close();
            xml.open("xdr:xfrm")
                    .empty("a:off", "x", 0, "y", 0)
                    .empty("a:ext", "cx", 0, "cy", 0)
                    .close();
            xml.open("a:graphic").open("a:graphicData", "uri", Parts.CHART);
            xml.empty("c:chart", "xmlns:c", Parts.CHART, "xmlns:r", Parts.RELATIONSHIP, "r:id", Parts.id(k))
                    .close(3);
            xml.empty("xdr:clientData").close();
        }
    }

    private void corner(Xml xml, String element, double across, int row, int down) {
        int column = (int) across;
        long offset = Math.round((across - column) * arrangement.widths().get(column) * EMU_A_DIGIT);
        xml.open(element).text("xdr:col", String.valueOf(column)).text("xdr:colOff", String.valueOf(offset));
        xml.text("xdr:row", String.valueOf(row))
                .text("xdr:rowOff", String.valueOf(down))
                .close();
    }
}
