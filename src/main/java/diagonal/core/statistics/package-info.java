/** Statistics that Commons Math lacks, or that must match R's conventions. */
@NullMarked
package diagonal.core.statistics;

import org.jspecify.annotations.NullMarked;
