/** The grid of link ratios, and the page on which factors and tails are selected. */
@NullMarked
package diagonal.ui.factors;

import org.jspecify.annotations.NullMarked;
