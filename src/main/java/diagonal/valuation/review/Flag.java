package diagonal.valuation.review;

import diagonal.study.history.Acceptance;
import diagonal.valuation.Warning;

/**
 * One reason to look at a segment.
 *
 * @param amount what is at stake, in the segment's money
 * @param evidence the sentence, and where it leads
 */
public record Flag(Acceptance.Reason reason, double amount, Warning evidence) {}
