package nl.looptijd.pricing.market.fetch;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The daily fetch of power prices, which is off without a token. */
@ConfigurationProperties("looptijd.entsoe")
record EntsoeSettings(
    @DefaultValue("") String token, @DefaultValue("https://web-api.tp.entsoe.eu/api") URI url) {
  boolean isOn() {
    return !token.isBlank();
  }

  @Override
  public String toString() {
    return "EntsoeSettings[" + url + "]";
  }
}
