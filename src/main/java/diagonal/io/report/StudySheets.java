package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.exhibit.Table;
import diagonal.exhibit.Version;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.exhibit.audit.Journal;
import diagonal.exhibit.audit.WarningTable;
import diagonal.exhibit.booking.BookingExhibits;
import diagonal.exhibit.booking.Ifrs17Disclosures;
import diagonal.exhibit.booking.SolvencyReturn;
import diagonal.exhibit.close.CloseExhibits;
import diagonal.exhibit.ifrs17.EntityExhibits;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.exhibit.review.ReviewExhibits;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.io.importing.Importer;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.Treaty;
import diagonal.valuation.Warning;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.Histories;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.segment.BookedLine;
import diagonal.valuation.treaty.TreatyValuation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One workbook: the sheets about the whole study in front, then each segment's, which are written and let go in turn. */
final class StudySheets {
    private final ReportBook book;
    private final Words words;
    private final Portfolio portfolio;
    private final Progress progress;
    private final ReportRequest request;
    private final Study study;
    private final String stamp;
    private final WarningTable warnings;
    private final Map<String, ReportSheet> front = new LinkedHashMap<>();

    StudySheets(ReportBook book, Portfolio chosen, ReportRequest request) {
        this.book = book;
        this.words = book.words();
        this.progress = chosen.progress();
        this.portfolio = chosen.reporting(progress.heldAt(request.depth() == Depth.SUMMARY ? 0.5 : 0.9));
        this.request = request;
        this.study = chosen.valuation().study();
        this.stamp = request.title() + " · " + words.get("report.stamp", Version.current(), request.date());
        this.warnings = new WarningTable(words);
    }

    private boolean reaches(Depth depth) {
        return request.depth().compareTo(depth) >= 0;
    }

    private void plan(Depth depth, boolean applies, String... keys) {
        if (applies && reaches(depth)) {
            List.of(keys).forEach(key -> front.put(key, book.sheet(key, stamp)));
        }
    }

    private void fill(String key, Consumer<ReportSheet> content) {
        Optional.ofNullable(front.get(key)).ifPresent(content);
    }

    private ReportSheet sheet(String key) {
        return requireNonNull(front.get(key));
    }

    void write() throws IOException {
        boolean any = !portfolio.segments().isEmpty();
        boolean closed = any && study.history().lastClose().isPresent();
        plan(Depth.SUMMARY, true, "sheet.summary", ReportBook.CONTENTS, "sheet.warnings");
        plan(Depth.SUMMARY, any, "step.portfolio", "step.review");
        plan(Depth.FULL, portfolio.members().size() > 1, "step.hindsight");
        plan(Depth.SUMMARY, portfolio.hasBookingLines(), "page.booking");
        plan(Depth.SUMMARY, closed, "sheet.change");
        plan(Depth.STANDARD, closed, "sheet.stages", "step.roll");
        plan(Depth.SUMMARY, any, "sheet.ifrs17");
        plan(Depth.SUMMARY, any, "step.development");
        plan(Depth.SUMMARY, closed, "step.movement");
        if (!Histories.returns(portfolio).isEmpty()) {
            front.put("sheet.return-paid", book.sheet("sheet.return-paid", stamp, Importer.RETURN_SHEET));
            plan(Depth.SUMMARY, true, "sheet.return-reserves");
        }
        plan(Depth.SUMMARY, any, "step.results");
        plan(Depth.FULL, any, "sheet.curve", "sheet.scenarios", "sheet.capital");
        plan(Depth.STANDARD, true, "sheet.assumptions", "sheet.changes", "step.journal");
        warnings.add(
                words.get("term.total"),
                Lists.concat(
                        portfolio.notices(), portfolio.risk().oneLine().stream().toList()));
        Optional<EntitySheet> entity = Optional.ofNullable(front.get("sheet.curve"))
                .map(curve -> new EntitySheet(
                        sheet("sheet.ifrs17"), curve, portfolio.risk().entity()));
        List<SegmentLinks> members = Lists.tabulate(portfolio.members().size(), k -> segment(k, entity));
        List<SegmentLinks> segments = IntStream.range(0, members.size())
                .filter(k -> portfolio.factor(portfolio.members().get(k)).succeeded())
                .mapToObj(members::get)
                .toList();
        specialists();
        book.alreadyTold(portfolio.notices());
        fill(
                "sheet.ifrs17",
                sheet -> entity.ifPresentOrElse(live -> live.finish(segments), () -> {
                    EntityExhibits exhibits =
                            new EntityExhibits(words, portfolio.risk().entity());
                    sheet.exhibits(exhibits.allocation(), exhibits.levels(), exhibits.chart());
                }));
        close(segments);
        disclosures();
        evidence();
        Table all = warnings.build();
        sheet("sheet.warnings").exhibits(all);
        new SummarySheet(sheet("sheet.summary"), portfolio, request)
                .write(segments, all.lines().size(), sheet("sheet.warnings"));
        ContentsSheet.write(sheet(ReportBook.CONTENTS), front, book.byOwner());
        book.finish(request.title(), progress.heldAt(0.98));
    }

