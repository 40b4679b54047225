package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.EnumSet;
import org.bibmodels.core.io.Limit;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Unmapped;
import org.bibmodels.mapping.edm.EdmPattern;
import org.bibmodels.mapping.frbr.Translations;
import org.bibmodels.mapping.frbr.View;
import org.bibmodels.mapping.rdabibframe.Agents;
import org.bibmodels.mapping.rdabibframe.Marks;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.schemaorg.Layout;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option whose values are the constants of an enum, in lower case and with hyphens. */
abstract class Choice<E extends Enum<E>> implements ITypeConverter<E> {
  private final Class<E> type;

  Choice(Class<E> type) {
    this.type = type;
  }

  static String nameOf(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name()).replace('_', '-');
  }

  @Override
  public E convert(String text) {
    return EnumSet.allOf(type).stream()
        .filter(constant -> Ascii.equalsIgnoreCase(nameOf(constant), text))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'"
                        + text
                        + "' is not one of "
                        + EnumSet.allOf(type).stream().map(Choice::nameOf).collect(joining(", "))));
  }

  static final class OfTranslations extends Choice<Translations> {
    OfTranslations() {
      super(Translations.class);
    }
  }

  static final class OfMarks extends Choice<Marks> {
    OfMarks() {
      super(Marks.class);
    }
  }

  static final class OfEdmPattern extends Choice<EdmPattern> {
    OfEdmPattern() {
      super(EdmPattern.class);
    }
  }

  static final class OfLimit extends Choice<Limit> {
    OfLimit() {
      super(Limit.class);
    }
  }

  static final class OfLayout extends Choice<Layout> {
    OfLayout() {
      super(Layout.class);
    }
  }

  static final class OfView extends Choice<View> {
    OfView() {
      super(View.class);
    }
  }

  static final class OfSyntax extends Choice<RdfSyntax> {
    OfSyntax() {
      super(RdfSyntax.class);
    }
  }

  static final class OfProfile extends Choice<Profile> {
    OfProfile() {
      super(Profile.class);
    }
  }

  static final class OfUnmapped extends Choice<Unmapped> {
    OfUnmapped() {
      super(Unmapped.class);
    }
  }

  static final class OfClustering extends Choice<Strategies.ClusteringName> {
    OfClustering() {
      super(Strategies.ClusteringName.class);
    }
  }

  static final class OfWorkRelations extends Choice<Strategies.WorkRelationsName> {
    OfWorkRelations() {
      super(Strategies.WorkRelationsName.class);
    }
  }

  static final class OfGrouping extends Choice<Strategies.GroupingName> {
    OfGrouping() {
      super(Strategies.GroupingName.class);
    }
  }

  static final class OfAgents extends Choice<Agents> {
    OfAgents() {
      super(Agents.class);
    }
  }
}
