/** The studies that come with Diagonal. */
@NullMarked
package diagonal.io.sample;

import org.jspecify.annotations.NullMarked;
