package diagonal.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The styles of one workbook. */
public final class StyleSheet {
    /** Lower numbers are Excel's own formats. */
    private static final int FIRST_FORMAT = 164;

    private final List<Style> styles = new ArrayList<>();

    StyleSheet() {
        add(
                new Style.Font(10, 0, /* bold= */ false, /* italic= */ false, /* underlined= */ false),
                "",
                Set.of(),
                Style.NO_FILL);
    }

    public Style add(Style.Font font, String pattern, Set<Style.Trait> traits, int fill) {
        Style style = new Style(styles.size(), font, pattern, Set.copyOf(traits), fill);
        styles.add(style);
        return style;
    }

    void write(Xml xml) {
        List<String> patterns = styles.stream()
                .map(Style::pattern)
                .filter(pattern -> !pattern.isEmpty())
                .distinct()
                .toList();
        List<Style.Font> fonts = styles.stream().map(Style::font).distinct().toList();
        List<Integer> fills = styles.stream()
                .map(Style::fill)
                .filter(fill -> fill != Style.NO_FILL)
                .distinct()
                .toList();
        xml.open("styleSheet", "xmlns", Parts.SPREADSHEET);
        if (!patterns.isEmpty()) {
            xml.open("numFmts", "count", patterns.size());
            patterns.forEach(pattern ->
                    xml.empty("numFmt", "numFmtId", FIRST_FORMAT + patterns.indexOf(pattern), "formatCode", pattern));
            xml.close();
        }
        xml.open("fonts", "count", fonts.size());
        fonts.forEach(font -> font(xml, font));
        xml.close();
        fills(xml, fills);
        xml.open("borders", "count", 2)
                .empty("border")
                .open("border")
                .empty("left")
                .empty("right");
        xml.open("top", "style", "thin")
                .empty("color", "auto", 1)
                .close()
                .empty("bottom")
                .close(2);
        xml.open("cellStyleXfs", "count", 1)
                .empty("xf", "numFmtId", 0, "fontId", 0, "fillId", 0, "borderId", 0)
                .close();
        xml.open("cellXfs", "count", styles.size());
        for (Style style : styles) {
            int format = style.pattern().isEmpty() ? 0 : FIRST_FORMAT + patterns.indexOf(style.pattern());
            int fill = style.fill() == Style.NO_FILL ? 0 : 2 + fills.indexOf(style.fill());
            cellFormat(xml, style, format, fonts.indexOf(style.font()), fill);
        }
        xml.close().open("cellStyles", "count", 1).empty("cellStyle", "name", "Normal", "xfId", 0, "builtinId", 0);
    }

    private static void font(Xml xml, Style.Font font) {
        xml.open("font");
        if (font.bold()) {
            xml.empty("b");
        }
        if (font.italic()) {
            xml.empty("i");
        }
        if (font.underlined()) {
            xml.empty("u");
        }
        xml.value("sz", font.points()).empty("color", "rgb", "FF" + Xml.colour(font.rgb()));
        xml.value("name", "Calibri").value("family", 2).close();
    }

    /** Excel takes the first two fills for its own, whatever they say. */
    private static void fills(Xml xml, List<Integer> colours) {
        xml.open("fills", "count", 2 + colours.size());
        List.of("none", "gray125")
                .forEach(kind -> xml.open("fill")
                        .empty("patternFill", "patternType", kind)
                        .close());
        for (int rgb : colours) {
            xml.open("fill").open("patternFill", "patternType", "solid");
            xml.empty("fgColor", "rgb", "FF" + Xml.colour(rgb)).close(2);
        }
        xml.close();
    }

    private static void cellFormat(Xml xml, Style style, int format, int font, int fill) {
        Function<Style.Trait, Integer> flag = trait -> style.is(trait) ? 1 : 0;
        List<Object> attributes =
                new ArrayList<>(List.of("numFmtId", format, "fontId", font, "fillId", fill, "xfId", 0));
        attributes.addAll(
                List.of("borderId", flag.apply(Style.Trait.RULED), "quotePrefix", flag.apply(Style.Trait.QUOTED)));
        List.of("NumberFormat", "Font", "Fill", "Border", "Alignment")
                .forEach(part -> attributes.addAll(List.of("apply" + part, 1)));
        xml.open("xf", attributes.toArray());
        if (style.index() > 0) {
            String across = style.is(Style.Trait.RIGHT) ? "right" : "left";
            String down = style.is(Style.Trait.MIDDLE) ? "center" : "top";
            xml.empty(
                    "alignment",
                    "horizontal",
                    across,
                    "vertical",
                    down,
                    "wrapText",
                    flag.apply(Style.Trait.WRAPPED),
                    "indent",
                    flag.apply(Style.Trait.INDENTED));
        }
        xml.close();
    }
}
