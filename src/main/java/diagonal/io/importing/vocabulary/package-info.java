/** What the words of titles and headings mean. The words themselves are data, in one file for each language. */
@NullMarked
package diagonal.io.importing.vocabulary;

import org.jspecify.annotations.NullMarked;
