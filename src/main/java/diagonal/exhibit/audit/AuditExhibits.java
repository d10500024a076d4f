package diagonal.exhibit.audit;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.SettingLines;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Version;
import diagonal.exhibit.Words;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.study.CellChange;
import diagonal.study.Dataset;
import diagonal.study.Economy;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import diagonal.study.source.Layout;
import diagonal.study.source.Source;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.ControlTotal;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.PreparedData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an auditor asks for beside the figures: sources, assumptions, exclusions, edits and warnings. */
public record AuditExhibits(Words words, Portfolio portfolio) {
    public AuditExhibits(Words words, Valuation valuation) {
        this(words, Portfolio.of(valuation, Progress.IGNORED));
    }

    private Valuation valuation() {
        return portfolio.valuation();
    }

    private Table.Builder table(String key, String... headings) {
        return Table.titled(words.get(key)).headings(words, headings);
    }

    private Datum text(Object value) {
        return Datum.of(words.name(value));
    }

    private List<Segment> segments() {
        return portfolio.members();
    }

    /** The reserve of every segment. */
    public Table summary() {

        String notes = words.sentences(portfolio.notices());
        Table.Builder table = Table.titled(Tables.titled(words, words.get("table.summary"), portfolio))
                .note(notes)
                .texts(words.get("term.segment"), portfolio.names())
                .summed(words.get("term.latest"), portfolio.latest())
                .summed(words.get("term.ultimate"), portfolio.ultimate())
                .summed(words.get("term.reserve-before"), portfolio.reserveBeforeLoad())
                .summed(words.get("term.inflation-load"), portfolio.load());
        if (portfolio.goesBeyondLoad()) {
            table.summed(words.get("booking.other-lines"), portfolio.beyondLoad());
        }
        table.summed(words.get("term.reserve"), portfolio.reserve())
                .texts(words.get("setting.scenario"), portfolio.segments(), Segment::scenario);
        portfolio
                .notManifested()
                .ifPresent(toCome -> table.note((notes + " " + words.get("construction.nature")).strip())
                        .summed(words.get("construction.to-come"), toCome));
        return table.total(words.get("term.total")).build();
    }

    /** That, the study's groups, and what is in no total. */
    public List<Exhibit> summaries() {
        List<String> grouping = valuation().study().grouping();
        GroupExhibits groups = new GroupExhibits(words, portfolio, grouping);
        return Lists.concat(
                grouping.isEmpty() ? List.of(summary()) : List.of(summary(), groups.totals()), groups.leftOut());
    }

    public Table sources() {
        Table.Builder table =
                table("table.sources", "term.segment", "term.data", "term.file", "term.range", "term.basis");
        for (Segment segment : segments()) {
            segment.triangles().forEach((measure, data) -> {
                table.row(segment.name(), text(measure), file(data.source()), range(data.source()), text(data.basis()));
            });
            segment.exposures().forEach((kind, data) -> {
                table.row(segment.name(), text(kind), file(data.source()), range(data.source()));
            });
        }
        valuation()
                .study()
                .linkedFiles()
                .forEach(link -> table.row(link.name(), text(link.kind()), Datum.of(link.file())));
        return table.build();
    }

    /** Empty where none was typed. */
    public List<Exhibit> controlTotals() {
        List<ControlTotal> all = ControlTotal.of(valuation().study());
        Table.Builder table = table(
                "table.control-totals",
                "term.file",
                "term.data",
                "import.total-read",
                "import.control",
                "import.difference");
        all.forEach(one -> table.row(
                one.file(),
                Datum.of(one.column()),
                Datum.of(one.read(), Format.CENTS),
                Datum.of(one.typed(), Format.CENTS),
                Datum.of(one.read() - one.typed(), Format.CENTS)));
        return all.isEmpty() ? List.of() : List.of(table.build());
    }

    private Datum file(@Nullable Source source) {
        return Datum.of(source == null ? words.get("term.no-source") : source.file());
    }

    private static Datum range(@Nullable Source source) {
        return Datum.of(
                source == null
                        ? ""
                        : source.reading().address()
                                + (source.reading().layout() instanceof Layout.Rows
                                        ? " (" + source.reading().title() + ")"
                                        : ""));
    }

