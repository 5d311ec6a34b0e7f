create table tax_rate (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  rate_id varchar not null,
  name varchar not null,
  percent varchar not null,
  inclusive boolean not null,
  version bigint not null,
  unique (tenant_id, rate_id)
);

create table coupon (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  code varchar not null,
  percent_off varchar,
  amount_off bigint,
  currency varchar,
  product_ids varchar not null,
  max_redemptions integer,
  once_per_customer boolean not null,
  expires_at timestamp with time zone,
  periods integer,
  active boolean not null,
  held integer not null,
  redeemed integer not null,
  version bigint not null,
  unique (tenant_id, code)
);

create table coupon_use (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  code varchar not null,
  sale_id varchar not null unique,
  customer_id varchar not null,
  redeemed boolean not null
);
create index coupon_use_customer on coupon_use (tenant_id, customer_id, code);

alter table product add column tax_rate_id varchar;
alter table product add column stock integer;
alter table product add column stock_taken bigint default 0 not null;

create table stock_claim (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  product_id varchar not null,
  sale_id varchar not null,
  quantity integer not null,
  unique (sale_id, product_id)
);
