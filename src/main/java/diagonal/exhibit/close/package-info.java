/** The close, its change and the back-test as tables and charts. */
@NullMarked
package diagonal.exhibit.close;

import org.jspecify.annotations.NullMarked;
