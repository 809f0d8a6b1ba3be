package nl.looptijd.contract.event;

/** How a letter travels. */
public enum Channel {
  EMAIL,
  POST
}
