-- A table with the comment 'append-only' gets no UPDATE, DELETE or TRUNCATE for the service's role.

create table domain_event (
  global_index     bigint generated always as identity primary key,
  event_id         text not null,
  aggregate_type   text not null,
  aggregate_id     text collate "C" not null,
  sequence_number  bigint not null,
  recorded_at      text not null,
  payload_type     text not null,
  payload_revision text,
  payload          text not null,
  meta_data        text not null,
  unique (aggregate_id, sequence_number)
);
comment on table domain_event is 'append-only';

-- global_index is drawn before the commit, so it has gaps that may fill later. Readers go by
-- position instead, which an event gets only once it is committed.
create table event_seal (
  position     bigint primary key,
  global_index bigint not null unique,
  chain        bytea not null
);
comment on table event_seal is 'append-only';

create table unsealed_event (global_index bigint primary key)
  with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);

create function queue_for_sealing() returns trigger language plpgsql as $$
begin
  insert into unsealed_event select global_index from appended;
  return null;
end $$;

create trigger queue_for_sealing after insert on domain_event
  referencing new table as appended for each statement execute function queue_for_sealing();

create table token_entry (
  processor_name text not null,
  segment        integer not null,
  token          text,
  token_type     text,
  claimed_at     text,
  owner          text,
  primary key (processor_name, segment)
);

create table node (id text primary key, seen_at timestamptz not null);

-- While a row is here, every node lets go of that processor so that one can reset it.
create table processor_pause (processor text primary key, until timestamptz not null);

-- How many of a stream's events its projections hold.
create table projected_stream (
  stream_id text collate "C" not null,
  processor text collate "C" not null,
  size      integer not null,
  primary key (stream_id, processor)
);

-- One row. A live service has no stored date.
create table business_clock (
  only_row      boolean primary key default true check (only_row),
  sandbox_today date
);

create table published_terms (
  product text not null,
  version text not null,
  rules   jsonb not null,
  primary key (product, version)
);
comment on table published_terms is 'append-only';
