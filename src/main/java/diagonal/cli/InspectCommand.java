package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportNotice;
import diagonal.io.importing.Importer;
import diagonal.study.source.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List the triangles of a file and how each is read.")
final class InspectCommand extends Answering {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    public void run() {
        ReadingOptions.Found found = reading.find(file, this);
        if (found.triangles().isEmpty()) {
            need(Result.failure(ImportNotice.NO_TRIANGLE.with(found.book().name())));
        } else if (found.triangles().stream().noneMatch(Candidate::isPromising)) {
            Candidate first = found.triangles().get(0);
            need(Importer.located(found.book(), first.reading(), first.triangle()));
        }
        List<Json> triangles = new ArrayList<>();
        Table.Builder table = Table.titled(found.book().name())
                .headings(words(), "import.title", "import.sheet", "term.range", "import.measure")
                .headings(words(), "term.basis", "series.origins", "import.latest-total");
        for (Candidate block : found.triangles()) {
            Reading read = block.reading();
            String name = read.title().isEmpty() ? block.segment() : read.title();
            Result<Axes> axes = block.triangle().map(one -> one.triangle().axes());
            List<Notice> notices = block.problem()
                    .map(List::of)
                    .orElseGet(() -> block.triangle().orElseThrow().notices());
            warn(Lists.map(notices, notice -> ImportNotice.AT_PLACE.with(Importer.where(found.book(), read), notice)));
            triangles.add(new Json()
                    .put("name", name)
                    .put("sheet", read.sheet())
                    .put("range", read.layout().range().toString())
                    .put("origins", axes.map(Axes::origins))
                    .put("basis", block.triangle().map(one -> Codes.of(one.basis())))
                    .put("latestTotal", block.total())
                    .put("measure", Codes.of(read.measure()))
                    .put("ages", axes.map(InspectCommand::months)));
            Result<String> basis = block.triangle().map(one -> words().name(one.basis()));
            Result<String> origins = axes.map(known -> words().get("check.range", known.origin(0), known.newest()));
            table.row(
                    name,
                    Datum.of(read.sheet()),
                    Datum.of(read.layout().range().toString()),
                    Datum.of(words().name(read.measure())),
                    Datum.of(basis.orElse(Words.UNKNOWN)),
                    Datum.of(origins.orElse(Words.UNKNOWN)),
                    Datum.amount(block.total()));
        }
        answer(new Json().put("triangles", triangles), () -> List.of(table.build()));
    }

    private static List<Integer> months(Axes axes) {
        return Lists.tabulate(axes.ages(), j -> axes.age(j).months());
    }
}
