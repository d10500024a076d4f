package diagonal.ui;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.rolling.Refresh;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Group;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.ui.control.ExhibitCard;
import diagonal.ui.control.Prompts;
import diagonal.ui.control.Styled;
import diagonal.ui.importing.ImportDialog;
import diagonal.ui.importing.NewTriangleDialog;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Session;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;

/** Data coming into the study from files and the clipboard. */
record Transfers(Session session, Prompts prompts, Jobs jobs, Document document) {
    void open(Path file) {
        if (StudyFile.isStudy(file)) {
            document.open(file);
        } else {
            read(file, "", this::review);
        }
    }

    /** Asks for the password until it is right or the user gives up. */
    void read(Path file, String password, Consumer<Book> then) {
        document.noteRead(file);
        jobs.read("job.reading", progress -> Books.open(file, password, progress), result -> {
            result.ifSucceeded(then);
            result.problem().ifPresent(problem -> {
                if (problem.kind() == FileNotice.NEEDS_PASSWORD || problem.kind() == FileNotice.WRONG_PASSWORD) {
                    prompts.password(prompts.words().name(problem)).ifPresent(typed -> read(file, typed, then));
                } else {
                    prompts.problem(problem);
                }
            });
        });
    }

    void paste() {
        String name = prompts.words().get("import.clipboard");
        String text = Styled.clipboardText();
        jobs.read("job.reading", progress -> Books.pasted(name, text), prompts.orTell(this::review));
    }

    private void review(Book book) {
        Importer importer = new Importer(book);
        jobs.read("job.reading", progress -> Proposal.of(importer, progress), found -> review(importer, found));
    }

    private void review(Importer importer, List<Candidate> found) {
        bringIn(study -> new ImportDialog(prompts, jobs, importer, found, study).ask());
    }

    void type() {
        jobs.inTurn(() -> bringIn(study -> new NewTriangleDialog(prompts, study).ask()));
    }

    /** The user's own data starts a study of its own rather than joining the untouched sample. */
    private void bringIn(Function<Study, Optional<Study>> dialog) {
        boolean afresh = document.isUntouchedSample();
        Study before =
                afresh ? Defaults.study(prompts.words()) : session.editor().study();
        dialog.apply(before).ifPresent(after -> {
            if (afresh) {
                document.startEmpty();
            }
            session.edit(
                    "action.import",
                    old -> old.segments().size() > 1 ? after : after.withGrouping(usualGrouping(after)));
            Lists.first(after.segments(), segment -> !before.segments().contains(segment))
                    .ifPresent(session::select);
        });
    }

    void refresh() {
        Study study = session.editor().study();
        Optional<Path> beside = document.path();
        if (study.linkedFiles().isEmpty()
                && study.segments().stream()
                        .allMatch(segment -> segment.sources().isEmpty())) {
            prompts.tell(prompts.words().get("refresh.no-source"));
            return;
        }
        Function<Progress, Refresh> reading =
                progress -> Refresh.of(study, file -> reopen(ReadFiles.locate(file, beside), progress));
        jobs.read("job.reading", reading, refresh -> {
            Words words = prompts.words();
            if (!study.equals(session.editor().study())) {
                refresh();
            } else if (refresh.changes().isEmpty() && refresh.reread().isEmpty()) {
                List<String> problems = words.names(refresh.problems());
                prompts.tell(problems.isEmpty() ? words.get("refresh.unchanged") : String.join("\n\n", problems));
            } else if (confirm(refresh, words)) {
                session.edit("action.refresh", old -> refresh.study());
            }
        });
    }

    /** Passwords are never stored, so the background waits while the user is asked. */
    private Result<Book> reopen(Path file, Progress progress) {
        Result<Book> book = Books.open(file, "", progress);
        return book.problem()
                .filter(problem -> problem.kind() == FileNotice.NEEDS_PASSWORD)
                .flatMap(problem -> CompletableFuture.supplyAsync(
                                () -> prompts.password(prompts.words().name(problem)), Platform::runLater)
                        .join())
                .map(password -> Books.open(file, password, progress))
                .orElse(book);
    }

    private boolean confirm(Refresh refresh, Words words) {
        Table.Builder table = AuditExhibits.changedCells(
                        words, words.get("refresh.changes", refresh.changes().size()), refresh.changes())
                .note(String.join(" ", words.names(Lists.concat(refresh.reread(), refresh.problems()))));
        ExhibitCard card = new ExhibitCard(words, prompts);
        card.setId("card-refresh");
        card.show(table.build());
        card.setPrefSize(760, 420);
        ButtonType apply = prompts.button("refresh.apply", ButtonBar.ButtonData.OK_DONE);
        return prompts.dialog(words.get("action.refresh"), card, apply, prompts.cancel())
                .showAndWait()
                .filter(apply::equals)
                .isPresent();
    }

    /** A first portfolio is grouped by the attribute that has the fewest values, if that groups anything. */
    private static List<String> usualGrouping(Study study) {
        ToIntFunction<String> values =
                name -> Group.among(study.segments(), List.of(name)).size();
        Stream<String> useful = study.attributes().stream()
                .filter(name -> values.applyAsInt(name) > 1
                        && values.applyAsInt(name) < study.segments().size());
        Comparator<String> fewest = Comparator.comparingInt(values).thenComparing(Segment.CURRENCY::equalsIgnoreCase);
        return study.grouping().isEmpty() ? useful.min(fewest).stream().toList() : study.grouping();
    }
}
