package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import org.jspecify.annotations.Nullable;

/// All that the site needs from one input file. A site is a function of a set of these.
///
/// A model is immutable. One that comes from the store reads each part when it is first asked for.
public interface FileModel {
  InputFile file();

  /// The module, package or document that the file declares, or its types, nested ones too.
  ImmutableList<Item> items();

  /// The items whose comments say `@hidden`.
  ImmutableSet<Symbol> hidden();

  ImmutableList<Import> imports();

  ImmutableMap<Symbol, Comment> comments();

  /// Outlines of the supertypes that were not compiled along with this file. The site uses one only
  /// where it has no model of its own for the type.
  ImmutableList<TypeItem> outsideTypes();

  /// The outside types that the file names, and their supertypes, each without members.
  ImmutableList<TypeItem> mentionedTypes();

  /// Whether it is a test's source, which gets no item docs.
  boolean isTest();

  /// Whether its items can have docs. A test's cannot, nor can those of a multi-release overlay.
  default boolean isApi() {
    return !isTest() && file().overlay() == 0;
  }

  /// The coordinates of the dependency that the file is from; empty if it is the project's own.
  default String dependency() {
    return "";
  }

  /// In a merged site, the artifact of the site that the file is from.
  default Artifact artifact() {
    return Artifact.NONE;
  }

  /// The Java release whose API the file was compiled against; 0 if that is not known.
  int release();

  default UsedNames usedNames() {
    return UsedNames.of(listing());
  }

  default boolean hasListing() {
    return listing() != null;
  }

  /// Null with `source=off`, and for a file that is not Java.
  @Nullable Listing listing();

  /// The content of a file that has no items, and is copied into the site as it is.
  @Nullable Attachment attachment();
}
