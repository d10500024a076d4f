package diagonal.study;

import diagonal.core.Code;

public enum AmountScale {
    @Code("units")
    UNITS(1),
    @Code("thousands")
    THOUSANDS(1e3),
    @Code("millions")
    MILLIONS(1e6);

    private final double size;

    AmountScale(double size) {
        this.size = size;
    }

    public double size() {
        return size;
    }
}
