package nl.looptijd.pricing.readings.files;

import java.time.Instant;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import nl.looptijd.contract.connection.Commodity;
import nl.looptijd.pricing.meter.Delivery;
import nl.looptijd.pricing.meter.MeterLog;
import nl.looptijd.pricing.time.Quarters;
import nl.looptijd.pricing.time.TimeColumn;
import nl.looptijd.tables.Row;
import nl.looptijd.tables.Stamp;
import nl.looptijd.tables.Timeline;

/** Collects one connection's rows, in any order, and makes a delivery of them. */
final class MeterRows {
  private final Commodity commodity;
  private final Values values;
  private final TimeColumn time;
  private final VolumeColumns offtake;
  private final VolumeColumns feedIn;
  private final Timeline timeline = new Timeline();
  private final RawRows rows = new RawRows();
  private boolean datesOnly = true;

  MeterRows(MeterLayout layout, Commodity commodity) {
    this.commodity = commodity;
    this.values = layout.values();
    this.time = layout.time();
    this.offtake = layout.offtake(commodity);
    this.feedIn = layout.feedIn(commodity);
  }

  /** Says whether the row has a value. */
  boolean add(Row row) {
    Stamp stamp = time.stamp(row);
    long taken = offtake.sum(row);
    long given = feedIn.sum(row);
    boolean blank = taken == VolumeColumns.BLANK && given == VolumeColumns.BLANK;
    if (blank && Timeline.isSkipped(stamp)) {
      return false;
    }
    // A blank row still counts for the order, which tells autumn's doubled hour apart.
    long second = time.instant(row, stamp, timeline).getEpochSecond();
    if (blank) {
      return false;
    }
    if (commodity == Commodity.GAS && given > 0) {
      throw row.problem("has feed-in, but this EAN supplies gas");
    }
    if (taken == VolumeColumns.BLANK && values == Values.REGISTER) {
      throw row.problem("has a reading of feed-in, but none of offtake");
    }
    datesOnly &= !stamp.hasTime();
    rows.add(
        row.number(),
        second,
        Math.max(taken, 0),
        commodity == Commodity.GAS ? VolumeColumns.BLANK : given);
    return true;
  }

  /** In a file without times of day, a date stands for the start of the commodity's day. */
  Optional<Delivery> delivery() {
    if (rows.size() == 0) {
      return Optional.empty();
    }
    RawRows sorted = rows.inOrder(datesOnly ? this::startOfDay : LongUnaryOperator.identity());
    MeterLog log =
        values == Values.REGISTER ? RegisterRows.log(sorted) : UseRows.log(sorted, values);
    long shift = values == Values.USE_UNTIL ? Quarters.SECONDS : 0;
    return Optional.of(
        new Delivery(
            log, quarter -> sorted.placeNear(Quarters.instant(quarter).getEpochSecond() + shift)));
  }

  private long startOfDay(long epochSecond) {
    return commodity
        .startOf(Commodity.POWER.dayOf(Instant.ofEpochSecond(epochSecond)))
        .getEpochSecond();
  }
}
