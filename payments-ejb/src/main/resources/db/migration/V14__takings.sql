-- What was taken in each quarter of an hour since 1970. Every time zone's midnight ends one.
create table taking (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  quarter bigint not null,
  currency varchar not null,
  payments bigint not null,
  taken bigint not null,
  refunded bigint not null,
  merged boolean not null
);
create index taking_time on taking (tenant_id, quarter);
create index taking_merged on taking (merged, id);

insert into taking
select min(id), tenant_id, min(captured_at), 0, quarter, currency,
  count(*), sum(captured_amount + tip_amount), sum(refunded_amount), true
from (select p.*, cast(floor(extract(epoch from captured_at) / 900) as bigint) as quarter
      from payment p where captured_at is not null) captured
group by tenant_id, quarter, currency;

drop index payment_takings;