    private SegmentLinks segment(int k, Optional<EntitySheet> entity) {
        Segment segment = portfolio.members().get(k);
        Progress waiting = progress.heldAt(
                (reaches(Depth.STANDARD) ? 0.9 : 0.5) * k / portfolio.members().size());
        waiting.report(0);
        Signing signing = new Signing(portfolio.valuation());
        List<Warning> own = signing.warnings(segment);
        List<Notice> more = new ArrayList<>(signing.notices(segment, waiting));
        if (!reaches(Depth.STANDARD)) {
            more.addAll(
                    portfolio.valuation().figures(segment).liability(waiting).unsimulatedNotices());
            warnings.add(segment, own, more);
            return SegmentLinks.NONE;
        }
        // The distributions and side valuations of a report's many exhibits go with the segment's sheets.
        Portfolio alone = Portfolio.of(portfolio.valuation().passing(), waiting).among(List.of(segment));
        SegmentSheets sheets = new SegmentSheets(book, alone, request.runs(study.runs()), entity);
        more.addAll(sheets.notices());
        warnings.add(segment, own, more);
        book.alreadyTold(Lists.concat(Lists.map(own, Warning::notice), more));
        SegmentLinks links = sheets.write();
        book.flush(waiting);
        return links;
    }

    /** Treaties and large claims belong to no segment, so they are left out of a report on some segments. */
    private void specialists() {
        if (!reaches(Depth.STANDARD) || !portfolio.others().isEmpty()) {
            return;
        }
        for (Treaty treaty : study.treaties()) {
            TreatyValuation valued = new TreatyValuation(portfolio.valuation(), treaty, portfolio.progress());
            warnings.add(words.get("treaty.treaty") + " " + treaty.name(), valued.notices());
            book.alreadyTold(valued.notices());
            TreatySheet.write(book, valued, stamp);
            book.flush(portfolio.progress());
        }
        if (reaches(Depth.FULL) || study.segments().isEmpty()) {
            ClaimsValuation claims = new ClaimsValuation(portfolio.valuation(), portfolio.progress());
            warnings.add(words.get("page.claims"), claims.notices());
            book.alreadyTold(claims.notices());
            ClaimsSheet.write(book, claims, stamp).ifPresent(sheet -> front.put("page.claims", sheet));
        }
    }

    private void close(List<SegmentLinks> segments) {
        CloseExhibits exhibits = new CloseExhibits(words, portfolio);
        fill(
                "step.portfolio",
                sheet -> sheet.exhibits(exhibits.withoutWarnings(), exhibits.signOffs(), exhibits.chart()));
        fill(
                "sheet.change",
                sheet -> new ChangeSheet(
                                sheet,
                                front.get("sheet.stages"),
                                portfolio.change().orElseThrow(),
                                segments)
                        .write());
        fill("step.roll", sheet -> sheet.exhibits(exhibits.findings(), exhibits.restated()));
    }

    private void evidence() {
        ReviewExhibits review = new ReviewExhibits(words, portfolio);
        fill("step.review", sheet -> sheet.exhibits(review.exceptions()));
        fill("step.hindsight", sheet -> sheet.exhibits(review.hindsight()));
        fill("sheet.scenarios", sheet -> sheet.exhibits(ScenarioExhibits.comparison(words, portfolio)));
        fill("sheet.capital", sheet -> {
            CapitalExhibits capital = new CapitalExhibits(words, portfolio.risk());
            sheet.exhibits(
                    capital.table(),
                    capital.quantiles(true),
                    capital.quantiles(false),
                    capital.parameters(),
                    capital.histogram(true),
                    capital.histogram(false));
        });
        AuditExhibits audit = new AuditExhibits(words, portfolio);
        fill(
                "sheet.assumptions",
                sheet -> sheet.exhibits(
                        Lists.concat(List.of(audit.assumptions(), audit.sources()), audit.controlTotals())));
        fill("sheet.changes", sheet -> sheet.exhibits(audit.exclusions(), audit.edits()));
        Set<String> others = Set.copyOf(Lists.map(portfolio.others(), Segment::name));
        fill(
                "step.journal",
                sheet -> sheet.exhibits(Journal.table(words, study.history().journal(), others)));
    }

    private void disclosures() {
        fill("page.booking", sheet -> {
            BookingExhibits booking = BookingExhibits.of(words, portfolio);
            sheet.exhibits(booking.bySegment(portfolio), booking.table());
            sheet.exhibits(
                    portfolio.uses(BookedLine.ADJUSTMENTS)
                            ? List.of(BookingExhibits.adjustments(words, portfolio.segments()), booking.chart())
                            : List.of(booking.chart()));
        });
        Ifrs17Disclosures tables = new Ifrs17Disclosures(words, portfolio);
        List<Boolean> sides = tables.cedes() ? List.of(false, true) : List.of(false);
        fill("step.development", sheet -> sides.forEach(net -> sheet.exhibits(tables.development(net))));
        fill("step.movement", sheet -> sides.forEach(ceded -> sheet.exhibits(tables.movement(ceded))));
        for (Histories.Return one : Histories.returns(portfolio)) {
            SolvencyReturn template =
                    new SolvencyReturn(words, one, study.history().returnYears());
            sheet("sheet.return-paid").exhibits(template.table(SolvencyReturn.Block.PAID));
            sheet("sheet.return-reserves")
                    .exhibits(
                            template.table(SolvencyReturn.Block.BEST_ESTIMATE),
                            template.table(SolvencyReturn.Block.CASE_RESERVES));
        }
        fill("step.results", sheet -> sheet.exhibits(BookingExhibits.results(words, portfolio)));
    }
}
