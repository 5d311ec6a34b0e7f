package io.tillhouse.api.openapi;

import io.tillhouse.api.http.Problems;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.event.EventType;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.ErrorCode;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DeclineCode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds what is true of every route: keys, idempotency, errors, and enums in lower case. */
public class Conventions implements OASFilter {
  private static final String SCHEMAS = "#/components/schemas/";

  @Override
  public Schema filterSchema(Schema schema) {
    if (schema.getEnumeration() != null) {
      schema.setEnumeration(
          schema.getEnumeration().stream()
              .<Object>map(value -> value.toString().toLowerCase(Locale.ROOT))
              .toList());
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    api.servers(List.of(OASFactory.createServer().url("/api/v1")));
    api.getComponents()
        .addSecurityScheme("TenantKey", bearer())
        .addSecurityScheme("OperatorKey", bearer())
        .addSchema(
            "ErrorCode",
            oneOf(
                Stream.<ErrorCode>concat(
                        Stream.of(Errors.values()), Stream.of(CatalogErrors.values()))
                    .map(ErrorCode::code)))
        .addSchema("DeclineCode", oneOf(Stream.of(DeclineCode.values()).map(Json::name)))
        .addSchema("EventType", oneOf(Stream.of(EventType.values()).map(EventType::dotted)))
        .addSchema("Problem", problem());
    inlineNestedStatuses(api);
    Map<String, PathItem> paths = new TreeMap<>();
    api.getPaths()
        .getPathItems()
        .forEach((path, item) -> paths.put(path.replaceFirst("^/v1", ""), item));
    api.getPaths().setPathItems(paths);
    paths.values().forEach(item -> item.getOperations().forEach(Conventions::complete));
  }

  private static void complete(PathItem.HttpMethod method, Operation operation) {
    // The scanner guesses at a bodiless 400 wherever it sees a constraint.
    operation.getResponses().removeAPIResponse("400");
    operation
        .getResponses()
        .addAPIResponse(
            "default",
            OASFactory.createAPIResponse()
                .description("An error")
                .content(
                    OASFactory.createContent()
                        .addMediaType(
                            Problems.MEDIA_TYPE,
                            OASFactory.createMediaType().schema(ref("Problem")))));
    String tag = operation.getTags().get(0);
    if (tag.equals("Server") || tag.equals("Webhooks in")) {
      return;
    }
    operation.addSecurityRequirement(
        OASFactory.createSecurityRequirement()
            .addScheme(tag.equals("Operator") ? "OperatorKey" : "TenantKey"));
    boolean declared =
        operation.getParameters() != null
            && operation.getParameters().stream()
                .anyMatch(given -> "Idempotency-Key".equals(given.getName()));
    if (method == PathItem.HttpMethod.POST && !declared) {
      operation.addParameter(
          OASFactory.createParameter()
              .name("Idempotency-Key")
              .in(Parameter.In.HEADER)
              .schema(text().maxLength(255)));
    }
  }

  private static Schema problem() {
    Schema problem =
        OASFactory.createSchema()
            .addType(Schema.SchemaType.OBJECT)
            .required(List.of("status", "code", "detail", "request_id"));
    Stream.of("title", "detail", "request_id", "field", "payment_id")
        .forEach(name -> problem.addProperty(name, text()));
    return problem
        .addProperty("status", OASFactory.createSchema().addType(Schema.SchemaType.INTEGER))
        .addProperty("code", ref("ErrorCode"))
        .addProperty("decline_code", ref("DeclineCode"));
  }

  private static SecurityScheme bearer() {
    return OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
  }

  private static Schema oneOf(Stream<String> values) {
    return text()
        .description("The list may grow.")
        .enumeration(values.<Object>map(value -> value).toList());
  }

  private static Schema ref(String name) {
    return OASFactory.createSchema().ref(SCHEMAS + name);
  }

  private static Schema text() {
    return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
  }

  private static void inlineNestedStatuses(OpenAPI api) {
    // The scanner would call them Status, Status1, Status2, in an order that a new one upsets.
    Map<String, Schema> schemas = new TreeMap<>(api.getComponents().getSchemas());
    for (Schema schema : schemas.values()) {
      Schema status = schema.getProperties() == null ? null : schema.getProperties().get("status");
      if (status != null
          && status.getRef() != null
          && status.getRef().matches(SCHEMAS + "Status\\d*")) {
        schema.addProperty("status", schemas.get(status.getRef().substring(SCHEMAS.length())));
      }
    }
    schemas.keySet().removeIf(name -> name.matches("Status\\d*"));
    api.getComponents().setSchemas(schemas);
  }
}
