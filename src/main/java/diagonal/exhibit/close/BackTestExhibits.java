package diagonal.exhibit.close;

import diagonal.core.Notice;
import diagonal.core.Progress;
import diagonal.core.development.Averaging;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Origin;
import diagonal.exhibit.Chart;
import diagonal.exhibit.Exhibit;
import diagonal.exhibit.Format;
import diagonal.exhibit.Table;
import diagonal.exhibit.Table.Datum;
import diagonal.exhibit.Words;
import diagonal.study.Segment;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.BackTest;
import diagonal.valuation.close.Experience;

/** How today's choices, and their rivals, would have done on this very triangle. */
public record BackTestExhibits(Words words, Valuation valuation, Segment segment, Progress progress) {
    public BackTest test() {
        return new BackTest(valuation.risk(segment), valuation.study().history().testedDiagonals());
    }

    public Exhibit ranking() {
        return Exhibit.of(
                words.get("close.ranking"),
                test().ranking(valuation.study().averages(), progress),
                words,
                (title, scores) -> {
                    Table.Builder table = Table.titled(title)
                            .note(words.get("close.ranking-note"))
                            .headings(words, "close.rank", "term.choice", "close.error", "close.bias");
                    for (int k = 0; k < scores.size(); k++) {
                        BackTest.Score score = scores.get(k);
                        table.row(
                                String.valueOf(k + 1),
                                Datum.of(name(words, score)),
                                Datum.of(score.error(), Format.PERCENT),
                                Datum.of(score.bias(), Format.PERCENT));
                    }
                    return table.build();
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
            Table.Builder table = ExperienceTables.headed(words, title, "close.diagonal")
                    .headings(words.get("close.cells-outside"))
                    .note(words.get(
                            "close.coverage",
                            new Notice.Rate(test().coverage()),
                            tests.stream().mapToInt(Experience::ranged).sum(),
                            tests.size()));
            tests.forEach(one -> table.row(label(one), ExperienceTables.totals(words, one)));
            return table.build();
        });
    }

    public Exhibit chart() {
        return Exhibit.of(
                words.get("notice.at-place", words.get("step.back-test"), words.get("close.surprise")),
                test().byDiagonal(),
                words,
                (title, tests) -> ExperienceTables.chart(
                        words,
                        title,
                        Chart.Axis.categories(
                                words.get("close.diagonal"),
                                tests.stream().map(this::label).toList()),
                        tests.stream().map(Experience::total).toList()));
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
