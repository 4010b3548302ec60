package dev.docspan.internal.model;

/// One published part of a project.
///
/// @param coordinates `GROUP:NAME:VERSION`
/// @param description empty if it has none
public record Artifact(String coordinates, String description) {
  public static final Artifact NONE = new Artifact("", "");

  public boolean isKnown() {
    return !coordinates.isEmpty();
  }

  public String group() {
    return coordinates.substring(0, coordinates.indexOf(':'));
  }

  public String name() {
    return coordinates.substring(coordinates.indexOf(':') + 1, coordinates.lastIndexOf(':'));
  }

  public String version() {
    return coordinates.substring(coordinates.lastIndexOf(':') + 1);
  }
}
