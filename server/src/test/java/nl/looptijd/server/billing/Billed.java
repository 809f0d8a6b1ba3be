package nl.looptijd.server.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nl.looptijd.contract.calendar.DutchCalendar;
import nl.looptijd.server.testing.Client;
import nl.looptijd.server.testing.RunningService;
import nl.looptijd.server.testing.Signed;
import tools.jackson.databind.JsonNode;

/** A signed contract, with the billing routes that tests use on it. */
record Billed(RunningService service, Signed contract) {

  static Billed signUp(RunningService service, String product, String order) {
    return new Billed(service, service.signUp(product, order));
  }

  Client api() {
    return service.admin();
  }

  String customer() {
    return "/customers/" + contract.customerId();
  }

  JsonNode account() {
    return api().get(customer() + "/account").ok();
  }

  /** Gives the invoice's path. */
  String charge(String amount, LocalDate dueDate) {
    JsonNode invoice =
        contract
            .post(
                "invoices",
                "{'amountInclVat': '%s', 'dueDate': '%s', 'description': 'Meter <verplaatst>'}",
                amount,
                dueDate)
            .ok();
    return "/invoices/" + invoice.get("id").asString();
  }

  /** One value of what a path gives, by JSON pointer. */
  String at(String path, String pointer) {
    return api().get(path).ok().at(pointer).asString(null);
  }

  List<JsonNode> statements() {
    return api().items(contract.path() + "/statements");
  }

  /** Each as its kind, period and balance. */
  List<String> statementSummaries() {
    return statements().stream()
        .map(
            one ->
                Stream.of("kind", "from", "until", "balance")
                    .map(field -> one.get(field).asString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** Dates and register readings in turn, each taken at midnight. */
  void readings(String query, String... datesAndValues) {
    StringBuilder csv = new StringBuilder("time,offtake\n");
    for (int i = 0; i < datesAndValues.length; i += 2) {
      LocalDate day = LocalDate.parse(datesAndValues[i]);
      csv.append(day.atStartOfDay(DutchCalendar.ZONE).toOffsetDateTime())
          .append(',')
          .append(datesAndValues[i + 1])
          .append('\n');
    }
    api()
        .send(
            "POST",
            "/connections/" + contract.ean() + "/readings" + query,
            csv.toString().getBytes(UTF_8))
        .ok();
    service.catchUp();
  }
}
