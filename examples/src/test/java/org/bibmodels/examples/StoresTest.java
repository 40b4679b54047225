package org.bibmodels.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.Stores;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryException;
import org.eclipse.rdf4j.repository.base.RepositoryConnectionWrapper;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoresTest {
  private static final IRI GRAPH = iri("urn:x:graph");
  private static final IRI EDITION = iri("https://example.org/odyssey/longmans-1900");
  private static final Dataset CATALOGUE =
      RdaToBibframe.defaults().apply(Rdf.read(Path.of("odyssey.ttl"))).dataset();

  private @TempDir Path folder;
  private SailRepository repository;

  @BeforeEach
  void fill() {
    repository = new SailRepository(new NativeStore(folder.toFile(), "spoc,ospc"));
    try (RepositoryConnection connection = repository.getConnection()) {
      Stores.write(connection, CATALOGUE, GRAPH);
    }
  }

  @AfterEach
  void shutDown() {
    repository.shutDown();
  }

  private static void retitle(RepositoryConnection connection, IRI edition) {
    Dataset before = Stores.readRecord(connection, edition, Bibframe.ontology());
    BfInstance changed =
        before.find(BfInstance.TYPE, edition).orElseThrow().toBuilder()
            .setTitle(BfTitle.builder().addMainTitle("The Odyssey in prose").build())
            .build();
    Stores.update(connection, before, before.edit().replace(changed).build());
  }

  @Test
  void aRecordIsReadAsItIsCutOut() {
    try (RepositoryConnection connection = repository.getConnection()) {
      assertThat(Stores.read(connection).isIsomorphicTo(CATALOGUE)).isTrue();
      assertThat(Stores.read(connection, iri("urn:x:other"))).isEmpty();
      Dataset record = Stores.readRecord(connection, EDITION, Bibframe.ontology());
      assertThat(record.isIsomorphicTo(CATALOGUE.record(EDITION, Bibframe.ontology()))).isTrue();
      assertThat(record.all(BfInstance.TYPE)).hasSize(1);
    }
  }

  @Test
  void anUpdateChangesOnlyWhatWasEditedAndStaysInItsGraph() {
    try (RepositoryConnection connection = repository.getConnection()) {
      retitle(connection, EDITION);
      Dataset stored = Stores.read(connection, GRAPH);

      assertThat(stored.find(BfInstance.TYPE, EDITION).orElseThrow().title().strings())
          .containsExactly("The Odyssey in prose");
      assertThat(stored.size()).isEqualTo(connection.size());
      assertThat(stored.difference(CATALOGUE).propertyCounts())
          .containsOnlyKeys(BF.TITLE_PROP, RDF.TYPE, BF.MAIN_TITLE);
      assertThat(CATALOGUE.difference(stored).subjects()).hasSize(2).contains(EDITION);
    }
  }

  @Test
  void aFailedUpdateChangesNothingAndACallersTransactionIsLeftOpen() {
    try (RepositoryConnection connection = repository.getConnection()) {
      RepositoryConnection failing =
          new RepositoryConnectionWrapper(repository, connection) {
            @Override
            public void add(Statement statement, Resource... graphs) {
              throw new RepositoryException("the disk is full");
            }
          };

      assertThatThrownBy(() -> retitle(failing, EDITION)).hasMessage("the disk is full");
      assertThat(connection.isActive()).isFalse();
      connection.begin();
      retitle(connection, EDITION);
      connection.rollback();
      assertThat(Stores.read(connection).isIsomorphicTo(CATALOGUE)).isTrue();
    }
  }
}
