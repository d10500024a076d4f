package diagonal.io.importing.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import diagonal.core.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/vocabulary/headings.csv", delimiter = ';')
    void headingsOfAmounts(String heading, Quantity quantity, boolean whole) {
        Phrase phrase = Vocabulary.read(heading);

        assertEquals(List.of(quantity, whole), List.of(phrase.quantity(), phrase.namesFiguresWholly()));
    }

    @ParameterizedTest
    @CsvSource({
        "AY, origin",
        "accidentyear, origin",
        "Date of loss, origin",
        "Année de survenance, origin",
        "Schadendatum, origin",
        "Anfalljahr, origin",
        "Año de ocurrencia, origin",
        "Anno di accadimento, origin",
        "Schadejaar, origin",
        "DevelopmentLag, development",
        "As at, development",
        "Abwicklungsjahr, development",
        "Fecha de valoración, development",
        "Ontwikkeljaar, development",
        "Claim #, claim",
        "N° sinistre, claim",
        "Schadennummer, claim",
        "Claim payment date, other",
        "Number of claims, other",
        "Paid to date, other"
    })
    void headingsOfTimeAndOfClaims(String heading, String kind) {
        Phrase phrase = Vocabulary.read(heading);

        assertEquals(
                List.of(kind.equals("origin"), kind.equals("development"), kind.equals("claim")),
                List.of(phrase.namesOrigin(), phrase.namesDevelopment(), phrase.namesClaimNumber()));
    }

    @ParameterizedTest
    @CsvSource({"Motor cumulative paid, Motor", "Règlements RC Auto, RC Auto", "Paid claims (EUR 000), ''"})
    void theNameOfABookIsWhatIsLeftOfItsTitle(String title, String name) {
        assertEquals(name, Vocabulary.read(title).bookName());
    }

    @ParameterizedTest
    @CsvSource({"Soci\u00e9t\u00e9, SOCIE\u0301TE\u0301, true", "Motor  TPL, motor tpl, true", "Мой, Мои, false"})
    void twoSpellingsOfOneName(String one, String other, boolean same) {
        assertEquals(same, Spelling.key(one).equals(Spelling.key(other)));
    }

    @Test
    void everyMeaningHasAnEnglishWord() throws IOException {
        String english = Files.readString(Path.of("resources/diagonal/vocabulary/en.properties"));

        assertEquals(
                List.of(),
                Lists.filter(
                        List.of(Term.values()),
                        term -> !english.contains(
                                "\n" + term.name().toLowerCase(Locale.ROOT).replace('_', '-') + " = ")));
    }

    @ParameterizedTest
    @CsvSource({
        "Règlement net de réass., true",
        "Betalingen na herverzekering, true",
        "Paid before reinsurance, false",
        "Paid net of salvage, false"
    })
    void whatIsLeftAfterReinsuranceIsNet(String heading, boolean net) {
        assertEquals(net, Vocabulary.read(heading).has(Term.NET));
    }
}
