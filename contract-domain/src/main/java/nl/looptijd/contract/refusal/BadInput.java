package nl.looptijd.contract.refusal;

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

  /** The same problem, as seen from the object that holds the field. */
  public BadInput within(String parent) {
    return new BadInput(parent + "." + place, problem);
  }
}
