/** The Booking and Disclosures pages. */
@NullMarked
package diagonal.ui.booking;

import org.jspecify.annotations.NullMarked;
