create table self_test (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  steps varchar not null,
  results varchar not null,
  sealed_leftovers varchar,
  finished_at timestamp with time zone
);
create index self_test_tenant on self_test (tenant_id, id);
create index self_test_due on self_test (due_at);
create index self_test_owed on self_test (owed_since);
