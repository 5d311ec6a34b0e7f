alter table customer add column email_from_app boolean default false not null;
alter table customer add column browser varchar;
create index customer_browser on customer (browser);

create table shop_attempt (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  kind varchar not null,
  client varchar not null,
  address varchar not null,
  weight integer not null,
  sale_id varchar
);
create index shop_attempt_window on shop_attempt (tenant_id, kind, created_at);

create table spent_token (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  expires_at timestamp with time zone not null
);
