/** Weighs the evidence for each way of reading something, and grades the choice as certain, assumed or undecided. */
@NullMarked
package diagonal.io.importing.decision;

import org.jspecify.annotations.NullMarked;
