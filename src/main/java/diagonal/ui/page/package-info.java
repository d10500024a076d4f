/** The frame that every page shares, and the fields that several pages show. */
@NullMarked
package diagonal.ui.page;

import org.jspecify.annotations.NullMarked;
