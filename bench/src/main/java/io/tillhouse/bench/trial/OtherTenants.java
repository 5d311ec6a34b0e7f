package io.tillhouse.bench.trial;

import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/** All tenants but one, kept aside so that they can leave the database and come back quickly. */
final class OtherTenants {
  /** Their rows go in and out whole, so no foreign key needs checking on the way. */
  private static final String UNCHECKED = "set local session_replication_role = replica; ";

  private final Postgres database;
  private final String theirs;
  private final List<String> tables;

  OtherTenants(Postgres database, Seller resident) {
    this.database = database;
    theirs = " <> '" + resident.id() + "'";
    tables =
        database
            .column(
                """
                select table_name from information_schema.columns
                where table_schema = 'public' and column_name = 'tenant_id' union select 'tenant'""")
            .stream()
            .filter(table -> database.number("select count(*) from " + rowsIn(table)) > 0)
            .toList();
    database.run("create schema aside");
    tables.forEach(
        table ->
            database.run(
                "create table aside.%s as select * from %s".formatted(table, rowsIn(table))));
  }

  void moveOut() {
    tables.forEach(table -> database.run(UNCHECKED + "delete from " + rowsIn(table)));
    tidy();
  }

  void moveIn() {
    tables.forEach(
        table ->
            database.run(UNCHECKED + "insert into %1$s select * from aside.%1$s".formatted(table)));
    tidy();
  }

  /** Leaves no dead rows or stale plans from the other side's round. */
  private void tidy() {
    database.run("vacuum analyze");
  }

  private String rowsIn(String table) {
    return table + " where " + (table.equals("tenant") ? "id" : "tenant_id") + theirs;
  }
}
