package nl.looptijd.pricing.readings.files;

/** What the numbers in a meter file are. */
public enum Values {
  /** Register readings, which count up. */
  REGISTER,
  /** The use in the interval that starts at the row's time. */
  USE_FROM,
  /** The use in the interval that ends at the row's time. */
  USE_UNTIL
}
