/** Reads a table that has one row for each transaction, or for each claim and date. */
@NullMarked
package diagonal.io.importing.ledger;

import org.jspecify.annotations.NullMarked;
