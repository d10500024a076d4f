/** The dialogs through which triangles come in: from a file, from the clipboard, or typed. */
@NullMarked
package diagonal.ui.importing;

import org.jspecify.annotations.NullMarked;
