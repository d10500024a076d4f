package diagonal.cli;

import diagonal.exhibit.AuditExhibits;
import diagonal.exhibit.Words;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Segment;
import diagonal.study.valuation.Valuation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        List<Json> segments = new ArrayList<>();
        for (Segment segment : valuation.study().segments()) {
            List<String> warnings = valuation.warnings(segment).stream()
                    .map(warning -> AuditExhibits.warning(words, warning))
                    .toList();
            warnings.forEach(warning -> command.warn(words.get("notice.in-segment", segment.name(), warning)));
            segments.add(ReserveCommand.describe(new Json().put("name", segment.name()), valuation.risk(segment))
                    .put("warnings", warnings));
        }
        command.warn(valuation.totalNotices());
        return new Json().put("segments", segments);
    }
}
