package diagonal.cli;

import picocli.CommandLine.Option;

/** The password for every workbook that a command reads. */
final class PasswordOption {
    @Option(
            names = "--password",
            arity = "0..1",
            paramLabel = "<password>",
            interactive = true,
            description = "The workbook's password; asked for if no value follows.")
    String value = "";
}
