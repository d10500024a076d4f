package diagonal.study.source;

/** A file and the reading of one of its blocks. */
public record Source(String file, Reading reading) {}
