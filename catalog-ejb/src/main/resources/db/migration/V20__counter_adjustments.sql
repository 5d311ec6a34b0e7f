alter table counter add column subtract_refunds boolean default false not null;

-- An order that an earlier version counted has no shares, so its refund takes nothing off.
alter table paid_order add column shares varchar;
alter table paid_order add column refund_ids varchar default '' not null;

create table counter_adjustment (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  counter_id varchar not null references counter,
  item_count bigint not null,
  amount bigint not null,
  currency varchar not null,
  reason varchar not null,
  provider_order_id varchar
);
create index counter_adjustment_list on counter_adjustment (counter_id, id);
