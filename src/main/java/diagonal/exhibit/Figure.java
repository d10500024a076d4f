package diagonal.exhibit;

/** A headline number: a tile in the window. NaN is unknown, and the caption then says why. */
public record Figure(String title, double value, Format format, String caption) {
    public static Figure amount(String title, double value, String caption) {
        return new Figure(title, value, value == 0 ? Format.AMOUNT : Format.amounts(value), caption);
    }
}
