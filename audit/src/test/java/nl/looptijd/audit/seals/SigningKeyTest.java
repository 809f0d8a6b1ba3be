package nl.looptijd.audit.seals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import nl.looptijd.contract.refusal.BadInput;
import org.junit.jupiter.api.Test;

class SigningKeyTest {
  @Test
  void theFirstTestVectorOfRfc8032GivesItsPublicKey() {
    SigningKey key =
        new SigningKey(
            HexFormat.of()
                .parseHex("9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"));

    assertThat(key.publicKey().hex())
        .isEqualTo("d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a");
    assertThat(VerifyingKey.parse(key.publicKey().pem())).isEqualTo(key.publicKey());
  }

  @Test
  void textThatIsNoKeyIsRefused() {
    assertThatThrownBy(() -> VerifyingKey.parse("ssh-rsa AAAA")).isInstanceOf(BadInput.class);
  }
}
