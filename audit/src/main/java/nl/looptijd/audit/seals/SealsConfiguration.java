package nl.looptijd.audit.seals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import nl.looptijd.store.StartupProblem;
import nl.looptijd.store.database.DataFolder;
import nl.looptijd.store.events.HashChain;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(CheckpointSettings.class)
class SealsConfiguration {

  @Bean
  SigningKey signingKey(
      CheckpointSettings settings,
      DataFolder data,
      @Value("${looptijd.vault-key:}") String vaultKey) {
    String configured = requireNonNullElse(settings.checkpointKey(), "").strip();
    String key =
        configured.isEmpty() ? data.key("checkpoint", () -> firstKey(vaultKey)) : configured;
    if (!key.matches("[0-9a-fA-F]{64}")) {
      throw new StartupProblem(
          "The checkpoint key has 64 hex digits. Make one with: openssl rand -hex 32");
    }
    return new SigningKey(HexFormat.of().parseHex(key));
  }

  /**
   * Nodes that were given one vault key arrive at one signing key, with no second secret to share.
   */
  private static String firstKey(String vaultKey) {
    return vaultKey.isBlank()
        ? DataFolder.randomSecret()
        : HexFormat.of()
            .formatHex(
                HashChain.sha256().digest(("checkpoint key " + vaultKey.strip()).getBytes(UTF_8)));
  }
}
