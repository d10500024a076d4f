package diagonal.ui;

import static java.util.stream.Collectors.joining;

import diagonal.core.Lists;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.io.SafeFile;
import diagonal.io.importing.text.NumberText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** What the window remembers between runs, in a properties file in the user's own Diagonal folder. */
public final class Preferences {
    private static final int MOST_RECENT = 8;
    private static final Logger LOG = Logger.getLogger(Preferences.class.getName());

    private final Path home;
    private final Properties values = new Properties();

    public Preferences(Path home) {
        this.home = home;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "Starting with default preferences", e);
        }
    }

    /** ~/.diagonal, unless the system property diagonal.home names another folder. */
    static Preferences ofUser() {
        return new Preferences(Path.of(System.getProperty(
                "diagonal.home",
                Path.of(System.getProperty("user.home"), ".diagonal").toString())));
    }

    Path home() {
        return home;
    }

    private Path file() {
        return home.resolve("preferences.properties");
    }

    /** Preferences are a convenience: failing to keep them is logged and nothing more. */
    void set(String key, Object value) {
        values.setProperty(key, value.toString());
        try {
            Files.createDirectories(home);
            SafeFile.write(file(), false, out -> values.store(out, null));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Preferences were not saved", e);
        }
    }

    boolean isOn(String key) {
        return isOn(key, false);
    }

    boolean isOn(String key, boolean otherwise) {
        return values.containsKey(key) ? Boolean.parseBoolean(values.getProperty(key)) : otherwise;
    }

    double number(String key, double otherwise) {
        double value = NumberText.value(values.getProperty(key), '.');
        return value > 0 ? value : otherwise;
    }

    /** Numbers follow the system where it speaks the same language, so a German user of the English window keeps the decimal comma. */
    Words words() {
        Locale system = Locale.getDefault(Locale.Category.FORMAT);
        Language language = Language.of(
                values.containsKey("language")
                        ? Locale.forLanguageTag(values.getProperty("language"))
                        : Locale.getDefault());
        return new Words(language, Language.of(system) == language ? system : language.locale());
    }

    List<Path> recent() {
        return values.getProperty("recent", "").lines().map(Path::of).toList();
    }

    void remember(Path file) {
        Stream<Path> newestFirst =
                Lists.prepend(file.toAbsolutePath(), recent()).stream().distinct();
        set("recent", newestFirst.limit(MOST_RECENT).map(Path::toString).collect(joining("\n")));
    }
}
