/** The page that tests the chain ladder's assumptions. */
@NullMarked
package diagonal.ui.diagnostics;

import org.jspecify.annotations.NullMarked;
