/** The large-claims model as tables and charts. */
@NullMarked
package diagonal.exhibit.claims;

import org.jspecify.annotations.NullMarked;
