package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Words;
import diagonal.exhibit.close.AuditExhibits;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Booking;
import diagonal.valuation.close.SinceClose;
import diagonal.valuation.close.Waterfall;
import diagonal.valuation.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Value a saved study.")
final class RunCommand extends Analysing {
    @Parameters(paramLabel = "STUDY")
    Path file = Path.of("");

    @Mixin
    SetOptions settings = new SetOptions();

    @Override
    public void run() {
        Valuation valuation =
                Valuation.of(settings.apply(need(StudyFile.open(file)).study(), this));
        answer(valuation, describe(this, valuation), () -> List.of(new AuditExhibits(words(), valuation).summary()));
    }

    static Json describe(Answering command, Valuation valuation) {
        Words words = command.words();
        Result<SinceClose> since = SinceClose.of(valuation);
        List<Json> segments = new ArrayList<>();
        for (Segment segment : valuation.study().segments()) {
            Booking booking = new Booking(valuation);
            List<String> warnings =
                    Lists.map(booking.warnings(segment), warning -> AuditExhibits.warning(words, warning));
            warnings.forEach(warning -> command.warn(words.get("notice.in-segment", segment.name(), warning)));
            booking.notices(segment, Progress.IGNORED)
                    .forEach(notice -> command.warn(words.get("notice.in-segment", segment.name(), notice)));
            Result<Json> experience = since.flatMap(last -> last.experience(segment))
                    .map(found -> BackTestCommand.describe(new Json(), found));
            Json json = ReserveCommand.describe(new Json().put("name", segment.name()), valuation.risk(segment))
                    .put("review", Codes.of(booking.review(segment, Progress.IGNORED)))
                    .put("change", since.map(last -> change(figure -> last.waterfall(segment, figure))))
                    .put("experience", experience);
            segments.add(json.put("warnings", warnings));
        }
        Portfolio portfolio = Portfolio.of(valuation, Progress.IGNORED);
        command.warn(portfolio.notices());
        return new Json()
                .put("segments", segments)
                .put("change", portfolio.change().map(all -> change(all::total)));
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
                        steps.add(new Json().put("cause", Codes.of(cause)).put("amount", amount)));
        return new Json()
                .put("opening", waterfall.opening())
                .put("steps", steps)
                .put("closing", waterfall.closing());
    }
}
