package nl.looptijd.server.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import nl.looptijd.server.testing.Client;

/** An OpenID Connect provider on loopback: discovery, the code flow with PKCE, and its keys. */
final class LocalProvider implements AutoCloseable {
  static final String CLIENT = "looptijd";
  static final String SECRET = "made-up-client-secret";

  /** Who the provider takes the next visitor to be. */
  volatile JWTClaimsSet.Builder next;

  private final RSAKey key = newKey();
  private final Map<String, Map<String, List<String>>> asked = new ConcurrentHashMap<>();
  private final HttpServer server;

  LocalProvider() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/.well-known/openid-configuration", exchange -> json(exchange, 200, discovery()));
    server.createContext("/keys", exchange -> json(exchange, 200, new JWKSet(key).toString()));
    server.createContext("/authorize", this::authorize);
    server.createContext("/token", this::token);
    server.start();
  }

  static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("made-up").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  JWTClaimsSet.Builder person(String name, String... roles) {
    return new JWTClaimsSet.Builder()
        .issuer(issuer())
        .subject("id-of-" + name)
        .audience(CLIENT)
        .issueTime(Date.from(Instant.now().minusSeconds(7200)))
        .expirationTime(Date.from(Instant.now().plusSeconds(600)))
        .claim("preferred_username", name)
        .claim("realm_access", Map.of("roles", List.of(roles)));
  }

  String sign(JWTClaimsSet.Builder claims) {
    return sign(claims, key);
  }

  static String sign(JWTClaimsSet.Builder claims, RSAKey with) {
    try {
      var token =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(with.getKeyID()).build(),
              claims.build());
      token.sign(new RSASSASigner(with));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As RFC 9068 has it. */
  String accessToken(JWTClaimsSet.Builder claims) throws JOSEException {
    var token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .keyID(key.getKeyID())
                .type(new JOSEObjectType("at+jwt"))
                .build(),
            claims.build());
    token.sign(new RSASSASigner(key));
    return token.serialize();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private String discovery() {
    return Client.json(
            """
            {'issuer': '%1$s', 'authorization_endpoint': '%1$s/authorize', 'token_endpoint': '%1$s/token', 'jwks_uri': '%1$s/keys',
             'response_types_supported': ['code'], 'subject_types_supported': ['public'], 'id_token_signing_alg_values_supported': ['RS256']}
            """,
            issuer())
        .toString();
  }

  private void authorize(HttpExchange exchange) throws IOException {
    Map<String, List<String>> query =
        URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
    String code = UUID.randomUUID().toString();
    asked.put(code, query);
    exchange
        .getResponseHeaders()
        .add(
            "Location",
            query.get("redirect_uri").get(0)
                + "?"
                + URLUtils.serializeParameters(
                    Map.of("code", List.of(code), "state", query.get("state"))));
    exchange.sendResponseHeaders(302, -1);
    exchange.close();
  }

  private void token(HttpExchange exchange) throws IOException {
    Map<String, List<String>> form =
        URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    Map<String, List<String>> query = asked.remove(form.get("code").get(0));
    String challenge =
        CodeChallenge.compute(
                CodeChallengeMethod.S256, new CodeVerifier(form.get("code_verifier").get(0)))
            .getValue();
    String client =
        "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
    if (!query.get("code_challenge").contains(challenge)
        || !client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      json(exchange, 400, "{\"error\": \"invalid_grant\"}");
      return;
    }
    String idToken = sign(next.claim("nonce", query.get("nonce").get(0)));
    json(
        exchange,
        200,
        Client.json("{'token_type': 'Bearer', 'access_token': 'unused', 'id_token': '%s'}", idToken)
            .toString());
  }

  private static void json(HttpExchange exchange, int status, String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }
}
