package dev.docspan.internal.javac.spans;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.link.code.ExampleNames;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.JavaLexer;
import java.util.List;
import java.util.function.Supplier;

/** Reads any text as a block of Java, with the JDK in scope, and as an enum constant. */
public final class CodeFuzz {
  private static final Supplier<Scope> JDK =
      Suppliers.memoize(() -> new Scope(new Compilers(List.of()).names("", 17)));

  private CodeFuzz() {}

  public static void read(String code) {
    FileScope file =
        new FileScope(JDK.get(), "p", List.of(new Import(Import.Kind.ON_DEMAND, "java.util")));
    int end = 0;
    for (Comment.Name name :
        ExampleNames.in(
            new Node.CodeBlock(
                Range.NONE,
                code.length() % 2 == 0 ? Node.Origin.FENCE : Node.Origin.PRE,
                "java",
                ImmutableMap.of(),
                code,
                ImmutableList.of(),
                Node.Written.UNKNOWN),
            file,
            null)) {
      assertThat(List.of(end, name.range().start(), name.range().end() - 1, code.length() - 1))
          .isInOrder();
      end = name.range().end();
    }
    assertThat(ConstantArguments.after(JavaLexer.lex("A" + code), 0)).matches("(?s)|\\(.*\\)");
  }
}
