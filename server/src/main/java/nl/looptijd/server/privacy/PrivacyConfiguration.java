package nl.looptijd.server.privacy;

import nl.looptijd.audit.replay.ErasedCustomers;
import nl.looptijd.vault.erasure.Erasures;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class PrivacyConfiguration {
  @Bean
  ErasedCustomers erasedCustomers(Erasures erasures) {
    return erasures::days;
  }
}
