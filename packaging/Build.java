import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Builds the portable folder and this system's installer into target/package. Run it from the project's root:
 * {@code java packaging/Build.java}.
 *
 * <p>The jar is linked into the runtime as one module. Java 17 ties an archive of ready-loaded classes to the path and
 * date of each jar, but not to those of its own image, so only this way does the fast start survive a move.
 */
final class Build {
    private static final Path HERE = Path.of("packaging");
    private static final Path OUT = Path.of("target/package");
    private static final Path WORK = OUT.resolve("work");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final String MAIN_CLASS = "diagonal.Diagonal";
    private static final String MAIN = "diagonal/" + MAIN_CLASS;
    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");
    private static final boolean MAC = SYSTEM.startsWith("mac");
    private static final boolean LINUX = !WINDOWS && !MAC;
    private static final String PLATFORM = WINDOWS ? "windows" : MAC ? "macos" : "linux";
    private static final int TRAINING_SECONDS = 15;

    private Build() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        run(WINDOWS ? "mvn.cmd" : "mvn", "-B", "-q", "-Dmaven.test.skip", "package");
        delete(OUT);
        Files.createDirectories(WORK);
        link(module());
        archiveClasses();
        String version =
                Files.readString(Path.of("target/classes/diagonal/version.txt")).strip();
        Path image = portableFolder(version);
        // macOS reads the file type from the application itself, and jpackage writes it there only when it builds both.
        jpackage(
                version, MAC ? application(options("installer")) : List.of(options("installer"), "--app-image", image));
        delete(WORK);
        System.out.println("The portable folder and the installer are in " + OUT);
    }

    private static Path module() throws IOException, InterruptedException {
        Path jar = Files.copy(Path.of("target/diagonal.jar"), WORK.resolve("diagonal.jar"));
        Path source = Files.copy(HERE.resolve("module-info.txt"), WORK.resolve("module-info.java"));
        run(tool("javac"), "-nowarn", "--patch-module", "diagonal=" + jar, "-d", WORK, source);
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Files.copy(WORK.resolve("module-info.class"), inside.getPath("module-info.class"));
        }
        return jar;
    }

    private static void link(Path module) throws IOException, InterruptedException {
        run(
                tool("jlink"),
                "--module-path",
                module,
                "--add-modules",
                "diagonal",
                "--compress=2",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME);
        // JavaFX looks for its native libraries beside the runtime's own, and then need not unpack them.
        try (FileSystem inside = FileSystems.newFileSystem(module);
                Stream<Path> top = Files.list(inside.getPath("/"))) {
            for (Path library : top.filter(file -> file.toString().matches(".*\\.(so|dll|dylib)"))
                    .toList()) {
                Path target = RUNTIME.resolve(WINDOWS ? "bin" : "lib")
                        .resolve(library.getFileName().toString());
                if (!Files.exists(target)) {
                    Files.copy(library, target);
                }
            }
        }
    }

    /** Runs some commands and the window, which also proves the runtime, and archives the classes that they load. */
    private static void archiveClasses() throws IOException, InterruptedException {
        Path study = WORK.resolve("training.diagonal");
        Path text = Path.of("src/test/resources/data/taylor-ashe.csv");
        Set<String> classes = new LinkedHashSet<>();
        train(classes, "reserve", text);
        train(classes, "reserve", text, "--json");
        train(classes, "inspect", "samples/motor.xlsx");
        if (LINUX) {
            dump(classes, "-XX:SharedArchiveFile=" + RUNTIME.resolve("lib/server/quick.jsa"));
        }
        train(classes, "reserve", text, "--save", study, "--xlsx", WORK.resolve("training.xlsx"));
        train(classes, "run", study);
        boolean headless = LINUX && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        Process window = training(headless ? List.of("xvfb-run", "-a") : List.of(), List.of())
                .start();
        if (window.waitFor(TRAINING_SECONDS, TimeUnit.SECONDS)) {
            throw new IOException("The window did not stay open");
        }
        // Ending Java alone lets xvfb-run clear up after itself.
        Stream.concat(window.descendants(), Stream.of(window.toHandle()))
                .filter(process -> process.info().command().orElse("").matches(".*java(\\.exe)?"))
                .forEach(ProcessHandle::destroy);
        window.waitFor();
        classes.addAll(loaded());
        dump(classes);
    }

    private static void train(Set<String> classes, Object... arguments) throws IOException, InterruptedException {
        check(training(List.of(), List.of(arguments)).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        classes.addAll(loaded());
    }

    private static void dump(Set<String> classes, String... options) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(
                java(),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + Files.write(WORK.resolve("all.classes"), classes)));
        command.addAll(List.of(options));
        check(process(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    }

    private static ProcessBuilder training(List<String> wrapper, List<?> arguments) {
        List<Object> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                java(),
                "-XX:DumpLoadedClassList=" + WORK.resolve("run.classes"),
                "-Ddiagonal.home=" + WORK.resolve("home"),
                MAIN_CLASS));
        command.addAll(arguments);
        return process(command);
    }

    private static List<String> loaded() throws IOException {
        return Files.readAllLines(WORK.resolve("run.classes"));
    }

    private static Path portableFolder(String version) throws IOException, InterruptedException {
        jpackage(version, application("--type", "app-image"));
        Path image = OUT.resolve(MAC ? "Diagonal.app" : "Diagonal");

        if (LINUX) {
            Path launcher = image.resolve("bin/Diagonal");
            Files.delete(launcher);
            Files.copy(HERE.resolve("linux/launcher.sh"), launcher).toFile().setExecutable(true, false);
        }
        return image;
    }

    private static List<Object> application(Object... more) {
        return Stream.concat(
                        Stream.of(more),
                        Stream.of(options("image"), "--runtime-image", RUNTIME, "--module", MAIN, "--input", "samples"))
                .toList();
    }

    private static String options(String kind) {
        return "@" + HERE.resolve(PLATFORM).resolve(kind + ".options");
    }

    private static void jpackage(String version, List<?> arguments) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(
                tool("jpackage"), "@" + HERE.resolve("common.options"), "--app-version", version, "--dest", OUT));
        command.addAll(arguments);
        check(process(command));
    }

    private static Path java() {
        return RUNTIME.resolve("bin/java").toAbsolutePath();
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static ProcessBuilder process(List<?> command) {
        return new ProcessBuilder(command.stream().map(Object::toString).toList()).inheritIO();
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        check(process(List.of(command)));
    }

    private static void check(ProcessBuilder process) throws IOException, InterruptedException {
        if (process.start().waitFor() != 0) {
            throw new IOException("Failed: " + String.join(" ", process.command()));
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(file -> {
                    file.setWritable(true);
                    file.delete();
                });
            }
        }
    }
}
