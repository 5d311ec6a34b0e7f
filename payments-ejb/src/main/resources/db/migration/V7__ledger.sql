-- A row is a debit and its credit, so no transaction can fail to balance. Rows are only ever added.
create table ledger_transaction (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  fact_key varchar not null,
  object_id varchar not null,
  amount bigint not null check (amount > 0),
  currency varchar not null,
  debit varchar not null,
  credit varchar not null,
  check (debit <> credit),
  unique (tenant_id, fact_key)
);
create index ledger_transaction_list on ledger_transaction (tenant_id, id);
create index ledger_transaction_object on ledger_transaction (object_id);

create table subtotal (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  amount bigint not null,
  currency varchar not null,
  debit varchar not null,
  credit varchar not null
);
create index subtotal_tenant on subtotal (tenant_id, id);

create table transfer (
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
  provider_payout_id varchar not null,
  location_id varchar not null,
  amount bigint not null,
  currency varchar not null,
  fee_amount bigint not null,
  itemized boolean not null,
  sent_at timestamp with time zone not null,
  arrival_date date,
  provider_state varchar not null,
  status varchar not null,
  own_amount bigint not null,
  return_entry_id varchar,
  unique (provider_payout_id, account_id)
);
create index transfer_list on transfer (tenant_id, id);
create index transfer_due on transfer (due_at);
create index transfer_owed on transfer (owed_since);

create table transfer_item (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  transfer_id varchar not null references transfer,
  payment_id varchar not null references payment,
  unique (transfer_id, payment_id)
);

alter table payment add column settled_at timestamp with time zone;
alter table refund add column fee_amount bigint default 0 not null;
alter table refund add column fee_entries integer default 0 not null;
alter table dispute add column fee_amount bigint;
