package dev.docspan.internal.model;

/// The kinds of item, each with the words that a page or a message uses for it.
public enum ItemKind {
  MODULE("module"),
  PACKAGE("package"),
  CLASS("class"),
  INTERFACE("interface"),
  ENUM("enum"),
  RECORD("record"),
  ANNOTATION("annotation"),
  ENUM_CONSTANT("enum constant"),
  FIELD("field"),
  CONSTRUCTOR("constructor"),
  METHOD("method"),
  TYPE_PARAMETER("type parameter"),
  DOCUMENT("document");

  private final String noun;

  ItemKind(String noun) {
    this.noun = noun;
  }

  public String noun() {
    return noun;
  }

  /// The noun with its indefinite article.
  public String withArticle() {
    return ("aeiou".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
  }

  public boolean isType() {
    return this == CLASS || this == ENUM || this == RECORD || isInterface();
  }

  public boolean isInterface() {
    return this == INTERFACE || this == ANNOTATION;
  }

  public boolean isVariable() {
    return this == FIELD || this == ENUM_CONSTANT;
  }

  public boolean isExecutable() {
    return this == METHOD || this == CONSTRUCTOR;
  }
}
