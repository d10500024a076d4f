package diagonal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinderFilesTest {
    @TempDir
    Path folder;

    @Test
    void studiesSentBeforeAndAfterTheWindowOpensReachItAndQuittingStillWorks() throws IOException {
        List<Object> heard = new ArrayList<>();
        FinderFiles finder = new FinderFiles(new Application.EventHandler() {
            @Override
            public void handleQuitAction(Application application, long time) {
                heard.add("quit");
            }
        });
        Path first = Files.createFile(folder.resolve("first.diagonal"));
        Path second = Files.createFile(folder.resolve("second.diagonal"));

        finder.handleOpenFilesAction(null, 0, new String[] {"diagonal.Diagonal", "pom.xml", first.toString()});
        assertEquals(List.of(first), finder.sendTo(heard::add));
        finder.handleOpenFilesAction(null, 0, new String[] {second.toString()});
        finder.handleQuitAction(null, 0);

        assertEquals(List.of(second, "quit"), heard);
    }
}
