alter table checkout add column saves_card boolean default false not null;
alter table refund add column last_sent_at timestamp with time zone;
alter table transfer add column own_deductions bigint;

create table payment_collection (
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
  live boolean not null,
  payment_id varchar not null unique references payment,
  amount bigint not null,
  currency varchar not null,
  goods_kind varchar,
  goods_id varchar,
  customer_id varchar not null,
  reference varchar,
  description varchar,
  metadata varchar not null,
  country varchar not null,
  rail varchar not null,
  origin varchar not null,
  status varchar not null,
  sealed_request varchar,
  sends integer not null,
  instructions varchar,
  seconds_to_pay bigint not null,
  expires_at timestamp with time zone not null,
  failure_code varchar,
  failure_message varchar
);
create index payment_collection_list on payment_collection (tenant_id, id);
create index payment_collection_customer on payment_collection (tenant_id, customer_id, id);
create index payment_collection_due on payment_collection (due_at);
create index payment_collection_owed on payment_collection (owed_since);
