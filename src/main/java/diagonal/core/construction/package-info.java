/** Ten-year building covers: a triangle by site-opening year, aged with the IBNR of the occurrence years. */
@NullMarked
package diagonal.core.construction;

import org.jspecify.annotations.NullMarked;
