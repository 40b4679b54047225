package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcIssuance;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Subclasses;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** What BIBFRAME says with subclasses, RDA says with attributes. */
final class TypeRule {
  private TypeRule() {}

  static Rule rule() {
    return Rule.forProperty("subclasses", RDF.TYPE, TypeRule::map);
  }

  /** RDA has no class for meetings among its corporate bodies. */
  static Rule meetings() {
    return Rule.forEntities(
        "subclasses",
        BF.AGENT,
        (agent, out) -> {
          if (Records.in(out).is(agent, BF.MEETING) && !MarkReader.isFromRda(out)) {
            out.counterparts(RDAC.CORPORATE_BODY)
                .forEach(
                    body -> {
                      Written category =
                          out.add(body, RDAA.CATEGORY_OF_CORPORATE_BODY, literal("meeting"));
                      out.facts(RDF.TYPE).stream()
                          .filter(type -> type.value().equals(BF.MEETING))
                          .forEach(category::from);
                    });
          }
        });
  }

  private static void map(Fact fact, Output out) {
    Term type =
        fact.value() instanceof IRI stated
            ? out.ontology().term(out.ontology().canonical(stated)).orElse(null)
            : null;
    if (type == null || out.counterparts().isEmpty()) {
      return;
    }
    Counterpart closest = out.counterparts().get(0);
    if (closest.type().equals(RDAC.NOMEN) && out.ontology().isA(type.iri(), BF.IDENTIFIER)) {
      out.add(closest.id(), RDAN.SCHEME_OF_NOMEN, schemeOf(fact, type.iri()));
    } else if (!Elements.LEVELS.contains(closest.type())) {
      IRI same = Classes.toRda(type.iri());
      out.cover(fact, Records.outcome(same.equals(closest.type()) && !same.equals(SKOS.CONCEPT)));
    } else if (type.iri().equals(BFLC.SECONDARY_INSTANCE)) {
      linkToMain(fact, out);
    } else if (Subclasses.tellsContent(type.iri())) {
      tellContent(fact, type, out);
    } else if (Subclasses.planOf(type.iri()).isPresent() && !isMultipart(type.iri(), fact, out)) {
      IRI plan = Subclasses.planOf(type.iri()).orElseThrow().iri();
      out.counterparts(RDAC.WORK).forEach(work -> out.add(work, RDAW.EXTENSION_PLAN, plan));
    } else if (type.iri().equals(BF.MANUSCRIPT) && GenreRule.isManuscript(fact.subject(), out)) {
      // A Work may be both written and printed.
      Levels.across(out, fact.subject(), RDAC.MANIFESTATION)
          .forEach(each -> categorize(fact, type, Counterpart.of(each, RDAC.MANIFESTATION), out));
    } else if (isImplied(type.iri(), fact, out) || type.iri().equals(BF.WORK)) {
      out.cover(fact, Outcome.MAPPED);
    } else if (out.ontology().isA(type.iri(), BF.WORK)
        || out.ontology().isA(type.iri(), BF.INSTANCE)) {
      Counterpart broadest = out.counterparts().get(out.counterparts().size() - 1);
      categorize(fact, type, type.iri().equals(BF.ARRANGEMENT) ? closest : broadest, out);
    } else {
      out.cover(fact, Outcome.GENERALIZED);
    }
  }

  /** Its parts may have come at once or over years, and each is another plan. */
  private static boolean isMultipart(IRI type, Fact fact, Output out) {
    BibframeData source = Records.in(out);
    return type.equals(BF.MONOGRAPH)
        && !MarkReader.isFromRda(out)
        && source.linked(fact.subject(), BF.HAS_INSTANCE).stream()
            .flatMap(instance -> source.values(instance, BF.ISSUANCE_PROP).stream())
            .anyMatch(
                mode -> LcIssuance.find(mode).equals(Optional.of(LcIssuance.MULTIPART_MONOGRAPH)));
  }

  private static Value schemeOf(Fact fact, IRI type) {
    return fact.siblings(BF.SOURCE_PROP).stream()
        .map(Fact::value)
        .filter(scheme -> IdentifierSchemes.classOf(scheme).equals(Optional.of(type)))
        .findFirst()
        .orElseGet(() -> IdentifierSchemes.schemeOf(type));
  }

  /** Whether an Instance's carrier, or its Work's content, says the same as its subclass. */
  private static boolean isImplied(IRI type, Fact fact, Output out) {
    BibframeData source = Records.in(out);
    return (Set.of(BF.PRINT, BF.ELECTRONIC, BF.MICROFORM).contains(type)
            && !fact.siblings(BF.CARRIER_PROP).isEmpty())
        || source.linked(fact.subject(), BF.INSTANCE_OF).stream()
            .flatMap(work -> source.values(work, BF.CONTENT_PROP).stream())
            .flatMap(content -> CodeList.named("RdaContentType").forRda(content).stream())
            .anyMatch(
                code ->
                    code instanceof RdaContentType content
                        && Subclasses.ofInstance(content).equals(Optional.of(type)));
  }

  private static void linkToMain(Fact fact, Output out) {
    for (Resource work : Records.in(out).linked(fact.subject(), BF.INSTANCE_OF)) {
      out.plan()
          .decision(work, BibframePlanner.MAIN_INSTANCE)
          .filter(main -> !main.equals(fact.subject()))
          .ifPresent(
              main ->
                  out.add(fact.subject(), RDAM.RELATED_MANIFESTATION_OF_MANIFESTATION, main)
                      .generalizing(fact));
    }
  }

  private static void tellContent(Fact fact, Term type, Output out) {
    Optional<RdaContentType> usual = Subclasses.contentOf(type.iri());
    Counterpart closest = out.counterparts().get(0);
    boolean saidBetter =
        !fact.siblings(BF.CONTENT_PROP).isEmpty()
            || (usual.isEmpty() && Records.in(out).is(fact.subject(), BF.MUSIC_AUDIO));
    if (saidBetter) {
      out.cover(fact, Outcome.MAPPED);
    } else if (usual.isPresent()) {
      out.add(
          closest.id(),
          closest.type().equals(RDAC.WORK)
              ? RDAW.CONTENT_TYPE_OF_REPRESENTATIVE_EXPRESSION
              : RDAE.CONTENT_TYPE,
          usual.get().iri());
    } else {
      categorize(fact, type, closest, out);
    }
  }

  private static void categorize(Fact fact, Term type, Counterpart subject, Output out) {
    Levels.add(out, subject, "categoryOf", literal(Ascii.toLowerCase(type.label())))
        .generalizing(fact);
  }
}
