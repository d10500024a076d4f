/** Files: users' workbooks, the study file and the Excel report. */
@NullMarked
package diagonal.io;

import org.jspecify.annotations.NullMarked;
