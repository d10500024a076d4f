/** Workbooks, text files and the clipboard, read into plain grids of cells. */
@NullMarked
package diagonal.io.sheet;

import org.jspecify.annotations.NullMarked;
