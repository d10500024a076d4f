/** Factors, ultimates and diagnostics as tables and charts. */
@NullMarked
package diagonal.exhibit.reserving;

import org.jspecify.annotations.NullMarked;
