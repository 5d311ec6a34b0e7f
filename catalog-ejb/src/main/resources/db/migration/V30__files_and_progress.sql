create table stored_file (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  name varchar not null,
  byte_count bigint not null,
  content_type varchar not null
);
create index stored_file_tenant on stored_file (tenant_id, id);

create table file_chunk (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  file_id varchar not null references stored_file,
  content bytea not null
);
create index file_chunk_file on file_chunk (file_id);

alter table product add column image_file_id varchar;

create table chapter_mark (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  product_id varchar not null,
  chapter_id varchar not null,
  completed boolean not null,
  marked_at timestamp with time zone,
  opened_at timestamp with time zone,
  unique (tenant_id, customer_id, product_id, chapter_id)
);
