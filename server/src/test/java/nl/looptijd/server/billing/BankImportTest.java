package nl.looptijd.server.billing;

import static org.assertj.core.api.Assertions.assertThat;

import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.RunningService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BankImportTest {
  private final RunningService service = RunningService.shared();
  private final Billed billed = Billed.signUp(service, "variable-gas", "{}");
  private final String invoice = billed.charge("100", service.today().plusYears(5));
  private final String reference = billed.at(invoice, "/paymentReference");
  private final BankFile file = new BankFile(service.today());

  @Test
  void twoEqualPaymentsAreBothBookedButAFileImportedTwiceOnlyOnce() {
    file.in("30.00", reference).in("30.00", reference).out("900.00", "Huur " + MadeUp.serial());
    assertThat(file.sendTo(service).ok().get("payments").asInt()).isEqualTo(2);
    assertThat(file.sendTo(service).ok().get("alreadyImported").asInt()).isEqualTo(3);
    assertThat(billed.at(invoice, "/outstanding/principal")).isEqualTo("40.00");
  }

  @Test
  void aPaymentThatTheBankTakesBackReopensTheInvoice() {
    JsonNode result =
        file.takenBack("100.00", reference).in("100.00", reference).sendTo(service).ok();
    assertThat(result.get("reversals").asInt()).isEqualTo(1);
    assertThat(billed.at(invoice, "/outstanding/principal")).isEqualTo("100.00");
  }

  @Test
  void oneBadEntryBooksNoneOfTheFile() {
    file.in("30.00", reference).in("1.001", reference).sendTo(service).malformed("decimals");
    assertThat(billed.at(invoice, "/outstanding/principal")).isEqualTo("100.00");
  }

  @Test
  void whatMatchesNothingIsAWorkItemUntilAnAgentAssignsIt() {
    String remittance = "gas van oma " + MadeUp.serial();
    file.in("25.00", remittance).sendTo(service).ok();
    String id =
        billed.api().items("/bank-entries").stream()
            .filter(entry -> entry.get("remittance").asString().equals(remittance))
            .findFirst()
            .orElseThrow()
            .get("id")
            .asString();
    assertThat(workItems()).contains(id).doesNotContain("oma");

    String assignment = "/bank-entries/" + id + "/assignment";
    billed.api().post(assignment, "{'customerId': '%s'}", billed.contract().customerId()).ok();
    billed
        .api()
        .post(assignment, "{'customerId': '%s'}", billed.contract().customerId())
        .refused("ENTRY_ALREADY_HANDLED");
    assertThat(billed.at(invoice, "/outstanding/principal")).isEqualTo("75.00");
    assertThat(workItems()).doesNotContain(id);
  }

  private String workItems() {
    return billed.api().get("/work-items?kind=PAYMENT_UNMATCHED").text();
  }
}
