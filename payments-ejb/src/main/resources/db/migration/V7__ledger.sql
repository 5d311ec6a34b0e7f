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
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  amount bigint not null,
  currency varchar not null,
  debit varchar not null,
  credit varchar not null
);
create index subtotal_tenant on subtotal (tenant_id, id);
