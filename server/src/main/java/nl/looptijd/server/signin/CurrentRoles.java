package nl.looptijd.server.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import nl.looptijd.server.users.User;
import nl.looptijd.server.users.Users;
import nl.looptijd.server.web.Actor;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** A session only says who the user is. Their roles are looked up for every request. */
final class CurrentRoles extends OncePerRequestFilter {
  private final Users users;

  CurrentRoles(Users users) {
    this.users = users;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    if (known != null) {
      Optional<Actor> actor =
          users.find(known.getName()).filter(user -> !user.disabled()).map(User::asActor);
      if (actor.isPresent()) {
        SecurityContextHolder.setContext(
            new SecurityContextImpl(
                UsernamePasswordAuthenticationToken.authenticated(
                    actor.get().name(), null, actor.get().authorities())));
      } else {
        request.getSession().invalidate();
        SecurityContextHolder.clearContext();
      }
    }
    chain.doFilter(request, response);
  }
}
