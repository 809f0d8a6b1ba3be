package nl.looptijd.server.console.admin;

import java.util.List;
import nl.looptijd.contract.identity.CustomerId;
import nl.looptijd.server.console.forms.Forms;
import nl.looptijd.server.console.parts.Badge;
import nl.looptijd.server.console.parts.Card;
import nl.looptijd.server.console.parts.Group;
import nl.looptijd.server.console.parts.Link;
import nl.looptijd.server.console.parts.Query;
import nl.looptijd.server.console.parts.Statuses;
import nl.looptijd.server.console.parts.Table;
import nl.looptijd.server.console.parts.Tabs;
import nl.looptijd.server.console.parts.Text;
import nl.looptijd.server.console.parts.Tone;
import nl.looptijd.server.console.shell.Area;
import nl.looptijd.server.console.shell.Href;
import nl.looptijd.server.console.shell.Screen;
import nl.looptijd.server.console.shell.Visit;
import nl.looptijd.server.signin.Passwords;
import nl.looptijd.server.users.Tokens;
import nl.looptijd.server.users.User;
import nl.looptijd.server.users.Users;
import nl.looptijd.server.web.Allowed;
import nl.looptijd.server.web.Role;
import nl.looptijd.store.Page;
import nl.looptijd.store.projections.Projections;
import nl.looptijd.vault.AccessLog;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Users and their tokens, who looked at what, and the state of the projections. */
@Controller
@Allowed(Role.ADMIN)
class AdminPages {
  static final String SYSTEM = "/system";
  private static final String ACCESS_LOG = "/access-log";

  private final Users users;
  private final Tokens tokens;
  private final Passwords passwords;
  private final AccessLog accessLog;
  private final Projections projections;
  private final Forms forms;

  AdminPages(
      Users users,
      Tokens tokens,
      Passwords passwords,
      AccessLog accessLog,
      Projections projections,
      Forms forms) {
    this.users = users;
    this.tokens = tokens;
    this.passwords = passwords;
    this.accessLog = accessLog;
    this.projections = projections;
    this.forms = forms;
  }

  @GetMapping("/users")
  Screen users(Visit visit) {
    Page<User> page = users.list(visit.page());
    Table<User> table =
        visit
            .table(page.items())
            .column("field.name", user -> Link.of(user.name(), href(user.name())))
            .column("field.roles", User::roles)
            .narrow("column.status", user -> state(visit, user));
    return screen(visit, Area.ADMIN.href())
        .add(
            Card.of(visit.say("users.title"), table, Group.row(visit.next(page, Area.ADMIN.href())))
                .with(forms.links(visit, "", "createUser")));
  }

  @GetMapping("/user")
  Screen user(Visit visit) {
    User user = users.get(visit.typed("name"));
    Table<Tokens.Token> table =
        visit
            .table(tokens.of(user.name()))
            .column(
                "field.label",
                token -> token.label().isEmpty() ? visit.say("users.unlabelled") : token.label())
            .narrow("users.createdAt", Tokens.Token::createdAt)
            .actions(token -> forms.forItem(visit, user.name(), token.id(), "revokeToken"))
            .orSay("users.noTokens");
    return new Screen(user.name())
        .in(Area.ADMIN)
        .narrow()
        .under(visit.link("users.title", Area.ADMIN.href()))
        .marked(state(visit, user))
        .add(
            Card.of(
                    visit.say("users.access"),
                    visit
                        .facts()
                        .add("field.roles", user.roles())
                        .add("users.hasPassword", passwords.isSet(user.name())))
                .with(forms.links(visit, user.name(), "changeUser", "setPassword")))
        .add(
            Card.of(visit.say("users.tokens"), table)
                .with(forms.links(visit, user.name(), "issueToken")));
  }

  @GetMapping(ACCESS_LOG)
  Screen accessLog(Visit visit) {
    String actor = visit.typed("actor");
    String customer = visit.typed("customer");
    Page<AccessLog.Entry> page =
        accessLog.find(
            customer.isEmpty() ? null : CustomerId.of(customer),
            actor.isEmpty() ? null : actor,
            null,
            visit.page());
    Query filter =
        new Query(
            ACCESS_LOG,
            List.of(
                new Query.Input("actor", visit.say("access.user"), actor, "", null),
                new Query.Input("customer", "", customer, "", null)),
            visit.say("control.show"),
            actor.isEmpty() && customer.isEmpty()
                ? List.of()
                : List.of(visit.link("work.everything", ACCESS_LOG)));
    Table<AccessLog.Entry> table =
        visit
            .table(page.items())
            .narrow("access.at", AccessLog.Entry::at)
            .narrow("access.user", AccessLog.Entry::actor)
            .narrow("column.what", entry -> Statuses.badge(visit.words(), entry.kind()))
            .column("column.subject", entry -> new Text(entry.subject(), entry.reason()))
            .figures("access.customers", entry -> entry.customerIds().size());
    return screen(visit, ACCESS_LOG)
        .add(
            Card.of(
                visit.say("access.title"),
                filter,
                table,
                Group.row(
                    visit.next(
                        page,
                        Href.with(Href.with(ACCESS_LOG, "actor", actor), "customer", customer)))));
  }

  @GetMapping(SYSTEM)
  Screen system(Visit visit) {
    Table<Projections.Status> table =
        visit
            .table(projections.status())
            .column("field.name", Projections.Status::name)
            .column(
                "column.status",
                status ->
                    status.failure() == null
                        ? new Badge(visit.say("users.active"), Tone.GOOD)
                        : new Badge(status.failure(), Tone.BAD))
            .figures("system.behind", Projections.Status::eventsBehind)
            .actions(status -> forms.links(visit, status.name(), "rebuild"));
    List<Link> tasks = forms.links(visit, "", "importPortfolio", "erase");
    Screen screen = screen(visit, SYSTEM).add(Card.of(visit.say("system.projections"), table));
    return tasks.isEmpty()
        ? screen
        : screen.add(Card.of(visit.say("system.tasks"), Group.lines(tasks)));
  }

  static String href(String user) {
    return Href.with("/user", "name", user);
  }

  private static Badge state(Visit visit, User user) {
    return user.disabled()
        ? new Badge(visit.say("users.disabled"), Tone.PLAIN)
        : new Badge(visit.say("users.active"), Tone.GOOD);
  }

  private static Screen screen(Visit visit, String here) {
    List<Link> tabs =
        List.of(
            visit.link("users.title", Area.ADMIN.href()),
            visit.link("access.title", ACCESS_LOG),
            visit.link("system.title", SYSTEM));
    return visit
        .screen("Area.ADMIN")
        .in(Area.ADMIN)
        .add(
            new Tabs(
                visit.say("Area.ADMIN"),
                tabs.stream().map(tab -> tab.currentIf(tab.href().equals(here))).toList()));
  }
}
