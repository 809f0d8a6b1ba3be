package nl.looptijd.server.web;

import java.util.Optional;

/** A way to know a bearer token's user. Each bean of this type is asked in turn. */
public interface TokenAuthenticator {
  Optional<Actor> actorOf(String token);
}
