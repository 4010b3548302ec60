package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The docs of what Lombok generates. The expected texts are where its delombok puts them. */
class LombokIT {
  @TempDir static Path temp;

  @BeforeAll
  static void compile() throws Exception {
    String lombok = Project.ROOT.resolve("processor/target/processors/lombok.jar").toString();
    Tools.Result result =
        Tools.run(
            Tools.THIS_JDK,
            temp,
            "javac",
            "-cp",
            lombok,
            "-processorpath",
            lombok + File.pathSeparator + Project.JAR,
            "-Xplugin:DocSpan out=site",
            "-d",
            "classes",
            Project.ROOT.resolve("testdata/lombok/Bean.java").toString());
    assertThat(result.output()).doesNotContain("docspan");
    assertThat(result.exitCode()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Bean ; getAge() ; Reads the age. | whole years
      Bean ; setAge(int) ; Changes the age. | age | the new age
      Bean ; withAge(int) ; Copies with an age. | a copy of this object with the new value
      Bean ; withAgeBy(java.util.function.IntUnaryOperator) ; The age. | a copy of this object with the new value
      Bean ; getSize() ; use the length | The size of a List. | bytes
      Bean ; setSize(int) ; use the length | The size of a List. | size | bytes, never negative
      Bean ; getTags() ; The tags.
      Bean ; setTags(java.util.List) ; Sets the tags.
      Bean ; setOn(boolean) ; Whether it is on.
      Bean ; getCount() ; How many there are.
      Bean.BeanBuilder ; age(int) ; Changes the age. | age | the new age | this object
      Bean.BeanBuilder ; size(int) ; use the length | The size of a List. | size | bytes, never negative | this object
      Bean.Fluent ; mWidth ; The width.
      Bean.Fluent ; width() ; The width. | the pixels
      Bean.Fluent ; width(int) ; The width. | mWidth | in pixels | this object
      Bean.Made.MadeBuilder ; withSecond(int) ; second | comes second | this object
      Bean.Parent.ParentBuilder ; height(int) ; The height. | this object
      Bean.Point ; of(int) ; Creates an instance of Point. | x | The x.
      Bean ; <init>(int,int,java.util.List,boolean) ; Creates an instance of Bean. | age | The age. | size | bytes, never negative | tags | The tags. | isOn | Whether it is on.
      """)
  void aGeneratedMemberHasItsPartOfTheComment(String type, String member, String docs)
      throws IOException {
    Element section = new Pages(temp.resolve("site")).page(type + ".html").getElementById(member);
    assertThat(String.join(" | ", section.select(".text, .term").eachText())).isEqualTo(docs);
  }
}
