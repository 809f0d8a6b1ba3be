package nl.looptijd.server.cli;

import java.util.Map;
import java.util.Optional;
import nl.looptijd.store.StoreSettings;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** The settings that a service would find here, for a command that has not started one. */
public final class Settings {
  private final Binder binder;

  /** Those given go before the environment, and that before any settings file. */
  public Settings(Map<String, String> given) {
    SettingNames.requireKnown(given.keySet());
    StandardEnvironment environment = new StandardEnvironment();
    environment.getPropertySources().addFirst(new MapPropertySource("options", Map.copyOf(given)));
    ConfigDataEnvironmentPostProcessor.applyTo(environment);
    binder = Binder.get(environment);
  }

  public StoreSettings store() {
    return binder.bindOrCreate("looptijd", StoreSettings.class);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(binder.bind(name, String.class).orElse(null))
        .filter(text -> !text.isBlank());
  }
}
