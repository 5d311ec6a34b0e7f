create table payment_plan (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  account_id varchar not null references provider_account,
  amount bigint not null,
  currency varchar not null,
  goods_kind varchar,
  goods_id varchar,
  customer_id varchar not null,
  reference varchar,
  description varchar,
  metadata varchar not null,
  deposit_amount bigint not null,
  installments integer not null,
  cadence varchar not null,
  release_after varchar not null,
  status varchar not null,
  payment_method_id varchar references payment_method,
  wanted_card_id varchar references payment_method,
  sealed_verification varchar,
  deposit_payment_id varchar,
  open_payment_id varchar,
  pay_offs integer not null,
  paid_amount bigint not null,
  released_by varchar,
  last_debit_at timestamp with time zone,
  next_debit_at timestamp with time zone,
  retry_at timestamp with time zone,
  failure_code varchar,
  failure_message varchar,
  version bigint not null,
  check (paid_amount <= amount)
);
create index payment_plan_list on payment_plan (tenant_id, id);
create index payment_plan_customer on payment_plan (tenant_id, customer_id, id);
create index payment_plan_reference on payment_plan (tenant_id, reference);
create index payment_plan_card on payment_plan (payment_method_id);
create index payment_plan_due on payment_plan (due_at);
create index payment_plan_owed on payment_plan (owed_since);

create table installment (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  plan_id varchar not null references payment_plan,
  customer_id varchar not null,
  ordinal integer not null,
  amount bigint not null,
  falls_due_at timestamp with time zone not null,
  status varchar not null,
  attempts integer not null,
  misses integer not null,
  payment_id varchar,
  unique (plan_id, ordinal)
);
create index installment_customer on installment (tenant_id, customer_id);
