package diagonal.cli;

import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.exhibit.close.BackTestExhibits;
import diagonal.study.History;
import diagonal.study.Segment;
import diagonal.study.history.CloseNotice;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.BackTest;
import diagonal.valuation.close.Experience;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Remove the last diagonals, predict them with today's choices, and rank the methods.")
final class BackTestCommand extends Analysing {
    @Mixin
    ReserveOptions options = new ReserveOptions();

    @Option(names = "--diagonals", paramLabel = "N", description = "How many to remove, from 1 to 40. Default: 1.")
    int diagonals = 1;

    @Override
    public void run() {
        if (diagonals < 1 || diagonals > History.MOST_TESTED) {
            throw wrongCall("--diagonals is a whole number from 1 to " + History.MOST_TESTED);
        }
        Valuation valuation =
                Valuation.of(options.study(this).changingHistory(history -> history.withTestedDiagonals(diagonals)));
        Segment segment = valuation.study().segments().get(0);
        BackTestExhibits exhibits = new BackTestExhibits(words(), valuation, segment, Progress.IGNORED);
        BackTest test = exhibits.test();
        Experience whole = need(test.whole());
        warnAbout(valuation, segment);
        if (!options.excess.isEmpty()) {
            warn(List.of(CloseNotice.TEST_IGNORES_EXCESS.with()));
        }
        Result<List<Json>> byDiagonal = noted(test.byDiagonal())
                .map(tests -> tests.stream().map(BackTestCommand::dated).toList());
        Result<List<Json>> ranking = test.ranking(valuation.study().averages(), Progress.IGNORED)
                .map(scores -> scores.stream().map(this::scored).toList());
        Json json = describe(new Json(), whole)
                .put("diagonals", byDiagonal)
                .put("coverage", test.coverage())
                .put("ranking", ranking);
        answer(valuation, json, () -> List.of(exhibits.whole(), exhibits.byDiagonal(), exhibits.ranking()));
    }

    private static Json dated(Experience experience) {
        return describe(new Json().put("date", experience.date().toString()), experience);
    }

    private Json scored(BackTest.Score score) {
        return new Json()
                .put("name", BackTestExhibits.name(words(), score))
                .put("error", score.error())
                .put("bias", score.bias());
    }

    static Json describe(Json json, Experience experience) {
        List<Json> byOrigin = experience.cells().stream()
                .map(cell -> new Json()
                        .put("origin", cell.origin())
                        .put("expected", cell.expected())
                        .put("actual", cell.actual())
                        .put("low", cell.low())
                        .put("high", cell.high())
                        .put("outside", cell.isOutside()))
                .toList();
        return json.put("expected", experience.total().expected())
                .put("actual", experience.total().actual())
                .put("byOrigin", byOrigin);
    }
}
