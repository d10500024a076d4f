package diagonal.cli;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.io.importing.Importer;
import diagonal.io.importing.TableImporter;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TablePlan;
import diagonal.io.importing.vocabulary.Spelling;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the analyst can say of a file's columns, rows and blocks, in place of what Diagonal would decide. */
final class AnswerOptions {
    private static final Map<String, String> ROLE_SYNONYMS = Map.of(
            "loss-date",
            "origin",
            "date",
            "development",
            "payment-date",
            "development",
            "transaction-date",
            "development",
            "age",
            "development",
            "report-date",
            "reported",
            "payment",
            "paid",
            "case-reserve",
            "case-reserves",
            "reserve",
            "case-reserves",
            "counts",
            "reported-counts");

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "COLUMN",
            description = "Split a table into a segment for each combination of these columns.")
    @Nullable
    List<String> by;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description = "What a column of a table holds; repeatable. A wrong role lists them all.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "ROLE=[HEADING:]VALUE",
            description = "What the rows with this value hold, as in paid=Type:Expense; repeatable.")
    List<String> rows = new ArrayList<>();

    @Option(
            names = "--block",
            paramLabel = "ROLE=TITLE",
            description = "What the block with this title or range holds; repeatable.")
    List<String> blocks = new ArrayList<>();

    @Option(
            names = "--basis",
            paramLabel = "BASIS=HEADING",
            description = "Whether one column, type of row or block is cumulative or incremental; repeatable.")
    List<String> bases = new ArrayList<>();

    /** Whether the command reads several files, so that a name need only be in one of them. */
    boolean severalFiles;

    private final Set<String> headingsSeen = new LinkedHashSet<>();
    private final Set<String> namesSeen = new HashSet<>();
    private final List<String> files = new ArrayList<>();

    private record Said<T>(T answer, String name) {}

    private static <T> List<Said<T>> parsed(List<String> pairs, Class<T> type, String option, Answering command) {
        return Lists.map(pairs, pair -> {
            String[] parts = pair.split("=", 2);
            String code = parts[0].strip().replace('_', '-');
            try {
                return new Said<>(
                        Codes.parse(type, ROLE_SYNONYMS.getOrDefault(code, code)),
                        parts.length == 2 ? parts[1].strip() : "");
            } catch (IllegalArgumentException e) {
                throw command.wrongCall(option + " " + pair + ": " + e.getMessage());
            }
        });
    }

    private static List<Said<ColumnRole>> amounts(List<String> pairs, String option, Answering command) {
        List<Said<ColumnRole>> all = parsed(pairs, ColumnRole.class, option, command);
        if (all.stream().anyMatch(said -> !ColumnRole.ofRows().contains(said.answer()))) {
            throw command.wrongCall(
                    option + " takes one of " + String.join(", ", Lists.map(ColumnRole.ofRows(), Codes::of)));
        }
        return all;
    }

    /** @param start what is remembered of the file, which the options override */
    ImportAnswers addedTo(ImportAnswers start, Answering command) {
        ImportAnswers answers = by == null ? start : start.withBy(by);
        for (Said<ColumnRole> said : parsed(columns, ColumnRole.class, "--column", command)) {
            answers = answers.withRole(said.name(), said.answer());
        }
        for (Said<ColumnRole> said : amounts(rows, "--rows", command)) {
            // A value may itself hold a colon, so it is looked for both whole and after a heading.
            String[] parts = said.name().split(":", 2);
            answers = answers.withMeaning("", said.name(), said.answer());
            answers =
                    parts.length < 2 ? answers : answers.withMeaning(parts[0].strip(), parts[1].strip(), said.answer());
        }
        return answers.withBlocks(byName(amounts(blocks, "--block", command)))
                .withBases(byName(parsed(bases, Basis.class, "--basis", command)));
    }

    private static <T> Map<String, T> byName(List<Said<T>> all) {
        return all.stream().collect(Collectors.toMap(Said::name, Said::answer, (earlier, later) -> later));
    }

    /** Notes the names that a file has. If it is the only file, every name in the options must be among them. */
    void checkAgainst(Importer importer, Answering command) {
        files.add(importer.book().name());
        headingsSeen.addAll(importer.headings());
        for (TableImporter table : importer.tables()) {
            TablePlan plan = table.plan();

            for (TableColumn column :
                    rows.isEmpty() && bases.isEmpty() ? List.<TableColumn>of() : plan.columnsOfAnswerableRows()) {
                plan.columns()
                        .valuesAsWritten(column)
                        .forEach(value -> namesSeen.addAll(
                                List.of(Spelling.key(value), Spelling.key(column.heading() + ":" + value))));
            }
        }
        if (!blocks.isEmpty() || !bases.isEmpty()) {
            importer.find(Progress.IGNORED).stream()
                    .filter(reading -> !(reading.layout() instanceof Layout.Rows))
                    .forEach(reading -> namesSeen.addAll(Lists.map(Importer.namesOfBlock(reading), Spelling::key)));
        }
        if (!severalFiles) {
            requireEveryName(command);
        }
    }

    /** A name that is mistyped must not be passed over. */
    void requireEveryName(Answering command) {
        Set<String> headings = Set.copyOf(Lists.map(headingsSeen, Spelling::key));
        UnaryOperator<String> name =
                pair -> pair.substring(pair.indexOf('=') + 1).strip();
        Stream<Notice> noColumn =
                Lists.concat(Lists.map(columns, name), requireNonNullElse(by, List.<String>of())).stream()
                        .filter(heading -> !headings.contains(Spelling.key(heading.strip())))
                        .map(heading -> ImportNotice.NO_SUCH_COLUMN.with(heading, String.join(", ", headingsSeen)));
        Stream<Notice> noName = Stream.of(
                        rows, blocks, Lists.filter(bases, pair -> !headings.contains(Spelling.key(name.apply(pair)))))
                .flatMap(List::stream)
                .map(name)
                .filter(wanted -> !namesSeen.contains(Spelling.key(wanted)))
                .map(ImportNotice.NO_SUCH_NAME::with);
        Stream.concat(noColumn, noName)
                .findFirst()
                .ifPresent(problem -> command.need(Result.failure(ImportNotice.AT_PLACE.with(
                        String.join(", ", files.stream().distinct().toList()), problem))));
    }
}
