package diagonal.ui.close;

import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.study.Group;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.study.StudyEditor;
import diagonal.study.history.Booked;
import diagonal.study.history.SignOff;
import diagonal.study.history.Stamp;
import diagonal.ui.page.Desk;
import diagonal.ui.session.Refusal;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.review.ReviewList;
import java.util.List;
import java.util.Map;

/** Signing segments off, and reopening them. */
record SignOffs(Desk desk) {
    private StudyEditor editor() {
        return desk.session().editor();
    }

    List<Segment> open() {
        Study study = editor().study();
        Group group = desk.session().group().orElse(Group.COMPANY);
        return Lists.filter(
                study.segments(),
                segment ->
                        group.holds(segment) && study.history().signOff(segment).isEmpty());
    }

    /** The figures are worked out first, so that the question shows what is being signed. */
    void sign(List<Segment> segments) {
        Valuation valuation = desk.session().valuation();
        Signing signing = new Signing(valuation);
        desk.inBackground(
                "job.valuing",
                progress -> Result.all(Lists.map(segments, segment -> signing.toSign(segment, progress)))
                        .map(results -> Map.entry(results, question(valuation, segments))),
                found -> confirm(valuation, segments, found.getKey(), found.getValue()));
    }

    private void confirm(Valuation valuation, List<Segment> segments, List<Booked> results, String question) {
        desk.prompts().text(question, "").ifPresent(note -> {
            if (editor().study().equals(valuation.study())) {
                sign(segments, results, note);
            } else {
                desk.prompts().tell(desk.words().get("close.changed-meanwhile"));
            }
        });
    }

    private String question(Valuation valuation, List<Segment> segments) {
        Words words = desk.words();
        String what = segments.size() == 1 ? segments.get(0).name() : words.get("close.open-segments", segments.size());
        Portfolio signed = Portfolio.of(valuation, Progress.IGNORED).among(segments);
        Signing signing = new Signing(valuation);
        int warnings =
                segments.stream().map(signing::warnings).mapToInt(List::size).sum()
                        + signed.notices().size();
        String reserve = (words.amount(signed.reserve().value()) + " " + words.shown(signed.money())).strip();
        return words.get(
                "close.ask-sign",
                what,
                reserve,
                warnings,
                ReviewList.of(signed).lines().stream()
                        .filter(ReviewList.Line::isOpen)
                        .count());
    }

    private void sign(List<Segment> segments, List<Booked> results, String note) {
        Stamp stamp = editor().stamp();
        editor().review("close.sign", note, history -> {
            History signed = history;
            for (int k = 0; k < segments.size(); k++) {
                signed = signed.signing(segments.get(k), new SignOff(stamp, note, results.get(k)));
            }
            return signed;
        });
    }

    void reopen(Segment segment) {
        String question = desk.words().get("close.ask-reason", segment.name());
        desk.prompts().text(question, "").ifPresent(reason -> {
            if (reason.isEmpty()) {
                throw new Refusal(desk.words().get("close.needs-reason"));
            }
            editor().review("close.reopen", reason, history -> history.reopening(segment));
        });
    }
}
