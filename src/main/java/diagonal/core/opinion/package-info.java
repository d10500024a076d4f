/** The second opinion: a reserve and a range that take no judgement, calibrated on real outcomes. */
@NullMarked
package diagonal.core.opinion;

import org.jspecify.annotations.NullMarked;
