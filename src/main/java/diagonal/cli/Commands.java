package diagonal.cli;

import diagonal.core.Lists;
import diagonal.core.Maps;
import diagonal.core.Progress;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Version;
import diagonal.exhibit.Words;
import diagonal.exhibit.audit.AuditExhibits;
import diagonal.io.importing.Candidate;
import diagonal.io.importing.ImportPlan;
import diagonal.io.importing.Importer;
import diagonal.io.importing.Proposal;
import diagonal.io.sample.CompanySample;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.io.studyfile.StudyFile;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands, and the exit statuses: 0, 1 for bad input, 2 for a wrong call. */
@Command(
        name = "diagonal",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.VersionText.class,
        description = "Non-life reserving under claims inflation. With no command, or only a file, opens the window.")
public final class Commands {
    private static final Map<String, Supplier<Object>> ALL = Maps.sorted(Map.ofEntries(
            Map.entry("inspect", InspectCommand::new),
            Map.entry("import", ImportCommand::new),
            Map.entry("reserve", ReserveCommand::new),
            Map.entry("simulate", SimulateCommand::new),
            Map.entry("inflation", InflationCommand::new),
            Map.entry("risk-adjustment", RiskAdjustmentCommand::new),
            Map.entry("treaty", TreatyCommand::new),
            Map.entry("claims", ClaimsCommand::new),
            Map.entry("construction", ConstructionCommand::new),
            Map.entry("backtest", BackTestCommand::new),
            Map.entry("hindsight", HindsightCommand::new),
            Map.entry("settings", SettingsCommand::new),
            Map.entry("run", RunCommand::new),
            Map.entry("roll-forward", RollForwardCommand::new)));

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Diagonal " + Version.current()};
        }
    }

    /** No argument, or files alone, are for the window. A word that is neither a file nor like one is a mistyped command. */
    public static boolean areForWindow(List<String> arguments) {
        return arguments.isEmpty()
                || (!ALL.containsKey(arguments.get(0)) && arguments.stream().allMatch(Commands::isLikeFile));
    }

    private static boolean isLikeFile(String argument) {
        return !argument.startsWith("-") && (argument.contains(".") || new File(argument).isFile());
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Commands());
        // Describing a command costs start-up time, so only the one that is called is described.
        boolean named = arguments.length > 0 && ALL.containsKey(arguments[0]);
        ALL.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        Choices.register(line);
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof BadInput) {
                err.println(failure.getMessage());
            } else {
                Logger.getLogger(Commands.class.getName()).log(Level.FINE, "Unexpected failure", failure);
                err.println("Diagonal failed unexpectedly: " + failure);
            }
            return 1;
        });
        int status = line.execute(arguments);
        // Checking also flushes.
        if (out.checkError()) {
            err.println("The answer could not be written in full: the disk is full, or the pipe was closed.");
            status = 1;
        }
        err.flush();
        return status;
    }

    /** What the window's command does where there is no display: the reserves of the sample, or of the files given. */
    public static int withoutDisplay(PrintWriter out, PrintWriter err, List<String> files, Words words) {
        out.println(words.get("cli.no-display"));
        try {
            Study study = files.isEmpty() ? CompanySample.of(words) : Defaults.study(words);
            for (String name : files) {
                Path file = Path.of(name);
                if (StudyFile.isStudy(file)) {
                    study = BadInput.unless(StudyFile.open(file), words).study();
                } else {
                    Book book = BadInput.unless(Books.open(file, "", Progress.IGNORED), words);
                    List<Candidate> blocks = Proposal.of(new Importer(book), Progress.IGNORED);
                    study = BadInput.unless(ImportPlan.apply(study, book, blocks), words);
                    blocks.stream()
                            .filter(Candidate::selected)
                            .flatMap(block -> block.triangle().toOptional().stream())
                            .flatMap(read -> read.remarks().stream())
                            .forEach(notice -> out.println(words.name(notice)));
                }
            }
            AuditExhibits audit = new AuditExhibits(words, Valuation.of(study));
            Terminal.print(out, words, Lists.append(audit.summaries(), audit.warnings()));
            return 0;
        } catch (BadInput e) {
            err.println(e.getMessage());
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }
}
