package diagonal.ui.close;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Refusal;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Booking;
import diagonal.valuation.portfolio.Portfolio;
import java.util.List;

/** Signing segments off, and reopening them. */
record Reviews(Desk desk) {
    private StudyEditor editor() {
        return desk.session().editor();
    }

    List<Segment> open() {
        Study study = editor().study();
        return study.segments().stream()
                .filter(segment -> study.history().signOff(segment).isEmpty())
                .toList();
    }

    /** The figures are worked out first, so that the question shows what is being signed. */
    void sign(List<Segment> segments) {
        Valuation valuation = desk.session().valuation();
        desk.inBackground(
                "job.valuing",
                progress -> Result.all(segments.stream()
                        .map(segment -> new Booking(valuation).toSign(segment, progress))
                        .toList()),
                results -> {
                    Words words = desk.words();
                    String question = words.get(
                            "close.ask-sign",
                            segments.size() == 1
                                    ? segments.get(0).name()
                                    : words.get("close.open-segments", segments.size()),
                            words.amount(Portfolio.of(valuation, Progress.IGNORED)
                                    .among(segments)
                                    .reserve()
                                    .value()),
                            segments.stream()
                                    .mapToInt(segment -> new Booking(valuation)
                                            .warnings(segment)
                                            .size())
                                    .sum());
                    desk.prompts().text(question, "").ifPresent(note -> {
                        if (!editor().study().equals(valuation.study())) {
                            desk.prompts().tell(words.get("close.changed-meanwhile"));
                            return;
                        }
                        Stamp stamp = editor().stamp();
                        editor().review("close.sign", note, history -> {
                            History signed = history;
                            for (int k = 0; k < segments.size(); k++) {
                                signed = signed.signing(segments.get(k), new SignOff(stamp, note, results.get(k)));
                            }
                            return signed;
                        });
                    });
                });
    }

    void reopen(Segment segment) {
        desk.prompts()
                .text(desk.words().get("close.ask-reason", segment.name()), "")
                .ifPresent(reason -> {
                    if (reason.isEmpty()) {
                        throw new Refusal(desk.words().get("close.needs-reason"));
                    }
                    editor().review("close.reopen", reason, history -> history.reopening(segment));
                });
    }
}
