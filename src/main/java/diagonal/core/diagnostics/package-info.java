/** Tests of the chain ladder's assumptions, on the ratios that the analyst kept. */
@NullMarked
package diagonal.core.diagnostics;

import org.jspecify.annotations.NullMarked;
