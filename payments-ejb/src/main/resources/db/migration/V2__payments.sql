create table checkout (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  provider varchar not null,
  amount bigint not null,
  currency varchar not null,
  goods_kind varchar,
  goods_id varchar,
  customer_id varchar,
  reference varchar,
  description varchar,
  metadata varchar not null,
  item_name varchar not null,
  redirect_url varchar,
  status varchar not null,
  closing_as varchar,
  sealed_request varchar,
  link_id varchar,
  order_id varchar,
  url varchar,
  refusal varchar,
  payment_id varchar,
  expires_at timestamp with time zone not null,
  unique (account_id, order_id)
);
create index checkout_list on checkout (tenant_id, id);
create index checkout_customer on checkout (tenant_id, customer_id, id);
create index checkout_due on checkout (due_at);

create table payment (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  provider varchar not null,
  checkout_id varchar references checkout,
  amount bigint not null,
  currency varchar not null,
  goods_kind varchar,
  goods_id varchar,
  customer_id varchar,
  reference varchar,
  description varchar,
  metadata varchar not null,
  status varchar not null,
  provider_payment_id varchar,
  provider_state varchar,
  captured_amount bigint not null,
  tip_amount bigint not null,
  fee_amount bigint not null,
  fee_entries integer not null,
  card_brand varchar,
  card_last_four varchar,
  receipt_url varchar,
  hold_expires_at timestamp with time zone,
  can_capture_less boolean not null,
  failure_code varchar,
  failure_message varchar,
  fulfilled boolean not null,
  refunded_amount bigint not null,
  version bigint not null,
  updated_at timestamp with time zone not null,
  unique (account_id, provider_payment_id)
);
create index payment_list on payment (tenant_id, id);
create index payment_customer on payment (tenant_id, customer_id, id);
create index payment_reference on payment (tenant_id, reference);
create index payment_checkout on payment (checkout_id);
create index payment_due on payment (due_at);

create table attention_item (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  reason varchar not null,
  object_id varchar not null,
  detail varchar not null,
  status varchar not null,
  resolved_at timestamp with time zone,
  unique (tenant_id, object_id, reason)
);
