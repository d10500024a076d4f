package diagonal.io.importing;

import static java.util.Objects.requireNonNull;

import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.Lists;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.claims.Listing;
import diagonal.core.ifrs17.DiscountCurve;
import diagonal.core.inflation.EconomicSeries;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.listing.ListingLayout;
import diagonal.io.importing.listing.ListingReader;
import diagonal.io.importing.series.RateTables;
import diagonal.io.importing.series.Vectors;
import diagonal.io.sheet.Book;
import diagonal.study.Study;
import diagonal.study.source.LinkedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A study with its series, its curve and its listing read again. One that cannot be read stays as it was.
 *
 * @param changed names those that now differ
 * @param used the offered books that held one
 */
public record LinkedFiles(Study study, List<Notice> changed, List<Notice> problems, List<Book> used) {
    /** Remembers where something was just read. What came from the clipboard has no file. */
    public static Study linking(Study study, Book book, LinkedFile.Kind kind, String name) {
        return linking(study, book, kind, name, Map.of());
    }

    private static Study linking(
            Study study, Book book, LinkedFile.Kind kind, String name, Map<String, String> columns) {
        Study without = study.unlinking(kind, name);
        Path file = book.file();
        return file == null
                ? without
                : without.withLinkedFiles(
                        Lists.append(without.linkedFiles(), new LinkedFile(kind, name, file.toString(), columns)));
    }

    public static Study withSeries(Study study, Book book, List<EconomicSeries> series) {
        Study linked = study.withEconomy(study.economy().adding(series));
        for (EconomicSeries one : series) {
            linked = linking(linked, book, LinkedFile.Kind.SERIES, one.name());
        }
        return linked;
    }

    public static Study withListing(Study study, Book book, ListingLayout layout, Listing listing) {
        Map<String, String> headings = new HashMap<>();
        layout.columns().keySet().forEach(role -> headings.put(Codes.of(role), layout.text(layout.headingRow(), role)));
        return linking(
                study.withLargeClaims(study.largeClaims().withListing(listing)),
                book,
                LinkedFile.Kind.LISTING,
                "",
                headings);
    }

    /** @param offered books that are looked in before each one's own file */
    public static LinkedFiles reread(Study study, List<Book> offered, Function<String, Result<Book>> opener) {
        Study fresh = study;
        List<Notice> changed = new ArrayList<>();
        List<Notice> problems = new ArrayList<>();
        List<Book> used = new ArrayList<>();
        for (LinkedFile link : Lists.filter(study.linkedFiles(), one -> isInUse(study, one))) {
            Study before = fresh;
            Optional<Book> newer =
                    Lists.first(offered, book -> read(before, link, book, false).succeeded());
            newer.ifPresent(used::add);
            Result<Book> book = newer.map(Result::success).orElseGet(() -> opener.apply(link.file()));
            Result<Study> after = book.flatMap(opened -> read(before, link, opened, true));
            after.problem().ifPresent(problems::add);
            fresh = after.orElse(before);
            if (!fresh.withLinkedFiles(List.of()).equals(before.withLinkedFiles(List.of()))) {
                changed.add(ImportNotice.FILE_REREAD.with(
                        link.kind(), book.orElseThrow().name()));
            }
        }
        return new LinkedFiles(
                fresh,
                changed.stream().distinct().toList(),
                problems.stream().distinct().toList(),
                used);
    }

    private static boolean isInUse(Study study, LinkedFile link) {
        EconomicSeries index = study.largeClaims().index();
        return switch (link.kind()) {
            case SERIES -> study.economy().series(link.name()).isPresent();
            case WAGE_INDEX -> index != null && index.name().equals(link.name());
            case CURVE -> !currenciesOn(study, link).isEmpty();
            case LISTING -> study.largeClaims().listing() != null;
        };
    }

    /** @param own whether the book is known to be the one, so that its only curve will do */
    private static Result<Study> read(Study study, LinkedFile link, Book book, boolean own) {
        Notice absent = ImportNotice.NOT_IN_FILE.with(link.kind(), link.name(), book.name());
        Supplier<Result<EconomicSeries>> series = () -> series(study, link, book, absent);
        return switch (link.kind()) {
            case SERIES -> series.get().map(one -> withSeries(study, book, List.of(one)));
            case WAGE_INDEX ->
                series.get()
                        .map(one -> linking(
                                study.withLargeClaims(study.largeClaims().withIndex(one)),
                                book,
                                link.kind(),
                                link.name()));
            case CURVE ->
                RateTables.curves(book)
                        .flatMap(all -> Result.of(sameCurve(all, link.name(), own), absent))
                        .map(curve -> linking(withCurve(study, link, curve), book, link.kind(), curve.label()));
            case LISTING ->
                Result.of(ListingLayout.headed(book, link.columns()), absent)
                        .flatMap(layout -> ListingReader.read(book, layout, Progress.IGNORED)
                                .map(listing -> withListing(study, book, layout, withCedants(listing, study))));
        };
    }

    /** Levels that read both ways are read as they were before, which the size of the old ones tells. */
    private static Result<EconomicSeries> series(Study study, LinkedFile link, Book book, Notice absent) {
        EconomicSeries old = link.kind() == LinkedFile.Kind.SERIES
                ? study.economy().series(link.name()).orElseThrow()
                : requireNonNull(study.largeClaims().index());
        ToDoubleFunction<EconomicSeries> size =
                one -> Math.log(Doubles.of(one.levels().values()).mean());
        return Stream.of('.', ',')
                .map(mark -> Vectors.seriesUsually(book, mark)
                        .flatMap(all ->
                                Result.of(Lists.first(all, one -> one.name().equals(link.name())), absent)))
                .min(Comparator.comparingDouble(
                        read -> read.orNaN(one -> Math.abs(size.applyAsDouble(one) - size.applyAsDouble(old)))))
                .orElseThrow();
    }

    /** A text file's sheet, with which a label starts, is renamed with the file. */
    private static Optional<DiscountCurve> sameCurve(List<DiscountCurve> all, String label, boolean own) {
        List<DiscountCurve> alike =
                Lists.filter(all, curve -> curve.label().endsWith(label.substring(Math.max(0, label.indexOf(": ")))));
        return Lists.first(all, curve -> curve.label().equals(label))
                .or(() -> alike.size() == 1
                        ? Optional.of(alike.get(0))
                        : own && all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty());
    }

    /** The table of cedants may have come from a file of its own. */
    private static Listing withCedants(Listing fresh, Study study) {
        return fresh.cedants().isEmpty()
                ? fresh.withCedants(
                        requireNonNull(study.largeClaims().listing()).cedants())
                : fresh;
    }

    /** The currencies that are discounted on a linked curve; the empty code stands for the main curve. */
    private static List<String> currenciesOn(Study study, LinkedFile link) {
        return Lists.filter(
                Lists.prepend("", study.exchange().curves().keySet()),
                currency -> study.curve(currency).label().equals(link.name()));
    }

    private static Study withCurve(Study study, LinkedFile link, DiscountCurve curve) {
        Study changed = study;
        for (String currency : currenciesOn(study, link)) {
            changed = changed.withCurve(currency, curve);
        }
        return changed;
    }
}
