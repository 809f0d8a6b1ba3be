package nl.looptijd.server.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nl.looptijd.server.testing.MadeUp;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SearchTest {
  private static final RunningService SERVICE = RunningService.shared();
  private static Signed contract;

  @BeforeAll
  static void signUp() {
    contract =
        SERVICE.signUp(
            MadeUp.customer(
                "{'name': 'Zoë van der Løvenstein-Çelik', 'email': 'Z.Zoeker@example.org'}"),
            MadeUp.order(
                "flex-gas",
                "{'connection': {'address': {'postcode': '9876 QX', 'houseNumber': '12 bis'}}}"));
    SERVICE.catchUp();
  }

  private static List<String> found(String query) {
    return SERVICE.admin().items("/contracts?q=" + URLEncoder.encode(query, UTF_8)).stream()
        .map(hit -> hit.get("id").asString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zoe lovenstein",
        "CELIK",
        "løvens",
        "vanderlovensteincelik",
        "9876qx12",
        "9876 QX 12 bis",
        "celik 9876qx",
        " z.zoeker@EXAMPLE.org"
      })
  void findsByNameAddressOrMailHoweverItIsTyped(String query) {
    assertThat(found(query)).containsExactly(contract.id());
  }

  @Test
  void findsByEanAndByTheStartOfTheContractNumber() {
    assertThat(found(contract.ean().replaceAll("(....)", "$1 "))).containsExactly(contract.id());
    assertThat(found(contract.id().substring(0, 8))).containsExactly(contract.id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"9876 QX 13", "zoe jansen", "%", "' or 1=1 --"})
  void findsNothingElse(String query) {
    assertThat(found(query)).doesNotContain(contract.id());
  }

  @Test
  void pagesHoldEveryContractOnce() {
    String customer =
        SERVICE
            .admin()
            .post(
                "/signups",
                MadeUp.signUp(
                    MadeUp.customer("{}"),
                    Stream.generate(() -> MadeUp.order("flex-gas", "{}"))
                        .limit(5)
                        .toArray(JsonNode[]::new)))
            .ok()
            .get("customerId")
            .asString();
    SERVICE.catchUp();
    List<String> seen = new ArrayList<>();
    for (String cursor = ""; cursor != null; ) {
      JsonNode page =
          SERVICE
              .admin()
              .get(
                  "/contracts?status=AWAITING_START&product=flex-gas&limit=2&customerId="
                      + customer
                      + "&cursor="
                      + cursor)
              .ok();
      page.get("items").forEach(hit -> seen.add(hit.get("id").asString()));
      cursor = page.get("next").isNull() ? null : page.get("next").asString();
    }
    assertThat(seen).hasSize(5).doesNotHaveDuplicates();
  }
}
