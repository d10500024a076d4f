package diagonal.io.importing.amounts;

import diagonal.core.Once;
import diagonal.io.importing.decision.Course;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Vocabulary;
import java.util.Arrays;

/** One of the sets of amounts that compete for a role: a column, the rows of one type, or a grid. */
public final class Figures {
    private final String name;
    private final double[] amounts;
    private final Runs runs;
    private final Once<Course> course = new Once<>();

    /** @param amounts one for each position of the runs, NaN where there is none */
    public Figures(String name, double[] amounts, Runs runs) {
        this.name = name;
        this.amounts = amounts;
        this.runs = runs;
    }

    String name() {
        return name;
    }

    Phrase phrase() {
        return Vocabulary.read(name);
    }

    /** An empty cell counts as nil. */
    double at(int k) {
        return Double.isNaN(amounts[k]) ? 0 : amounts[k];
    }

    /** The change since the row before. */
    double step(int k) {
        return at(k) - at(k - 1);
    }

    double size() {
        return Arrays.stream(amounts).filter(Double::isFinite).map(Math::abs).sum();
    }

    boolean areWholeNumbers() {
        return Arrays.stream(amounts).filter(Double::isFinite).allMatch(amount -> amount == Math.rint(amount));
    }

    Course course() {
        return course.get(() -> runs.course(amounts));
    }

    /** Whether they stay the same along each history, as a premium does. */
    boolean areConstant() {
        return course().steps() >= 3 && course().rises() + course().falls() == 0;
    }
}
