package diagonal.io.workbook;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The result of a formula, which is stored beside it for viewers that do not calculate. It reads the part of Excel's
 * grammar that the report writes. A value is a {@code Double}, a {@code String}, or an array of them for a range; truth
 * is 1 and any error is NaN, so both branches of an IF can be worked out as they are read.
 */
final class Formula {
    private final String text;
    private final Worksheet own;
    private int at;

    Formula(String text, Worksheet own) {
        this.text = text;
        this.own = own;
    }

    Object result() {
        Object value = comparison();
        if (at < text.length() || value instanceof Object[]) {
            throw unreadable();
        }
        return value instanceof String ? value : (Object) Functions.finite(Functions.number(value));
    }

    private IllegalArgumentException unreadable() {
        return new IllegalArgumentException("Cannot read " + text + " at letter " + at);
    }

    private boolean takes(String symbol) {
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private char next() {
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private Object comparison() {
        Object left = sum();
        boolean less = takes("<");
        boolean more = takes(">");
        boolean equal = takes("=");
        if (!less && !more && !equal) {
            return left;
        }
        return Functions.each(left, sum(), (one, other) -> {
            double order = Functions.order(one, other);
            return Double.isNaN(order) ? order : (order < 0 ? less : order > 0 ? more : equal) ? 1 : 0;
        });
    }

    private Object sum() {
        Object value = product();
        while (next() == '+' || next() == '-') {
            double sign = text.charAt(at++) == '+' ? 1 : -1;
            value = Functions.arithmetic(value, product(), (one, other) -> one + sign * other);
        }
        return value;
    }

    private Object product() {
        Object value = power();
        while (next() == '*' || next() == '/') {
            boolean times = text.charAt(at++) == '*';
            value = Functions.arithmetic(value, power(), (one, other) -> times ? one * other : one / other);
        }
        return value;
    }

    private Object power() {
        Object value = signed();
        while (takes("^")) {
            value = Functions.arithmetic(value, signed(), Math::pow);
        }
        return value;
    }

    /** In Excel a sign binds tighter than a power. */
    private Object signed() {
        return takes("-") ? Functions.arithmetic(0.0, signed(), (nil, value) -> nil - value) : operand();
    }

    private Object operand() {
        if (takes("(")) {
            Object value = comparison();
            expect(")");
            return value;
        } else if (next() == '"') {
            return quoted('"');
        } else if (next() == '\'') {
            Worksheet other = own.book().named(quoted('\''));
            expect("!");
            return cells(other);
        } else if (Character.isDigit(next())) {
            return number();
        }
        int start = at;
        String name = run(Character::isLetter);
        if (takes("(")) {
            return call(name);
        } else if (!Character.isDigit(next())) {
            return Functions.call(name, List.of());
        }
        at = start;
        return cells(own);
    }

    private void expect(String symbol) {
        if (!takes(symbol)) {
            throw unreadable();
        }
    }

    private String run(IntPredicate kind) {
        int start = at;
        while (kind.test(next())) {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted(char quote) {
        int end = text.indexOf(quote, at + 1);
        String content = text.substring(at + 1, end);
        at = end + 1;
        return next() == quote ? content + quote + quoted(quote) : content;
    }

    private double number() {
        int start = at;
        run(letter -> Character.isDigit(letter) || letter == '.');
        if (takes("E")) {
            takes("-");
            run(Character::isDigit);
        }
        return Double.parseDouble(text.substring(start, at));
    }

    private Object call(String name) {
        List<Object> arguments = new ArrayList<>();
        while (!takes(")")) {
            if (!arguments.isEmpty()) {
                expect(",");
            }
            arguments.add(comparison());
        }
        return Functions.call(name, arguments);
    }

    private int column() {
        int number = 0;
        while (Character.isLetter(next())) {
            number = 26 * number + text.charAt(at++) - 'A' + 1;
        }
        return number - 1;
    }

    private int row() {
        return Integer.parseInt(run(Character::isDigit)) - 1;
    }

    private Object cells(Worksheet sheet) {
        int left = column();
        int top = row();
        if (!takes(":")) {
            return requireNonNullElse(sheet.value(top, left), Functions.BLANK);
        }
        int width = column() - left + 1;
        Object[] values = new Object[(row() - top + 1) * width];
        Arrays.setAll(values, k -> requireNonNullElse(sheet.value(top + k / width, left + k % width), Functions.BLANK));
        return values;
    }
}
