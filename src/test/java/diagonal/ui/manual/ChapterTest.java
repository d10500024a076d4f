package diagonal.ui.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChapterTest {
    private static Stream<Node> all(Node node) {
        return Stream.concat(Stream.of(node), Typesetter.children(node).stream().flatMap(ChapterTest::all));
    }

    private static boolean leadsSomewhere(Chapter from, String target) {
        String[] parts = target.split("#");
        Chapter chapter = Chapter.ofFile(parts[0]).orElse(from);
        return Files.exists(Path.of("docs", parts[0]))
                && (parts.length == 1
                        || all(chapter.parse())
                                .anyMatch(node -> node instanceof Heading
                                        && Typesetter.anchor(node).equals(parts[1])));
    }

    @Test
    void everyPageOfTheDocsIsAChapterAndInTheReadme() throws IOException {
        Set<String> files = Stream.of(Chapter.values()).map(Chapter::file).collect(Collectors.toSet());
        String readme = Files.readString(Path.of("README.md"));

        assertEquals(Set.of(new File("docs").list((folder, name) -> name.endsWith(".md"))), files);
        files.forEach(file -> assertTrue(readme.contains("(docs/" + file + ")"), file));
    }

    @ParameterizedTest
    @EnumSource(Chapter.class)
    void everyLinkAndPictureLeadsSomewhere(Chapter chapter) {
        assertEquals(
                List.of(),
                all(chapter.parse())
                        .map(node -> node instanceof Link link
                                ? link.getDestination()
                                : node instanceof Image image ? image.getDestination() : "")
                        .filter(target -> !leadsSomewhere(chapter, target))
                        .toList());
    }
}
