alter table tenant add column has_opened_store boolean default false not null;

create table storefront (
  id varchar primary key,
  tenant_id varchar not null unique references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  slug varchar unique,
  is_public boolean not null,
  language varchar not null,
  accent_color varchar,
  logo_file_id varchar,
  support_email varchar,
  terms varchar,
  domain varchar unique,
  sign_in_app_customers boolean not null
);
