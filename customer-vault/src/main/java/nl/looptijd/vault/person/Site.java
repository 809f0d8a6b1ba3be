package nl.looptijd.vault.person;

import nl.looptijd.contract.connection.Ean;

/** The EAN and address behind a {@link ConnectionRef}. */
public record Site(Ean ean, Address address) {

  @Override
  public String toString() {
    return "Site";
  }
}
