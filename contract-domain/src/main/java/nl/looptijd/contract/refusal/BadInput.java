package nl.looptijd.contract.refusal;

import java.util.function.Supplier;

/** Input that cannot be understood, with the field, row or file where it went wrong. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String problem;

  public BadInput(String place, String problem) {
    super(place + ": " + problem);
    this.place = place;
    this.problem = problem;
  }

  public String place() {
    return place;
  }

  public String problem() {
    return problem;
  }

  /** Runs work on one field's value, so that a problem in it is named by its whole path. */
  public static <T> T inField(String field, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput wrong) {
      throw wrong.within(field);
    }
  }

  /** The same problem, as seen from the object that holds the field. */
  public BadInput within(String parent) {
    return new BadInput(parent + "." + place, problem);
  }
}
