package nl.looptijd.contract.terms;

/** What the supplier can change in a running contract. */
public enum ChangeKind {
  FEE,
  TERMS,
  INDEX,
  ORIGIN,
  ETS2
}
