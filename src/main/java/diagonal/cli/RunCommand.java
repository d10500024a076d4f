package diagonal.cli;

import diagonal.core.Lists;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.valuation.Valuation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Value a saved study.")
final class RunCommand extends Analysing {
    @Parameters(paramLabel = "STUDY")
    Path file = Path.of("");

    @Mixin
    StudyOptions options = new StudyOptions();

    @Override
    public void run() {
        Valuation valuation = Valuation.of(options.apply(openStudy(file), this));
        answer(
                valuation,
                options.describe(this, valuation),
                () -> Lists.concat(
                        new AuditExhibits(words(), valuation).summaries(), options.exhibits(words(), valuation)));
    }
}
