package nl.looptijd.store.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A module's events: a sealed type whose records each have a {@link StoredAs} name. */
public record EventFamily(Class<?> root) {

  public List<Class<?>> members() {
    return membersOf(root).toList();
  }

  private static Stream<Class<?>> membersOf(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(EventFamily::membersOf)
        : Stream.of(type);
  }
}
