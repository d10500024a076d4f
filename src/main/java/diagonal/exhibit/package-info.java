/** Results as titled tables and charts: plain data, drawn by one renderer each in the window, the workbook and the terminal. */
@NullMarked
package diagonal.exhibit;

import org.jspecify.annotations.NullMarked;
