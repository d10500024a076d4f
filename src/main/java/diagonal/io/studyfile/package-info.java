/** The .diagonal file. Its records are a format of their own, so that the study's classes can change freely. */
@NullMarked
package diagonal.io.studyfile;

import org.jspecify.annotations.NullMarked;
