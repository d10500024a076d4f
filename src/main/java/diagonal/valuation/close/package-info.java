/** What is signed, what changed since the last close, and how past predictions fared. */
@NullMarked
package diagonal.valuation.close;

import org.jspecify.annotations.NullMarked;
