/** The Excel report: live formulas from the data to the reserve, and every exhibit as a table or a native chart. */
@NullMarked
package diagonal.io.report;

import org.jspecify.annotations.NullMarked;
