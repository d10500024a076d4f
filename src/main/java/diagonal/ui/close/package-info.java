/** The Close page: portfolio, roll forward, analysis of change, back-test, journal and sign-off. */
@NullMarked
package diagonal.ui.close;

import org.jspecify.annotations.NullMarked;
