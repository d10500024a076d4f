package diagonal.ui;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.io.FileNames;
import diagonal.io.ReadFiles;
import diagonal.io.report.Depth;
import diagonal.io.report.FlatTables;
import diagonal.io.report.Report;
import diagonal.io.report.ReportRequest;
import diagonal.study.Segment;
import diagonal.ui.control.Prompts;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Session;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.ButtonBar;

/** The report and the flat tables going out. */
record Exports(Session session, Prompts prompts, Jobs jobs, Document document, Consumer<String> status) {
    private static final String JOB = "job.exporting";

    void report() {
        Valuation valuation = session.valuation();
        Words words = prompts.words();
        ReportRequest usual = new ReportRequest(
                Depth.STANDARD,
                valuation.study().segments(),
                false,
                document.name(),
                LocalDate.now(ZoneId.systemDefault()));
        Predicate<Segment> inView = segment -> session.group()
                .map(group -> group.holds(segment))
                .orElseGet(() -> session.segment().get().id() == segment.id());
        new ExportDialog(prompts, usual)
                .ask(inView)
                .ifPresent(request -> prompts.fileToWrite(
                                words.get("document.report", document.name()), Prompts.FileKind.REPORT)
                        .filter(file -> prompts.mayReplace(
                                Lists.filter(Report.files(file, request), part -> !part.equals(file))))
                        .ifPresent(file -> {
                            ReadFiles read = document.readFiles();
                            write(
                                    "status.exported",
                                    progress -> Report.allowed(file, request, read)
                                            .flatMap(free -> Report.write(file, valuation, words, request, progress)));
                        }));
    }

    void flatTables() {
        Valuation valuation = session.valuation();
        ReadFiles read = document.readFiles();
        prompts.folderToWrite()
                .filter(folder -> prompts.mayReplace(FlatTables.files(folder)))
                .ifPresent(folder -> write(
                        "status.exported-csv",
                        progress -> new FlatTables(Portfolio.of(valuation, progress)).write(folder, read)));
    }

    private void write(String done, Function<Progress, Result<Path>> work) {
        Words words = prompts.words();
        jobs.write(JOB, work, written -> {
            written.ifSucceeded(path -> status.accept(words.get(done, FileNames.nameOf(path))));
            // A failure holds the window until it has been read, also when Quit is waiting.
            written.problem().ifPresent(problem -> prompts.ask(words.name(problem), prompts.close()));
        });
    }

    /** A report that is being written is waited for or abandoned, as the analyst says. */
    void afterwards(Runnable then) {
        if (!jobs.isRunning(JOB)) {
            then.run();
            return;
        }
        ButtonBar.ButtonData answer = prompts.ask(
                prompts.words().get("ask.exporting"),
                prompts.button("action.wait", ButtonBar.ButtonData.YES),
                prompts.button("action.abandon", ButtonBar.ButtonData.NO),
                prompts.cancel());
        if (answer == ButtonBar.ButtonData.NO) {
            jobs.cancel();
        }
        if (answer != ButtonBar.ButtonData.CANCEL_CLOSE) {
            jobs.afterAll(JOB, then);
        }
    }
}
