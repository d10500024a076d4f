/** Listings of large claims: when they close, how they are paid, and how fast they grow. */
@NullMarked
package diagonal.core.claims;

import org.jspecify.annotations.NullMarked;
