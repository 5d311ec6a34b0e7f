create table deposit (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  amount bigint not null,
  currency varchar not null,
  reference varchar,
  description varchar,
  metadata varchar not null,
  status varchar not null,
  -- No foreign key: a payment reserves its deposit before it is stored.
  payment_id varchar,
  credited_amount bigint not null,
  reversed_amount bigint not null,
  credited_at timestamp with time zone,
  check (0 <= reversed_amount and reversed_amount <= credited_amount and credited_amount <= amount)
);
create index deposit_list on deposit (tenant_id, id);
create index deposit_customer on deposit (tenant_id, customer_id, id);
create index deposit_reference on deposit (tenant_id, reference);
create index deposit_payment on deposit (payment_id);

create table customer_balance (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  amount bigint not null,
  currency varchar not null,
  unique (tenant_id, customer_id, currency)
);

create table balance_movement (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  kind varchar not null,
  amount bigint not null,
  currency varchar not null,
  balance_after bigint not null,
  deposit_id varchar references deposit,
  reference varchar,
  description varchar,
  metadata varchar not null
);
create index balance_movement_customer on balance_movement (tenant_id, customer_id, id);
create index balance_movement_reference on balance_movement (tenant_id, reference);
create index balance_movement_deposit on balance_movement (deposit_id);
