package diagonal.ui;

import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Words;
import diagonal.io.FileNames;
import diagonal.io.FileNotice;
import diagonal.io.ReadFiles;
import diagonal.io.studyfile.Recovery;
import diagonal.io.studyfile.SavedAs;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import diagonal.ui.control.Prompts;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Session;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The open study as a file: new, open, save, autosave and recovery. No work is dropped without a question. */
final class Document {
    private static final Duration AUTOSAVE_DELAY = Duration.seconds(2);

    private final Session session;
    private final Prompts prompts;
    private final Preferences preferences;
    private final Jobs jobs;
    private final Recovery recovery;
    private final Executor autosaver;
    private final PauseTransition pause = new PauseTransition(AUTOSAVE_DELAY);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable StudyFile file;
    /** The study as it was opened or last saved; null for recovered work, which is saved nowhere. */
    private @Nullable Study clean;

    private ReadFiles read = ReadFiles.NONE;
    private boolean sample;
    private boolean autosaveFailed;
    /** What waits for the save in progress, which decides the file and whether there is unsaved work. */
    private final List<Runnable> afterSave = new ArrayList<>();

    Document(Session session, Prompts prompts, Preferences preferences, Jobs jobs, Executor autosaver) {
        this.autosaver = autosaver;
        this.session = session;
        this.prompts = prompts;
        this.preferences = preferences;
        this.jobs = jobs;
        this.recovery = new Recovery(preferences.home().resolve("recovery"));
        this.clean = session.editor().study();
        pause.setOnFinished(event -> autosave());
        // Not restarted by later edits, so steady work is still saved every few seconds.
        session.editor().onChange(pause::play);
    }

    Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    boolean isDirty() {
        return !session.editor().study().equals(clean);
    }

    boolean isUntouchedSample() {
        return sample && !isDirty();
    }

    Optional<Path> path() {
        return Optional.ofNullable(file).map(StudyFile::path);
    }

    void noteRead(Path input) {
        read = read.and(input);
    }

    /** What this window has read, and what the study would read at a refresh. */
    ReadFiles readFiles() {
        return read.and(session.editor().study(), path());
    }

    String name() {
        return path().map(FileNames::nameOf)
                .map(FileNames::stem)
                .orElse(prompts.words().get(sample ? "document.sample" : "document.untitled"));
    }

    /** The key of the words for the status bar. */
    String state() {
        return isDirty()
                ? (autosaveFailed ? "document.no-autosave" : "document.unsaved")
                : file != null ? "document.saved" : "document.unchanged";
    }

    private void become(Study study, @Nullable StudyFile from, boolean isSample) {
        file = from;
        clean = study;
        sample = isSample;
        session.open(study);
        changed();
    }

    private void changed() {
        autosave();
        listeners.forEach(Runnable::run);
    }

    private void autosave() {
        Study study = session.editor().study();
        boolean dirty = isDirty();
        autosaver.execute(() -> {
            boolean failed = dirty && !recovery.save(study).succeeded();
            if (!dirty) {
                recovery.close();
            }
            Platform.runLater(() -> {
                if (autosaveFailed != failed) {
                    autosaveFailed = failed;
                    listeners.forEach(Runnable::run);
                }
            });
        });
    }

    void startEmpty() {
        become(Defaults.study(prompts.words()), null, false);
    }

    void newStudy() {
        leave(this::startEmpty);
    }

    void detach() {
        whenNotSaving(() -> {
            file = null;
            changed();
        });
    }

    void openSample(Function<Words, Study> making, Runnable then) {
        Words words = prompts.words();
        jobs.read(
                "job.opening",
                progress -> making.apply(words),
                study -> leave(() -> {
                    become(study, null, true);
                    then.run();
                }));
    }

