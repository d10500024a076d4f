/** What an auditor asks for beside the figures: sources, assumptions, warnings and the journal. */
@NullMarked
package diagonal.exhibit.audit;

import org.jspecify.annotations.NullMarked;
