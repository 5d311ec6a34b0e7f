package io.tillhouse.it.harness;

import jakarta.annotation.Resource;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.sql.DataSource;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * Lets tests look inside the server. It is deployed in a WAR of its own beside the EAR, and uses
 * Java serialisation so that values keep their types.
 */
@WebServlet("/*")
public class Probe extends HttpServlet {
  private static final String POOL =
      "jboss.as:subsystem=datasources,data-source=Tillhouse,statistics=pool";

  sealed interface Question extends Serializable {}

  record Sql(String statement, @Nullable Object[] params) implements Question {}

  record ConnectionsInUse() implements Question {}

  /**
   * Asks for the SQL that Hibernate has sent since the last such question, grouped by request or
   * job.
   */
  record Statements(boolean keepWatching) implements Question {}

  /** Asks the server to refuse a tick of the timer. The answer says whether it did. */
  record RefuseTick() implements Question {}

  private final Logger sqlLog = Logger.getLogger("org.hibernate.SQL");
  private final Map<String, List<String>> statements = new LinkedHashMap<>();

  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  private DataSource database;

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    byte[] body = request.getInputStream().readAllBytes();
    try (var in = new ObjectInputStream(new ByteArrayInputStream(body))) {
      Object question = in.readObject();
      Object answer;
      if (question instanceof Sql sql) {
        answer = resultOf(sql);
      } else if (question instanceof Statements wanted) {
        answer = statements(wanted.keepWatching());
      } else if (question instanceof RefuseTick) {
        answer = TickRefusal.provoke();
      } else {
        answer = connectionsInUse();
      }
      try (var out = new ObjectOutputStream(response.getOutputStream())) {
        out.writeObject(answer);
      }
    } catch (ClassNotFoundException | JMException | InterruptedException e) {
      throw new ServletException(e);
    }
  }

  /** The filter notes each statement, and keeps it out of the log. */
  private synchronized Object statements(boolean keepWatching) {
    sqlLog.setFilter(this::note);
    sqlLog.setLevel(keepWatching ? Level.FINE : null);
    var seen = new LinkedHashMap<>(statements);
    statements.clear();
    return seen;
  }

  private synchronized boolean note(LogRecord line) {
    statements
        .computeIfAbsent(String.valueOf(MDC.get("request_id")), id -> new ArrayList<>())
        .add(line.getMessage());
    return false;
  }

  private static Object connectionsInUse() throws JMException {
    return ManagementFactory.getPlatformMBeanServer()
        .getAttribute(new ObjectName(POOL), "InUseCount");
  }

  private Object resultOf(Sql sql) {
    try (var connection = database.getConnection();
        var statement = connection.prepareStatement(sql.statement())) {
      for (int i = 0; i < sql.params().length; i++) {
        var param = sql.params()[i];
        statement.setObject(i + 1, param instanceof Instant t ? t.atOffset(ZoneOffset.UTC) : param);
      }
      return statement.execute()
          ? rowsOf(statement.getResultSet())
          : List.of(Map.of("count", statement.getUpdateCount()));
    } catch (SQLException refused) {
      // The test's JVM may be unable to load the driver's own exception class.
      return new SQLException(refused.getMessage(), refused.getSQLState());
    }
  }

  private static List<Map<String, @Nullable Object>> rowsOf(ResultSet result) throws SQLException {
    var columns = result.getMetaData();
    var rows = new ArrayList<Map<String, @Nullable Object>>();
    while (result.next()) {
      var row = new LinkedHashMap<String, @Nullable Object>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        row.put(columns.getColumnLabel(i).toLowerCase(Locale.ROOT), plain(result.getObject(i)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Converts a column's value so that both databases give the same Java type. */
  private static @Nullable Object plain(@Nullable Object value) throws SQLException {
    if (value instanceof Clob text) {
      return text.getSubString(1, (int) text.length());
    }
    if (value instanceof Blob bytes) {
      return bytes.getBytes(1, (int) bytes.length());
    }
    if (value instanceof Timestamp time) {
      return time.toInstant();
    }
    return value instanceof OffsetDateTime time ? time.toInstant() : value;
  }
}
