/** A building cover's reserves and risk as tables and charts. */
@NullMarked
package diagonal.exhibit.construction;

import org.jspecify.annotations.NullMarked;
