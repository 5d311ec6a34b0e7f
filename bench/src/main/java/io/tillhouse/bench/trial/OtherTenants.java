package io.tillhouse.bench.trial;

import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/**
 * A copy of the rows of all tenants but one, so that those tenants can be removed from the tables
 * and restored quickly.
 */
final class OtherTenants {
  /**
   * Turns off foreign key checks, which are not needed because all of the tenants' rows are removed
   * or restored together.
   */
  private static final String UNCHECKED = "set local session_replication_role = replica; ";

  private final Postgres database;
  private final String isOtherTenant;
  private final List<String> tables;

  OtherTenants(Postgres database, Seller remaining) {
    this.database = database;
    isOtherTenant = " <> '" + remaining.id() + "'";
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

  void remove() {
    tables.forEach(table -> database.run(UNCHECKED + "delete from " + rowsIn(table)));
    tidy();
  }

  void restore() {
    tables.forEach(
        table ->
            database.run(UNCHECKED + "insert into %1$s select * from aside.%1$s".formatted(table)));
    tidy();
  }

  /**
   * Clears the dead rows and stale query plans that the previous round left, so that they do not
   * affect the next.
   */
  private void tidy() {
    database.run("vacuum analyze");
  }

  private String rowsIn(String table) {
    return table + " where " + (table.equals("tenant") ? "id" : "tenant_id") + isOtherTenant;
  }
}
