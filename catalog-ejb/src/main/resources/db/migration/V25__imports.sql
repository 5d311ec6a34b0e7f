create table import_job (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  kind varchar not null,
  dry_run boolean not null,
  sends_events boolean not null,
  reading varchar,
  total integer,
  created integer not null,
  updated integer not null,
  unchanged integer not null,
  rejected integer not null,
  errors varchar not null,
  failure varchar,
  finished_at timestamp with time zone
);
create index import_job_tenant on import_job (tenant_id, id);
create index import_job_due on import_job (due_at);
create index import_job_owed on import_job (owed_since);

create table import_chunk (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  import_id varchar not null references import_job,
  content varchar not null
);
create index import_chunk_import on import_chunk (import_id);

create table import_key (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  import_id varchar not null references import_job,
  first_row integer not null,
  digest varchar not null
);
create index import_key_import on import_key (import_id);

create table suppression (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null
);
