package nl.looptijd.audit.seals;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import nl.looptijd.audit.findings.Breach;
import nl.looptijd.audit.findings.Finding;
import nl.looptijd.contract.identity.ContractId;
import nl.looptijd.contract.refusal.Article;
import nl.looptijd.contract.refusal.NotFound;
import nl.looptijd.store.events.HashChain;
import nl.looptijd.store.events.StoredEvent;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads events stream by stream, and holds each against the hash chain as it goes. */
@Component
public class Seals {
  /** History is never edited. */
  static final Article ARTICLE = Article.ownRule("K1");

  private static final int PAGE = 1000;

  // Lateral lookups keep every page on the indexes, however stale the planner's statistics are.
  private static final String NEXT_PAGE =
      """
      select %s, s.position, s.chain,
             (select p.chain from event_seal p where p.position = s.position - 1),
             case when s.position is null
                  then (select true from unsealed_event u where u.global_index = e.global_index) end
      from (select * from domain_event where (aggregate_id, sequence_number) > (?, ?)
            order by aggregate_id, sequence_number limit ?) e
      left join lateral (select position, chain from event_seal where global_index = e.global_index offset 0) s on true
      order by e.aggregate_id, e.sequence_number
      """
          .formatted(StoredEvent.COLUMNS);

  private final JdbcClient sql;

  Seals(JdbcClient sql) {
    this.sql = sql;
  }

  /**
   * Every row of the streams from one id up to another, or to the last, a page in memory at a time.
   */
  public void scan(String fromStream, @Nullable String untilStream, Consumer<SealedRow> reader) {
    scan(fromStream, id -> untilStream == null || id.compareTo(untilStream) < 0, PAGE, reader);
  }

  public List<SealedRow> contract(ContractId id) {
    List<SealedRow> rows = stream(id.toString());
    if (rows.stream().allMatch(row -> row.contractId() == null)) {
      throw new NotFound("contract", id);
    }
    return rows;
  }

  /** A row that has no seal and waits for none, which a walk along the chain would not meet. */
  public Optional<Finding> firstSlippedIn() {
    return sql.sql(
            """
            select aggregate_id from domain_event e
            where not exists (select from event_seal s where s.global_index = e.global_index)
              and not exists (select from unsealed_event u where u.global_index = e.global_index)
            order by global_index limit 1
            """)
        .query(String.class)
        .optional()
        .flatMap(id -> stream(id).stream().flatMap(row -> row.tampering().stream()).findFirst());
  }

  /** The runs of positions, up to that one, whose event or whose seal is gone. */
  public List<Finding> removals(long through, int limit) {
    return sql.sql(
            """
            select previous + 1, position - 1
            from (select position, lag(position, 1, 0::bigint) over (order by position) as previous
                  from (select position from event_seal join domain_event using (global_index) where position <= :through
                        union all select :through + 1) present) run
            where position > previous + 1 order by 1 limit :limit
            """)
        .param("through", through)
        .param("limit", limit)
        .query((row, n) -> removal(row.getLong(1), row.getLong(2)))
        .list();
  }

  static Finding removal(long first, long last) {
    String detail =
        first == last
            ? "The event at position %d is gone.".formatted(first)
            : "The events at positions %d to %d are gone.".formatted(first, last);
    return Breach.EVENT_REMOVED.under(ARTICLE, detail).about(null, List.of());
  }

  private List<SealedRow> stream(String id) {
    List<SealedRow> rows = new ArrayList<>();
    scan(id, id::equals, 100, rows::add);
    return rows;
  }

  private void scan(
      String from, Predicate<String> wanted, int pageSize, Consumer<SealedRow> reader) {
    String stream = from;
    long sequence = Long.MIN_VALUE;
    while (true) {
      List<SealedRow> page =
          sql.sql(NEXT_PAGE)
              .params(stream, sequence, pageSize)
              .query((row, n) -> fetch(row))
              .list();
      for (SealedRow row : page) {
        stream = row.event().aggregateId();
        sequence = row.event().sequence();
        if (!wanted.test(stream)) {
          return;
        }
        reader.accept(row);
      }
      if (page.size() < pageSize) {
        return;
      }
    }
  }

  private static SealedRow fetch(ResultSet row) throws SQLException {
    StoredEvent event = StoredEvent.from(row);
    long position = row.getLong(9);
    byte[] link = row.getBytes(10);
    byte[] previous = position == 1 ? HashChain.start() : row.getBytes(11);
    SealedRow.State state;
    if (link == null) {
      state = row.getBoolean(12) ? SealedRow.State.AWAITS_SEAL : SealedRow.State.SLIPPED_IN;
    } else {
      // Without the seal before it there is nothing to compare; that gap is a finding of its own.
      boolean matches =
          previous == null || Arrays.equals(link, HashChain.next(previous, event.digest()));
      state = matches ? SealedRow.State.INTACT : SealedRow.State.EDITED;
    }
    return new SealedRow(event, position, state);
  }
}
