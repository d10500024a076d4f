package diagonal.io.importing.text;

import diagonal.core.Result;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.sheet.Book;
import diagonal.study.source.Layout;
import diagonal.study.source.Reading;

/** Says where in a file a reading or its failure is. */
public final class Places {
    private Places() {}

    /** "book.xlsx, Sheet1!B4:K13", and in a table the column and the book. */
    public static String where(Book book, Reading reading) {
        boolean textFile = book.sheets().size() == 1 && book.sheets().get(0).separator() != 0;
        boolean among =
                reading.layout() instanceof Layout.Rows rows && !rows.filter().isEmpty();
        return book.name() + ", " + (textFile ? "" : reading.sheet() + "!")
                + reading.layout().range() + (among ? " (" + reading.title() + ")" : "");
    }

    public static <T> Result<T> located(Book book, Reading reading, Result<T> result) {
        return result.explained(problem -> ImportNotice.AT_PLACE.with(where(book, reading), problem));
    }
}
