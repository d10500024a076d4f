/** The page on reserve risk and capital. */
@NullMarked
package diagonal.ui.risk;

import org.jspecify.annotations.NullMarked;
