package diagonal.io.importing.decision;

/** How much one piece of evidence counts for a reading. */
public enum Strength {
    /** The analyst said so, now or at the last import. */
    STATED(1000),
    /** Arithmetic allows no other reading. */
    PROVED(100),
    /** The whole heading is a known term with known qualifiers. */
    KNOWN_TERM(5),
    /** The figures have a shape that the other readings hardly ever have. */
    PLAIN_FIGURES(5),
    /** The heading holds a known term among unknown words. */
    PART_OF_HEADING(3),
    /** The figures lean this way. */
    LIKELY_FIGURES(3),
    /** Worth something, but too little to cast doubt on a strong reading. */
    HINT(2),
    /** What is usual, or what comes first. It only breaks a tie. */
    CUSTOM(1);

    final int weight;

    Strength(int weight) {
        this.weight = weight;
    }

    /** The strength of a heading that names the reading. */
    public static Strength ofHeading(boolean whollyKnown) {
        return whollyKnown ? KNOWN_TERM : PART_OF_HEADING;
    }
}
