/** The Large claims page. */
@NullMarked
package diagonal.ui.claims;

import org.jspecify.annotations.NullMarked;