    void open(Path path) {
        read(path, opened -> {
            // A backup is opened as a new study: saving it must not replace the backup.
            boolean backup = !FileNames.nameOf(path).toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION);
            preferences.remember(path);
            if (backup) {
                noteRead(path);
            }
            become(opened.study(), backup ? null : opened, false);
        });
    }

    private void read(Path path, Consumer<StudyFile> then) {
        jobs.read(
                "job.opening",
                progress -> StudyFile.open(path),
                prompts.orTell(opened -> leave(() -> then.accept(opened))));
    }

    /** The study as it is at this moment is written in the background, and the analyst can work on. */
    void save() {
        save(() -> {});
    }

    private void save(Runnable then) {
        whenNotSaving(() -> {
            StudyFile known = file;
            if (known == null) {
                saveAs(then);
            } else {
                write(study -> known.saveAgain(study).map(saved -> new SavedAs(saved, List.of())), then);
            }
        });
    }

    void saveAs() {
        whenNotSaving(() -> saveAs(() -> {}));
    }

    private void saveAs(Runnable then) {
        prompts.fileToWrite(name(), Prompts.FileKind.STUDY).ifPresent(path -> {
            if (path().filter(own -> ReadFiles.isSame(own, path)).isPresent()) {
                save(then);
            } else {
                replace(path, then);
            }
        });
    }

    private void replace(Path path, Runnable then) {
        ReadFiles inputs = readFiles();
        write(study -> SavedAs.save(path, study, inputs), then);
    }

    private void whenNotSaving(Runnable action) {
        if (jobs.isRunning("job.saving")) {
            afterSave.add(action);
        } else {
            action.run();
        }
    }

    private void write(Function<Study, Result<SavedAs>> saving, Runnable then) {
        Study study = session.editor().study();
        jobs.urgently("job.saving", () -> saving.apply(study), saved -> {
            List<Runnable> next = List.copyOf(afterSave);
            afterSave.clear();
            saved.toOptional().ifPresent(written -> {
                file = written.file();
                clean = study;
                sample = false;
                preferences.remember(written.file().path());
                changed();
                written.notices()
                        .forEach(notice ->
                                jobs.inTurn(() -> prompts.tell(prompts.words().name(notice))));
            });
            jobs.inTurn(() -> saved.problem().ifPresentOrElse(problem -> notSaved(problem, then), then));
            next.forEach(action -> jobs.inTurn(() -> whenNotSaving(action)));
        });
    }

    private void notSaved(Notice problem, Runnable then) {
        if (problem.kind() != FileNotice.CHANGED_ON_DISK) {
            prompts.problem(problem);
            return;
        }
        Path path = path().orElseThrow();
        ButtonData answer = prompts.ask(
                prompts.words().get("ask.changed-on-disk", FileNames.nameOf(path)),
                prompts.button("action.save-as", ButtonData.YES),
                prompts.button("action.replace", ButtonData.NO),
                prompts.cancel());
        if (answer == ButtonData.YES) {
            saveAs(then);
        } else if (answer == ButtonData.NO) {
            replace(path, then);
        }
    }

    /** Goes on once any unsaved work is saved or given up. Work done during the save is asked about in its turn. */
    void leave(Runnable then) {
        whenNotSaving(() -> {
            ButtonData answer = !isDirty()
                    ? ButtonData.NO
                    : prompts.ask(
                            prompts.words().get("ask.unsaved", name()),
                            prompts.button("action.save", ButtonData.YES),
                            prompts.button("action.discard", ButtonData.NO),
                            prompts.cancel());
            if (answer == ButtonData.NO) {
                then.run();
            } else if (answer == ButtonData.YES) {
                save(() -> leave(then));
            }
        });
    }

    /** Offers the newest work that a crash left behind. Left for later, it is offered again at the next start. */
    void offerRecovery() {
        recovery.abandoned().stream().findFirst().ifPresent(copy -> {
            Words words = prompts.words();
            LocalDateTime when =
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(copy.toFile().lastModified()), ZoneId.systemDefault());
            ButtonData answer = prompts.ask(
                    words.get(
                            "ask.recover",
                            when.toLocalDate(),
                            DateTimeFormatter.ofPattern("HH:mm").format(when)),
                    prompts.button("action.recover", ButtonData.YES),
                    prompts.button("action.delete", ButtonData.NO),
                    prompts.button("action.later", ButtonData.CANCEL_CLOSE));
            if (answer == ButtonData.NO) {
                Recovery.discard(copy);
            } else if (answer == ButtonData.YES) {
                read(copy, found -> recover(copy, found.study()));
            }
        });
    }

    private void recover(Path copy, Study study) {
        become(study, null, false);
        clean = null;
        listeners.forEach(Runnable::run);
        // The old copy goes only once this window has its own.
        autosaver.execute(() -> recovery.save(study).toOptional().ifPresent(saved -> Recovery.discard(copy)));
    }

    /** After {@link #leave}: nothing is left to recover. */
    void close() {
        pause.stop();
        pause.setOnFinished(null);
        CompletableFuture.runAsync(recovery::close, autosaver).join();
    }
}
