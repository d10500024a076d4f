/** Writes .xlsx files a sheet at a time: cells, formulas with their results, page set-up and charts. */
@NullMarked
package diagonal.io.workbook;

import org.jspecify.annotations.NullMarked;
