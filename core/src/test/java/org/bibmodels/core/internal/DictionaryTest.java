package org.bibmodels.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.junit.jupiter.api.Test;

class DictionaryTest {
  @Test
  void keepsValuesWithOneHashApartAsItGrows() {
    // "Aa" and "BB" have the same hash code.
    List<Value> values =
        IntStream.range(0, 2000)
            .boxed()
            .flatMap(n -> Stream.of("urn:Aa" + n, "urn:BB" + n))
            .flatMap(
                text ->
                    Stream.<Value>of(
                        iri(text),
                        SimpleValueFactory.getInstance().createBNode(text),
                        literal(text)))
            .toList();
    Dictionary dictionary = new Dictionary(0);
    values.forEach(dictionary::intern);
    Dictionary copy = new Dictionary(dictionary);

    for (int number = 0; number < values.size(); number++) {
      Value value = values.get(number);
      assertThat(dictionary.intern(value)).isEqualTo(number);
      assertThat(copy.find(value)).isEqualTo(number);
      assertThat(copy.isBlank(number)).isEqualTo(value.isBNode());
      assertThat(dictionary.get(number)).isEqualTo(value).hasSameHashCodeAs(value);
    }
    assertThat(dictionary.find(iri("urn:C#0"))).isEqualTo(-1);
  }

  @Test
  void takesADigestAndAnyNodeWithItsLabelForOne() {
    BNode digest = DigestNode.of("key".getBytes(UTF_8));
    BNode plain = SimpleValueFactory.getInstance().createBNode(digest.getID());

    for (List<BNode> pair : List.of(List.of(digest, plain), List.of(plain, digest))) {
      Dictionary dictionary = new Dictionary(0);
      int number = dictionary.intern(pair.get(0));

      assertThat(pair.get(0)).isEqualTo(pair.get(1)).hasSameHashCodeAs(pair.get(1));
      assertThat(dictionary.find(pair.get(1))).isEqualTo(number);
      assertThat(dictionary.find(DigestNode.of("other".getBytes(UTF_8)))).isEqualTo(-1);
    }
  }
}
