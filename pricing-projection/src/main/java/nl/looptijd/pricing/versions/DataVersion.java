package nl.looptijd.pricing.versions;

/** A series as it stood after one change. It never changes again; version 0 holds nothing. */
public record DataVersion(Series.Kind kind, String name, long version) {
  public static DataVersion of(Series series, long version) {
    return new DataVersion(series.kind(), series.name(), version);
  }

  public Series series() {
    return new Series(kind, name);
  }
}
