package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.Maps;
import diagonal.exhibit.Words;
import diagonal.io.report.Styles.Look;
import java.util.List;
import java.util.Map;

/** A link to every other sheet. */
final class ContentsSheet {
    private static final int ACROSS = 8;

    private ContentsSheet() {}

    /** @param front the sheets about the whole study, by the keys of their names */
    static void write(ReportSheet sheet, Map<String, ReportSheet> front, List<ReportBook.Owner> owners) {
        Words words = sheet.words();
        sheet.section(words.get("scope.study"), "");
        Maps.without(front, ReportBook.CONTENTS).forEach((key, other) -> {
            Ref row = sheet.next();
            sheet.link(row, other.name(), other.name());
            sheet.runOn(row.plus(0, 1), words.get("contents." + key.substring(key.indexOf('.') + 1)), Look.LABEL);
        });
        if (!owners.isEmpty()) {
            sheet.section(words.get("report.by-owner"), "");
        }
        for (ReportBook.Owner owner : owners) {
            List<String> topics = List.copyOf(owner.sheets().keySet());
            Ref first = sheet.rows(1 + (topics.size() - 1) / ACROSS);
            sheet.text(first, owner.name(), Look.LABEL);
            for (int k = 0; k < topics.size(); k++) {
                sheet.link(
                        first.plus(k / ACROSS, 1 + k % ACROSS),
                        topics.get(k),
                        requireNonNull(owner.sheets().get(topics.get(k))));
            }
        }
    }
}
