package nl.looptijd.audit.replay;

/** How far a replay has come. Events that arrive meanwhile can carry it past the total. */
public record Progress(long eventsChecked, long eventsInAll) {
  public int percent() {
    return eventsChecked >= eventsInAll ? 100 : (int) (100 * eventsChecked / eventsInAll);
  }
}
