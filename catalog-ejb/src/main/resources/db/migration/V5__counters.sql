create table counter (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  token varchar not null unique,
  status varchar not null,
  name varchar not null,
  item_names varchar not null,
  amount_per_item bigint not null,
  currency varchar not null,
  message varchar,
  goal_amount bigint,
  item_count bigint not null,
  total_amount bigint not null,
  counts_from timestamp with time zone not null,
  closed_at timestamp with time zone
);
create index counter_list on counter (tenant_id, status, id);

create table paid_order (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  provider_order_id varchar not null,
  paid_at timestamp with time zone not null,
  unique (provider_order_id, account_id)
);
create index paid_order_due on paid_order (due_at);
create index paid_order_owed on paid_order (owed_since);
