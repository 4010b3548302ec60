package dev.docspan.internal.link;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Reference;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** References against the JDK's own classes, with no file and no site. */
class ResolverTest {
  private static final Scope JDK = new Scope(new Compilers(List.of()).names("", Jdk.RUNNING));

  private static Resolution resolve(String text, Reference.Form form) {
    List<Import> imports =
        List.of(
            new Import(Import.Kind.ON_DEMAND, "java.util"),
            new Import(Import.Kind.ON_DEMAND, "java.sql"),
            new Import(Import.Kind.STATIC, "java.lang.Math.PI"));
    return new Resolver(new FileScope(JDK, "p", imports), scope -> null).resolve(text, form);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TAG      | String                           | java/lang/String.html
      TAG      | Map.Entry                        | java/util/Map.Entry.html
      TAG      | java.util                        | java/util/package-summary.html
      TAG      | List#add(int, Object)            | java/util/List.html#add(int,E)
      TAG      | java.io.PrintStream#println(int) | java/io/PrintStream.html#println(int)
      TAG      | Stack#size()                     | java/util/Vector.html#size()
      TAG      | Arrays#asList(Object...)         | java/util/Arrays.html#asList(T...)
      TAG      | Object#Object()                  | java/lang/Object.html#<init>()
      BRACKETS | List.isEmpty()                   | java/util/List.html#isEmpty()
      VALUE    | Integer#MAX_VALUE                | java/lang/Integer.html#MAX_VALUE
      """)
  void aReferenceLeadsToJavadocsUrl(Reference.Form form, String text, String path) {
    assertThat(((Resolution.Found) resolve(text, form)).target().docPath()).isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TAG   | Strng            | UnknownName
      TAG   | Date             | UnknownName
      TAG   | List#sise()      | NoSuchMember
      TAG   | List#size(int)   | NoSuchOverload
      TAG   | List#size(       | Malformed
      TYPE  | List#size()      | Unsuitable
      VALUE | System#out       | Unsuitable
      """)
  void aFailureSaysWhy(Reference.Form form, String text, String why) {
    assertThat(resolve(text, form).getClass().getSimpleName()).isEqualTo(why);
  }
}
