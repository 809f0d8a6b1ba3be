package nl.looptijd.letters.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.letters.LetterId;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.store.projections.SegmentShare;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SharedLettersTest {
  private final RunningService service = RunningService.shared();

  @Test
  void eachWaitingLetterLiesInOneSegment() {
    List<Signed> contracts = Stream.generate(this::withAWaitingLetter).limit(12).toList();
    service.catchUp();

    List<List<LetterId>> segments = SegmentShare.ALL.stream().map(this::dueTomorrowIn).toList();

    assertThat(segments.stream().flatMap(List::stream).map(LetterId::contractId))
        .containsOnlyOnceElementsOf(contracts.stream().map(Signed::contractId).toList());
    assertThat(segments.stream().filter(letters -> !letters.isEmpty())).hasSizeGreaterThan(1);
    contracts.forEach(contract -> service.mailbox().deferring.remove(contract.email()));
  }

  @Test
  void aNodeLeavesHalfOfTheSegmentsToAnotherAndSendsWhatThatOneDoesNot() {
    service
        .sql()
        .sql("insert into node values ('idle', now() + interval '1 hour', 'letters')")
        .update();
    awaitSegmentsHeld(2);

    List<Signed> contracts = Stream.generate(() -> service.signUp("flex-gas")).limit(12).toList();
    service.catchUp();

    assertThat(contracts)
        .allSatisfy(contract -> assertThat(service.mailbox().of(contract.email())).hasSize(1));
    service.sql().sql("delete from node where id = 'idle'").update();
    awaitSegmentsHeld(4);
  }

  private Signed withAWaitingLetter() {
    JsonNode customer = MadeUp.customer("{}");
    service.mailbox().deferring.add(customer.get("email").asString());
    return service.signUp(customer, MadeUp.order("flex-gas", "{}"));
  }

  private List<LetterId> dueTomorrowIn(int segment) {
    return service
        .bean(LetterQueue.class)
        .dueAfter(
            LetterQueue.Entry.START, List.of(segment), service.today().plusDays(1), false, 1000)
        .stream()
        .map(LetterQueue.Entry::id)
        .toList();
  }

  private void awaitSegmentsHeld(int segments) {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                service
                        .sql()
                        .sql(
                            "select count(owner) from token_entry where processor_name = 'letters'")
                        .query(Integer.class)
                        .single()
                    == segments);
  }
}
