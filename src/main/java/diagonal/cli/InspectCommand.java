package diagonal.cli;

import diagonal.core.Codes;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        if (found.triangles().stream().noneMatch(Candidate::isPromising)) {
            need(
                    found.triangles().isEmpty()
                            ? Result.failure(
                                    ImportNotice.NO_TRIANGLE.with(found.book().name()))
                            : Importer.located(
                                    found.book(),
                                    found.triangles().get(0).reading(),
                                    found.triangles().get(0).triangle()));
        }
        List<Json> triangles = new ArrayList<>();
        Table.Builder table = Table.titled(found.book().name())
                .headings(Stream.of(
                                "import.title",
                                "import.sheet",
                                "term.range",
                                "import.measure",
                                "term.basis",
                                "series.origins",
                                "import.latest-total")
                        .map(words()::get)
                        .toArray(String[]::new));
        for (Candidate block : found.triangles()) {
            Reading read = block.reading();
            String name = read.title().isEmpty() ? block.segment() : read.title();
            Result<Axes> axes = block.triangle().map(one -> one.triangle().axes());
            warn(block
                    .problem()
                    .map(List::of)
                    .orElseGet(() -> block.triangle().orElseThrow().notices())
                    .stream()
                    .map(notice -> ImportNotice.AT_PLACE.with(Importer.where(found.book(), read), notice))
                    .toList());
            triangles.add(new Json()
                    .put("name", name)
                    .put("sheet", read.sheet())
                    .put("range", read.layout().range().toString())
                    .put("origins", axes.map(Axes::origins))
                    .put("basis", block.triangle().map(one -> Codes.of(one.basis())))
                    .put("latestTotal", block.total())
                    .put("measure", Codes.of(read.measure()))
                    .put(
                            "ages",
                            axes.map(known -> IntStream.range(0, known.ages())
                                    .mapToObj(j -> known.age(j).months())
                                    .toList())));
            table.row(
                    name,
                    Datum.of(read.sheet()),
                    Datum.of(read.layout().range().toString()),
                    Datum.of(words().name(read.measure())),
                    Datum.of(block.triangle()
                            .map(one -> words().name(one.basis()))
                            .orElse(Words.UNKNOWN)),
                    Datum.of(axes.map(known ->
                                    words().get("check.range", known.origin(0), known.origin(known.size() - 1)))
                            .orElse(Words.UNKNOWN)),
                    Datum.amount(block.total()));
        }
        answer(new Json().put("triangles", triangles), () -> List.of(table.build()));
    }
}
