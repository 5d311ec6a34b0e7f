-- Null means that the tenant has never chosen.
alter table tenant add column mail_receipt boolean;
alter table tenant add column mail_refund boolean;
alter table tenant add column mail_payment_failed boolean;
alter table tenant add column mail_reminder boolean;
alter table tenant add column mail_invoice boolean;
alter table tenant add column mail_attention boolean;

-- An operator has no tenant, so their mail has the tenant_id 'server'.
create table mail (
  id varchar primary key,
  tenant_id varchar not null,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null,
  kind varchar not null,
  status varchar not null,
  recipient varchar not null,
  customer_id varchar,
  object_id varchar,
  once_key varchar unique,
  content varchar not null,
  sealed_link varchar,
  expires_at timestamp with time zone not null,
  attempts integer not null,
  resends integer not null,
  error varchar,
  sent_at timestamp with time zone
);
create index mail_list on mail (tenant_id, id);
create index mail_status on mail (tenant_id, status, id);
create index mail_kind on mail (tenant_id, kind, created_at);
create index mail_customer on mail (tenant_id, customer_id, id);
create index mail_age on mail (created_at);
create index mail_due on mail (due_at);
create index mail_owed on mail (owed_since);

-- The id is a hash of the link's token.
create table password_link (
  id varchar primary key,
  member_id varchar not null references staff_member on delete cascade,
  password_version integer not null,
  expires_at timestamp with time zone not null
);
