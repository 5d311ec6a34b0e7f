-- The id is that of the provider account.
create table rate_limit (
  id varchar primary key references provider_account,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  paused_at timestamp with time zone not null,
  paused_until timestamp with time zone not null
);

create table payment_search (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  location_id varchar not null,
  sought varchar not null,
  read_from timestamp with time zone not null,
  read_until timestamp with time zone not null,
  kept_until timestamp with time zone,
  failure varchar
);

-- The error code that goes with the provider's refusal of a checkout.
alter table checkout add column refusal_code varchar;
