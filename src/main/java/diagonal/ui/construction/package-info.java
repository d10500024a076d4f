/** The Construction page. */
@NullMarked
package diagonal.ui.construction;

import org.jspecify.annotations.NullMarked;
