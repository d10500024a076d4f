/** Failures and warnings as values. The packages below hold the calculations: no JavaFX, files or language. */
@NullMarked
package diagonal.core;

import org.jspecify.annotations.NullMarked;
