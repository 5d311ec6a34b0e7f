-- How far an erasure's background work has come, so that it resumes there.
alter table erasure add column objects_left varchar;
alter table erasure add column swept_down_to varchar;
