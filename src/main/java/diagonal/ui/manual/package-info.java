/** The manual of docs/, shown in a window of its own. */
@NullMarked
package diagonal.ui.manual;

import org.jspecify.annotations.NullMarked;
