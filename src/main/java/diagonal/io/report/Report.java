package diagonal.io.report;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.exhibit.close.Journal;
import diagonal.exhibit.inflation.ScenarioExhibits;
import diagonal.exhibit.risk.CapitalExhibits;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.SafeFile;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.claims.ClaimsValuation;
import diagonal.valuation.close.Booking;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.treaty.TreatyValuation;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a study's report. It values the study it is given, so no figure in it can be out of date. */
public final class Report {
    private Report() {}

    /** A report replaces neither an input nor any study. */
    public static Result<Path> allowed(Path file, ReadFiles read) {
        return read.unlessRead(file)
                .flatMap(free -> StudyFile.holdsStudy(file)
                        ? Result.failure(FileNotice.IS_A_STUDY.with(FileNotice.nameOf(file)))
                        : Result.success(file));
    }

    public static Result<Path> write(Path file, Valuation valuation, Words words, LocalDate date, Progress progress) {
        Study study = valuation.study();
        Result<Path> target = allowed(file, ReadFiles.NONE.and(study, Optional.empty()));
        if (!target.succeeded()) {
            return target;
        }
        try (ReportBook book = new ReportBook(words)) {
            String stamp = words.get("report.stamp", Defaults.version(), date);
            ReportSheet summary = book.sheet("sheet.summary", stamp);
            Portfolio portfolio = Portfolio.of(valuation, fraction -> progress.report(0.7));
            if (!study.segments().isEmpty()) {
                CloseSheets.write(book, valuation, stamp, fraction -> progress.report(0));
            }
            EntitySheet entity = new EntitySheet(
                    book.sheet("sheet.ifrs17", stamp),
                    book.sheet("sheet.curve", stamp),
                    portfolio.risk().entity());
            Map<Segment, SegmentSheets> segments = new LinkedHashMap<>();
            for (Segment segment : study.segments()) {
                double done = 0.7 * segments.size() / study.segments().size();
                progress.report(done);
                Progress waiting = fraction -> progress.report(done);
                SegmentSheets sheets = new SegmentSheets(
                        book, valuation.figures(segment).liability(waiting), entity, study.scenarios());
                sheets.review(valuation, waiting);
                segments.put(segment, sheets);
            }
            SummarySheet.write(summary, portfolio, List.copyOf(segments.values()));
            book.sheet("sheet.scenarios", stamp).exhibits(ScenarioExhibits.comparison(words, portfolio));
            if (!segments.isEmpty()) {
                entity.finish(segments.values().stream()
                        .flatMap(sheets -> sheets.figures().stream())
                        .toList());
                capital(new CapitalExhibits(words, portfolio.risk()), book.sheet("sheet.capital", stamp));
            }
            List<TreatyValuation> treaties =
                    Lists.map(study.treaties(), treaty -> new TreatyValuation(valuation, treaty, portfolio.progress()));
            treaties.forEach(treaty -> TreatySheet.write(book, treaty, stamp));
            ClaimsValuation claims = new ClaimsValuation(valuation, portfolio.progress());
            ClaimsSheet.write(book, claims, stamp);
            Map<String, List<Notice>> others = new LinkedHashMap<>(Map.of(words.get("page.claims"), claims.notices()));
            treaties.forEach(treaty -> others.put(
                    words.get("treaty.treaty") + " " + treaty.treaty().name(), treaty.notices()));
            segments.values().forEach(sheets -> others.putAll(sheets.ownNotices()));
            AuditExhibits audit = new AuditExhibits(words, valuation);
            Table warnings = audit.warnings(
                    segment -> simulatedNotices(requireNonNull(segments.get(segment)), portfolio), others);
            if (!warnings.lines().isEmpty()) {
                String advice =
                        words.get("report.see-warnings", warnings.lines().size(), words.get("sheet.warnings"));
                summary.exhibits(new Exhibit.Remark(warnings.title(), advice, Exhibit.Tone.WARNING));
            }
            book.sheet("sheet.assumptions", stamp)
                    .exhibits(Lists.concat(List.of(audit.assumptions(), audit.sources()), audit.controlTotals()));
            book.sheet("sheet.changes", stamp).exhibits(audit.exclusions(), audit.edits());
            book.sheet("step.journal", stamp)
                    .exhibits(Journal.table(words, study.history().journal()));
            book.sheet("sheet.warnings", stamp).exhibits(warnings);
            book.finish(fraction -> progress.report(0.7 + 0.3 * fraction));
            return SafeFile.write(file, false, book::writeTo);
        } catch (OutOfMemoryError e) {
            return Result.failure(FileNotice.OUT_OF_MEMORY.with(FileNotice.nameOf(file)));
        }
    }

    private static void capital(CapitalExhibits capital, ReportSheet sheet) {
        sheet.exhibits(
                capital.table(),
                capital.quantiles(true),
                capital.quantiles(false),
                capital.parameters(),
                capital.histogram(true),
                capital.histogram(false));
    }

    private static List<Notice> simulatedNotices(SegmentSheets sheets, Portfolio portfolio) {
        Segment segment = sheets.distribution().risk().valuation().segment();
        List<Notice> notices = new ArrayList<>(sheets.distribution().notices());
        Valuation valuation = portfolio.valuation();
        notices.addAll(
                valuation.figures(segment).liability(portfolio.progress()).notices());
        notices.addAll(new Booking(valuation).notices(segment, portfolio.progress()));
        return notices;
    }
}
