package nl.looptijd.contract.refusal;

import tools.jackson.core.JacksonException;

/** Names the place in a JSON or YAML document where reading it failed. */
public final class JsonPaths {
  private JsonPaths() {}

  /** Such as {@code contracts[0].fees.fixedFee}; empty for the document as a whole. */
  public static String of(JacksonException failure) {
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step : failure.getPath()) {
      if (step.getPropertyName() != null) {
        path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
      } else if (step.getIndex() >= 0) {
        path.append('[').append(step.getIndex()).append(']');
      }
    }
    return path.toString();
  }
}
