/** Standard errors, distributions and capital as tables and charts. */
@NullMarked
package diagonal.exhibit.risk;

import org.jspecify.annotations.NullMarked;
