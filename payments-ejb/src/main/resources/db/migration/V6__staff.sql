-- An operator has no tenant.
create table staff_member (
  id varchar primary key,
  email varchar not null unique,
  role varchar not null,
  tenant_id varchar references tenant,
  password_hash varchar not null,
  password_version integer not null,
  created_at timestamp with time zone not null
);

-- The id is a hash of the browser's token.
create table staff_session (
  id varchar primary key,
  member_id varchar not null references staff_member on delete cascade,
  password_version integer not null,
  tenant_id varchar references tenant,
  expires_at timestamp with time zone not null
);

create table sign_in_try (
  id varchar primary key,
  email_hash varchar not null,
  client varchar not null,
  created_at timestamp with time zone not null
);

create table audit_entry (
  id varchar primary key,
  tenant_id varchar references tenant,
  actor varchar not null,
  action varchar not null,
  object_id varchar,
  created_at timestamp with time zone not null
);
create index audit_entry_list on audit_entry (tenant_id, id);
create index audit_entry_object on audit_entry (object_id);
