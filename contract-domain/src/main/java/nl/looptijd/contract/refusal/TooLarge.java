package nl.looptijd.contract.refusal;

/** Input past a stated limit. The message names the limit. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooLarge(String message) {
    super(message);
  }
}
