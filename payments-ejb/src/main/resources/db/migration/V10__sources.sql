-- An account whose provider has no locations is known by its webhook key alone.
alter table provider_account alter column location_id drop not null;

alter table checkout add column external_sale boolean default false not null;
alter table checkout add column provider_payment_id varchar;
alter table checkout add column catching_up boolean default false not null;
create unique index checkout_named_payment on checkout (provider_payment_id, account_id);

alter table payment add column settled_amount bigint default 0 not null;
