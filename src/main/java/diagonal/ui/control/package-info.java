/** The controls that pages share: tiles, charts, tables, grids and forms. */
@NullMarked
package diagonal.ui.control;

import org.jspecify.annotations.NullMarked;
