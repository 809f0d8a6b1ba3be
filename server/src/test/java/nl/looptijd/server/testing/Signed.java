package nl.looptijd.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import nl.looptijd.contract.identity.ContractId;
import tools.jackson.databind.JsonNode;

/** A contract that a test signed up. */
public record Signed(
    Client api, String id, String customerId, String ean, String email, LocalDate startDate) {

  public static Signed of(Client api, JsonNode contract, JsonNode customer) {
    return new Signed(
        api,
        contract.get("id").asString(),
        contract.get("customerId").asString(),
        contract.at("/supplies/0/ean").asString(),
        customer.path("email").asString(null),
        LocalDate.parse(contract.get("startDate").asString()));
  }

  public String path() {
    return "/contracts/" + id;
  }

  public ContractId contractId() {
    return ContractId.of(id);
  }

  public JsonNode view() {
    return api.get(path()).ok();
  }

  /** One value of the contract, by JSON pointer, such as {@code /fees/fixedFee}. */
  public String at(String pointer) {
    return view().at(pointer).asString(null);
  }

  public Reply post(String action) {
    return api.post(path() + "/" + action);
  }

  public Reply post(String action, String template, Object... values) {
    return api.post(path() + "/" + action, template, values);
  }

  public Reply change(LocalDate effective, String fees) {
    return api.post(path() + "/changes", MadeUp.feeChange(effective, fees));
  }

  public List<JsonNode> letters(String kind) {
    return api.items(path() + "/letters").stream()
        .filter(letter -> letter.get("kind").asString().equals(kind))
        .toList();
  }

  /** The latest letter of that kind, with its white space folded. */
  public String letterText(String kind) {
    List<JsonNode> letters = letters(kind);
    assertThat(letters).as("letters of kind " + kind).isNotEmpty();
    Reply reply =
        api.with("Accept", "text/plain")
            .get("/letters/" + letters.get(letters.size() - 1).get("id").asString());
    assertThat(reply.status()).as("%s", reply).isEqualTo(200);
    return reply.text().replaceAll("[\\s\\u00a0]+", " ");
  }

  public List<String> workItemKinds() {
    return api.items("/work-items?contractId=" + id).stream()
        .map(item -> item.get("kind").asString())
        .toList();
  }
}
