package diagonal.cli;

import static java.util.Objects.requireNonNull;

import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Language;
import diagonal.exhibit.Words;
import diagonal.io.ReadFiles;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.study.source.Assumption;
import diagonal.study.source.SourceNotice;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command does with its answer: tables or one JSON object, always with the warnings. */
abstract class Answering implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    boolean json;

    @Option(
            names = "--language",
            paramLabel = "en|fr",
            description = "The language of tables, warnings and the report. Default: en.")
    Language language = Language.ENGLISH;

    private final Set<String> warnings = new LinkedHashSet<>();
    /** By the sentence that states an assumed reading, the option that chooses its rival. */
    private final Map<String, String> assumed = new LinkedHashMap<>();

    private @Nullable Words words;
    private ReadFiles read = ReadFiles.NONE;

    Words words() {
        if (words == null) {
            words = new Words(language);
        }
        return words;
    }

    <T> T need(Result<T> result) {
        return BadInput.unless(result, words());
    }

    /** Every input but a study is opened here, so that no output can replace it. */
    Book open(Path file, String password) {
        read = read.and(file);
        return need(Books.open(file, password, Progress.IGNORED));
    }

    ReadFiles readFiles() {
        return read;
    }

    ParameterException wrongCall(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    void warn(Collection<Notice> notices) {
        notices.forEach(notice -> warnings.add(BadInput.explain(notice, words())));
    }

    /** Lists a reading of a file as assumed, and warns of it. */
    void assume(String file, Assumption assumption) {
        String sentence = BadInput.explain(SourceNotice.READING_ASSUMED.with(file, assumption), words());
        assumed.put(sentence, RivalOption.of(assumption));
        warnings.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Passes a result on, and notes why it has no value. */
    <T> Result<T> noted(Result<T> result) {
        warn(result.problem().stream().toList());
        return result;
    }

    void answer(Json object, Supplier<List<? extends Exhibit>> exhibits) {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            List<Json> readings = Lists.map(
                    assumed.entrySet(),
                    one -> new Json().put("text", one.getKey()).put("option", one.getValue()));
            object.put("assumed", readings)
                    .put("warnings", List.copyOf(warnings))
                    .print(out);
            return;
        }
        Terminal.print(out, words(), exhibits.get());
        printList(out, "import.assumed", assumed.keySet());
        printList(out, "table.warnings", Lists.filter(warnings, warning -> !assumed.containsKey(warning)));
    }

    private void printList(PrintWriter out, String heading, Collection<String> sentences) {
        if (!sentences.isEmpty()) {
            out.println();
            out.println(words().get(heading));
            sentences.forEach(sentence -> out.println("- " + Terminal.plain(sentence)));
        }
    }
}
