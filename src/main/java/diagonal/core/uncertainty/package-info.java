/** Reserve uncertainty: closed forms, bootstraps and capital. */
@NullMarked
package diagonal.core.uncertainty;

import org.jspecify.annotations.NullMarked;
