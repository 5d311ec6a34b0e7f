alter table payment_method add column exp_month integer;
alter table payment_method add column exp_year integer;
alter table payment_method add column same_as_id varchar;
alter table payment_method add column saved_once boolean default false not null;

alter table provider_account add column country varchar;

alter table article add column held_for varchar;
update article set held_for = (select p.customer_id from payment p where p.id = article.payment_id)
  where held_byline is not null;
create index article_buyer on article (tenant_id, held_for);
