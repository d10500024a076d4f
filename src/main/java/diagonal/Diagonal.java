package diagonal;

import static java.util.Objects.requireNonNullElse;

import diagonal.cli.Commands;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.ui.WindowApplication;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Starts the window or runs a command. It does not extend JavaFX's Application, which would forbid the class path. */
public final class Diagonal {
    private Diagonal() {}

    public static void main(String[] arguments) {
        // System.out would hide a failure to write.
        PrintWriter out =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), terminalCharset()));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, terminalCharset()));
        List<String> all = List.of(arguments);
        if (!Commands.areForWindow(all)) {
            System.exit(Commands.run(out, err, arguments));
        }
        boolean shown = mayHaveDisplay() && WindowApplication.show(all);
        System.exit(shown ? 0 : Commands.withoutDisplay(out, err, all, new Words(Language.of(Locale.getDefault()))));
    }

    /** A system with no locale set reports ASCII, and its terminals read UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Null before Java 22, and a console has a charset either way.
    private static Charset terminalCharset() {
        Console console = System.console();
        Charset charset = console != null ? console.charset() : Charset.defaultCharset();
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    private static boolean mayHaveDisplay() {
        return !System.getProperty("os.name", "").contains("Linux")
                || !requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
    }
}
