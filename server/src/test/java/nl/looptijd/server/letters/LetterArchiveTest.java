package nl.looptijd.server.letters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import nl.looptijd.contract.event.ContractWithdrawn;
import nl.looptijd.contract.history.ContractHistory;
import nl.looptijd.letters.archive.Correspondence;
import nl.looptijd.letters.document.Document;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.Reply;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import nl.looptijd.store.contracts.ContractHistories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LetterArchiveTest {
  private final RunningService service = RunningService.shared();

  @Test
  void aLetterReadsTheSameAfterTheCustomersDetailsChange() {
    Signed contract = service.signUp("variable-gas");
    String before = contract.letterText("CONFIRMATION");

    service
        .admin()
        .put("/customers/" + contract.customerId(), "{'name': 'Andere Naam', 'language': 'en'}")
        .ok();
    contract.post("withdrawal").ok();

    assertThat(contract.letterText("CONFIRMATION")).isEqualTo(before);
    assertThat(contract.letterText("WITHDRAWAL")).contains("Dear Andere Naam");
  }

  @Test
  void erasureTakesTheContentAndTheFilesButADryRunDoesNot() throws IOException {
    Signed contract =
        service.signUp(MadeUp.customer("{'email': null}"), MadeUp.order("variable-gas", "{}"));
    contract.post("withdrawal").ok();
    service.catchUp();
    String erasure = "/customers/" + contract.customerId() + "/erasure";
    service.admin().post(erasure + "?dryRun=true").ok();
    assertThat(Letters.filesOf(service, contract)).hasSize(2);

    service.admin().post(erasure).ok();

    Reply reply = service.admin().get("/letters/" + Letters.id(contract, "CONFIRMATION"));
    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.text()).contains("erased");
    assertThat(Letters.filesOf(service, contract)).isEmpty();
    assertThat(Letters.status(contract, "CONFIRMATION")).isEqualTo("SENT");
  }

  @Test
  void aPreviewStoresNothing() {
    Signed contract = service.signUp("flex-gas");
    service.catchUp();
    LocalDate today = service.today();
    ContractHistory unsaved =
        service
            .bean(ContractHistories.class)
            .recorded(contract.contractId())
            .plus(List.of(new ContractWithdrawn(today, today)), today, "tester");

    assertThat(service.bean(Correspondence.class).preview(unsaved))
        .map(Document::title)
        .contains("Bevestiging van uw herroeping");
    assertThat(
            service
                .sql()
                .sql("select count(*) from issued_letter where contract_id = ?::uuid")
                .param(contract.id())
                .query(Integer.class)
                .single())
        .isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*/* | application/pdf",
        "text/plain | text/plain;charset=UTF-8",
        "text/*, */* | text/plain;charset=UTF-8",
        "text/plain;q=0.5, application/pdf | application/pdf",
        "text/html, */*;q=0.8 | application/pdf"
      })
  void acceptChoosesBetweenPdfAndText(String accept, String answered) {
    String path = "/letters/" + Letters.id(service.signUp("flex-gas"), "CONFIRMATION");

    assertThat(
            service.admin().with("Accept", accept).get(path).headers().firstValue("Content-Type"))
        .contains(answered);
  }

  @Test
  void whatNamesNoLetterIsNotFound() {
    Signed contract = service.signUp("flex-gas");
    service.catchUp();

    for (String id :
        List.of(
            "x",
            contract.id(),
            contract.id() + "-1",
            contract.id() + "-99999999999",
            UUID.randomUUID() + "-0")) {
      assertThat(service.admin().get("/letters/" + id).status()).as(id).isEqualTo(404);
      assertThat(service.admin().post("/letters/" + id + "/bounce").status()).as(id).isEqualTo(404);
    }
    assertThat(service.admin().get("/contracts/" + UUID.randomUUID() + "/letters").status())
        .isEqualTo(404);
    assertThat(service.admin().get("/print-batches/nothing/pdf").status()).isEqualTo(404);
    service.admin().get("/print-batches?cursor=x").malformed("cursor");
  }
}
