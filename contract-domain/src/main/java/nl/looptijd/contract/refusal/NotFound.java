package nl.looptijd.contract.refusal;

/** The request names something that does not exist. */
public final class NotFound extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotFound(String kind, Object id) {
    super("There is no " + kind + " " + id + ".", null, false, false);
  }
}
