package nl.looptijd.contract.terms;

/** The grounds that the terms give for a change (ZFG 10.2, 12.2). */
public enum ChangeReason {
  COSTS,
  RISK_AND_MARGIN,
  LAW,
  RULING,
  DEVELOPMENTS
}
