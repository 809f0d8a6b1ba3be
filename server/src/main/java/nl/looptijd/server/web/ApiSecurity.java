package nl.looptijd.server.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.filter.OncePerRequestFilter;

/** The API and the metrics take a bearer token; health and the API's description are open. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
  private static final String BEARER = "Bearer ";
  private static final String[] OPEN = {
    "/actuator/health",
    "/actuator/health/**",
    "/openapi.json",
    "/openapi.json/**",
    "/api-docs",
    "/swagger-ui/**"
  };

  @Bean
  @Order(1)
  SecurityFilterChain apiChain(HttpSecurity http, List<TokenAuthenticator> authenticators) {
    return http.securityMatchers(
            paths -> paths.requestMatchers(Api.ROOT + "/**", "/actuator/**").requestMatchers(OPEN))
        .authorizeHttpRequests(
            requests -> requests.requestMatchers(OPEN).permitAll().anyRequest().authenticated())
        .addFilterBefore(new BearerFilter(authenticators), AnonymousAuthenticationFilter.class)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        // No cookie signs a caller in here, so there is no request to forge.
        .csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .exceptionHandling(
            errors ->
                errors.authenticationEntryPoint(
                    (request, response, cause) -> {
                      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
                      Problem.of(
                              HttpStatus.UNAUTHORIZED,
                              "Send a valid token as Authorization: Bearer TOKEN.")
                          .writeTo(response);
                    }))
        .build();
  }

  private static final class BearerFilter extends OncePerRequestFilter {
    private final List<TokenAuthenticator> authenticators;

    BearerFilter(List<TokenAuthenticator> authenticators) {
      this.authenticators = authenticators;
    }

    @Override
    protected void doFilterInternal(
        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
      try {
        if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
          signIn(header.substring(BEARER.length()).strip());
        }
      } catch (DataAccessException databaseGone) {
        Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "The database cannot be reached.")
            .writeTo(response);
        return;
      }
      chain.doFilter(request, response);
    }

    private void signIn(String token) {
      authenticators.stream()
          .flatMap(authenticator -> authenticator.actorOf(token).stream())
          .findFirst()
          .map(
              actor ->
                  UsernamePasswordAuthenticationToken.authenticated(
                      actor.name(), null, actor.authorities()))
          .ifPresent(SecurityContextHolder.getContext()::setAuthentication);
    }
  }
}
