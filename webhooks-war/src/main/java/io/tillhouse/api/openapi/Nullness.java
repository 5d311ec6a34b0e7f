package io.tillhouse.api.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Marks the fields of response schemas as required or nullable, from the records' JSpecify
 * annotations. The scanner ignores those annotations.
 */
final class Nullness {
  private final Map<String, Schema> schemas;
  private final IndexView classes;

  Nullness(OpenAPI api, IndexView classes) {
    this.schemas = api.getComponents().getSchemas();
    this.classes = classes;
  }

  /**
   * Skips any schema that a request also uses, because in a request a null field means the same as
   * a missing field.
   */
  void mark(List<Operation> operations) {
    Set<String> usedInRequests = new HashSet<>();
    operations.stream()
        .map(Operation::getRequestBody)
        .filter(Objects::nonNull)
        .flatMap(body -> body.getContent().getMediaTypes().values().stream())
        .forEach(media -> collect(media.getSchema(), usedInRequests));
    schemas.forEach(
        (name, schema) -> {
          if (schema.getProperties() != null && !usedInRequests.contains(name)) {
            recordOf(name, schema).ifPresent(type -> mark(schema, type));
          }
        });
  }

  private void collect(@Nullable Schema schema, Set<String> names) {
    if (schema == null) {
      return;
    }
    if (schema.getRef() != null) {
      String name = schema.getRef().replaceFirst(".*/", "");
      if (names.add(name)) {
        collect(schemas.get(name), names);
      }
    }
    collect(schema.getItems(), names);
    Optional.ofNullable(schema.getProperties())
        .ifPresent(all -> all.values().forEach(each -> collect(each, names)));
  }

  private Optional<Class<?>> recordOf(String name, Schema schema) {
    String simpleName = name.startsWith("Page") ? "Page" : name;
    return classes.getKnownClasses().stream()
        .filter(known -> known.isRecord() && known.simpleName().equals(simpleName))
        .<Class<?>>map(known -> load(known.name().toString()))
        .filter(
            type ->
                Stream.of(type.getRecordComponents())
                    .map(Nullness::nameOf)
                    .toList()
                    .containsAll(schema.getProperties().keySet()))
        .findFirst();
  }

  private static void mark(Schema schema, Class<?> type) {
    for (RecordComponent component : type.getRecordComponents()) {
      String name = nameOf(component);
      Schema property = schema.getProperties().get(name);
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      boolean leftOutIfNull =
          type.isAnnotationPresent(JsonInclude.class)
              || component.getAccessor().isAnnotationPresent(JsonInclude.class);
      if (property == null || (nullable && leftOutIfNull)) {
        continue;
      }
      if (nullable) {
        schema.addProperty(name, orNull(property));
      }
      if (schema.getRequired() == null || !schema.getRequired().contains(name)) {
        schema.addRequired(name);
      }
    }
  }

  private static Schema orNull(Schema schema) {
    return schema.getType() != null && schema.getEnumeration() == null && schema.getRef() == null
        ? schema.addType(Schema.SchemaType.NULL)
        : OASFactory.createSchema()
            .addAnyOf(schema)
            .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL));
  }

  private static String nameOf(RecordComponent component) {
    JsonProperty named = component.getAccessor().getAnnotation(JsonProperty.class);
    if (named != null) {
      return named.value();
    }
    return component.getDeclaringRecord().isAnnotationPresent(JsonNaming.class)
        ? component.getName()
        : new PropertyNamingStrategies.SnakeCaseStrategy().translate(component.getName());
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Nullness.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
