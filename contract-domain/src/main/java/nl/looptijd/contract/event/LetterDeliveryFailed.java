package nl.looptijd.contract.event;

/** An attempt to send a letter failed, or an e-mail that had counted as sent came back. */
@StoredAs("LetterDeliveryFailed")
public record LetterDeliveryFailed(int letter, Channel channel, Failure failure)
    implements ContractEvent {
  /** Only a deferred e-mail is tried again; the others go to the print queue. */
  public enum Failure {
    DEFERRED,
    REFUSED,
    BOUNCED
  }
}
