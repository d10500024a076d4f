/** The second opinion, the review by exception and hindsight as tables and charts. */
@NullMarked
package diagonal.exhibit.review;

import org.jspecify.annotations.NullMarked;
