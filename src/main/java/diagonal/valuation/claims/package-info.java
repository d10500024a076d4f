/** What a listing of large claims gives. */
@NullMarked
package diagonal.valuation.claims;

import org.jspecify.annotations.NullMarked;