    /** The main settings, and every other that departs from its default. */
    public Table assumptions() {
        Study study = valuation().study();
        boolean illustrative = study.economy().market().equals(Economy.ILLUSTRATIVE_MARKET);
        Table.Builder table = table("table.assumptions", "journal.subject", "term.setting", "term.value")
                .note(illustrative ? words.get("note.illustrative-market") : "")
                .row(words.get("scope.study"), text(words.get("term.version")), text("Diagonal " + Version.current()));
        // A segment's triangles are listed with it.
        SettingLines lines = new SettingLines(words, study);
        Set<String> others =
                Set.copyOf(Lists.map(portfolio.others(), segment -> lines.subject(Scopes.SEGMENT, segment.name())));
        Scopes.ALL.stream()
                .flatMap(scope -> lines.rows(scope, Setting::isMain).stream())
                .filter(row -> !others.contains(row.subject()))
                .collect(Collectors.groupingBy(SettingLines.Row::subject, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .forEach(row -> row.addTo(table));
        return table.build();
    }

    public Table exclusions() {
        Table.Builder table = table("table.exclusions", "term.segment", "term.data", "term.cell")
                .headings(words, "term.link-ratio", "term.if-put-back", "term.note");
        for (Segment segment : segments()) {
            segment.development().forEach((measure, choices) -> {
                Map<Place, String> notes = choices.exclusions();
                notes.forEach((ratio, note) -> table.row(segment.name(), exclusion(segment, measure, ratio, note)));
            });
        }
        return table.build();
    }

    private Datum[] exclusion(Segment segment, Measure measure, Place ratio, String note) {
        PreparedData data = valuation().segment(segment).data();
        Result<Triangle> triangle = data.settled().projected(measure);
        int i = triangle.map(known -> known.axes().row(ratio.origin())).orElse(-1);
        int j = triangle.map(known -> known.axes().column(ratio.age())).orElse(-1);
        boolean exists = i >= 0 && j >= 0 && triangle.orElseThrow().hasLink(i, j);
        Datum value = Datum.of(exists ? triangle.orElseThrow().ratio(i, j) : Double.NaN, Format.FACTOR);
        Datum effect =
                Datum.amount(exists ? data.influence(measure).orNaN(influence -> influence.at(i, j)) : Double.NaN);
        return new Datum[] {text(measure), text(ratio), value, effect, text(note)};
    }

    public Table edits() {
        Table.Builder table = table(
                "table.edits", "term.segment", "term.data", "term.cell", "term.imported", "term.edited", "term.note");
        for (Segment segment : segments()) {
            segment.triangles().forEach((measure, data) -> {
                Datum kind = text(
                        words.name(measure) + ", " + words.name(data.basis()).toLowerCase(Locale.ROOT));
                for (Dataset.Change edit : data.edits()) {
                    Datum note = text(data.notes().getOrDefault(edit.place(), ""));
                    table.row(
                            segment.name(), kind, text(edit.place()), cents(edit.before()), cents(edit.after()), note);
                }
            });
            segment.exposures().forEach((kind, data) -> {
                for (Origin origin : data.editedOrigins()) {
                    Datum imported = cents(data.imported().at(origin));
                    Datum current = cents(data.current().at(origin));
                    table.row(segment.name(), text(kind), text(origin), imported, current);
                }
            });
        }
        return table.build();
    }

    private static Datum cents(double amount) {
        return Datum.of(amount, Format.CENTS);
    }

    public static Table.Builder changedCells(Words words, String title, List<CellChange> changes) {
        Table.Builder table = Table.titled(title)
                .headings(words, "term.segment", "term.data", "term.cell", "refresh.before", "refresh.after");
        changes.forEach(change -> table.row(
                change.segment(),
                Datum.of(words.name(change.data())),
                Datum.of(words.name(change.where())),
                Datum.of(change.before(), Format.CENTS),
                Datum.of(change.after(), Format.CENTS)));
        return table;
    }

    /** Without what only a simulation can tell. */
    public Table warnings() {
        WarningTable table = new WarningTable(words);
        segments().forEach(segment -> table.add(segment, new Signing(valuation()).warnings(segment), List.of()));
        return table.build();
    }
}
