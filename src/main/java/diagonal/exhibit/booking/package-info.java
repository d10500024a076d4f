/** The way from the reserve to the books, and the disclosures, as tables and charts. */
@NullMarked
package diagonal.exhibit.booking;

import org.jspecify.annotations.NullMarked;
