package nl.looptijd.store.clock;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.TransactionException;

/** One round of a job, in which an item that fails does not hold up the others. */
public final class IsolatedWork {
  private boolean didSomething;
  private @Nullable RuntimeException firstFailure;

  /** Does one item, which says whether it got anything done. A lost database ends the round. */
  public void attempt(BooleanSupplier item) {
    try {
      didSomething |= item.getAsBoolean();
    } catch (DataAccessResourceFailureException | TransactionException databaseGone) {
      throw databaseGone;
    } catch (RuntimeException e) {
      firstFailure = requireNonNullElse(firstFailure, e);
    }
  }

  /** Says whether anything was done, or throws the first failure, which health then shows. */
  public boolean finish() {
    if (firstFailure != null) {
      throw firstFailure;
    }
    return didSomething;
  }
}
