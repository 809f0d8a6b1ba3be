package nl.looptijd.store.clock;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Work that time or earlier events make due. It runs in the background every second or so, and the
 * sandbox clock runs all jobs, in {@code @Order}, until none has anything left. Any node may run
 * one at any time, so it has to be safe to repeat.
 */
public interface Job {

  /** What {@code looptijd.jobs} calls it. */
  String name();

  /** Does what is due, or a part of it, and says whether it got anything done. */
  boolean work(LocalDate today);

  /** When it next has something to do, so that a sandbox can skip the days between. */
  Optional<LocalDate> nextDue(LocalDate today);
}
