/** The first page: ratios, inflation and four charts that follow every gesture. */
@NullMarked
package diagonal.ui.workbench;

import org.jspecify.annotations.NullMarked;
