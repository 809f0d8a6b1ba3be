package nl.looptijd.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.Reply;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class BadInputTest {
  private final RunningService service = RunningService.shared();
  private final Client api = service.admin();

  private long customers() {
    return service.sql().sql("select count(*) from customer").query(Long.class).single();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'expectedAnnualVolume': '-1'}                      | contracts[1].expectedAnnualVolume: cannot be negative
          {'expectedAnnualVolume': '1e999999999'}             | contracts[1].expectedAnnualVolume
          {'expectedAnnualVolume': '1.200,5'}                 | contracts[1].expectedAnnualVolume: is a decimal
          {'expectedAnnualVolume': null}                      | contracts[1].expectedAnnualVolume: is needed
          {'startDate': '2026-02-30'}                         | contracts[1].startDate
          {'startDate': 20260301}                             | contracts[1].startDate
          {'startDate': '+999999999-01-01'}                   | contracts[1].startDate
          {'colour': 'green'}                                 | contracts[1].colour: is not a field
          {'product': 'coal'}                                 | contracts[1].product: is one of
          {'termMonths': 12}                                  | contracts[1].termMonths
          {'noticeDays': 31}                                  | contracts[1].noticeDays
          {'noticeDays': 1.5}                                 | contracts[1].noticeDays: is a whole number
          {'deposit': '10.001'}                               | contracts[1].deposit
          {'fees': {'fixedFee': '-0.1'}}                      | contracts[1].fees.fixedFee
          {'fees': []}                                        | contracts[1].fees
          {'replaces': 'mine'}                                | contracts[1].replaces
          {'connection': {'capacity': '3x25A'}}               | contracts[1].connection.capacity
          {'connection': {'capacity': 'large'}}               | contracts[1].connection.capacity
          {'connection': {'altitudeFactor': '0'}}             | contracts[1].connection.altitudeFactor
          {'connection': {'address': {'postcode': '12 AB'}}}  | contracts[1].connection.address.postcode
          {'connection': {'address': {'city': 'A\\u0000'}}}   | contracts[1].connection.address.city
          """)
  void aWrongFieldIsNamedAndTheGoodContractBesideItIsNotStored(String wrong, String message) {
    long before = customers();
    api.post(
            "/signups",
            MadeUp.signUp(
                MadeUp.customer("{}"),
                MadeUp.order("flex-power", "{}"),
                MadeUp.order("flex-gas", wrong)))
        .malformed(message);
    assertThat(customers()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'email': 'a@b.nl\\nBcc: c@d.nl'}|customer.email",
        "{'iban': 'NL00BANK0123456789'}|customer.iban",
        "{'language': 'fr'}|customer.language: is one of [nl, en]",
        "{'birthDate': '2161-07-13'}|customer.birthDate: lies in the future",
        "{'name': ' '}|customer.name"
      })
  void soIsOneOfTheCustomer(String wrong, String message) {
    api.post("/signups", MadeUp.signUp(MadeUp.customer(wrong), MadeUp.order("flex-gas", "{}")))
        .malformed(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "[]",
        "null",
        "{\"contracts\": [null]}",
        "{\"contracts\": []} x",
        "{\"contracts\": [], \"contracts\": []}"
      })
  void aBodyThatIsNoSignUpIsMalformed(String body) {
    Reply reply = api.send("POST", "/signups", body.getBytes(UTF_8));
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
  }

  @Test
  void aNameOfTenMegabytesIsRefusedByName() {
    ObjectNode customer = MadeUp.customer("{}").put("name", "x".repeat(10_000_000));
    api.post("/signups", MadeUp.signUp(customer, MadeUp.order("flex-gas", "{}")))
        .malformed("customer.name");
  }

  @Test
  void codesMayBeTypedWithSpacesOrInLowerCase() {
    String ean = MadeUp.ean();
    String typed =
        "{'connection': {'ean': '%s', 'capacity': '3 X 25 a', 'address': {'postcode': ' 9999zz '}}}"
            .formatted(ean.replaceAll("(...)", "$1 "));
    Signed contract = service.signUp("flex-power", typed);
    assertThat(List.of(contract.ean(), contract.at("/supplies/0/address/postcode")))
        .containsExactly(ean, "9999 ZZ");
  }

  @ParameterizedTest
  @CsvSource({
    "?on=tomorrow, on",
    "/events?limit=0, limit",
    "/events?cursor=x, cursor",
    "?on=%00, query"
  })
  void aWrongParameterIsNamed(String tail, String name) {
    api.get(service.signUp("flex-gas").path() + tail).malformed(name);
  }

  @Test
  void aMistypedDryRunIsNotTakenForTheRealThing() {
    Signed contract = service.signUp("flex-gas");
    contract.post("withdrawal?dryrun=true").malformed("dryrun");
    assertThat(contract.at("/status")).isEqualTo("AWAITING_START");
  }

  @Test
  void whatDoesNotExistIsNotFound() {
    Signed contract = service.signUp("flex-gas");
    assertThat(
            List.of(
                api.get("/contracts/x"),
                api.post("/contracts/" + UUID.randomUUID() + "/withdrawal"),
                api.delete(contract.path() + "/changes/1"),
                api.get("/campaigns/" + contract.id()),
                api.get("/nothing")))
        .extracting(Reply::status)
        .containsOnly(404);
  }
}
