/** What needs a look, and how methods and models have fared against known outcomes. */
@NullMarked
package diagonal.valuation.review;

import org.jspecify.annotations.NullMarked;
