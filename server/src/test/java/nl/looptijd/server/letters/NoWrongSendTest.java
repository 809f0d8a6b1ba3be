package nl.looptijd.server.letters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.store.clock.Job;
import nl.looptijd.store.contracts.ContractCommands;
import nl.looptijd.store.database.Transactions;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Whatever the queue says, and whoever else is at work, a letter goes when it is owed, and once.
 */
class NoWrongSendTest {
  private final RunningService service = RunningService.shared();

  @Test
  void aRebuildSendsNothing() {
    Signed contract = service.signUp("flex-gas");
    service.catchUp();

    service.admin().post("/projections/notices/rebuild").ok();
    service.catchUp();

    assertThat(service.mailbox().of(contract.email())).hasSize(1);
  }

  @Test
  void aStaleRowInTheQueueSendsNothing() {
    Signed contract = service.signUp("flex-gas");
    service.catchUp();
    service
        .sql()
        .sql(
            "insert into waiting_letter values (?::uuid, 0, 'CONFIRMATION', ?::uuid, ?, ?, false, 9, false)")
        .params(contract.id(), contract.customerId(), service.today(), service.today())
        .update();

    service.catchUp();

    service
        .sql()
        .sql("delete from waiting_letter where contract_id = ?::uuid")
        .param(contract.id())
        .update();
    assertThat(service.mailbox().of(contract.email())).hasSize(1);
  }

  @Test
  void severalWorkersAtOnceSendEachLetterOnce() {
    Job job = Letters.job(service);
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService pool = Executors.newFixedThreadPool(3);
    List<CompletableFuture<Void>> workers =
        IntStream.range(0, 3)
            .mapToObj(n -> CompletableFuture.runAsync(() -> workUntil(done, job), pool))
            .toList();
    List<Signed> contracts = Stream.generate(() -> service.signUp("flex-gas")).limit(25).toList();
    service.catchUp();
    done.set(true);
    workers.forEach(CompletableFuture::join);
    pool.shutdown();

    assertThat(contracts)
        .allSatisfy(contract -> assertThat(service.mailbox().of(contract.email())).hasSize(1));
  }

  @Test
  void theClockWaitsForAContractThatIsBusy() {
    Signed contract = deferredToday();
    LocalDate tomorrow = service.today().plusDays(1);

    CompletableFuture<Void> clock =
        service
            .bean(Transactions.class)
            .callOnce(
                () -> {
                  service.bean(ContractCommands.class).lock(contract.contractId());
                  CompletableFuture<Void> moving =
                      CompletableFuture.runAsync(() -> service.advanceTo(tomorrow));
                  await()
                      .until(
                          () ->
                              service
                                  .sql()
                                  .sql(
                                      "select exists (select from pg_locks where locktype = 'advisory' and not granted)")
                                  .query(Boolean.class)
                                  .single());
                  return moving;
                });
    clock.join();

    assertThat(Letters.status(contract, "CONFIRMATION")).isEqualTo("SENT");
  }

  @Test
  void theLetterOfAChangeThatWasWithdrawnInTimeNeverGoes() {
    Signed contract = service.signUp("flex-gas");
    service.catchUp();
    service.mailbox().deferring.add(contract.email());
    contract.change(service.today().plusMonths(3), "{'fixedFee': '0.30'}").ok();
    service.catchUp();
    service.admin().delete(contract.path() + "/changes/1").ok();
    service.mailbox().deferring.remove(contract.email());

    service.advanceTo(service.today().plusDays(1));

    assertThat(Letters.status(contract, "FEE_CHANGE")).isEqualTo("CANCELLED");
    assertThat(service.mailbox().of(contract.email())).hasSize(1);
  }

  @Test
  void aLetterForAnErasedCustomerIsDroppedAndHoldsUpNothing() {
    Signed erased = deferredToday();
    erased.post("withdrawal").ok();
    service.admin().post("/customers/" + erased.customerId() + "/erasure").ok();
    Signed next = service.signUp("flex-gas");

    service.advanceTo(service.today().plusDays(5));

    assertThat(Letters.status(erased, "CONFIRMATION")).isEqualTo("CANCELLED");
    assertThat(erased.workItemKinds()).isEmpty();
    assertThat(Letters.status(next, "CONFIRMATION")).isEqualTo("SENT");
  }

  private Signed deferredToday() {
    JsonNode customer = MadeUp.customer("{}");
    service.mailbox().deferring.add(customer.get("email").asString());
    Signed contract = service.signUp(customer, MadeUp.order("flex-gas", "{}"));
    service.catchUp();
    service.mailbox().deferring.remove(contract.email());
    return contract;
  }

  private void workUntil(AtomicBoolean done, Job job) {
    while (!done.get()) {
      job.work(service.today());
    }
  }
}
