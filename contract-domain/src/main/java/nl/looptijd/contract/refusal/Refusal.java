package nl.looptijd.contract.refusal;

import java.util.List;

/** Ends a request that breaks rules, and rolls back whatever it had begun. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Violation> violations;

  public Refusal(List<Violation> violations) {
    super(violations.stream().map(Violation::code).toList().toString(), null, false, false);
    this.violations = List.copyOf(violations);
  }

  public Refusal(Violation violation) {
    this(List.of(violation));
  }

  public List<Violation> violations() {
    return violations;
  }
}
