package diagonal.exhibit.close;

import static java.util.Objects.requireNonNull;

import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Figure;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Tables;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.exhibit.audit.Journal;
import diagonal.exhibit.portfolio.GroupExhibits;
import diagonal.study.CellChange;
import diagonal.study.Close;
import diagonal.study.Segment;
import diagonal.study.history.Booked;
import diagonal.study.history.Booked.Item;
import diagonal.study.history.CloseNotice;
import diagonal.study.history.Stamp;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Continuity;
import diagonal.valuation.close.Signing;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.portfolio.PortfolioChange;
import diagonal.valuation.portfolio.Total;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.segment.SegmentValuation;
import diagonal.valuation.segment.ValuationNotice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** All segments at this close, their review, and what became of the last close's judgements. */
public record CloseExhibits(Words words, Portfolio all) {

    private List<Segment> segments() {
        return all.segments();
    }

    private Valuation valuation() {
        return all.valuation();
    }

    public Figure reserve() {
        int missing = all.missing().size();
        boolean unlike = all.notices().stream()
                .map(Notice::kind)
                .anyMatch(Set.of(ValuationNotice.UNITS_DIFFER, ValuationNotice.DATES_DIFFER)::contains);
        String caption = missing > 0
                ? words.get("close.segments-missing", segments().size(), missing)
                : words.get(
                        unlike ? "close.unlike-segments" : "close.segments",
                        segments().size());
        return Figure.of(words, "close.total-reserve", all.reserve().sum(), total -> caption);
    }

    public Figure change() {
        Result<PortfolioChange> since = all.change();
        if (!since.succeeded()) {
            return Figure.amount(words.get("close.change"), Double.NaN, words.get("close.none"));
        }
        PortfolioChange change = since.orElseThrow();
        String caption = words.get(
                "close.from",
                words.amount(change.openingReserve()),
                change.last().date());
        return Figure.of(
                words,
                valuation()
                                .study()
                                .history()
                                .lastClose()
                                .equals(Optional.of(change.last().close()))
                        ? "close.change"
                        : "close.change-in-year",
                change.ofReserve().sum(),
                amount -> caption);
    }

    public Figure presentValue() {
        return Figure.of(words, "term.present-value", all.presentValue().sum(), total -> {
            List<DiscountCurve> curves = segments().stream()
                    .map(segment -> valuation().study().curve(segment.money().currency()))
                    .distinct()
                    .toList();
            return curves.size() == 1 ? words.name(curves.get(0)) : words.get("group.curves");
        });
    }

    public Figure signed() {
        return new Figure(
                words.get("close.signed"),
                all.members().stream()
                        .filter(segment ->
                                valuation().study().history().signOff(segment).isPresent())
                        .count(),
                Format.COUNT,
                words.get("close.of-segments", all.members().size()));
    }

    /** A row leads to its segment's id. */
    public Table portfolio() {
        Doubles warnings = Doubles.of(
                segments(),
                segment -> new Signing(valuation()).warnings(segment).size());
        return figures()
                .numbers(words.get("table.warnings"), Format.COUNT, warnings, warnings.sum())
                .total(words.get("term.total"))
                .build();
    }

    /** For the report, which counts its warnings on its first page. */
    public Table withoutWarnings() {
        return figures().total(words.get("term.total")).build();
    }

    private Table.Builder figures() {
        List<String> notes = new ArrayList<>(words.names(all.notices()));
        notes.add(words.get("close.portfolio-note"));
        Table.Builder table = Table.titled(Tables.titled(words, words.get("step.portfolio"), all))
                .links(Lists.map(segments(), Segment::id))
                .texts(words.get("term.segment"), all.names())
                .texts(words.get("close.review"), segments(), this::status);
        Map<Item, Total> booked = new EnumMap<>(all.booked());
        // What has not occurred is not "incurred but not reported".
        Total unearned = requireNonNull(booked.get(Item.UNEARNED));
        booked.computeIfPresent(Item.IBNR, (item, whole) -> whole.plus(-1, unearned));
        Stream.of(Item.PAID, Item.CASE_RESERVES, Item.IBNR, Item.LOAD)
                .forEach(item -> table.summed(words.name(item), requireNonNull(booked.get(item))));
        if (all.uses(BookedLine.ADJUSTMENTS) || all.uses(BookedLine.HANDLING)) {
            table.summed(words.get("booking.other-lines"), all.beyondLoad().plus(1, unearned));
        }
        notes.add(all.uses(BookedLine.UNEARNED) ? words.get("close.earned-ibnr") : "");
        notes.add(GroupExhibits.takenOut(words, all));

        Stream.of(Item.RESERVE, Item.NET, Item.PRESENT_VALUE, Item.RISK_ADJUSTMENT)
                .filter(item -> item != Item.NET || all.uses(BookedLine.CEDED))
                .forEach(item -> table.summed(words.name(item), requireNonNull(booked.get(item))));
        all.change().ifSucceeded(change -> {
            notes.add(words.get("close.change-since", change.last().date()));
            table.summed(words.get("sheet.change"), change.ofReserve());
        });
        List<String> gone = Lists.map(all.change().map(PortfolioChange::left).orElse(List.of()), Segment::name);
        if (!gone.isEmpty()) {
            notes.add(words.get("close.gone-note", String.join(", ", gone)));
        }
        all.notManifested()
                .ifPresent(toCome -> notes.add(words.get("close.not-manifested-note", words.amount(toCome.value()))));
        return table.note(words.sentences(Lists.filter(notes, note -> !note.isEmpty())));
    }

