create table inbox_event (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  digest varchar not null,
  sealed_body varchar not null,
  shared_key boolean not null,
  type varchar not null,
  provider_payment_id varchar,
  last_error varchar,
  unique (account_id, digest)
);
create index inbox_event_list on inbox_event (tenant_id, id);
create index inbox_event_payment on inbox_event (provider_payment_id);
create index inbox_event_due on inbox_event (due_at);
create index inbox_event_owed on inbox_event (owed_since);
create index inbox_event_age on inbox_event (created_at);

-- One row for each tenant and cause. A webhook that names nobody's merchant has no tenant.
create table refused_webhook (
  id varchar primary key,
  tenant_id varchar references tenant,
  cause varchar not null,
  times bigint not null,
  last_at timestamp with time zone not null,
  signed_url varchar
);

create table event (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  type varchar not null,
  object_id varchar not null,
  data varchar not null
);
create index event_list on event (tenant_id, id);
create index event_object on event (object_id);
create index event_age on event (created_at);

create table endpoint (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  url varchar not null,
  format varchar not null,
  subscription varchar not null,
  sealed_secrets varchar not null,
  status varchar not null,
  failing_since timestamp with time zone,
  deleted boolean not null
);
create index endpoint_list on endpoint (tenant_id, id);

create table delivery (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  event_id varchar not null references event on delete cascade,
  endpoint_id varchar not null references endpoint,
  name varchar not null,
  body varchar not null,
  status varchar not null,
  attempts integer not null,
  next_attempt_at timestamp with time zone
);
create index delivery_list on delivery (tenant_id, id);
create index delivery_event on delivery (event_id);
create index delivery_due on delivery (endpoint_id, next_attempt_at);

create table attempt (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  delivery_id varchar not null references delivery on delete cascade,
  event_id varchar not null,
  endpoint_id varchar not null,
  ordinal integer not null,
  status_code integer,
  latency_ms bigint,
  error varchar,
  response_body varchar
);
create index attempt_delivery on attempt (delivery_id);
create index attempt_list on attempt (tenant_id, id);
