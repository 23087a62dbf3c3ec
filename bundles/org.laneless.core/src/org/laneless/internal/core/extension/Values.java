package org.laneless.internal.core.extension;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.api.Arguments;
import org.laneless.api.Parameter;
import org.laneless.api.Place;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.EditRefused;

/**
 * Arguments, read from texts by parameter id. The texts are the same on the command line, in forms
 * and in stored settings. One that is missing or blank stands for the default.
 */
public final class Values implements Arguments {
  private final Map<String, Parameter.Kind> kinds = new HashMap<>();
  private final Map<String, Object> values = new HashMap<>();

  private Values(List<Parameter<?>> parameters, Map<String, String> texts, ValueReader reader)
      throws InputException {
    for (Parameter<?> parameter : parameters) {
      kinds.put(parameter.id(), parameter.kind());
      try {
        values.put(parameter.id(), reader.read(parameter, text(parameter, texts)));
      } catch (EditRefused wrong) {
        throw new InputException(parameter.label() + ": " + wrong.getMessage());
      }
    }
  }

  /**
   * Without a map, places and links are only checked for their spelling, and have no value. Texts
   * that no parameter asks for are ignored.
   */
  public static Values of(List<Parameter<?>> parameters, Map<String, String> texts)
      throws InputException {
    return new Values(parameters, texts, new ValueReader(Optional.empty()));
  }

  public static Values of(
      List<Parameter<?>> parameters, Map<String, String> texts, CompiledRoads roads)
      throws InputException {
    return new Values(parameters, texts, new ValueReader(Optional.of(roads)));
  }

  /** What is wrong with the text, as far as can be told without a map. */
  public static Optional<String> problem(Parameter<?> parameter, String text) {
    try {
      new ValueReader(Optional.empty())
          .read(parameter, text(parameter, Map.of(parameter.id(), text)));
      return Optional.empty();
    } catch (EditRefused wrong) {
      return Optional.of(String.valueOf(wrong.getMessage()));
    }
  }

  /** The text in effect. Only a line of text can be emptied. */
  public static String text(Parameter<?> parameter, Map<String, String> texts) {
    String given = texts.getOrDefault(parameter.id(), parameter.preset());
    if (parameter.kind() == Parameter.Kind.TEXT) {
      return given;
    }
    return given.isBlank() ? parameter.preset() : given.strip();
  }

  /** How a place is typed. */
  public static String text(Place place) {
    return (place.isZone() ? ValueReader.ZONE : "") + place.id();
  }

  /** The entries of a list with commas. */
  public static List<String> items(String text) {
    return Stream.of(text.split(",")).map(String::strip).filter(each -> !each.isEmpty()).toList();
  }

  /** The ids that may be of nodes. The map is to be cut there, in case they are bend points. */
  public static Set<Long> nodeIds(List<Parameter<?>> parameters, Map<String, String> texts) {
    return parameters.stream()
        .filter(each -> each.kind() == Parameter.Kind.PLACE || each.kind() == Parameter.Kind.PLACES)
        .flatMap(each -> items(text(each, texts)).stream())
        .flatMap(item -> ValueReader.id(item).stream())
        .collect(Collectors.toSet());
  }

  /** The declared parameters of a contribution, whose ids must differ. */
  public static <T> List<Parameter<?>> declared(
      Contribution<T> contribution, Contribution.Use<T, List<Parameter<?>>> declaration)
      throws InputException {
    List<Parameter<?>> parameters =
        contribution.<List<Parameter<?>>>use(each -> List.copyOf(declaration.apply(each)));
    Set<String> ids = new HashSet<>();
    for (Parameter<?> parameter : parameters) {
      if (!ids.add(parameter.id())) {
        throw contribution.failure("it declares the parameter " + parameter.id() + " twice");
      }
    }
    return parameters;
  }

  @Override
  @SuppressWarnings("unchecked") // A parameter's kind fixes the type of its value.
  public <T> T get(Parameter<T> parameter) {
    Object value = values.get(parameter.id());
    if (value == null || kinds.get(parameter.id()) != parameter.kind()) {
      throw new IllegalArgumentException("The parameter " + parameter.id() + " is not declared");
    } else if (value == ValueReader.NEEDS_MAP) {
      throw new IllegalArgumentException(
          "The parameter " + parameter.id() + " needs a map, and there is none here");
    }
    return (T) value;
  }
}
