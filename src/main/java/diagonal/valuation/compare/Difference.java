package diagonal.valuation.compare;

import diagonal.study.Study;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Setting;
import java.util.function.UnaryOperator;

/**
 * One thing that a study could take from another.
 *
 * @param subject the name of the segment or the scenario; empty for the study as a whole
 * @param taking throws {@link IllegalArgumentException} where the study cannot hold it
 */
public record Difference(String subject, Matter matter, UnaryOperator<Study> taking) {
    public sealed interface Matter {}

    public enum Whole implements Matter {
        DATA,
        SEGMENT,
        NEW_SEGMENT
    }

    public record Judged<O>(Scope<O> scope, Setting<O, ?> setting, Scope.Owner<O> here, Scope.Owner<O> there)
            implements Matter {}
}
