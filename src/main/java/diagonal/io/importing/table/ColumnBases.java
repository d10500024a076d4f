package diagonal.io.importing.table;

import diagonal.core.Lists;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.io.importing.decision.BasisDetector;
import diagonal.io.importing.decision.Decision;
import diagonal.io.importing.decision.ImportAnswers;
import diagonal.io.importing.vocabulary.Phrase;
import diagonal.io.importing.vocabulary.Vocabulary;
import diagonal.study.source.Assumption;
import diagonal.study.source.ColumnRole;
import diagonal.study.source.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Finishes the decision on whether a column is cumulative, with what the table and the analyst say. It is made once for all the column's books. */
public record ColumnBases(TablePlan plan, ImportAnswers answers) {
    /**
     * @param around the titles above the table, and the names of its sheet and its file
     * @param figures adds what the amounts themselves show
     */
    public Decision<Basis> decide(
            Layout.Rows layout, Measure measure, List<String> around, UnaryOperator<BasisDetector> figures) {
        List<String> own = Lists.concat(plan.typeOf(layout).stream().toList(), List.of(layout.amount()));
        Optional<Basis> stated = answers.basisOf(List.of(layout.amount(), plan.nameOf(layout)));
        Optional<Basis> proved = Optional.ofNullable(plan.provedBases().get(plan.nameOf(layout)));
        Supplier<BasisDetector> detector = () -> figures.apply(new BasisDetector(measure)
                .proved(proved)
                .worded(own, measure.isBalance() ? List.of() : around)
                .likeItsNeighbours(plan.ledger() ? Optional.empty() : neighbours(layout, measure)));
        Basis usual = measure.isBalance() ? null : answers.usualBasis();
        if (stated.isPresent() || usual == null) {
            return stated.map(basis -> new BasisDetector(measure).stated(basis))
                    .orElseGet(detector)
                    .decide();
        }
        // What is said of the whole file is meant for its other columns, where this one plainly says otherwise.
        Decision<Basis> found = detector.get().decide();
        boolean plain = found.isCertain()
                && (proved.isPresent()
                        || own.stream()
                                .anyMatch(name -> Vocabulary.read(name).basis().isPresent()));
        return plain && anotherColumnCanBe(usual, layout) ? found : Decision.certain(usual);
    }

    private boolean anotherColumnCanBe(Basis basis, Layout.Rows layout) {
        Map<String, ColumnRole> all =
                plan.measureColumn().map(RowTypes::meanings).orElse(plan.roles());
        return all.entrySet().stream()
                .filter(other -> other.getValue()
                        .measure()
                        .filter(measure -> !measure.isBalance())
                        .isPresent())
                .map(Map.Entry::getKey)
                .anyMatch(name -> !name.equals(plan.nameOf(layout))
                        && Vocabulary.read(name).basis().orElse(basis) == basis);
    }

    /** How the headings of the other measures say that they are written. A namesake that says so is there for the contrast. */
    private Optional<Basis> neighbours(Layout.Rows layout, Measure measure) {
        List<Phrase> worded = plan.columns().all().stream()
                .filter(column -> !column.heading().equals(layout.amount()))
                .map(TableColumn::phrase)
                .filter(heading -> heading.explicitBasis().isPresent())
                .toList();
        List<Basis> said = worded.stream()
                .flatMap(heading -> heading.explicitBasis().stream())
                .distinct()
                .toList();
        boolean namesake = worded.stream().anyMatch(heading -> heading.measure().orElse(Measure.PAID) == measure);
        return said.size() == 1 && !namesake ? Optional.of(said.get(0)) : Optional.empty();
    }

    public List<Assumption> assumptions(Layout.Rows layout, Decision<Basis> decision) {
        return decision.assumptions(
                (taken, rival) -> Assumption.of(Assumption.Question.COLUMN_BASIS, plan.nameOf(layout), taken, rival));
    }
}
