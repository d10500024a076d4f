/** Brings a study up to date from its files: a refresh at the same date, or a roll forward to the next close. */
@NullMarked
package diagonal.io.rolling;

import org.jspecify.annotations.NullMarked;
