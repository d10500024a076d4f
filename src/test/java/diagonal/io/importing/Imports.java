package diagonal.io.importing;

import static diagonal.Fixtures.ENGLISH;
import static java.util.stream.Collectors.joining;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.RunPlan;
import diagonal.exhibit.Defaults;
import diagonal.io.importing.assembly.ReadTriangle;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.Study;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;

/** Reads files and texts as the import dialog first does. */
public final class Imports {
    private Imports() {}

    public static Book open(Path file) {
        return Books.open(file, "", Progress.IGNORED).orElseThrow();
    }

    public static List<Candidate> blocks(Book book) {
        return Proposal.of(new Importer(book), Progress.IGNORED);
    }

    public static Result<ReadTriangle> first(String text) {
        return blocks(Books.pasted("book", text).orElseThrow()).get(0).triangle();
    }

    public static Study studyOf(Path file) {
        Book book = open(file);
        return ImportPlan.apply(Defaults.study(ENGLISH).withRuns(new RunPlan(1000, 1)), book, blocks(book))
                .orElseThrow();
    }

    /** With origins down and ages in months. */
    public static String text(Triangle triangle) {
        Axes axes = triangle.axes();
        return "Origin,"
                + IntStream.range(0, axes.ages())
                        .mapToObj(j -> String.valueOf(axes.age(j).months()))
                        .collect(joining(","))
                + IntStream.range(0, axes.size())
                        .mapToObj(i -> "\n" + axes.origin(i).label() + ","
                                + triangle.row(i).stream()
                                        .mapToObj(ENGLISH::exact)
                                        .collect(joining(",")))
                        .collect(joining())
                + "\n";
    }

    /** Writes a triangle and its labels from a row down, and returns the next free row. */
    public static int write(org.apache.poi.ss.usermodel.Sheet sheet, int top, String title, Triangle triangle) {
        sheet.createRow(top).createCell(0).setCellValue(title);
        Row header = sheet.createRow(top + 1);
        IntStream.range(0, triangle.ages())
                .forEach(j -> header.createCell(j + 1)
                        .setCellValue(triangle.axes().age(j).months()));
        for (int i = 0; i < triangle.origins(); i++) {
            Row row = sheet.createRow(top + 2 + i);
            row.createCell(0).setCellValue(triangle.axes().origin(i).calendarYear());
            for (int j = 0; triangle.has(i, j); j++) {
                row.createCell(j + 1).setCellValue(triangle.at(i, j));
            }
        }
        return top + triangle.origins() + 3;
    }

    public static Path save(Workbook workbook, Path file) throws IOException {
        try (workbook;
                OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }
        return file;
    }
}
