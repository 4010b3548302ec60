package dev.docspan.internal.index.usage;

import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// How one file uses one symbol of the site.
public final class Use {
  /// A call that could serve as an example.
  ///
  /// @param statement the lines around it
  /// @param span the method's name in the file's listing
  /// @param place the member that it stands in
  public record Call(Range statement, int lines, int span, MemberSymbol place) {}

  private final FileModel file;
  private final Target target;
  final List<Symbol> places = new ArrayList<>(2);
  @Nullable Call call;

  Use(FileModel file, Target target) {
    this.file = file;
    this.target = target;
  }

  public FileModel file() {
    return file;
  }

  public Target target() {
    return target;
  }

  /// The members and types that the uses stand in, in source order.
  public List<Symbol> places() {
    return places;
  }

  /// The first of the file's calls that have the fewest lines.
  public @Nullable Call call() {
    return call;
  }
}
