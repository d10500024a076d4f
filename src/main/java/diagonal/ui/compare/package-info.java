/** The page that sets two studies side by side. */
@NullMarked
package diagonal.ui.compare;

import org.jspecify.annotations.NullMarked;
