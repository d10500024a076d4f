/** Two studies side by side: which judgements differ, and what each is worth. */
@NullMarked
package diagonal.valuation.compare;

import org.jspecify.annotations.NullMarked;
