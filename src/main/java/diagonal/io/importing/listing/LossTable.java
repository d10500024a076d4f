package diagonal.io.importing.listing;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.treaty.Losses;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.text.DecimalMarks;
import diagonal.io.importing.text.HeadingRow;
import diagonal.io.importing.text.NumberText;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Term;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** A list of losses under the headings of a year or date, an amount and, if it varies, the year's exposure. */
public final class LossTable {

    private LossTable() {}

    public static Result<Losses> read(Book book) {
        return find(book).explained(problem -> ImportNotice.AT_PLACE.with(book.name(), problem));
    }

    private static Result<Losses> find(Book book) {
        return HeadingRow.all(book)
                .flatMap(headings -> under(headings, book.name()).stream())
                .findFirst()
                .orElse(Result.failure(ImportNotice.NO_LOSS_TABLE.with()));
    }

    private static boolean namesAmount(String heading) {
        Phrase words = Vocabulary.read(heading);
        return words.has(Term.AMOUNT, Term.INCURRED, Term.PAID, Term.PAYMENT, Term.TO_ULTIMATE)
                || (words.has(Term.LOSS) && words.saysOnly(Term.LOSS, Term.GROSS));
    }

    /** Empty unless these are the headings of a list of losses. */
    private static Optional<Result<Losses>> under(HeadingRow headings, String source) {
        List<Integer> exposures = headings.columns(text -> Vocabulary.says(text, Term.EXPOSURE, Term.PREMIUM));
        List<Integer> years = Lists.filter(
                headings.columns(text -> Vocabulary.says(text, Term.YEAR, Term.DATE, Term.ORIGIN, Term.ACCIDENT)),
                column -> !exposures.contains(column));
        List<Integer> amounts = Lists.filter(
                headings.columns(LossTable::namesAmount),
                column -> !exposures.contains(column) && !years.contains(column));
        if (years.size() != 1 || amounts.size() != 1 || exposures.size() > 1) {
            return Optional.empty();
        }
        return Optional.of(rows(source, headings.sheet(), headings.row() + 1, years.get(0), amounts.get(0), exposures));
    }

    private static Result<Losses> rows(
            String source, Sheet sheet, int top, int yearColumn, int amountColumn, List<Integer> exposureColumn) {
        List<Integer> numeric = Lists.prepend(amountColumn, exposureColumn);
        Result<Character> mark = DecimalMarks.ofColumns(
                sheet, top, numeric.stream().mapToInt(Integer::intValue).toArray());
        if (!mark.succeeded()) {
            return mark.propagate();
        }
        List<Losses.Loss> losses = new ArrayList<>();
        NavigableMap<Integer, Double> exposures = new TreeMap<>();
        NavigableSet<Integer> years = new TreeSet<>();
        for (int row = top; row < sheet.height(); row++) {
            if (Vocabulary.says(sheet.text(row, yearColumn), Term.SUMMARY)
                    || (sheet.at(row, yearColumn) == null && sheet.at(row, amountColumn) == null)) {
                continue;
            }
            Optional<Integer> year = PeriodLabel.of(sheet.at(row, yearColumn))
                    .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                    .map(label -> label.month() / 12);
            if (year.isEmpty()) {
                return Result.failure(
                        ImportNotice.NOT_A_LOSS_YEAR.with(sheet.address(row, yearColumn), sheet.text(row, yearColumn)));
            }
            years.add(year.get());
            for (int column : numeric) {
                double value = NumberText.value(sheet.at(row, column), mark.orElseThrow());
                if (NumberText.isMissing(sheet.at(row, column))) {
                    continue;
                }
                if (!(value >= 0)) {
                    return Result.failure(
                            ImportNotice.NOT_A_LOSS.with(sheet.address(row, column), sheet.text(row, column)));
                } else if (column == amountColumn) {
                    losses.add(new Losses.Loss(year.get(), value));
                } else if (exposures.merge(year.get(), value, (first, again) -> first) != value) {
                    return Result.failure(ImportNotice.EXPOSURES_DISAGREE.with(sheet.address(row, column), year.get()));
                }
            }
        }
        if (losses.isEmpty()) {
            return Result.failure(ImportNotice.NO_LOSS_TABLE.with());
        }
        // A year with no row is a year with no loss, and leaving it out would overstate the frequency.
        for (int year = years.first(); year <= years.last(); year++) {
            if (exposureColumn.isEmpty()) {
                exposures.put(year, 1.0);
            } else if (exposures.getOrDefault(year, 0.0) <= 0) {
                return Result.failure(ImportNotice.YEAR_WITHOUT_EXPOSURE.with(year));
            }
        }
        return Result.success(new Losses(source, losses, exposures));
    }
}
