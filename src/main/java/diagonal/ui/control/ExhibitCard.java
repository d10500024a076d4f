package diagonal.ui.control;

import diagonal.core.Lists;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.io.SafeFile;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A titled frame that shows whatever exhibit it is given, and lets it be copied or saved. */
public final class ExhibitCard extends VBox {
    private static final double REMARK_HEIGHT = 100;
    private final Words words;
    private final Prompts prompts;
    private final Label title = Styled.label("", "card-title");
    private final FlowPane legend = Styled.as(new FlowPane(), "legend");
    private final Label note = Styled.paragraph("card-note");
    private final StackPane body = Styled.growing(new StackPane());
    private final ReadOnlyDoubleWrapper usefulHeight = new ReadOnlyDoubleWrapper(Double.POSITIVE_INFINITY);
    private final MenuItem save;
    private final MenuButton menu;
    private Consumer<Object> onLink = target -> {};
    private @Nullable Plot plot;
    private @Nullable ExhibitTable table;

    private Exhibit exhibit = new Exhibit.Remark("", "", Exhibit.Tone.PLAIN);
    private List<List<Object>> legendEntries = List.of();

    public ExhibitCard(Words words, Prompts prompts) {
        this.words = words;
        this.prompts = prompts;
        save = Styled.item(words.get("card.save"), this::save);

        MenuItem copy = Styled.item(words.get("action.copy"), this::copy);
        menu = new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL), copy, save);
        Styled.as(menu, "card-menu", "flat", "no-arrow");
        menu.setAccessibleText(words.get("card.menu"));
        title.setWrapText(true);
        title.setMinHeight(USE_PREF_SIZE);

        legend.setMinWidth(0);
        getChildren().addAll(new CardHeader(title, legend, menu), body, note);
        getStyleClass().add("exhibit-card");
        body.setMinSize(0, 0);
        body.setPrefSize(0, 0);
        setMinSize(0, 0);
    }

    public ExhibitCard onLink(Consumer<Object> handler) {
        onLink = handler;
        return this;
    }

    /** Beyond this height the card would be partly empty. A chart can use any. */
    ReadOnlyDoubleProperty usefulHeight() {
        return usefulHeight.getReadOnlyProperty();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        usefulHeight.set(
                exhibit instanceof Table && table != null
                        ? Math.rint(getHeight() - body.getHeight() + table.fullHeight())
                        : exhibit instanceof Exhibit.Remark remark
                                        && !remark.text().isEmpty()
                                ? REMARK_HEIGHT
                                : Double.POSITIVE_INFINITY);
    }

    /** Heads the card's menu with the ways to give it more room. */
    public void offerRoom(Runnable enlarge, Runnable detach) {
        menu.getItems()
                .addAll(
                        0,
                        List.of(
                                Styled.item(words.get("card.enlarge"), enlarge),
                                Styled.item(words.get("card.detach"), detach)));
        title.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                enlarge.run();
            }
        });
    }

    public Exhibit exhibit() {
        return exhibit;
    }

    public void show(Exhibit next) {
        if (next.equals(exhibit)) {
            return;
        }
        exhibit = next;
        title.setText(next.title());
        save.setVisible(next instanceof Chart);
        menu.setVisible(!(next instanceof Exhibit.Remark));
        note.setText(next instanceof Chart noted ? noted.note() : next instanceof Table footed ? footed.note() : "");
        showLegend(next instanceof Chart named ? named.series() : List.of());
        Node content = content(next);
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
    }

    private Node content(Exhibit next) {
        if (next instanceof Chart chart) {
            plot = plot != null ? plot : new Plot(words, target -> onLink.accept(target));
            plot.show(chart);
            return plot;
        } else if (next instanceof Table rows) {
            table = table != null ? table : new ExhibitTable(words, target -> onLink.accept(target));
            table.show(rows);
            return table;
        }
        Exhibit.Remark remark = (Exhibit.Remark) next;
        Label text =
                Styled.label(remark.text(), "remark", Words.key(remark.tone()).replace('.', '-'));
        text.setGraphic(new FontIcon(
                remark.tone() == Exhibit.Tone.PASS
                        ? Feather.CHECK_CIRCLE
                        : remark.tone() == Exhibit.Tone.WARNING ? Feather.ALERT_TRIANGLE : Feather.INFO));
        text.setWrapText(true);
        return text;
    }

    private void showLegend(List<Chart.Series> all) {
        List<Chart.Series> named = Lists.filter(all, series -> !series.name().isEmpty());
        List<List<Object>> entries =
                Lists.map(named, series -> List.<Object>of(series.name(), series.mark(), series.hue()));
        if (!entries.equals(legendEntries)) {
            legendEntries = entries;
            legend.getChildren().setAll(Lists.map(named, series -> new Label(series.name(), swatch(series))));
        }
    }

    private static Node swatch(Chart.Series series) {
        SVGPath swatch = Styled.as(new SVGPath(), Plot.styleOf(series));
        swatch.setContent(
                switch (series.mark()) {
                    case BARS, UNSTACKED_BARS, BAND -> "M0 0h8v8h-8z";
                    case POINTS -> "M0 3a3 3 0 0 1 6 0a3 3 0 0 1 -6 0";
                    case CROSSES -> "M0 0l6 6M0 6l6 -6";
                    case RULE -> "M0 0v10";
                    default -> "M0 0h13";
                });
        return swatch;
    }

    private Image picture() {
        SnapshotParameters twiceTheSize = new SnapshotParameters();
        twiceTheSize.setTransform(Transform.scale(2, 2));
        menu.setVisible(false);
        Image image = snapshot(twiceTheSize, null);
        menu.setVisible(true);
        return image;
    }

    private void copy() {
        if (exhibit instanceof Table && table != null) {
            table.copy();
        } else {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture()));
        }
    }

    private void save() {
        prompts.fileToWrite(exhibit.title(), Prompts.FileKind.PICTURE).ifPresent(file -> {
            Image image = picture();
            int width = (int) image.getWidth();
            int height = (int) image.getHeight();
            int[] pixels = new int[width * height];
            image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
            BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            copy.setRGB(0, 0, width, height, pixels, 0, width);
            SafeFile.write(file, false, out -> ImageIO.write(copy, "png", out))
                    .problem()
                    .ifPresent(prompts::problem);
        });
    }
}
