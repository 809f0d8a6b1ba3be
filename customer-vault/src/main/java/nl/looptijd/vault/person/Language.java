package nl.looptijd.vault.person;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** The languages of letters and pages. */
public enum Language {
  @JsonProperty("nl")
  NL,
  @JsonProperty("en")
  EN;

  public Locale locale() {
    return this == NL ? Locale.forLanguageTag("nl-NL") : Locale.UK;
  }
}
