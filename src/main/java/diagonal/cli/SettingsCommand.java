package diagonal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import diagonal.core.reserving.ChainLadder;
import diagonal.exhibit.Defaults;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.io.studyfile.StoredValues;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Scopes;
import diagonal.study.setting.Setting;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "List the settings that --set takes, with their defaults.")
final class SettingsCommand extends Answering {
    private final List<Json> settings = new ArrayList<>();

    @Override
    public void run() {
        Table.Builder table = Table.titled(words().get("table.assumptions"))
                .headings(words(), "term.setting", "cli.scope", "cli.default", "cli.meaning");
        Scopes.ALL.forEach(scope -> add(scope, table));
        answer(new Json().put("settings", settings), () -> List.of(table.build()));
    }

    private <O> void add(Scope<O> scope, Table.Builder table) {
        for (Setting<O, ?> setting : scope.settings()) {
            JsonNode usual = usual(setting, scope.blank());
            String help = words().get(setting.label()) + ". " + words().get(setting.label() + ".help");
            // Whatever is no plain number, word or flag is printed as the text that --set takes.
            Object value = usual.isNumber()
                    ? usual.numberValue()
                    : usual.isBoolean() ? usual.booleanValue() : usual.isNull() ? Double.NaN : text(usual);
            settings.add(new Json()
                    .put("id", setting.id())
                    .put("scope", scope.code())
                    .put("default", value)
                    .put("help", help));
            table.row(
                    setting.id(),
                    Datum.of(scope.code()),
                    Datum.of(text(usual).replaceAll("^(.{24}).+", "$1…")),
                    Datum.of(help));
        }
    }

    private static String text(JsonNode value) {
        return value.isNull() ? "none" : value.isTextual() ? value.textValue() : value.toString();
    }

    private <O> JsonNode usual(Setting<O, ?> setting, O blank) {
        return switch (setting.id()) {
            case "method" -> TextNode.valueOf(ChainLadder.ID);
            case "tail" -> IntNode.valueOf(1);
            case "scenario" ->
                TextNode.valueOf(Defaults.study(words()).scenarios().get(0).name());
            default -> StoredValues.JSON.write(setting.values().type(), setting.get(blank));
        };
    }
}
