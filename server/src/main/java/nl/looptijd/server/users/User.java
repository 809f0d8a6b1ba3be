package nl.looptijd.server.users;

import java.util.List;
import java.util.Set;
import nl.looptijd.server.web.Actor;
import nl.looptijd.server.web.Role;

/** Someone, or some system, whose name goes on the events that they cause. */
public record User(String name, List<Role> roles, boolean disabled) {

  public Actor asActor() {
    return new Actor(name, Set.copyOf(roles));
  }
}
