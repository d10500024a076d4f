package diagonal.core.treaty;

import diagonal.core.Code;

/** The date at which an index clause's index is 1. */
public enum BaseDate {
    /** The start of the year of loss, so that its own payments bear a year of the index. */
    @Code("inception")
    INCEPTION,
    /** The payments of the year of loss, which bear none. */
    @Code("first-payments")
    FIRST_PAYMENTS
}
