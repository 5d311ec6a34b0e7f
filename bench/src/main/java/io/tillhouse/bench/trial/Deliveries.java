package io.tillhouse.bench.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Receiver;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Measures how fast Tillhouse delivers a backlog of webhooks to one receiver, against db-scheduler
 * sending the same backlog. Each side is timed from the first arrival until its database shows that
 * all have been delivered.
 */
public record Deliveries(Rig rig, Postgres database, Method method) implements Trial {
  private static final int BACKLOG = 8000;
  private static final int PEER_THREADS = 48;

  private static final String PEER_TABLE =
      """
      create table scheduled_tasks (
        task_name text not null, task_instance text not null, task_data bytea,
        execution_time timestamptz not null, picked boolean not null, picked_by text,
        last_success timestamptz, last_failure timestamptz, consecutive_failures int,
        last_heartbeat timestamptz, version bigint not null, priority smallint,
        primary key (task_name, task_instance));
      create index on scheduled_tasks (execution_time);
      create index on scheduled_tasks (last_heartbeat)""";

  @Override
  public List<Target> targets() {
    return List.of(Target.DELIVERIES);
  }

  @Override
  public List<Result> run() {
    Seller seller = rig.newSeller();
    String endpoint = seller.listenAt(rig.receiver());
    seller.charge();
    rig.awaitQuiet();
    database.run(
        "create table sample as select * from delivery where endpoint_id = '" + endpoint + "'");
    database.run(PEER_TABLE);
    Scheduler peer = peer();
    peer.start();
    try {
      DoubleSupplier ours = () -> ourRate(endpoint);
      method.warmUp("deliveries", rig.product()::compilerSeconds, clients -> ours.getAsDouble());
      method.warmUp("db-scheduler", this::peerRate);
      Result result = method.compare(Target.DELIVERIES, ours, this::peerRate);
      String ofEndpoint = " where endpoint_id = '" + endpoint + "'";
      Checks.same(
          "answered attempts, one for each delivery",
          database.number("select count(*) from delivery" + ofEndpoint),
          database.number("select count(*) from attempt" + ofEndpoint + " and status_code = 200"));
      return List.of(result);
    } finally {
      peer.stop();
    }
  }

  private double ourRate(String endpoint) {
    return drain(
        """
        with events as (
          insert into event (id, tenant_id, created_at, row_version, type, object_id, data)
          select 'evt_%1$d_' || n, e.tenant_id, now(), 0, e.type, e.object_id, e.data
          from sample s join event e on e.id = s.event_id, generate_series(1000001, 1000000 + %2$d) n returning id)
        insert into delivery (id, tenant_id, created_at, row_version, event_id, endpoint_id, name, body, status, attempts, next_attempt_at)
        select 'dlv' || e.id, s.tenant_id, now(), 0, e.id, s.endpoint_id, s.name, s.body, 'PENDING', 0, now()
        from sample s, events e;
        analyze delivery"""
            .formatted(System.currentTimeMillis(), BACKLOG),
        "select count(*) from delivery where endpoint_id = '"
            + endpoint
            + "' and next_attempt_at is not null");
  }

  private double peerRate() {
    return drain(
        """
        insert into scheduled_tasks (task_name, task_instance, task_data, execution_time, picked, version)
        select 'deliver', 'evt_%d_' || n, convert_to(s.body, 'UTF8'), now(), false, 1
        from sample s, generate_series(1000001, 1000000 + %d) n;
        analyze scheduled_tasks"""
            .formatted(System.currentTimeMillis(), BACKLOG),
        "select count(*) from scheduled_tasks");
  }

  private double drain(String enqueue, String countLeft) {
    Receiver receiver = rig.receiver();
    receiver.forget();
    database.run(enqueue);
    Checks.waitFor(
        "the deliveries", () -> receiver.count() == BACKLOG && database.number(countLeft) == 0);
    return BACKLOG * 1e9 / (System.nanoTime() - receiver.firstNanos());
  }

  private Scheduler peer() {
    var deliver =
        Tasks.oneTime("deliver", String.class)
            .execute((task, context) -> rig.receiver().sendSigned(task.getId(), task.getData()));
    return Scheduler.create(database.pool(), deliver)
        .threads(PEER_THREADS)
        .pollUsingLockAndFetch(1.0, 4.0)
        .pollingInterval(Duration.ofSeconds(1))
        .serializer(new PlainText())
        .build();
  }

  /** Spares db-scheduler the cost of Java serialisation. */
  private static final class PlainText implements Serializer {
    @Override
    public byte[] serialize(Object data) {
      return data.toString().getBytes(UTF_8);
    }

    @Override
    public <T> T deserialize(Class<T> type, byte[] stored) {
      return type.cast(new String(stored, UTF_8));
    }
  }
}
