/** The page on which methods are compared and ultimates selected. */
@NullMarked
package diagonal.ui.ultimates;

import org.jspecify.annotations.NullMarked;
