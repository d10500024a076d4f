/** Present values and risk adjustments as tables and charts. */
@NullMarked
package diagonal.exhibit.ifrs17;

import org.jspecify.annotations.NullMarked;
