/** One segment's reserve risk and capital. */
@NullMarked
package diagonal.valuation.risk;

import org.jspecify.annotations.NullMarked;
