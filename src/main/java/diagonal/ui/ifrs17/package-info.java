/** The page on present value and the risk adjustment. */
@NullMarked
package diagonal.ui.ifrs17;

import org.jspecify.annotations.NullMarked;
