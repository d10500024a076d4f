package diagonal.cli;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.valuation.Booking;
import diagonal.study.valuation.SinceClose;
import diagonal.study.valuation.Valuation;
import diagonal.study.valuation.Waterfall;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Value a saved study.")
final class RunCommand extends Analysing {
    @Parameters(paramLabel = "STUDY")
    Path file = Path.of("");

    @Override
    public void run() {
        Valuation valuation = Valuation.of(need(StudyFile.open(file)).study());
        answer(valuation, describe(this, valuation), () -> List.of(new AuditExhibits(words(), valuation).summary()));
    }

    static Json describe(Answering command, Valuation valuation) {
        Words words = command.words();
        Result<SinceClose> since = SinceClose.of(valuation);
        List<Json> segments = new ArrayList<>();
        for (Segment segment : valuation.study().segments()) {
            List<String> warnings = valuation.warnings(segment).stream()
                    .map(warning -> AuditExhibits.warning(words, warning))
                    .toList();
            warnings.forEach(warning -> command.warn(words.get("notice.in-segment", segment.name(), warning)));
            Booking booking = new Booking(valuation);
            booking.notices(segment, Progress.IGNORED)
                    .forEach(notice -> command.warn(words.get("notice.in-segment", segment.name(), notice)));
            Json json = ReserveCommand.describe(new Json().put("name", segment.name()), valuation.risk(segment))
                    .put("review", Choices.word(booking.review(segment, Progress.IGNORED)))
                    .put("change", since.map(last -> change(figure -> last.waterfall(segment, figure))))
                    .put(
                            "experience",
                            since.flatMap(last -> last.experience(segment))
                                    .map(experience -> BackTestCommand.describe(new Json(), experience)));
            segments.add(json.put("warnings", warnings));
        }
        command.warn(valuation.totalNotices());
        return new Json()
                .put("segments", segments)
                .put("change", since.map(last -> change(figure -> last.total(figure, Progress.IGNORED))));
    }

    private static Json change(Function<SinceClose.Explained, Waterfall> waterfall) {
        return describe(waterfall.apply(SinceClose.Explained.RESERVE))
                .put("presentValue", describe(waterfall.apply(SinceClose.Explained.PRESENT_VALUE)));
    }

    private static Json describe(Waterfall waterfall) {
        List<Json> steps = new ArrayList<>();
        waterfall
                .steps()
                .forEach((cause, amount) ->
                        steps.add(new Json().put("cause", Choices.word(cause)).put("amount", amount)));
        return new Json()
                .put("opening", waterfall.opening())
                .put("steps", steps)
                .put("closing", waterfall.closing());
    }
}
