-- An account whose provider has no locations is known by its webhook key alone.
alter table provider_account alter column location_id drop not null;
