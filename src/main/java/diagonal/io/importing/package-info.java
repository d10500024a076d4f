/** Turns a file into segments in three steps: detectors gather evidence, one place grades it, and readers follow the result. */
@NullMarked
package diagonal.io.importing;

import org.jspecify.annotations.NullMarked;
