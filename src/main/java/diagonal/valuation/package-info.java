/** From a study to its results. Each stage is computed when it is first asked for, and then kept. */
@NullMarked
package diagonal.valuation;

import org.jspecify.annotations.NullMarked;
