package org.bibmodels.core.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingsAndNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Wren, Tabitha, 1840-1910                     | 1001 $aWren, Tabitha,$d1840-1910
      Lewis, C. S. (Clive Staples), 1898-1963      | 1001 $aLewis, C. S.$q(Clive Staples),$d1898-1963
      Smith, John (Poet)                           | 1001 $aSmith, John$c(Poet)
      Scott, Walter, Sir, 1771-1832                | 1001 $aScott, Walter,$cSir,$d1771-1832
      Homer                                        | 1000 $aHomer
      Henry VIII, King of England, 1491-1547       | 1000 $aHenry$bVIII,$cKing of England,$d1491-1547
      Francis, of Assisi, Saint, 1182-1226         | 1000 $aFrancis,$cof Assisi, Saint,$d1182-1226
      Defoe, Daniel, 1661?-1731.                   | 1001 $aDefoe, Daniel,$d1661?-1731.
      Twain, Mark, 1835-1910 (Spirit)              | 1001 $aTwain, Mark,$d1835-1910$c(Spirit)
      Lee, Ann, ǂd 1950-                           | 1001 $aLee, Ann,$d1950-
      Ke$ha                                        |
      """)
  void aPersonsHeadingIsParted(String heading, @Nullable String key) {
    assertThat(MarcKey.ofPerson(AgentName.of(heading)).map(MarcKey::text))
        .isEqualTo(Optional.ofNullable(key));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ISBN 0-00-000001-9 (pbk.)                | isbn | 0-00-000001-9    | pbk.              | false
      ISBN 0-00-000002-1 (invalid)             | isbn | 0-00-000002-1    |                   | true
      ISBN 0000000021 (v. 2) (cancelled)       | isbn | 0000000021       | v. 2              | true
      Invalid ISBN 0000000021                  | isbn | 0000000021       |                   | true
      ISBN 0 14 044913 2 2 vols                | isbn | 0 14 044913 2    | 2 vols            | false
      ISBN 84-8109-559-1 Galaxia Gutenberg     | isbn | 84-8109-559-1    | Galaxia Gutenberg | false
      ISBN-13: 978-0-14-044913-6               | isbn | 978-0-14-044913-6 |                  | false
      0140449132 (hbk. ; alk. paper)           | isbn | 0140449132       | hbk.; alk. paper  | false
      ISSN 0028-083X (incorrect)               | issn | 0028-083X        |                   | true
      ian-9783958292246                        | ean  | 9783958292246    |                   | false
      LCCN sn 90005616                         | lccn | sn 90005616      |                   | false
      ISNI 0000 0001 2103 2683                 | isni | 0000 0001 2103 2683 |                | false
      (OCoLC)ocm42637019                       | oclc | ocm42637019      |                   | false
      https://doi.org/10.1000/a(1)             | doi  | 10.1000/a(1)     |                   | false
      (ISBN) 9786051965628 (paperback)         | isbn | 9786051965628    | paperback         | false
      ISBN 0140449132 (pbk.) : £8.99           | isbn | 0140449132       | pbk.              | false
      9790230671187                            | ismn | 9790230671187    |                   | false
      (OCoLC)fst01405158                        |      |                  |                   | false
      ISBN unknown                             |      |                  |                   | false
      Ian Fleming 007                          |      |                  |                   | false
      """)
  void anIdentifierIsParted(
      String text,
      @Nullable String scheme,
      @Nullable String number,
      @Nullable String qualifier,
      boolean isRejected) {
    StandardNumber read = StandardNumber.of(text);

    assertThat(read.scheme()).isEqualTo(Optional.ofNullable(scheme));
    assertThat(read.number()).isEqualTo(Optional.ofNullable(number));
    assertThat(read.qualifier()).isEqualTo(Optional.ofNullable(qualifier));
    assertThat(read.isRejected()).isEqualTo(isRejected);
  }
}
