/** One segment's present value and risk adjustment. */
@NullMarked
package diagonal.valuation.ifrs17;

import org.jspecify.annotations.NullMarked;
