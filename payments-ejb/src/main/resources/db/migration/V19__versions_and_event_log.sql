alter table article add column version bigint default 0 not null;
alter table attention_item add column version bigint default 0 not null;
alter table checkout add column version bigint default 0 not null;
alter table counter add column version bigint default 0 not null;
alter table deposit add column version bigint default 0 not null;
alter table dispute add column version bigint default 0 not null;
alter table endpoint add column version bigint default 0 not null;
alter table installment add column version bigint default 0 not null;
alter table payment_collection add column version bigint default 0 not null;
alter table payment_method add column version bigint default 0 not null;
alter table purchase add column version bigint default 0 not null;
alter table refund add column version bigint default 0 not null;
alter table transfer add column version bigint default 0 not null;

-- The events so far are the first batch of each tenant's log.
alter table tenant add column event_batch bigint default 0 not null;
alter table event add column batch bigint default 0;
alter table event alter column batch drop default;
create index event_log on event (tenant_id, batch, id);

alter table payment add column wants_unique_reference boolean default false not null;
alter table payment add column unique_reference varchar;
alter table payment add column void_at timestamp with time zone;
create unique index payment_unique_reference on payment (unique_reference, tenant_id);

alter table payment add column transfer_id varchar;
create index transfer_item_payment on transfer_item (payment_id, transfer_id);
update payment p set transfer_id = (
  select max(i.transfer_id) from transfer_item i join transfer t on t.id = i.transfer_id
  where i.payment_id = p.id and t.status in ('SENT', 'PAID'))
where exists (select 1 from transfer_item i where i.payment_id = p.id);

alter table balance_movement add column debit_id varchar;
alter table balance_movement add column reversed_at timestamp with time zone;
create unique index balance_movement_debit on balance_movement (debit_id);
