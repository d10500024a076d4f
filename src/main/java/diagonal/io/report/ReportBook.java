package diagonal.io.report;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.exhibit.Version;
import diagonal.exhibit.Words;
import diagonal.io.importing.Importer;
import diagonal.io.workbook.Arrangement;
import diagonal.io.workbook.WorkbookWriter;
import diagonal.io.workbook.Worksheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The workbook being written: its sheets, its styles, and the warnings that need not be told again. */
final class ReportBook {
    static final String CONTENTS = "sheet.contents";

    /** A segment or a treaty, and its sheets' names by their topics. */
    record Owner(String name, Map<String, String> sheets) {}

    private final WorkbookWriter writer;
    private final Styles styles;
    private final Words words;
    private final List<ReportSheet> front = new ArrayList<>();
    private final List<ReportSheet> pending = new ArrayList<>();
    private final List<Owner> owners = new ArrayList<>();
    private final String footer = "Diagonal " + Version.current();
    private List<String> told = List.of();

    ReportBook(OutputStream out, Words words) {
        this.writer = new WorkbookWriter(out);
        this.styles = new Styles(writer.styles(), words.shownIn());
        this.words = words;
    }

    Words words() {
        return words;
    }

    Styles styles() {
        return styles;
    }

    String footer() {
        return footer;
    }

    Worksheet named(String sheet) {
        return writer.named(sheet);
    }

    List<Owner> byOwner() {
        return owners;
    }

    /** The Warnings sheet has these, so the notes on the sheets that follow only point to it. */
    void alreadyTold(List<Notice> notices) {
        told = words.names(notices);
    }

    String withoutWarnings(String note) {
        String left = note;
        for (String sentence : told) {
            left = left.replace(sentence, "");
        }
        return left.length() == note.length()
                ? note
                : (left.strip() + " " + words.get("report.see-sheet", words.get("sheet.warnings"))).strip();
    }

    /** A sheet about the whole study, which stays open to the end. */
    ReportSheet sheet(String key, String subtitle) {
        return sheet(key, subtitle, Importer.RESULT_SHEET);
    }

    ReportSheet sheet(String key, String subtitle, String role) {
        ReportSheet sheet = new ReportSheet(this, writer.sheet("", words.get(key), role), words.get(key), subtitle);
        front.add(sheet);
        return sheet;
    }

    /** A sheet about one segment or treaty, whose name may be anything. */
    ReportSheet sheet(String owner, String topic, String subtitle, String role) {
        if (pending.isEmpty()) {
            owners.add(new Owner(owner, new LinkedHashMap<>()));
        }
        ReportSheet sheet = new ReportSheet(this, writer.sheet(owner, topic, role), owner, topic + " · " + subtitle);
        owners.get(owners.size() - 1).sheets().put(topic, sheet.name());
        pending.add(sheet);
        return sheet;
    }

    /** Writes one owner's sheets. The cells of their charts may read any of them, so all are worked out first. */
    void flush(Progress progress) {
        writer.calculate(progress);
        List<Arrangement> arrangements = Lists.map(pending, ReportSheet::arrange);
        writer.calculate(progress);
        for (int k = 0; k < pending.size(); k++) {
            progress.report(0);
            writer.write(named(pending.get(k).name()), arrangements.get(k));
        }
        pending.clear();
    }

    void finish(String title, Progress progress) throws IOException {
        pending.addAll(front);
        flush(progress);
        writer.finish(title, "Diagonal");
    }
}
