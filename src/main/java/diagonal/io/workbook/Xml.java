package diagonal.io.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;

/** One part of a workbook, written element by element. */
final class Xml {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final StringBuilder text =
            new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    Xml(OutputStream out) {
        this.out = out;
    }

    /** @param attributes names and values in turn */
    Xml open(String element, Object... attributes) {
        start(element, attributes).append('>');
        open.push(element);
        return this;
    }

    Xml empty(String element, Object... attributes) {
        start(element, attributes).append("/>");
        return this;
    }

    /** The usual element of a chart or a style, which holds one value. */
    Xml value(String element, Object value) {
        return empty(element, "val", value);
    }

    Xml text(String element, String content, Object... attributes) {
        open(element, attributes);
        escape(content);
        return close();
    }

    Xml close() {
        text.append("</").append(open.pop()).append('>');
        if (text.length() > BUFFER) {
            drain();
        }
        return this;
    }

    Xml close(int elements) {
        for (int k = 0; k < elements; k++) {
            close();
        }
        return this;
    }

    /** Closes whatever is still open. */
    void end() {
        close(open.size());
        drain();
    }

    /** The shortest text that reads back as the same number. */
    static String number(double value) {
        return value == (long) value && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
    }

    static String colour(int rgb) {
        return HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }

    private StringBuilder start(String element, Object... attributes) {
        text.append('<').append(element);
        for (int k = 0; k < attributes.length; k += 2) {
            text.append(' ').append(attributes[k]).append("=\"");
            escape(attributes[k + 1] instanceof Double value ? number(value) : attributes[k + 1].toString());
            text.append('"');
        }
        return text;
    }

    private void escape(String content) {
        String legal = XmlText.of(content);
        for (int k = 0; k < legal.length(); k++) {
            char letter = legal.charAt(k);
            switch (letter) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\r' -> text.append("&#13;");
                default -> text.append(letter);
            }
        }
    }

    private void drain() {
        try {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
