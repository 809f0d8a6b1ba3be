package nl.looptijd.letters.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Properties;
import nl.looptijd.store.StartupProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailSettingsTest {

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "localhost:0", "localhost:99999", "smtp://localhost:25"})
  void aServerThatIsNotHostAndPortStopsTheStart(String smtp) {
    assertThatThrownBy(() -> propertiesOf(smtp, null))
        .isInstanceOf(StartupProblem.class)
        .hasMessageContaining("HOST:PORT");
  }

  @Test
  void aPasswordTravelsOnlyUnderTls() {
    assertThat(propertiesOf("[::1]:587", "user"))
        .containsEntry("mail.smtp.starttls.required", "true")
        .containsEntry("mail.smtp.host", "::1");
    assertThat(propertiesOf("localhost:25", null))
        .containsEntry("mail.smtp.starttls.required", "false");
  }

  private static Properties propertiesOf(String smtp, String user) {
    return new MailSettings(smtp, user, null, null, Duration.ofSeconds(1))
        .forJakartaMail("energie.example")
        .orElseThrow();
  }
}
