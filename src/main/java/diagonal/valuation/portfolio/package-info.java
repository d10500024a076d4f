/** Every figure that spans segments. Nothing else adds segments up. */
@NullMarked
package diagonal.valuation.portfolio;

import org.jspecify.annotations.NullMarked;
