package diagonal.study.history;

/** A segment's results, vouched for. While it stands, nothing that they rest on can be edited. */
public record SignOff(Stamp stamp, String note, Booked results) {}
