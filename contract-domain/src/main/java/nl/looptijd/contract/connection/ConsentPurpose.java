package nl.looptijd.contract.connection;

/** For whom a smart meter may be read by the interval (FS 9). */
public enum ConsentPurpose {
  GRID_OPERATOR,
  SUPPLIER
}
