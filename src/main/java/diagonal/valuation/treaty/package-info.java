/** Treaties under their scenarios. */
@NullMarked
package diagonal.valuation.treaty;

import org.jspecify.annotations.NullMarked;
