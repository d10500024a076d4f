package diagonal.ui;

import diagonal.exhibit.Headlines;
import diagonal.exhibit.Words;
import diagonal.study.History;
import diagonal.ui.control.Styled;
import diagonal.ui.session.Jobs;
import diagonal.ui.session.Recalculator;
import diagonal.ui.session.Session;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What is in view, what is being worked on, and whether the study is saved. */
final class StatusBar extends HBox {
    private final Workspace workspace;
    private final Label subject = new Label();
    private final Label lock = new Label("", new FontIcon(Feather.LOCK));
    private final Label runs = new Label();
    private final Label saved = new Label();

    StatusBar(Workspace workspace) {
        this.workspace = workspace;
        Words words = workspace.words();
        Jobs jobs = workspace.jobs();
        Recalculator recalculator = workspace.session().recalculator();
        StringBinding job = jobs.current();
        StringBinding title = Bindings.createStringBinding(() -> words.orEmpty(job.get()), job);
        Label news = Styled.label("", "news");
        news.textProperty().bind(Bindings.when(jobs.busy()).then(title).otherwise(workspace.news()));
        ProgressBar bar = Styled.as(new ProgressBar(), "small");
        bar.progressProperty()
                .bind(Bindings.when(jobs.busy()).then(jobs.progress()).otherwise(recalculator.progress()));
        Hyperlink cancel = new Hyperlink(words.get("action.cancel"));
        cancel.setId("status-cancel");
        cancel.setOnAction(event -> {
            if (jobs.busy().get()) {
                jobs.cancel();
            } else {
                recalculator.cancel();
            }
        });
        HBox working = Styled.as(new HBox(bar, cancel), "field-row");
        working.visibleProperty().bind(jobs.busy().or(recalculator.busy()));
        subject.setId("status-subject");
        saved.setId("status-saved");
        lock.setId("status-lock");
        lock.setText(words.get("close.signed"));
        getChildren().addAll(subject, lock, Styled.spring(), news, working, runs, saved);
        getStyleClass().add("status-bar");
    }

    void refresh() {
        Session session = workspace.session();
        Words words = workspace.words();
        Optional<String> own = session.current()
                .map(segment -> new Headlines(words, session.currentValuation()).subject(session.measure()));
        subject.setText(session.group().map(words::name).or(() -> own).orElse(""));
        History history = session.editor().study().history();
        Styled.show(
                lock,
                session.group().isEmpty()
                        && session.current().flatMap(history::signOff).isPresent());
        runs.setText(words.get("status.runs", session.editor().study().runs().runs()));
        saved.setText(words.get(workspace.document().state()));
    }
}
