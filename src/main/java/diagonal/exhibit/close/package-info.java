/** The portfolio, its change, the back-test, the journal and the audit trail as tables and charts. */
@NullMarked
package diagonal.exhibit.close;

import org.jspecify.annotations.NullMarked;
