/** Decides which of several sets of amounts is paid, incurred and so on, whether they are columns, types of row or grids. */
@NullMarked
package diagonal.io.importing.amounts;

import org.jspecify.annotations.NullMarked;
