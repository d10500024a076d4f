package diagonal.io.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file behind a workbook: its parts, their types and the relationships between them. */
final class Parts {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String SPREADSHEET = SCHEMAS + "spreadsheetml/2006/main";
    static final String RELATIONSHIP = SCHEMAS + "officeDocument/2006/relationships";
    static final String DRAWING = SCHEMAS + "drawingml/2006/main";
    static final String CHART = SCHEMAS + "drawingml/2006/chart";
    static final String SHEET_DRAWING = SCHEMAS + "drawingml/2006/spreadsheetDrawing";
    static final String PROPERTIES = SCHEMAS + "package/2006/metadata/core-properties";
    private static final String PACKAGE = SCHEMAS + "package/2006/";
    private static final String MEDIA = "application/vnd.openxmlformats-";

    enum Kind {
        WORKBOOK("xl/workbook", "officedocument.spreadsheetml.sheet.main", RELATIONSHIP + "/officeDocument"),
        STYLES("xl/styles", "officedocument.spreadsheetml.styles", RELATIONSHIP + "/styles"),
        CORE("docProps/core", "package.core-properties", PACKAGE + "relationships/metadata/core-properties"),
        SHEET("xl/worksheets/sheet", "officedocument.spreadsheetml.worksheet", RELATIONSHIP + "/worksheet"),
        DRAWING("xl/drawings/drawing", "officedocument.drawing", RELATIONSHIP + "/drawing"),
        CHART("xl/charts/chart", "officedocument.drawingml.chart", RELATIONSHIP + "/chart");

        private final String stem;
        private final String media;
        private final String relationship;

        Kind(String stem, String media, String relationship) {
            this.stem = stem;
            this.media = media;
            this.relationship = relationship;
        }
    }

    /** @param number 0 for the only part of its kind */
    record Part(Kind kind, int number) {
        String path() {
            return kind.stem + (number == 0 ? "" : number) + ".xml";
        }
    }

    private final ZipOutputStream zip;
    private final List<Part> written = new ArrayList<>();

    Parts(OutputStream out) {
        zip = new ZipOutputStream(out);
        // The best compression is a fifth smaller and takes three times as long.
        zip.setLevel(2);
    }

    /** Of a part's target number k. */
    static String id(int k) {
        return "rId" + (k + 1);
    }

    Part add(Part part, List<Part> targets, Consumer<Xml> content) {
        entry(part.path(), content);
        if (!targets.isEmpty()) {
            relationships(part.path().replaceFirst("[^/]+$", "_rels/$0.rels"), targets);
        }
        written.add(part);
        return part;
    }

    private void relationships(String path, List<Part> targets) {
        entry(path, xml -> {
            xml.open("Relationships", "xmlns", PACKAGE + "relationships");
            for (int k = 0; k < targets.size(); k++) {
                Part target = targets.get(k);
                String relative = path.startsWith("_rels")
                        ? target.path()
                        : target.path().replaceFirst("xl/", path.startsWith("xl/_rels") ? "" : "../");
                xml.empty("Relationship", "Id", id(k), "Type", target.kind().relationship, "Target", relative);
            }
        });
    }

    private void entry(String path, Consumer<Xml> content) {
        try {
            zip.putNextEntry(new ZipEntry(path));
            Xml xml = new Xml(zip);
            content.accept(xml);
            xml.end();
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish(List<Part> roots) throws IOException {
        relationships("_rels/.rels", roots);
        entry("[Content_Types].xml", xml -> {
            xml.open("Types", "xmlns", PACKAGE + "content-types");
            xml.empty("Default", "Extension", "rels", "ContentType", MEDIA + "package.relationships+xml");
            xml.empty("Default", "Extension", "xml", "ContentType", "application/xml");
            written.forEach(part -> xml.empty(
                    "Override", "PartName", "/" + part.path(), "ContentType", MEDIA + part.kind().media + "+xml"));
        });
        zip.close();
    }
}
