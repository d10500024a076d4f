/** The company and its groups, and two studies compared, as tables and charts. */
@NullMarked
package diagonal.exhibit.portfolio;

import org.jspecify.annotations.NullMarked;
