/** The page on which amounts and exposures are seen and edited. */
@NullMarked
package diagonal.ui.data;

import org.jspecify.annotations.NullMarked;
