package diagonal.exhibit.close;

import diagonal.core.Doubles;
import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.development.Averaging;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.BackTest;
import diagonal.valuation.close.Experience;
import java.util.List;

/** How today's choices, and their rivals, would have done on this very triangle. */
public record BackTestExhibits(Words words, Valuation valuation, Segment segment, Progress progress) {
    public BackTest test() {
        return new BackTest(valuation.risk(segment), valuation.study().history().testedDiagonals());
    }

    public Exhibit ranking() {
        Result<List<BackTest.Score>> ranking = test().ranking(valuation.study().averages(), progress);
        return Exhibit.of(words.get("close.ranking"), ranking, words, (title, scores) -> {
            Doubles errors = Doubles.of(scores, BackTest.Score::error);
            return Table.titled(title)
                    .note(words.get("close.ranking-note"))
                    .texts(words.get("close.rank"), scores.size(), k -> String.valueOf(k + 1))
                    .texts(words.get("term.choice"), scores, score -> name(words, score))
                    .numbers(words.get("close.error"), Format.PERCENT, errors)
                    .numbers(words.get("close.bias"), Format.PERCENT, Doubles.of(scores, BackTest.Score::bias))
                    .build();
        });
    }

    public static String name(Words words, BackTest.Score score) {
        return score.choice() instanceof Averaging averaging
                ? words.get("notice.at-place", words.get("method.chain-ladder"), averaging)
                : words.name(score.choice());
    }

    private String label(Experience experience) {
        return words.name(Origin.containing(
                Axes.monthAfter(experience.date()) - 1,
                valuation.segment(segment).axes().step()));
    }

    public Exhibit byDiagonal() {
        return Exhibit.of(words.get("close.by-diagonal"), test().byDiagonal(), words, (title, tests) -> {
            int ranged = tests.stream().mapToInt(Experience::ranged).sum();
            Table.Builder table = ExperienceTables.headed(words, title, "close.diagonal")
                    .headings(words.get("close.cells-outside"))
                    .note(words.get("close.coverage", new Notice.Rate(test().coverage()), ranged, tests.size()));
            tests.forEach(one -> table.row(label(one), ExperienceTables.totals(words, one)));
            return table.build();
        });
    }

    public Exhibit chart() {
        String heading = words.get("notice.at-place", words.get("step.back-test"), words.get("close.surprise"));
        return Exhibit.of(heading, test().byDiagonal(), words, (title, tests) -> {
            List<String> labels = tests.stream().map(this::label).toList();
            List<Experience.Cell> totals = tests.stream().map(Experience::total).toList();
            return ExperienceTables.chart(
                    words, title, Chart.Axis.categories(words.get("close.diagonal"), labels), totals);
        });
    }

    public Exhibit whole() {
        return Exhibit.of(
                words.get("close.whole", valuation.study().history().testedDiagonals()),
                test().whole(),
                words,
                (title, experience) -> ExperienceTables.byOrigin(words, title, experience)
                        .note(words.get("close.whole-note"))
                        .build());
    }
}
