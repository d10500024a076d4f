/** Discounting, and the risk adjustment of the liability for incurred claims. */
@NullMarked
package diagonal.core.ifrs17;

import org.jspecify.annotations.NullMarked;
