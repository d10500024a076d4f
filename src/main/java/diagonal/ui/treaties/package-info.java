/** The Treaties page. */
@NullMarked
package diagonal.ui.treaties;

import org.jspecify.annotations.NullMarked;
