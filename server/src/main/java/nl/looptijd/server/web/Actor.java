package nl.looptijd.server.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

/** The signed-in user. A controller method gets it by declaring a parameter of this type. */
public record Actor(String name, Set<Role> roles) {
  private static final String PREFIX = "ROLE_";

  public static Actor of(Authentication user) {
    Set<String> granted =
        user.getAuthorities().stream()
            .map(GrantedAuthority::getAuthority)
            .collect(Collectors.toSet());
    return new Actor(
        user.getName(),
        Arrays.stream(Role.values())
            .filter(role -> granted.contains(PREFIX + role))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** Empty for a request that is not signed in. */
  public static Optional<Actor> of(HttpServletRequest request) {
    return request.getUserPrincipal() instanceof Authentication user
        ? Optional.of(of(user))
        : Optional.empty();
  }

  public boolean hasAny(Role... wanted) {
    return Arrays.stream(wanted).anyMatch(roles::contains);
  }

  public List<GrantedAuthority> authorities() {
    return roles.stream()
        .<GrantedAuthority>map(role -> new SimpleGrantedAuthority(PREFIX + role))
        .toList();
  }
}
