package nl.looptijd.pricing.profiles;

import nl.looptijd.pricing.versions.DataVersion;
import nl.looptijd.pricing.versions.QuarterValues;
import nl.looptijd.pricing.versions.Series;
import nl.looptijd.pricing.versions.Versions;
import org.springframework.stereotype.Component;

/** The profiles by which gaps are spread (rule B3) and a volume is expected (rule C4). */
@Component
public class Profiles {
  private final Versions versions;
  private final QuarterValues values;

  Profiles(Versions versions, QuarterValues values) {
    this.versions = versions;
    this.values = values;
  }

  public Profile latest(String name) {
    return at(versions.latest(Series.profile(name)));
  }

  public Profile at(DataVersion version) {
    return new Profile(version, values);
  }
}
