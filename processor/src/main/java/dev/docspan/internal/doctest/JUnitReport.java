package dev.docspan.internal.doctest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.docspan.internal.store.UserFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/// Writes verdicts in the XML format that build servers know from JUnit.
public final class JUnitReport {
  private JUnitReport() {}

  public static void write(Path file, List<ExampleCase> cases, List<Verdict> verdicts)
      throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    StringWriter out = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "DocSpan examples");
      xml.writeAttribute("tests", Integer.toString(cases.size()));
      xml.writeAttribute("failures", count(verdicts, Verdict.Status.FAILED));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", count(verdicts, Verdict.Status.IGNORED));
      xml.writeAttribute(
          "time",
          seconds(verdicts.stream().map(Verdict::time).reduce(Duration.ZERO, Duration::plus)));
      for (int i = 0; i < cases.size(); i++) {
        write(xml, cases.get(i), verdicts.get(i));
      }
      xml.writeEndDocument();
      xml.close();
      UserFiles.write(file, out.toString().getBytes(UTF_8));
    } catch (XMLStreamException e) {
      throw new IOException(file + " could not be written: " + e.getMessage(), e);
    }
  }

  private static void write(XMLStreamWriter xml, ExampleCase example, Verdict verdict)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(example.owner()));
    xml.writeAttribute("name", legal(example.name()));
    xml.writeAttribute("time", seconds(verdict.time()));
    if (verdict.status() != Verdict.Status.PASSED) {
      xml.writeStartElement(verdict.status() == Verdict.Status.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", legal(verdict.message().lines().findFirst().orElse("")));
      xml.writeCharacters(legal(verdict.report()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  public static String count(List<Verdict> verdicts, Verdict.Status status) {
    return Long.toString(verdicts.stream().filter(verdict -> verdict.status() == status).count());
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }

  /// Makes text legal in XML, which cannot hold most control characters.
  private static String legal(String text) {
    return text.replaceAll(
        "[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\ufffd");
  }
}
