/** The window: its start-up, its shell and its files. */
@NullMarked
package diagonal.ui;

import org.jspecify.annotations.NullMarked;
