package diagonal.ui.manual;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** The pages of the manual, in the order of its contents. Each is a Markdown file of the same name in docs/. */
public enum Chapter {
    TUTORIAL,
    TUTORIEL,
    GLOSSARY,
    INSTALLING,
    WINDOW,
    IMPORTING,
    PORTFOLIO,
    METHODS,
    INFLATION,
    RESERVE_RISK,
    TREATIES,
    LARGE_CLAIMS,
    CONSTRUCTION,
    BOOKING,
    IFRS17,
    SECOND_OPINION,
    CLOSE,
    INTERIM,
    REPORT,
    COMMAND_LINE,
    STUDY_FILE,
    LIMITS,
    VALIDATION,
    PERFORMANCE,
    ARCHITECTURE;

    static final String FOLDER = "/diagonal/manual/";

    String file() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".md";
    }

    static Optional<Chapter> ofFile(String file) {
        return Stream.of(values())
                .filter(chapter -> chapter.file().equals(file))
                .findFirst();
    }

    private String text() {
        try (InputStream in = requireNonNull(Chapter.class.getResourceAsStream(FOLDER + file()), file())) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its first line, less the mark of a heading. */
    String title() {
        return text().lines().findFirst().orElseThrow().substring(2);
    }

    Node parse() {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(text());
    }
}
