package io.tillhouse.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.json.Json;
import jakarta.inject.Inject;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/**
 * Reads and writes records with the mapper that also writes events, so that an object has the same
 * JSON in a response and in an event.
 */
@Provider
@Produces({MediaType.APPLICATION_JSON, ProblemMapper.MEDIA_TYPE})
public class JsonEntityProvider implements MessageBodyReader<Record>, MessageBodyWriter<Record> {
  @Inject RequestValidator validator;

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.isRecord();
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    return JsonBodyParser.read(body.readAllBytes(), type, validator);
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.isRecord();
  }

  @Override
  public void writeTo(
      Record value,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    out.write(Json.write(value).getBytes(UTF_8));
  }
}
