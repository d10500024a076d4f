package diagonal.io.sheet;

import diagonal.core.Lists;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a file, the hidden ones last.
 *
 * @param name the file's name
 * @param file null for the clipboard and for the samples inside the program
 */
public record Book(String name, @Nullable Path file, List<Sheet> sheets) {
    public Book {
        sheets = sheets.stream().sorted(Comparator.comparing(Sheet::isHidden)).toList();
    }

    public Optional<Sheet> sheet(String sheetName) {
        return Lists.first(sheets, sheet -> sheet.name().equals(sheetName))
                .or(() -> Lists.first(sheets, sheet -> sheet.name().strip().equalsIgnoreCase(sheetName.strip())));
    }
}
