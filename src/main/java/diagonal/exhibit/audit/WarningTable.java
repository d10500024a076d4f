package diagonal.exhibit.audit;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.valuation.Warning;
import diagonal.valuation.segment.ValuationNotice;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warnings gathered from many places. Each is listed once, with all that it is about. */
public final class WarningTable {

    private final Words words;
    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();
    private final Set<String> segments = new HashSet<>();

    public WarningTable(Words words) {
        this.words = words;
    }

    public void add(Segment segment, List<Warning> warnings, List<Notice> more) {
        Set<Notice> known = Set.copyOf(Lists.map(warnings, Warning::notice));
        segments.add(segment.name());
        warnings.forEach(warning -> add(segment.name(), text(words, warning)));
        add(segment.name(), Lists.filter(more, notice -> !known.contains(notice)));
    }

    public void add(String subject, List<Notice> notices) {
        for (Notice notice : notices) {
            if (notice.kind() == ValuationNotice.IN_SEGMENT) {
                add(
                        subject + " (" + words.name(notice.details().get(0)) + ")",
                        notice.detail(Notice.class).stream().toList());
            } else {
                add(subject, words.name(notice));
            }
        }
    }

    private void add(String subject, String sentence) {
        subjects.computeIfAbsent(sentence, first -> new LinkedHashSet<>()).add(subject);
    }

    private String named(Set<String> about) {
        if (about.size() > 2 && about.equals(segments)) {
            return words.get("close.all-segments");
        }
        return words.name(new Notice.Names(List.copyOf(about)));
    }

    public Table build() {
        Table.Builder table =
                Table.titled(words.get("table.warnings")).headings(words, "journal.subject", "term.warning");
        subjects.forEach((sentence, about) -> table.row(named(about), Table.Datum.of(sentence)));
        return table.build();
    }

    /** A warning as a sentence, which names its triangle unless that is the paid one. */
    public static String text(Words words, Warning warning) {
        Measure measure = warning.measure();
        return measure == null || measure == Measure.PAID
                ? words.name(warning.notice())
                : words.get("notice.in-segment", measure, warning.notice());
    }
}
