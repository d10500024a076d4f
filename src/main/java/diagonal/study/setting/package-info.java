/** Every judgement that the analyst can set, declared once. The study file, the journal, the report, the forms and the
 * command line all read these declarations. */
@NullMarked
package diagonal.study.setting;

import org.jspecify.annotations.NullMarked;
