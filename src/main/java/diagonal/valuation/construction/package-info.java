/** The reserves of a building cover, and their risk. */
@NullMarked
package diagonal.valuation.construction;

import org.jspecify.annotations.NullMarked;
