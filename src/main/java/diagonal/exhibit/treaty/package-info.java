/** Treaties' terms and results as tables and charts. */
@NullMarked
package diagonal.exhibit.treaty;

import org.jspecify.annotations.NullMarked;
