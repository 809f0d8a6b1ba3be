-- A node shows its presence for each job whose segments it shares with other nodes.
alter table node add column job text not null default 'projections';
alter table node drop constraint node_pkey, add primary key (id, job);
