/** The command line. It builds a study and values it, as the window does, and never starts JavaFX. */
@NullMarked
package diagonal.cli;

import org.jspecify.annotations.NullMarked;
