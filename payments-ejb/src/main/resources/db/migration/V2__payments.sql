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
  unique (order_id, account_id)
);
create index checkout_list on checkout (tenant_id, id);
create index checkout_customer on checkout (tenant_id, customer_id, id);
create index checkout_reference on checkout (tenant_id, reference);
create index checkout_link on checkout (link_id);
create index checkout_due on checkout (due_at);
create index checkout_owed on checkout (owed_since);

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
  payment_method_id varchar,
  plan_id varchar,
  amount bigint not null,
  currency varchar not null,
  goods_kind varchar,
  goods_id varchar,
  customer_id varchar,
  reference varchar,
  description varchar,
  metadata varchar not null,
  intent varchar not null,
  status varchar not null,
  sealed_request varchar,
  sends integer not null,
  amount_to_capture bigint not null,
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
  granted_by_staff boolean not null,
  captured_at timestamp with time zone,
  refunded_amount bigint not null,
  version bigint not null,
  updated_at timestamp with time zone not null,
  unique (provider_payment_id, account_id)
);
create index payment_list on payment (tenant_id, id);
create index payment_customer on payment (tenant_id, customer_id, id);
create index payment_reference on payment (tenant_id, reference);
create index payment_takings on payment (tenant_id, captured_at);
create index payment_of_plan on payment (plan_id);
create index payment_checkout on payment (checkout_id);
create index payment_due on payment (due_at);
create index payment_owed on payment (owed_since);

create table refund (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  payment_id varchar not null references payment,
  provider_payment_id varchar not null,
  amount bigint not null,
  currency varchar not null,
  reason varchar,
  status varchar not null,
  provider_refund_id varchar,
  request_key varchar not null,
  sends integer not null,
  failure_code varchar,
  failure_message varchar,
  unique (provider_refund_id, account_id)
);
create index refund_list on refund (tenant_id, id);
create index refund_payment on refund (payment_id);
create index refund_due on refund (due_at);
create index refund_owed on refund (owed_since);

create table dispute (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  payment_id varchar not null references payment,
  provider_dispute_id varchar not null,
  amount bigint not null,
  currency varchar not null,
  reason varchar not null,
  status varchar not null,
  answer_due_at timestamp with time zone,
  provider_version integer not null,
  unique (payment_id, provider_dispute_id)
);
create index dispute_at_provider on dispute (provider_dispute_id);
create index dispute_list on dispute (tenant_id, id);

create table payment_method (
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
  status varchar not null,
  revoked_by varchar,
  fingerprint varchar,
  from_payment_id varchar,
  sealed_source varchar,
  card_hash varchar,
  provider_customer_id varchar,
  brand varchar,
  last_four varchar,
  failure_code varchar,
  failure_message varchar
);
create index payment_method_customer on payment_method (tenant_id, customer_id, id);
create index payment_method_card on payment_method (card_hash);
create index payment_method_profile on payment_method (provider_customer_id);
create index payment_method_due on payment_method (due_at);
create index payment_method_owed on payment_method (owed_since);

-- The logs and running sums have no key to their tenant: checking one would lock its row for every insert.
create table step (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  subject_id varchar not null,
  kind varchar not null,
  summary varchar not null,
  outcome varchar
);
create index step_subject on step (subject_id);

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
create index attention_item_open on attention_item (status, reason);
