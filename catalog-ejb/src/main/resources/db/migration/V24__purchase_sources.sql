-- The table is rebuilt, because its unique keys have no names by which both databases could drop them.
create table sourced_purchase (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer default 0 not null,
  customer_id varchar not null,
  product_id varchar not null,
  quantity integer default 1 not null,
  source varchar default 'PAYMENT' not null,
  sale_id varchar,
  payment_id varchar,
  reason varchar,
  expires_at timestamp with time zone,
  status varchar not null,
  revealed boolean not null,
  revoked_at timestamp with time zone,
  version bigint default 0 not null
);

insert into sourced_purchase (
  id, tenant_id, created_at, row_version, customer_id, product_id, sale_id, payment_id, status, revealed, revoked_at,
  version)
select id, tenant_id, created_at, row_version, customer_id, product_id, sale_id, payment_id, status, revealed, revoked_at,
  version
from purchase;

drop table purchase;
alter table sourced_purchase rename to purchase;

create unique index purchase_sale on purchase (sale_id, product_id);
create index purchase_payment on purchase (payment_id);
create index purchase_list on purchase (tenant_id, id);
create index purchase_owner on purchase (tenant_id, customer_id, product_id);
create index purchase_due on purchase (due_at);
create index purchase_owed on purchase (owed_since);
alter table purchase add foreign key (payment_id) references payment;

alter table customer add column added_by varchar default 'APP' not null;
