package nl.looptijd.contract.refusal;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a record that was read from outside to its declared nullness, all the way down. */
public final class RequiredFields {
  private RequiredFields() {}

  /** Names the first field that is null without being {@link Nullable}. */
  public static void check(Object document) {
    check(document, "");
  }

  private static void check(@Nullable Object value, String path) {
    if (value == null) {
      throw new BadInput(path, "is needed");
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        check(list.get(i), path + "[" + i + "]");
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, entry) -> check(entry, path + "." + key));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object field = read(component, value);
        if (field != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          check(field, (path.isEmpty() ? "" : path + ".") + component.getName());
        }
      }
    }
  }

  private static @Nullable Object read(RecordComponent component, Object record) {
    try {
      var accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
