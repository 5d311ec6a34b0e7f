-- Every migration runs unchanged on H2 and on PostgreSQL.
-- Tables with due_at, owed_since, leased_until and tries hold work that recovery takes up.

create table installation (
  id integer primary key,
  clock_offset_millis bigint not null,
  has_live_tenant boolean not null,
  master_key_check varchar
);
insert into installation values (1, 0, false, null);

create table tenant (
  id varchar primary key,
  name varchar not null,
  mode varchar not null,
  time_zone varchar not null,
  checkout_ttl_millis bigint not null,
  release_after varchar not null,
  created_at timestamp with time zone not null
);

create table api_key (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  name varchar not null,
  key_hash varchar not null unique,
  last_four varchar not null,
  status varchar not null
);

-- The id is a hash of the tenant and the key.
create table used_key (
  id varchar primary key,
  fingerprint varchar not null,
  object_id varchar not null,
  problem varchar,
  running_until timestamp with time zone,
  created_at timestamp with time zone not null
);
create index used_key_age on used_key (created_at);

create table provider_account (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  type varchar not null,
  current_for varchar,
  environment varchar not null,
  merchant_id varchar,
  location_id varchar not null,
  all_locations varchar not null,
  currency varchar,
  sealed_credentials varchar not null,
  webhook_key_hash varchar not null,
  notification_url varchar,
  enabled boolean not null,
  rejected boolean not null,
  connected_at timestamp with time zone not null,
  reconciled_up_to timestamp with time zone not null,
  unique (tenant_id, current_for),
  unique (merchant_id, type, environment, tenant_id)
);
create index provider_account_due on provider_account (due_at);

create table held_key (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  key_hash varchar not null,
  unique (key_hash, tenant_id)
);

create table customer (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  email varchar,
  lower_case_email varchar,
  name varchar,
  unique (tenant_id, customer_id)
);
create index customer_list on customer (tenant_id, id);
create index customer_email on customer (tenant_id, lower_case_email);

create table profile (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  customer_id varchar not null,
  request varchar not null,
  provider_customer_id varchar,
  unique (account_id, customer_id)
);
create index profile_due on profile (due_at);
create index profile_owed on profile (owed_since);
create index profile_at_provider on profile (provider_customer_id, account_id);
