-- The id is the pseudonym that stands where the customer's id stood.
create table erasure (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  due_at timestamp with time zone,
  owed_since timestamp with time zone,
  leased_until timestamp with time zone,
  tries integer not null
);
create index erasure_due on erasure (due_at);
create index erasure_owed on erasure (owed_since);

create table erasure_mark (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  erasure_id varchar not null references erasure,
  digest varchar not null,
  guessable boolean not null
);
create index erasure_mark_digest on erasure_mark (tenant_id, digest);
create index erasure_mark_erasure on erasure_mark (erasure_id);

alter table used_key add column about_id varchar;
create index used_key_about on used_key (about_id);

-- The way back from a provider's page can be a link that signs the buyer in.
alter table checkout add column sealed_redirect varchar;
alter table checkout drop column redirect_url;
