-- Older sales have no pricing. Their order is read as one line.
alter table sale_order add column pricing varchar;
alter table payment add column pricing varchar;
alter table checkout add column pricing varchar;
alter table payment_plan add column pricing varchar;
alter table payment_collection add column pricing varchar;

alter table sale_order add column coupon varchar;
alter table sale_order add column refunded_lines varchar default '[]' not null;
alter table sale_order add column lines_taken_back integer default 0 not null;
create index sale_order_list on sale_order (tenant_id, id);

alter table checkout add column cart boolean default false not null;
alter table checkout alter column account_id drop not null;

alter table refund add column line_refund varchar;
alter table refund add column line_refund_id varchar;
create index refund_parts on refund (line_refund_id);

alter table tenant add column tax_rounding varchar default 'HALF_UP' not null;
alter table tenant add column legal_name varchar;
alter table tenant add column tax_number varchar;
alter table tenant add column address varchar;

create table tax_entry (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  order_id varchar not null references sale_order,
  tax_rate_id varchar not null,
  name varchar not null,
  percent varchar not null,
  inclusive boolean not null,
  currency varchar not null,
  net bigint not null,
  tax bigint not null,
  returned boolean not null,
  effective_at timestamp with time zone not null
);
create index tax_entry_order on tax_entry (order_id);
create index tax_entry_effective on tax_entry (tenant_id, effective_at);
