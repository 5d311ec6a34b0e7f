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
  payment_id varchar not null unique references payment,
  status varchar not null,
  revealed boolean not null,
  revoked_at timestamp with time zone
);
create index purchase_list on purchase (tenant_id, id);
create index purchase_owner on purchase (tenant_id, customer_id, product_id);

create table article (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  title varchar not null,
  author varchar not null,
  body varchar not null,
  payment_id varchar not null,
  status varchar not null,
  held_byline varchar,
  accepted_at timestamp with time zone,
  unique (tenant_id, held_byline)
);
create index article_list on article (tenant_id, status, id);

-- The id is the tenant's.
create table article_price (
  id varchar primary key,
  tenant_id varchar not null references tenant,
  created_at timestamp with time zone not null,
  row_version bigint not null,
  amount bigint not null,
  currency varchar not null
);
