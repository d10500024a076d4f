package diagonal.cli;

import diagonal.core.Codes;
import diagonal.core.Lists;
import diagonal.core.Progress;
import diagonal.exhibit.Table;
import diagonal.exhibit.review.ReviewExhibits;
import diagonal.valuation.Valuation;
import diagonal.valuation.portfolio.Portfolio;
import diagonal.valuation.review.Hindsight;
import diagonal.valuation.review.Trial;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Score every method and range on a study's books whose outcome is known.")
final class HindsightCommand extends Analysing {
    @Parameters(paramLabel = "STUDY")
    Path file = Path.of("");

    @Override
    public void run() {
        Valuation valuation = Valuation.of(openStudy(file));
        Portfolio portfolio = Portfolio.of(valuation, Progress.IGNORED);
        Hindsight all = need(Hindsight.of(portfolio));
        Json json = new Json()
                .put("books", all.trials().size())
                .put(
                        "methods",
                        Lists.map(
                                all.scores(),
                                score -> new Json()
                                        .put("method", score.method().id())
                                        .put("measure", Codes.of(score.method().measure()))
                                        .put("books", score.books())
                                        .put("error", score.error())
                                        .put("bias", score.bias())))
                .put(
                        "models",
                        Lists.map(
                                Trial.MODELS,
                                model -> new Json()
                                        .put("model", Codes.of(model))
                                        .put("books", all.percentiles(model).size())
                                        .put("inside", all.between(model, 0.05, 0.95))
                                        .put("above", all.between(model, 0.995, 1))))
                .put(
                        "reasons",
                        Lists.map(
                                Hindsight.TESTED_REASONS,
                                reason -> new Json()
                                        .put("reason", Codes.of(reason))
                                        .put("books", all.errors(reason, true).size())
                                        .put("error", all.errors(reason, true).mean())
                                        .put(
                                                "errorOfOthers",
                                                all.errors(reason, false).mean())));
        answer(
                valuation,
                json,
                () -> Lists.filter(new ReviewExhibits(words(), portfolio).hindsight(), Table.class::isInstance));
    }
}
