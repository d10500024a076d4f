/** Link ratios, factors, tails and the chain ladder. */
@NullMarked
package diagonal.core.development;

import org.jspecify.annotations.NullMarked;
