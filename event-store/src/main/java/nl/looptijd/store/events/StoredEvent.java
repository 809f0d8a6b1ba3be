package nl.looptijd.store.events;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import nl.looptijd.store.Json;

/** An event's row, with its metadata and payload as the JSON text that was stored. */
public record StoredEvent(
    String eventId,
    String aggregateType,
    String aggregateId,
    int sequence,
    String type,
    String recordedAt,
    String metaData,
    String payload) {

  /** For a query on {@code domain_event e}; {@link #from} reads them as its first columns. */
  public static final String COLUMNS =
      "e.event_id, e.aggregate_type, e.aggregate_id, e.sequence_number, e.payload_type, e.recorded_at, e.meta_data, e.payload";

  /** Most events share their day and actor with many others. */
  private static final Cache<String, Stamp> STAMPS =
      Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

  /** What every event's metadata holds. */
  public record Stamp(LocalDate businessDate, String actor) {
    static Stamp of(String metaData) {
      return STAMPS.get(metaData, json -> Json.STORED.readValue(json, Stamp.class));
    }
  }

  public static StoredEvent from(ResultSet row) throws SQLException {
    return new StoredEvent(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        row.getInt(4),
        row.getString(5),
        row.getString(6),
        row.getString(7),
        row.getString(8));
  }

  public Stamp stamp() {
    return Stamp.of(metaData);
  }

  public byte[] digest() {
    return HashChain.digestOf(
        eventId,
        aggregateType,
        aggregateId,
        Integer.toString(sequence),
        type,
        recordedAt,
        metaData,
        payload);
  }
}
