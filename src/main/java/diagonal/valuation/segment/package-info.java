/** One segment's best estimate: its triangles, ultimates, cash flows and inflation load. */
@NullMarked
package diagonal.valuation.segment;

import org.jspecify.annotations.NullMarked;
