package nl.looptijd.store.projections;

/** A projection stands still, so what waits for it cannot go on. */
public final class NotCaughtUp extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotCaughtUp(String processor, String why) {
    super("The projections of " + processor + " are not catching up. " + why);
  }
}
