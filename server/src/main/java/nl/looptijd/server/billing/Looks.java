package nl.looptijd.server.billing;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.server.web.Actor;
import nl.looptijd.server.web.Api;
import nl.looptijd.store.Page;
import nl.looptijd.vault.AccessLog;
import org.springframework.stereotype.Component;

/** Notes in the access log whose money a request showed. */
@Component
class Looks {
  private final AccessLog accessLog;

  Looks(AccessLog accessLog) {
    this.accessLog = accessLog;
  }

  void at(CustomerId customer, HttpServletRequest request) {
    at(Page.whole(List.of(customer)), Function.identity(), request);
  }

  <T> Page<T> at(Page<T> page, Function<T, CustomerId> whose, HttpServletRequest request) {
    accessLog.viewed(
        Actor.of(request).orElseThrow().name(),
        page.items().stream().map(whose).toList(),
        Api.subject(request));
    return page;
  }
}
