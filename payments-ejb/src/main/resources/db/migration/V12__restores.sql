-- An account is behind from a restore until its next reconciliation. The times are of the last restore.
alter table provider_account add column behind boolean default false not null;
alter table provider_account add column backed_up_at timestamp with time zone;
alter table provider_account add column restored_at timestamp with time zone;
alter table provider_account add column debits_paused_until timestamp with time zone;

alter table payment add column plan_key varchar;
create unique index payment_plan_key on payment (plan_key);
