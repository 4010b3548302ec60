package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WerrorIT {
  private static final String HELP =
      "help: `-Werror` makes this fail the build; mend it, or give DocSpan the option `allow=broken-link`";

  @TempDir Path temp;

  private Tools.Result javac(String flag, String argument) throws Exception {
    new Workspace(temp)
        .write("A.java", "/** {@link B} {@link C} */ public class A {}")
        .write("javac options", "-g\n\"-Werror\"\n");
    return Tools.run(
        Tools.THIS_JDK, temp, "javac", "-processorpath", Project.JAR, flag, argument, "A.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Werror", "@javac options"})
  void theFirstWarningOfALintSaysHowToAllowIt(String argument) throws Exception {
    Tools.Result result = javac("-Xplugin:DocSpan html=off", argument);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.output().lines().map(String::strip).filter(HELP::equals)).hasSize(1);
  }

  @Test
  void aBuildPluginTellsOfTheFlagItself() throws Exception {
    List<Setting> settings = List.of(new Setting(Option.HTML, "off"));
    assertThat(javac(PluginArguments.flagOf(settings, true), "-g").output()).contains(HELP);
    assertThat(javac("-Xplugin:DocSpan html=off", "-g").output()).doesNotContain("-Werror");
  }
}
