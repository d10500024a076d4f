/** Lambda, the index model and scenarios as tables and charts. */
@NullMarked
package diagonal.exhibit.inflation;

import org.jspecify.annotations.NullMarked;
