/** Excess-of-loss programmes, the laws of their claims, and their simulation. */
@NullMarked
package diagonal.core.treaty;

import org.jspecify.annotations.NullMarked;
