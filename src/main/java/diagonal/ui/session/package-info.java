/** What the window is looking at, and the recalculation behind it. No controls and no arithmetic. */
@NullMarked
package diagonal.ui.session;

import org.jspecify.annotations.NullMarked;
