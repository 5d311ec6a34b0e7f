package io.tillhouse.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request that edits an object. Its body may be what a GET of the object answered, so
 * read-only fields are skipped. A request that tries to change one is refused, where that can be
 * told from an answer that has merely aged.
 */
@RequestScoped
public class EditRequest {
  @Inject RequestContext context;
  @Inject HttpServletRequest request;
  @Inject RequestValidator validator;

  private @Nullable JsonNode body;

  public Precondition precondition() {
    return new Precondition(header("If-Match"), header("If-None-Match"));
  }

  /**
   * Whether the body has a field, even as null.
   *
   * @param path a name, or a path such as {@code chapters/0/body}
   */
  public boolean mentions(String path) {
    return !body().at("/" + path).isMissingNode();
  }

  /**
   * Reads a change to an object that exists. A stale request is refused before its fields are
   * judged, but the caller must check the precondition again under the row's lock.
   *
   * @param fixed the read-only fields that must be as they are in {@code current}
   */
  public <T> T read(Class<T> type, Editable current, String... fixed) {
    return read(type, current, writable -> {}, fixed);
  }

  /** Like {@link #read}, but lets the caller complete the writable fields before they are bound. */
  public <T> T read(
      Class<T> type, Editable current, Consumer<ObjectNode> complete, String... fixed) {
    precondition().check(current.etag());
    ObjectNode shown = Json.MAPPER.valueToTree(current);
    ObjectNode writable = writable(type, current.getClass(), shown.retain(fixed));
    complete.accept(writable);
    return JsonBodyParser.read(writable, type, validator);
  }

  /** Reads a body for the object with this id, which need not exist yet. */
  public <T> T readFor(String id, Class<T> type, Class<? extends Editable> view) {
    JsonNode fixed = Json.MAPPER.valueToTree(Map.of("id", id));
    return JsonBodyParser.read(writable(type, view, fixed), type, validator);
  }

  /** Whether the body has a field that only the view has, and so was made from an answer. */
  public boolean isAnswer(Class<?> type, Class<? extends Editable> view) {
    return !readOnlyFields(type, view).isEmpty();
  }

  private ObjectNode writable(Class<?> type, Class<?> view, JsonNode fixed) {
    List<String> readOnly = readOnlyFields(type, view);
    for (String name : readOnly) {
      JsonNode given = body().path(name);
      boolean differs = fixed.has(name) && !given.isNull() && !given.equals(fixed.path(name));
      boolean isAllThatIsAsked = !fixed.has(name) && readOnly.size() == body().size();
      if (differs || isAllThatIsAsked) {
        throw Errors.UNKNOWN_FIELD.at(name, name + " cannot be changed by this request");
      }
    }
    return body().<ObjectNode>deepCopy().remove(readOnly);
  }

  /** A secret that was shown once is not among them, so that nobody thinks it has been saved. */
  private List<String> readOnlyFields(Class<?> type, Class<?> view) {
    Set<String> shown = fieldsOf(view);
    Set<String> writable = fieldsOf(type);
    return body()
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(name -> shown.contains(name) && !writable.contains(name) && !name.equals("secret"))
        .toList();
  }

  private static Set<String> fieldsOf(Class<?> type) {
    return Json.MAPPER
        .getSerializationConfig()
        .introspect(Json.MAPPER.constructType(type))
        .findProperties()
        .stream()
        .map(BeanPropertyDefinition::getName)
        .collect(Collectors.toSet());
  }

  private JsonNode body() {
    if (body == null) {
      body = JsonBodyParser.parse(context.body());
    }
    return body;
  }

  /** A list may come in several headers of one name. */
  private @Nullable String header(String name) {
    List<String> values = Collections.list(request.getHeaders(name));
    return values.isEmpty() ? null : String.join(",", values);
  }
}
