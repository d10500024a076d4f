/** Decides what the columns and rows of a long table or a ledger mean, before either is read. */
@NullMarked
package diagonal.io.importing.table;

import org.jspecify.annotations.NullMarked;
