package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// What a dependency's jar says about one of its packages.
///
/// @param url where its docs are published; empty if it does not say
/// @param module the module in whose folder its pages lie; empty if they lie in none
/// @param files the models of its API, without code
public record Library(
    String url, String module, String packageName, ImmutableList<FileModel> files) {
  /// The folder of a jar that holds its indexes.
  public static final String FOLDER = "META-INF/docspan/";

  /// What the store calls a dependency's index of a package.
  public static InputFile file(String packageName) {
    return new InputFile(InputFile.Kind.LIBRARY_INDEX, "", packageName, "library.index");
  }

  /// Where a jar has the index of a package.
  public static String resource(String packageName) {
    return FOLDER + packageName + ".index";
  }
}
