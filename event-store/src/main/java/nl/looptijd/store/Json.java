package nl.looptijd.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** The JSON of everything that is stored. It is apart from the API's, which may change freely. */
public final class Json {
  public static final JsonMapper STORED = configure(JsonMapper.builder()).build();

  private Json() {}

  public static JsonMapper.Builder configure(JsonMapper.Builder builder) {
    return builder
        .addModule(new SimpleModule().addDeserializer(LocalDate.class, new StoredDates()))
        .changeDefaultPropertyInclusion(
            inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL));
  }
}
