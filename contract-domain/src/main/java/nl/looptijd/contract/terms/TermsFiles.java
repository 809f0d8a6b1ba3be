package nl.looptijd.contract.terms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import nl.looptijd.contract.refusal.BadInput;
import nl.looptijd.contract.refusal.JsonPaths;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Finds and reads terms files. */
public final class TermsFiles {
  private static final String BUNDLED = "nl/looptijd/terms/";
  private static final int MAX_BYTES = 100_000;
  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private TermsFiles() {}

  public static List<TermsFile> bundled() {
    URL folder = requireNonNull(TermsFiles.class.getResource("/" + BUNDLED));
    try {
      if (!(folder.openConnection() instanceof JarURLConnection jar)) {
        return in(Path.of(folder.toURI()));
      }
      List<TermsFile> files = new ArrayList<>();
      for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
        if (entry.getName().startsWith(BUNDLED) && isYaml(entry.getName())) {
          files.add(
              read(
                  entry.getName().substring(BUNDLED.length()),
                  jar.getJarFile().getInputStream(entry)));
        }
      }
      return files;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The bundled terms cannot be read.", e);
    }
  }

  /** The files in a folder; none if there is no such folder. */
  public static List<TermsFile> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> listed = Files.list(folder)) {
      List<TermsFile> files = new ArrayList<>();
      for (Path path : listed.filter(path -> isYaml(path.toString())).sorted().toList()) {
        files.add(read(path.getFileName().toString(), Files.newInputStream(path)));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static TermsFile read(String name, InputStream content) throws IOException {
    try (content) {
      byte[] bytes = content.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInput(name, "is larger than " + MAX_BYTES + " bytes");
      }
      Terms terms = YAML.readValue(decode(bytes), Terms.class);
      if (terms == null) {
        throw new BadInput(name, "is empty");
      }
      TermsFile file = new TermsFile(name, terms);
      TermsChecks.check(file);
      return file;
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      String path = JsonPaths.of(e);
      throw new BadInput(name + line + (path.isEmpty() ? "" : ", " + path), problem(e));
    }
  }

  /** UTF-16 by its byte-order mark, else UTF-8, else what an older Windows editor saves. */
  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static String problem(JacksonException e) {
    if (e instanceof UnrecognizedPropertyException unknown) {
      return "is not known here; the fields are " + unknown.getKnownPropertyIds();
    }
    if (e.getCause() instanceof DateTimeException) {
      return "is a date like 2027-01-01, or a period like P1M";
    }
    return e.getCause() instanceof IllegalArgumentException cause
        ? String.valueOf(cause.getMessage())
        : e.getOriginalMessage();
  }

  private static boolean isYaml(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".yaml") || lower.endsWith(".yml");
  }
}
