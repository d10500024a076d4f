/** What single cells say: numbers, periods, ages and the captions above them. */
@NullMarked
package diagonal.io.importing.text;

import org.jspecify.annotations.NullMarked;