    private String status(Segment segment) {
        return words.get(
                switch (new Signing(valuation()).review(segment, all.progress())) {
                    case OPEN -> "close.open";
                    case SIGNED -> "close.signed";
                    case NOT_REPRODUCED -> "close.differs";
                });
    }

    public Chart chart() {
        return new GroupExhibits(words, all, List.of()).largest();
    }

    public Exhibit signOffs() {
        Table.Builder table = Table.titled(words.get("close.sign-offs"))
                .headings(words, "term.segment", "journal.when", "journal.user")
                .headings(words, "close.signed-reserve", "report.currency", "close.today", "term.note");
        for (Segment segment : all.members()) {
            valuation().study().history().signOff(segment).ifPresent(signed -> {
                List<Booked.Gap> gaps = new Signing(valuation()).gaps(segment, all.progress());
                String today = gaps.isEmpty() ? words.get("close.reproduced") : words.name(Signing.notice(gaps.get(0)));
                table.row(
                        segment.name(),
                        Datum.of(Journal.moment(words, signed.stamp())),
                        Datum.of(signed.stamp().user()),
                        Datum.amount(signed.results().get(Item.RESERVE)),
                        Datum.of(words.shown(segment)),
                        Datum.of(today),
                        Datum.of(signed.note()));
            });
        }
        return table.build();
    }

    public Exhibit findings() {
        return Exhibit.of(words.get("close.findings"), SinceClose.of(valuation()), words, (title, last) -> {
            Continuity continuity = new Continuity(valuation());
            Close close = valuation().study().history().lastClose().orElseThrow();
            Stamp stamp = close.stamp();
            Table.Builder table = Table.titled(title)
                    .note(words.get("close.rolled-note", close.date(), Journal.moment(words, stamp), stamp.user()))
                    .headings(words, "term.segment", "close.finding");
            List<Integer> links = new ArrayList<>();
            for (Segment segment : all.members()) {
                for (Notice finding : continuity.findings(segment)) {
                    table.row(segment.name(), Datum.of(words.name(finding)));
                    links.add(segment.id());
                }
            }
            all.gone()
                    .forEach(gone -> table.row(gone.name(), Datum.of(words.name(CloseNotice.GONE_SINCE_CLOSE.with()))));
            return table.links(links).build();
        });
    }

    public Exhibit restated() {
        List<CellChange> cells = all.members().stream()
                .flatMap(segment -> new Continuity(valuation()).restated(segment).stream())
                .toList();
        return Exhibit.of(
                words.get("close.restated"),
                SinceClose.of(valuation()),
                words,
                (title, last) -> AuditExhibits.changedCells(words, title, cells).build());
    }

    /** Today's selected factors beside the last close's, for each triangle that both have. */
    public Exhibit factors(Segment segment) {
        return besideLastClose("close.factors", segment, (title, then) -> {
            SegmentValuation now = valuation().segment(segment).settled();
            Table.Builder table =
                    Table.titled(title).headings(words, "term.data", "term.step", "close.last", "close.today");
            for (Measure measure : now.data().developable()) {
                Result<Development> today = now.development(measure);
                if (today.succeeded()) {
                    then.settled()
                            .development(measure)
                            .ifSucceeded(old -> addFactors(table, words.name(measure), old, today.orElseThrow()));
                }
            }
            return table.build();
        });
    }

    private void addFactors(Table.Builder table, String label, Development old, Development today) {
        Axes axes = today.axes();
        for (int j = 0; j < today.columns(); j++) {
            table.row(
                    label,
                    Datum.of(Words.step(axes, j)),
                    Datum.of(old.factorFrom(axes.age(j), axes.step()), Format.FACTOR),
                    Datum.of(today.steps().get(j), Format.FACTOR));
        }
        table.row(
                label,
                Datum.of(words.get("setting.tail")),
                Datum.of(old.tail(), Format.FACTOR),
                Datum.of(today.tail(), Format.FACTOR));
    }

    public Exhibit ultimates(Segment segment) {
        return besideLastClose("close.ultimates", segment, (title, then) -> ultimates(title, segment));
    }

    private Exhibit ultimates(String title, Segment segment) {
        return Exhibit.of(title, valuation().segment(segment).selected(), words, (same, selected) -> {
            Booked booked =
                    valuation().study().history().lastClose().orElseThrow().resultsOf(segment);
            Doubles old = Doubles.of(selected.axes().origins(), booked::ultimate);
            return Table.titled(words.get("notice.at-place", title, segment.name()))
                    .texts(words.get("term.origin"), words.names(selected.axes().origins()))
                    .amounts(words.get("close.last"), old)
                    .amounts(words.get("close.today"), selected.ultimates())
                    .amounts(
                            words.get("report.difference"), selected.ultimates().minus(old))
                    .build();
        });
    }

    private Exhibit besideLastClose(
            String key, Segment segment, BiFunction<String, SegmentValuation, Exhibit> exhibit) {
        Result<SegmentValuation> then = SinceClose.of(valuation())
                .flatMap(last -> Result.of(valuation().atLastClose(segment), CloseNotice.NEW_SINCE_CLOSE.with()));
        return Exhibit.of(words.get(key), then, words, exhibit);
    }
}
