/** Reads values by period or by maturity: exposures, indices, curves and benchmark patterns. */
@NullMarked
package diagonal.io.importing.series;

import org.jspecify.annotations.NullMarked;
