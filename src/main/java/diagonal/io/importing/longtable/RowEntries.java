package diagonal.io.importing.longtable;

import static java.util.Objects.requireNonNullElse;

import diagonal.core.Lists;
import diagonal.core.Result;
import diagonal.core.triangle.Origin;
import diagonal.io.importing.assembly.Entries;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.importing.table.TableColumn;
import diagonal.io.importing.table.TableColumns;
import diagonal.io.importing.text.AgeLabel;
import diagonal.io.importing.text.PeriodLabel;
import diagonal.io.sheet.Sheet;
import diagonal.study.source.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Labels the cells of a long table, which has one row for each. */
final class RowEntries {
    private RowEntries() {}

    static Result<Entries> of(
            TableColumns table,
            TableColumn origins,
            TableColumn ages,
            TableColumn amounts,
            int[] rows,
            Reading reading) {
        Sheet sheet = table.sheet();

        boolean dated = PeriodLabel.of(ages.at(rows[0]))
                .filter(label -> label.form() != PeriodLabel.Form.NUMBER)
                .isPresent();
        Map<Object, Integer> originLabels = new LinkedHashMap<>();
        Map<Object, Integer> ageLabels = new LinkedHashMap<>();
        List<Entries.Position> positions = new ArrayList<>();
        for (int row : rows) {
            Object origin = requireNonNullElse(origins.at(row), "");
            Object age = requireNonNullElse(ages.at(row), "");
            if (!originLabels.containsKey(origin) && PeriodLabel.of(origin).isEmpty()) {
                return Result.failure(PeriodLabel.badOrigin(sheet, row, origins.index()));
            } else if (!ageLabels.containsKey(age) && (dated ? PeriodLabel.of(age) : AgeLabel.of(age)).isEmpty()) {
                return Result.failure(ImportNotice.BAD_AGES.with(table.address(row, ages)));
            }
            positions.add(new Entries.Position(
                    numbered(originLabels, origin), numbered(ageLabels, age), row, amounts.index()));
        }
        Optional<List<Origin>> periods = PeriodLabel.periods(parsed(originLabels, PeriodLabel::of));
        if (periods.isEmpty()) {
            return Result.failure(PeriodLabel.badOrigin(sheet, rows[0], origins.index()));
        }

        Entries.Development development = dated
                ? new Entries.Development(List.of(), parsed(ageLabels, PeriodLabel::of))
                : new Entries.Development(parsed(ageLabels, AgeLabel::of), List.of());
        List<String> labels = Lists.only(String.class, Lists.concat(originLabels.keySet(), ageLabels.keySet()));
        return Entries.of(sheet, periods.orElseThrow(), development, positions, reading, new ArrayList<>())
                .flatMap(entries -> entries.datedIfPartYear(labels, reading));
    }

    private static int numbered(Map<Object, Integer> labels, Object label) {
        return labels.computeIfAbsent(label, first -> labels.size());
    }

    private static <T> List<T> parsed(Map<Object, Integer> labels, Function<Object, Optional<T>> parser) {
        return labels.keySet().stream().map(parser).map(Optional::orElseThrow).toList();
    }
}
