package diagonal.io.importing.table;

import diagonal.core.Notice;
import diagonal.study.source.SourceNotice;

/**
 * An assumption, a question or a refusal that comes from deciding what a table holds.
 *
 * @param column the heading of the only column of amounts that it affects; empty if it affects them all
 */
public record Doubt(Notice notice, String column) {
    public boolean affects(String heading) {
        return column.isEmpty() || column.equalsIgnoreCase(heading);
    }

    /** Whether nothing that it affects can be read until the analyst has answered it. */
    public boolean stopsReading() {
        return notice.kind() != SourceNotice.ASSUMED;
    }
}
