create table product (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  product_id varchar not null,
  kind varchar not null,
  title varchar not null,
  description varchar,
  amount bigint,
  currency varchar not null,
  published boolean not null,
  chapters varchar not null,
  unique (tenant_id, product_id)
);

create table course_claim (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  product_id varchar not null,
  sale_id varchar not null,
  unique (tenant_id, customer_id, product_id)
);

create table purchase (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  customer_id varchar not null,
  product_id varchar not null,
  sale_id varchar not null unique,
  payment_id varchar not null unique,
  status varchar not null,
  revealed boolean not null,
  revoked_at timestamp with time zone
);
create index purchase_list on purchase (tenant_id, id);
create index purchase_owner on purchase (tenant_id, customer_id, product_id);
