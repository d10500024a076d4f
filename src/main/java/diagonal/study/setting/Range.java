package diagonal.study.setting;

/** The numbers that are allowed.
 *
 * @param percent the window shows and takes them in percent
 */
public record Range(double lowest, double highest, boolean percent, boolean whole) {
    public static final Range AMOUNT = between(-1e60, 1e60);
    public static final Range POSITIVE = between(1e-9, 1e60);
    public static final Range SIZE = between(0, 1e15);
    public static final Range FACTOR = between(0.001, 1000);
    public static final Range RATE = percent(-0.5, 1);
    public static final Range SHARE = percent(0, 1);
    public static final Range LOSS_RATIO = percent(0, 10);
    public static final Range YEAR = whole(1900, 2199);

    public static Range between(double lowest, double highest) {
        return new Range(lowest, highest, false, false);
    }

    public static Range percent(double lowest, double highest) {
        return new Range(lowest, highest, true, false);
    }

    public static Range whole(double lowest, double highest) {
        return new Range(lowest, highest, false, true);
    }

    public boolean allows(double value) {
        return value >= lowest && value <= highest && (!whole || value == Math.rint(value));
    }
}
