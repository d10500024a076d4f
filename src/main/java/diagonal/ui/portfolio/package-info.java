/** The pages of the company and its groups, and the dialogs that change many segments at once. */
@NullMarked
package diagonal.ui.portfolio;

import org.jspecify.annotations.NullMarked;
