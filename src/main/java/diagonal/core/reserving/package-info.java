/** The reserving methods, interchangeable behind {@link diagonal.core.reserving.ReservingMethod}, and the selection among them. */
@NullMarked
package diagonal.core.reserving;

import org.jspecify.annotations.NullMarked;
