package nl.looptijd.contract.connection;

/** What a gas connection without a meter is used for (ZV gas 2). */
public enum UnmeteredUse {
  COOKING,
  COOKING_AND_HOT_WATER
}
