package nl.looptijd.contract.terms;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nl.looptijd.contract.refusal.BadInput;

/** Every version of every product's terms. */
public final class TermsCatalog {
  private final Map<String, Map<String, Terms>> byProduct = new TreeMap<>();
  private final List<TermsFile> files;

  /** Reads and checks the files, each by itself and all together. */
  public TermsCatalog(List<TermsFile> files) {
    this.files = List.copyOf(files);
    for (TermsFile file : files) {
      Terms terms = file.terms();
      if (byProduct
              .computeIfAbsent(terms.product(), product -> new TreeMap<>())
              .put(terms.version(), terms)
          != null) {
        throw new BadInput(
            file.name(),
            "another file is also version " + terms.version() + " of " + terms.product());
      }
    }
    files.forEach(file -> TermsChecks.checkAgainstOthers(file, this));
  }

  /** The terms that come with the product. */
  public static TermsCatalog bundled() {
    return new TermsCatalog(TermsFiles.bundled());
  }

  public List<TermsFile> files() {
    return files;
  }

  public List<String> products() {
    return List.copyOf(byProduct.keySet());
  }

  public List<Terms> versionsOf(String product) {
    return List.copyOf(byProduct.getOrDefault(product, Map.of()).values());
  }

  public Optional<Terms> find(String product, String version) {
    return Optional.ofNullable(byProduct.getOrDefault(product, Map.of()).get(version));
  }

  /** For a version that a contract has recorded, and so must exist. */
  public Terms get(String product, String version) {
    return find(product, version)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The terms file for version " + version + " of " + product + " is missing."));
  }

  /** The version that a contract concluded on that day gets. */
  public Terms offered(String product, LocalDate day) {
    if (!byProduct.containsKey(product)) {
      throw new BadInput("product", "is one of " + products());
    }
    return versionsOf(product).stream()
        .filter(terms -> terms.offeredFrom() != null && !terms.offeredFrom().isAfter(day))
        .max(Comparator.comparing(terms -> requireNonNull(terms.offeredFrom())))
        .orElseThrow(() -> new BadInput("product", product + " is not on offer on " + day));
  }
}
